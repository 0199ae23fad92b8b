package org.slabcheck.ifc.building;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.slabcheck.core.floor.Material;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.model.MaterialLayer;

/** Tells what an element is made of from the names of its materials. */
public final class Materials {
    public static final Pattern GRADE = Pattern.compile("(?i)(?<![a-z\\d])C ?\\d\\d ?/ ?\\d{2,3}(?!\\d)");

    private static final double THICKEST_FINISH_M = 0.119;
    private static final List<Map.Entry<Vocabulary, Material>> TERMS = List.of(
            Map.entry(Vocabulary.of(Materials.class, "SCREED"), Material.MASONRY),
            Map.entry(Vocabulary.of(Materials.class, "BLOCKS"), Material.MASONRY),
            Map.entry(Vocabulary.of(Materials.class, "CONCRETE"), Material.CONCRETE),
            Map.entry(Vocabulary.of(Materials.class, "MASONRY"), Material.MASONRY),
            Map.entry(Vocabulary.of(Materials.class, "LIGHT"), Material.LIGHT),
            Map.entry(Vocabulary.of(Materials.class, "STEEL"), Material.STEEL),
            Map.entry(Vocabulary.of(Materials.class, "TIMBER"), Material.TIMBER));
    /** Which layer carries the load, if an element has several. */
    private static final List<Material> STRONGEST_FIRST =
            List.of(Material.CONCRETE, Material.MASONRY, Material.TIMBER, Material.LIGHT, Material.STEEL);

    private final Map<String, Material> byName = new ConcurrentHashMap<>();

    public Material of(MaterialLayer layer) {
        return named(layer.name() + " " + layer.category());
    }

    /** The element's own names count only if its materials say nothing. */
    public Material of(Element element) {
        Set<Material> found = element.materials().stream().map(this::of).collect(Collectors.toSet());
        // A lining says nothing of an unnamed core behind it.
        if (found.contains(Material.UNKNOWN)) {
            found.remove(Material.LIGHT);
        }
        return STRONGEST_FIRST.stream()
                .filter(found::contains)
                .findFirst()
                .orElseGet(() -> named(element.typeName() + " " + element.ref().name()));
    }

    /** "Block A" or "Roof with tiles" does not make a slab of a floor's thickness anything other than concrete. */
    public Material ofSlab(Element slab, double thicknessM) {
        Material material = of(slab);
        boolean byNameAlone = slab.materials().stream().noneMatch(layer -> of(layer) == material);
        boolean doubtful = material != Material.CONCRETE && material != Material.TIMBER;
        return byNameAlone && doubtful && thicknessM > THICKEST_FINISH_M ? Material.UNKNOWN : material;
    }

    /** The thickest run of concrete among a slab's layers, in metres; 0 if they give none. */
    public double concreteDepthM(Element slab) {
        double best = 0;
        double run = 0;
        for (MaterialLayer layer : slab.materials()) {
            run = of(layer) == Material.CONCRETE ? run + layer.thicknessM() : 0;
            best = Math.max(best, run);
        }
        return best;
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

    private Material named(String name) {
        return byName.computeIfAbsent(
                name,
                key -> TERMS.stream()
                        .filter(term -> term.getKey().isIn(name))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse(GRADE.matcher(name).find() ? Material.CONCRETE : Material.UNKNOWN));
    }
}
