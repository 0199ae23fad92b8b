package org.slabcheck.ifc.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.ifc.step.Entity;
import org.slabcheck.ifc.step.EntityException;
import org.slabcheck.ifc.step.StepFile;
import org.slabcheck.ifc.step.Value;

/** The project's units. Sizes are in SI: metres, radians, kilograms, newtons, pascals. */
public final class Units {
    private static final Catalog TEXT = Catalog.of(Units.class);
    private static final int MAX_DEPTH = 6;
    private static final int MAX_DERIVED_ELEMENTS = 8;
    private static final List<String> PREFIXES_BY_THOUSANDS = List.of(
            "ATTO", "FEMTO", "PICO", "NANO", "MICRO", "MILLI", "", "KILO", "MEGA", "GIGA", "TERA", "PETA", "EXA");
    private static final Map<String, Integer> SMALL_PREFIXES = Map.of("CENTI", -2, "DECI", -1, "DECA", 1, "HECTO", 2);

    private static final Map<String, Integer> FORCE_OVER_LENGTHS =
            Map.of("LINEARFORCEUNIT", 1, "PLANARFORCEUNIT", 2, "PRESSUREUNIT", 2);

    private final Map<String, List<Entity>> byType = new HashMap<>();
    private final double metres;

    Units(StepFile file, Optional<Entity> project, Warnings warnings) {
        try {
            Entity assignment = assignment(file, project);
            for (Value item : assignment.get("Units").list()) {
                try {
                    Entity unit = item.entity();
                    byType.computeIfAbsent(unit.text("UnitType"), type -> new ArrayList<>())
                            .add(unit);
                } catch (EntityException e) {
                    warnings.skipped(e);
                }
            }
            metres = size("LENGTHUNIT").orElseThrow(() -> file.refusal(assignment, TEXT.text("noLengthUnit")));
        } catch (EntityException e) {
            throw file.refusal(TEXT.text("badLengthUnit", e.reason()));
        }
    }

    /** The size of the project's length unit. */
    public double metres() {
        return metres;
    }

    /** The size of the project's unit of a type such as {@code PLANEANGLEUNIT}, if it declares one. */
    public OptionalDouble size(String unitType) {
        OptionalDouble found = OptionalDouble.empty();
        for (Entity unit : byType.getOrDefault(unitType, List.of())) {
            double size = sizeOf(unit);
            if (found.isPresent() && Math.abs(size / found.getAsDouble() - 1) > 1e-6) {
                throw unit.fault(TEXT.text("conflictingUnits", unitType));
            }
            found = OptionalDouble.of(size);
        }
        return found;
    }

    /**
     * The size of the unit of a measure such as {@code IfcPlanarForceMeasure}. Where the project declares none for a
     * force per length or area, it follows from its units of force and length, as analysis programs take it.
     */
    public OptionalDouble sizeOfMeasure(String measure) {
        String type = typeOf(measure);
        OptionalDouble declared = size(type);
        Integer lengths = FORCE_OVER_LENGTHS.get(type);
        if (declared.isPresent() || lengths == null) {
            return declared;
        }
        return size("FORCEUNIT").stream()
                .map(force -> force / Math.pow(metres, lengths))
                .findFirst();
    }

    /** The unit type of a measure: {@code IfcPositiveLengthMeasure} gives {@code LENGTHUNIT}. */
    private static String typeOf(String measure) {
        return measure.toUpperCase(Locale.ROOT).replaceFirst("^IFC(?:POSITIVE|NONNEGATIVE)?(\\w+)MEASURE$", "$1UNIT");
    }

    static double sizeOf(Entity unit) {
        return sizeOf(unit, 0);
    }

    private static Entity assignment(StepFile file, Optional<Entity> project) {
        if (project.isPresent()) {
            if (!project.get().has("UnitsInContext")) {
                throw file.refusal(project.get(), TEXT.text("noLengthUnit"));
            }
            return project.get().entity("UnitsInContext", "IfcUnitAssignment");
        }
        List<Entity> assignments = file.all("IfcUnitAssignment");
        if (assignments.size() != 1) {
            throw file.refusal(TEXT.text("noUnits"));
        }
        return assignments.get(0);
    }

    private static double sizeOf(Entity unit, int depth) {
        double size = Double.NaN;
        if (unit.isA("IfcSIUnit")) {
            size = siSize(unit.text("Prefix"), unit.text("Name"));
        } else if (depth < MAX_DEPTH && unit.isA("IfcConversionBasedUnit")) {
            Entity factor = unit.entity("ConversionFactor");
            size = factor.number("ValueComponent") * sizeOf(factor.entity("UnitComponent"), depth + 1);
        } else if (depth < MAX_DEPTH && unit.isA("IfcDerivedUnit")) {
            List<Entity> elements = unit.entities("Elements");
            if (!elements.isEmpty() && elements.size() <= MAX_DERIVED_ELEMENTS) {
                size = 1;
                for (Entity element : elements) {
                    size *= Math.pow(sizeOf(element.entity("Unit"), depth + 1), element.number("Exponent"));
                }
            }
        }
        if (!(size > 0 && Double.isFinite(size))) {
            throw unit.fault(TEXT.text("unknownUnit"));
        }
        return size;
    }

    private static double siSize(String prefix, String name) {
        int thousands = PREFIXES_BY_THOUSANDS.indexOf(prefix);
        if (name.isEmpty() || (thousands < 0 && !SMALL_PREFIXES.containsKey(prefix))) {
            return Double.NaN;
        }
        int power = SMALL_PREFIXES.getOrDefault(prefix, 3 * (thousands - PREFIXES_BY_THOUSANDS.indexOf("")));
        return Math.pow(
                10,
                switch (name) {
                    case "SQUARE_METRE" -> 2 * power;
                    case "CUBIC_METRE" -> 3 * power;
                    case "GRAM" -> power - 3;
                    default -> power;
                });
    }
}
