package org.slabcheck.ifc.extract;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.SlabShape;
import org.slabcheck.ifc.building.Vocabulary;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.model.MaterialLayer;
import org.slabcheck.ifc.shape.Solid;

/** Weighs what a slab's class, names, materials, flags and shape say of it, before its place is looked at. */
final class Evidence {
    private static final Catalog TEXT = Catalog.of(Evidence.class);
    private static final Vocabulary FINISH = Vocabulary.of(Evidence.class, "FINISH");
    private static final Vocabulary STAIR = Vocabulary.of(Evidence.class, "STAIR");
    private static final Vocabulary LANDING = Vocabulary.of(Evidence.class, "LANDING");
    private static final double THINNEST_M = 0.045;
    private static final double SMALLEST_M2 = 0.25;
    private static final double THIN_M = 0.075;
    private static final double THICKEST_FINISH_M = 0.161;

    /** No one flag or thin body reaches this alone. */
    private static final int FINISH_FROM = 2;

    private Evidence() {}

    /** Why it is no concrete floor, wherever it lies. */
    static Optional<Text> against(Body slab) {
        if (!slab.material().isCastWithSlab()) {
            List<String> materials =
                    slab.layers().stream().map(MaterialLayer::name).distinct().toList();
            return Optional.of(
                    TEXT.text("notConcrete", materials.isEmpty() ? slab.ref().name() : materials));
        }
        Geometry plan = slab.solid().plan();
        Optional<Text> stair = inAStair(slab.element()).or(() -> asStair(slab));
        if (stair.isPresent()) {
            return stair;
        }
        if (slab.thicknessM() < THINNEST_M || plan.getArea() < SMALLEST_M2) {
            return Optional.of(TEXT.text("tooSmall", 1000 * slab.thicknessM(), plan.getArea()));
        }
        if (slab.thicknessM() > 0.6 && Plan.offset(plan, -slab.thicknessM() / 2).isEmpty()) {
            return Optional.of(TEXT.text("block", 1000 * slab.thicknessM()));
        }
        return asFinish(slab);
    }

    static List<String> names(Element element) {
        return List.of(element.ref().name(), element.typeName(), element.objectType());
    }

    static Optional<Text> inAStair(Element slab) {
        boolean part = slab.predefinedType().equals("LANDING")
                || slab.whole()
                        .filter(whole -> whole.isA("IfcStair") || whole.isA("IfcRamp"))
                        .isPresent();
        return part ? Optional.of(TEXT.text("stair")) : Optional.empty();
    }

    private static Optional<Text> asStair(Body slab) {
        Element element = slab.element();
        Solid solid = slab.solid();
        if (SlabShape.isStepped(solid)) {
            return Optional.of(TEXT.text("stepped"));
        }
        // A level slab with "stair" in its name is the floor or the roof of a stairwell.
        boolean flight =
                SlabShape.tilt(solid).slope() > 0.3 && !element.predefinedType().equals("ROOF");
        Optional<String> name = LANDING.firstIn(names(slab.element()))
                .filter(any -> solid.plan().getArea() < 25);
        return name.or(() -> STAIR.firstIn(names(slab.element())).filter(any -> flight))
                .map(found -> TEXT.text("namedStair", found));
    }

    private static Optional<Text> asFinish(Body slab) {
        List<Text> signs = new ArrayList<>();
        Optional<String> name = FINISH.firstIn(names(slab.element()));
        Optional<Boolean> flag = Body.loadBearing(slab.element());
        int score = 0;
        if (name.isPresent()) {
            score += 3;
            signs.add(TEXT.text("signName", name.get()));
        }
        if (flag.isPresent()) {
            score += flag.get() ? -1 : 1;
            flag.filter(bearing -> !bearing).ifPresent(any -> signs.add(TEXT.text("signFlag")));
        }
        if (slab.thicknessM() < THIN_M) {
            score += 1;
            signs.add(TEXT.text("signThin", 1000 * slab.thicknessM()));
        }
        score -= slab.material() == Material.CONCRETE ? 3 : 0;
        score -= slab.thicknessM() > THICKEST_FINISH_M ? 3 : 0;
        return score >= FINISH_FROM ? Optional.of(TEXT.text("finish", signs)) : Optional.empty();
    }
}
