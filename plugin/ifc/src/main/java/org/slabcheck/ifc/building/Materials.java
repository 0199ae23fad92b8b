package org.slabcheck.ifc.building;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.input.ConcreteGrade;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.model.MaterialLayer;

/** Tells what an element is made of from the names of its materials. Any number of threads may use it. */
public final class Materials {
    private static final double THICKEST_FINISH_M = 0.119;

    /** Concrete thinner than this, over thicker timber, is a topping; an unnamed layer thinner than this is no core. */
    private static final double THINNEST_CORE_M = 0.079;

    private static final List<Map.Entry<Vocabulary, Material>> TERMS = List.of(
            Map.entry(Vocabulary.of(Materials.class, "SCREED"), Material.MASONRY),
            Map.entry(Vocabulary.of(Materials.class, "BLOCKS"), Material.MASONRY),
            Map.entry(Vocabulary.of(Materials.class, "CONCRETE"), Material.CONCRETE),
            Map.entry(Vocabulary.of(Materials.class, "MASONRY"), Material.MASONRY),
            Map.entry(Vocabulary.of(Materials.class, "LIGHT"), Material.LIGHT),
            Map.entry(Vocabulary.of(Materials.class, "STEEL"), Material.STEEL),
            Map.entry(Vocabulary.of(Materials.class, "TIMBER"), Material.TIMBER));

    private static final Vocabulary SCREED = TERMS.get(0).getKey();
    private static final Vocabulary CONCRETE = TERMS.get(2).getKey();
    private static final Vocabulary FILL = Vocabulary.of(Materials.class, "FILL");
    private static final Vocabulary COVERING = Vocabulary.of(Materials.class, "COVERING");

    /** Which layer carries the load, if an element has several. */
    private static final List<Material> STRONGEST_FIRST =
            List.of(Material.CONCRETE, Material.MASONRY, Material.TIMBER, Material.LIGHT, Material.STEEL);

    /** The layers of a slab that carry it, and the depths of those above and below them, in metres. */
    public record Core(double aboveM, double depthM, double belowM) {}

    private final Map<String, Material> byName = new ConcurrentHashMap<>();
    private final Map<String, Boolean> grades = new ConcurrentHashMap<>();

    public Material of(MaterialLayer layer) {
        Material material = named(layer.name() + " " + layer.category());
        return material == Material.UNKNOWN && isGrade(layer.name()) ? Material.CONCRETE : material;
    }

    /** B25 on an element may be its mark, but on a material it is a grade. */
    private boolean isGrade(String material) {
        return grades.computeIfAbsent(
                material, name -> !ConcreteGrade.findIn(name).isEmpty());
    }

    /** The element's own names count only if its materials say nothing. */
    public Material of(Element element) {
        return of(element, element.materials());
    }

    Material of(Element element, List<MaterialLayer> layers) {
        Set<Material> found = layers.stream().map(this::of).collect(Collectors.toSet());
        // A lining says nothing of an unnamed core behind it.
        if (found.contains(Material.UNKNOWN)) {
            found.remove(Material.LIGHT);
        }
        return STRONGEST_FIRST.stream().filter(found::contains).findFirst().orElseGet(() -> byOwnNames(element));
    }

    Material ofSlab(Element slab, List<MaterialLayer> layers, double thicknessM) {
        Optional<MaterialLayer> thickest = layers.stream()
                .filter(layer -> layer.thicknessM() > 0 && layers.size() > 1)
                .max(Comparator.comparingDouble(MaterialLayer::thicknessM));
        if (thickest.isPresent()) {
            return ofLayered(slab, layers, thickest.get());
        }
        // "Block A" or "Roof with tiles" does not make a slab of a floor's thickness anything other than concrete.
        Material material = of(slab, layers);
        boolean byNameAlone = layers.stream().noneMatch(layer -> of(layer) == material);
        boolean doubtful = material != Material.CONCRETE && material != Material.TIMBER;
        if (byNameAlone && doubtful && thicknessM > THICKEST_FINISH_M) {
            return CONCRETE.isIn(slab.typeName() + " " + slab.ref().name()) ? Material.CONCRETE : Material.UNKNOWN;
        }
        return material;
    }

    private Material ofLayered(Element slab, List<MaterialLayer> layers, MaterialLayer thickest) {
        double timber = depthOf(Material.TIMBER, layers);
        double concrete = depthOf(Material.CONCRETE, layers);
        double core = core(layers).map(Core::depthM).orElse(0.0);
        if (timber > core && (concrete < THINNEST_CORE_M || timber > 1.5 * core)) {
            return Material.TIMBER;
        }
        if (concrete > 0) {
            return Material.CONCRETE;
        }
        if (core == 0) {
            return of(thickest) == Material.UNKNOWN ? of(slab, layers) : of(thickest);
        }
        Material named = byOwnNames(slab);
        return named == Material.CONCRETE || named == Material.TIMBER ? named : Material.UNKNOWN;
    }

    /** The thickest run of concrete layers, or else the thickest layer if its name says nothing against concrete. */
    public Optional<Core> core(List<MaterialLayer> given) {
        List<MaterialLayer> layers = topDown(given);
        boolean anySound = layers.stream().anyMatch(layer -> of(layer) == Material.CONCRETE && !isFill(layer));
        boolean anyConcrete = depthOf(Material.CONCRETE, layers) > 0;
        double all = layers.stream().mapToDouble(MaterialLayer::thicknessM).sum();
        Core best = new Core(0, anyConcrete ? 0 : THINNEST_CORE_M, 0);
        boolean found = false;
        double reached = 0;
        double run = 0;
        for (MaterialLayer layer : layers) {
            reached += layer.thicknessM();
            if (anyConcrete) {
                run = of(layer) == Material.CONCRETE && !(anySound && isFill(layer)) ? run + layer.thicknessM() : 0;
            } else {
                run = of(layer) == Material.UNKNOWN ? layer.thicknessM() : 0;
            }
            if (run > best.depthM()) {
                best = new Core(reached - run, run, all - reached);
                found = true;
            }
        }
        return found ? Optional.of(best) : Optional.empty();
    }

    /** Most exporters list a floor's layers from the top, whatever direction they declare. Screeds tell the rest. */
    private static List<MaterialLayer> topDown(List<MaterialLayer> layers) {
        if (layers.size() < 2 || isOnTop(layers.get(0)) || !isOnTop(layers.get(layers.size() - 1))) {
            return layers;
        }
        List<MaterialLayer> reversed = new ArrayList<>(layers);
        Collections.reverse(reversed);
        return reversed;
    }

    private static boolean isOnTop(MaterialLayer layer) {
        return SCREED.isIn(layer.name()) || COVERING.isIn(layer.name());
    }

    private static boolean isFill(MaterialLayer layer) {
        return FILL.isIn(layer.name());
    }

    /** The thickest run of concrete among a slab's layers, in metres; 0 if they give none. */
    public double concreteDepthM(Element slab) {
        return depthOf(Material.CONCRETE, slab.materials()) > 0
                ? core(slab.materials()).map(Core::depthM).orElse(0.0)
                : 0;
    }

    /** In kN/m3, over all its layers. */
    public double weightOf(Element element) {
        double thickness = element.materials().stream()
                .mapToDouble(MaterialLayer::thicknessM)
                .sum();
        if (element.materials().size() < 2 || thickness == 0) {
            return of(element).weightKnM3();
        }
        // Steel as a layer of a wall is studs or sheeting, not a solid plate.
        return element.materials().stream()
                        .mapToDouble(layer -> layer.thicknessM()
                                * (of(layer) == Material.STEEL ? Material.LIGHT : of(layer)).weightKnM3())
                        .sum()
                / thickness;
    }

    private double depthOf(Material material, List<MaterialLayer> layers) {
        return layers.stream()
                .filter(layer -> of(layer) == material)
                .mapToDouble(MaterialLayer::thicknessM)
                .sum();
    }

    private Material byOwnNames(Element element) {
        return named(element.typeName() + " " + element.ref().name());
    }

    private Material named(String name) {
        return byName.computeIfAbsent(
                name,
                key -> TERMS.stream()
                        .filter(term -> term.getKey().isIn(name))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse(
                                ConcreteGrade.findIn(name).stream()
                                                .anyMatch(grade -> grade.basis() == ConcreteGrade.Basis.BOTH)
                                        ? Material.CONCRETE
                                        : Material.UNKNOWN));
    }
}
