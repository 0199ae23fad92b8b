package org.slabcheck.revision;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nl.tue.buildingsmart.emf.SchemaLoader;
import nl.tue.buildingsmart.schema.AggregationType;
import nl.tue.buildingsmart.schema.Attribute;
import nl.tue.buildingsmart.schema.BaseType;
import nl.tue.buildingsmart.schema.DefinedType;
import nl.tue.buildingsmart.schema.EntityDefinition;
import nl.tue.buildingsmart.schema.ExplicitAttribute;
import nl.tue.buildingsmart.schema.SchemaDefinition;
import org.jspecify.annotations.Nullable;
import org.slabcheck.ifc.model.IfcModel;
import org.slabcheck.ifc.model.Units;
import org.slabcheck.ifc.step.Entity;
import org.slabcheck.ifc.step.EntityException;
import org.slabcheck.ifc.step.Schema;
import org.slabcheck.ifc.step.StepFile;

/** The factors that take the measures of one model into the units of another. An undeclared unit counts as SI. */
final class UnitChange {
    private static final Pattern MEASURE = Pattern.compile("IFC(?:POSITIVE|NONNEGATIVE)?(\\w+)MEASURE");

    private final Map<String, Double> factors = new HashMap<>();
    private final Map<String, Integer> unitEntities = new HashMap<>();
    private final Map<String, String> attributeTypes = new HashMap<>();
    private final @Nullable SchemaDefinition express;

    UnitChange(StepFile from, StepFile to) {
        Units source = IfcModel.of(from).units();
        Units target = IfcModel.of(to).units();
        declared(from).forEach(unit -> unitEntities.put(unit.text("UnitType"), unit.id()));
        Set<String> types = new HashSet<>(unitEntities.keySet());
        declared(to).forEach(unit -> types.add(unit.text("UnitType")));
        for (String type : types) {
            double factor = size(source, type) / size(target, type);
            if (factor != 1) {
                factors.put(type, factor);
            }
        }
        express = factors.isEmpty() ? null : express(from.schemaFamily());
    }

    /**
     * The factor for a number in one attribute.
     *
     * @param attribute counts from 0
     * @param wrapper the type that the file writes round the number, or empty
     */
    double factor(Entity entity, int attribute, String wrapper) {
        if (express == null) {
            return 1;
        }
        if (wrapper.equalsIgnoreCase("IfcParameterValue")) {
            boolean isAngle =
                    entity.isA("IfcTrimmedCurve") && entity.entity("BasisCurve").isA("IfcConic");
            return isAngle ? factors.getOrDefault("PLANEANGLEUNIT", 1.0) : 1;
        }
        SchemaDefinition schema = express;
        String type = wrapper.isEmpty()
                ? attributeTypes.computeIfAbsent(
                        entity.type() + attribute, unused -> unitType(declaredType(schema, entity, attribute)))
                : unitType(wrapper);
        return factors.getOrDefault(type, 1.0);
    }

    boolean statesItsUnit(Entity entity) {
        return entity.isA("IfcMeasureWithUnit") || entity.has("Unit");
    }

    /** The entity of the project's unit for a single value that names none itself. */
    OptionalInt ofProperty(Entity entity) {
        if (!entity.isA("IfcPropertySingleValue") || entity.has("Unit") || !entity.has("NominalValue")) {
            return OptionalInt.empty();
        }
        Integer unit = unitEntities.get(unitType(entity.get("NominalValue").typeName()));
        return unit == null ? OptionalInt.empty() : OptionalInt.of(unit);
    }

    private static String unitType(String measure) {
        Matcher match = MEASURE.matcher(measure.toUpperCase(Locale.ROOT));
        return match.matches() ? match.group(1) + "UNIT" : "";
    }

    private static String declaredType(SchemaDefinition schema, Entity entity, int attribute) {
        EntityDefinition definition = schema.getEntityBN(entity.type());
        if (definition == null || attribute >= entity.attributeNames().size()) {
            return "";
        }
        String name = entity.attributeNames().get(attribute);
        for (Attribute candidate : definition.getAttributes(true)) {
            if (candidate instanceof ExplicitAttribute explicit && name.equals(explicit.getName())) {
                BaseType type = explicit.getDomain();
                while (type instanceof AggregationType list) {
                    type = list.getElement_type();
                }
                return type instanceof DefinedType defined ? defined.getName() : "";
            }
        }
        return "";
    }

    private static List<Entity> declared(StepFile file) {
        return file.all("IfcProject").stream()
                .limit(1)
                .flatMap(project -> project.entity("UnitsInContext").entities("Units").stream())
                .filter(unit -> unit.has("UnitType"))
                .toList();
    }

    /** A unit that cannot be read is one that no check reads either. */
    private static double size(Units units, String type) {
        try {
            return units.size(type).orElse(1);
        } catch (EntityException e) {
            return 1;
        }
    }

    private static SchemaDefinition express(Schema schema) {
        try {
            return schema == Schema.IFC2X3 ? SchemaLoader.loadIfc2x3tc1() : SchemaLoader.loadIfc4();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
