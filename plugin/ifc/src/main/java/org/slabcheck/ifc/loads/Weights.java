package org.slabcheck.ifc.loads;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.slabcheck.core.floor.Material;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Building;
import org.slabcheck.ifc.building.Vocabulary;
import org.slabcheck.ifc.model.IfcModel;
import org.slabcheck.ifc.model.MaterialLayer;

/** Unit weights in kN/m3: the model's own, else the upper values of EN 1991-1-1 Annex A by the material's name. */
record Weights(Building building) {
    private static final double GRAVITY = 9.81;

    /** The first that fits counts, so "insulating screed" is a screed. */
    private static final List<Map.Entry<Vocabulary, Double>> TYPICAL = List.of(
            Map.entry(Terms.of("SCREED"), 23.0),
            Map.entry(Terms.of("INSULATION"), 2.0),
            Map.entry(Terms.of("BOARD"), 12.0),
            Map.entry(Terms.of("PLASTER"), 20.0),
            Map.entry(Terms.of("SOFT_FLOORING"), 15.0),
            Map.entry(Terms.of("ASPHALT"), 24.0),
            Map.entry(Terms.of("STONE"), 28.0),
            Map.entry(Terms.of("TILE"), 23.0),
            Map.entry(Terms.of("FILL"), 20.0),
            Map.entry(Terms.of("AIR"), 0.0));

    private static final double UNKNOWN = 22;
    private static final double HARDWOOD = 8;

    /** Steel thicker than this, in metres, is a layer of studs or ribs and not a solid plate. */
    private static final double PLATE_M = 0.0101;

    /** A weight, and whether it rests on a material that was not recognised. */
    record Weight(double value, boolean guessed) {
        static final Weight NONE = new Weight(0, false);

        Weight plus(Weight other) {
            return new Weight(value + other.value, guessed || other.guessed);
        }

        Weight times(double factor) {
            return new Weight(value * factor, guessed);
        }
    }

    /** In kN/m2. */
    Weight of(List<MaterialLayer> layers) {
        return layers.stream()
                .filter(layer -> layer.thicknessM() > 0)
                .map(layer -> unit(layer, layer.thicknessM()).times(layer.thicknessM()))
                .reduce(Weight.NONE, Weight::plus);
    }

    /** In kN/m2, of a finish or a ceiling. */
    Weight ofSheet(Body sheet) {
        double thickness = sheet.solid().volume() / sheet.solid().plan().getArea();
        double layered =
                sheet.layers().stream().mapToDouble(MaterialLayer::thicknessM).sum();
        if (layered > 0) {
            return of(sheet.layers()).times(thickness / layered);
        }
        return Stream.concat(
                        sheet.layers().stream(),
                        Stream.of(new MaterialLayer(
                                String.join(" ", Body.namesOf(sheet.element())),
                                "",
                                0,
                                sheet.ref().id())))
                .map(layer -> unit(layer, thickness))
                .max(Comparator.<Weight, Boolean>comparing(weight -> !weight.guessed())
                        .thenComparingDouble(Weight::value))
                .orElseThrow()
                .times(thickness);
    }

    /** In kN, of a wall or column. */
    Weight ofMember(Body member) {
        List<MaterialLayer> layers = member.layers();
        double layered = layers.stream().mapToDouble(MaterialLayer::thicknessM).sum();
        boolean known = member.material() != Material.CONCRETE
                && (layered > 0 || layers.size() == 1)
                && layers.stream().allMatch(layer -> stated(layer).isPresent());
        double unit = known
                ? (layered > 0
                        ? of(layers).value() / layered
                        : stated(layers.get(0)).orElseThrow())
                : layered > 0 && layers.size() > 1
                        ? building.materials().weightOf(member.element())
                        : member.material().weightKnM3();
        return new Weight(member.solid().volume() * unit, !known && member.material() == Material.UNKNOWN);
    }

    private Weight unit(MaterialLayer layer, double thicknessM) {
        Material material = building.materials().of(layer);
        if (material == Material.STEEL && thicknessM > PLATE_M) {
            return new Weight(Material.LIGHT.weightKnM3(), false);
        }
        OptionalDouble stated = stated(layer);
        if (stated.isPresent()) {
            return new Weight(stated.getAsDouble(), false);
        }
        String name = layer.name() + " " + layer.category();
        return TYPICAL.stream()
                .filter(typical ->
                        material != Material.CONCRETE && typical.getKey().isIn(name))
                .findFirst()
                .map(typical -> new Weight(typical.getValue(), false))
                .orElseGet(() -> switch (material) {
                    case CONCRETE, STEEL, MASONRY -> new Weight(material.weightKnM3(), false);
                    case TIMBER -> new Weight(HARDWOOD, false);
                    case LIGHT -> new Weight(material.weightKnM3(), true);
                    case UNKNOWN -> new Weight(UNKNOWN, true);
                });
    }

    /** Exporters write 0 for none, and kg/m3 whatever their unit of mass. */
    private OptionalDouble stated(MaterialLayer layer) {
        IfcModel model = building.model();
        return model.propertiesOf(layer).stream()
                .filter(property -> property.name().equals("MassDensity") && property.value() instanceof Double)
                .flatMapToDouble(property ->
                        DoubleStream.concat(model.inSi(property).stream(), DoubleStream.of((Double) property.value())))
                .filter(density -> density >= 10 && density <= 12_000)
                .map(density -> density * GRAVITY / 1000)
                .findFirst();
    }
}
