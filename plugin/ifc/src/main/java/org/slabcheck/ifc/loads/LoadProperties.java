package org.slabcheck.ifc.loads;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.spec.use.UseZone;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Numbers;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.building.Vocabulary;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.model.IfcModel;
import org.slabcheck.ifc.model.Property;

/** Area loads in the private properties of a space or a slab. IFC has no standard property for them. */
record LoadProperties(IfcModel model) {
    private static final Catalog TEXT = Catalog.of(LoadProperties.class);
    private static final Vocabulary IMPOSED = Terms.of("IMPOSED_PROPERTY");
    private static final Vocabulary ADDED = Terms.of("ADDED_DEAD_PROPERTY");
    private static final Vocabulary DEAD = Terms.of("DEAD_PROPERTY");
    private static final Vocabulary NOT_AREA_LOAD = Terms.of("NOT_AREA_LOAD");
    private static final Pattern NUMBER = Pattern.compile("(\\d+(?:[.,]\\d+)?)\\s*(.*)");
    private static final String PER_M2 = "[ _/]?(?:m\\^?[2²]|qm|sqm)";

    /** Each unit as it is written, and its size in kN/m2. */
    private static final List<Map.Entry<Pattern, Double>> UNITS = List.of(
            unit("kN" + PER_M2 + "|kPa", 1),
            unit("daN" + PER_M2, 0.01),
            unit("kgf?" + PER_M2, 0.00981),
            unit("psf", 0.04788),
            unit("(?<![a-z])N" + PER_M2, 0.001),
            unit("(?<![a-z])tf?/m[2²]", 9.81));

    /** Outside these kN/m2, a value is unset or in some other unit. */
    private static final double LEAST = 0.1;

    private static final double MOST = 100;

    /** The heaviest. One with no unit, or a dead load that may hold the slab's own weight, is only a guess. */
    Optional<UseZone> of(Element element, Action action, Geometry area) {
        List<UseZone> zones = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Property property : element.properties()) {
            String name = Terms.name(property);
            boolean added = ADDED.isIn(name);
            boolean named = action == Action.IMPOSED
                    ? IMPOSED.isIn(name) && !added && !DEAD.isIn(name)
                    : added || DEAD.isIn(name);
            // The occurrence's value hides its type's.
            if (named && !NOT_AREA_LOAD.isIn(name) && !property.set().startsWith("SlabCheck_") && seen.add(name)) {
                read(element, property, action, area, action == Action.IMPOSED || added)
                        .ifPresent(zones::add);
            }
        }
        return zones.stream().max(Comparator.comparingDouble(zone -> zone.knM2().orElseThrow()));
    }

    private Optional<UseZone> read(Element element, Property property, Action action, Geometry area, boolean plain) {
        Matcher written = NUMBER.matcher(
                property.value() instanceof Double number
                        ? Numbers.fixed(Math.abs(number), 9)
                        : property.value().toString().strip());
        if (!written.matches()) {
            return Optional.empty();
        }
        double number = Double.parseDouble(written.group(1).replace(',', '.'));
        OptionalDouble size = UNITS.stream()
                .filter(unit -> unit.getKey()
                        .matcher(written.group(2).isEmpty() ? property.name() : written.group(2))
                        .find())
                .mapToDouble(Map.Entry::getValue)
                .findFirst();
        OptionalDouble known =
                switch (property.measure()) {
                    case "IfcPlanarForceMeasure", "IfcPressureMeasure" ->
                        model.inSi(property).stream()
                                .map(si -> Math.abs(si) / 1000)
                                .findFirst();
                    default -> size.stream().map(unit -> unit * number).findFirst();
                };
        boolean otherMeasure = property.measure().endsWith("Measure")
                && !property.measure().matches("Ifc(PlanarForce|Pressure|Numeric|Count)Measure");
        boolean bare = known.isEmpty();
        // A bare number too large for kN/m2 is taken as N/m2 from 1000 on, and as kg/m2 below that.
        double load = known.orElse(number >= 1000 ? number / 1000 : number >= 50 ? number / 100 : number);
        if (otherMeasure || (bare && !written.group(2).isEmpty()) || load < LEAST || load > MOST) {
            return Optional.empty();
        }
        boolean sure = plain && !bare;
        Text from = ModelInputs.from(property);
        return Optional.of(new UseZone(
                element.ref().id(),
                area,
                action,
                "",
                OptionalDouble.of(load),
                !sure,
                sure ? Source.MODEL : Source.DEFAULT,
                sure ? from : bare ? TEXT.text("unitGuessed", from) : TEXT.text("deadGuessed", from)));
    }

    private static Map.Entry<Pattern, Double> unit(String written, double knM2) {
        return Map.entry(Pattern.compile(written, Pattern.CASE_INSENSITIVE), knM2);
    }
}
