package org.slabcheck.core.system.solid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.slabcheck.core.analysis.AnalysisException;
import org.slabcheck.core.code.ConcreteRules;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.input.Axis;
import org.slabcheck.core.input.Bars;
import org.slabcheck.core.input.Input;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.input.InputLog;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.system.plate.Demand;
import org.slabcheck.core.system.plate.Layer;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Numbers;

/** The bending and one-way shear checks of one slab, with the bars that it was given or that are designed here. */
final class Strength {
    private static final Catalog TEXT = Catalog.of(Strength.class);
    private static final Map<Layer, InputKey<Bars>> KEYS = Map.of(
            Layer.BOTTOM_X, InputKeys.BOTTOM_X,
            Layer.BOTTOM_Y, InputKeys.BOTTOM_Y,
            Layer.TOP_X, InputKeys.TOP_X,
            Layer.TOP_Y, InputKeys.TOP_Y);

    final List<Check> checks = new ArrayList<>();
    final List<MissingCheck> missing = new ArrayList<>();

    private final InputLog log;
    private final ConcreteRules rules;
    private final Map<Layer, Bars> given = new EnumMap<>(Layer.class);
    private final List<Check> shears = new ArrayList<>();
    private double linkArea;

    /** Throws {@link AnalysisException} if the bars do not fit in the slab. */
    Strength(List<Demand> demands, InputLog log, ConcreteRules rules) {
        this.log = log;
        this.rules = rules;
        for (Layer layer : Layer.values()) {
            log.useIfGiven(keyOf(layer)).ifPresent(bars -> given.put(layer, bars));
        }
        Face bottom = new Face(false, demands, rules, Optional.empty());
        Mat bottomBars = check(bottom);
        check(new Face(true, demands, rules, Optional.of(bottomBars).filter(mat -> mayHaveLinks(bottom))));
        shears.stream()
                .max(Comparator.comparingDouble(Check::utilisation))
                .ifPresentOrElse(
                        checks::add, () -> missing.add(new MissingCheck("shear.oneWay", TEXT.text("noShearSection"))));
        if (linkArea > 0) {
            log.add(new Input("links", Numbers.brief(linkArea), "mm2/m2", Source.DESIGNED, TEXT.text("linksDesigned")));
        }
    }

    private Mat check(Face face) {
        Mat mat = matOf(face);
        if (!mat.fits(face.thinnestMm())) {
            throw new AnalysisException(TEXT.text("barsDoNotFit", mat.coverMm(), mat.x(), mat.y(), face.thinnestMm()));
        }
        for (Axis axis : Axis.values()) {
            Layer layer = Layer.of(face.top(), axis);
            if (!given.containsKey(layer)) {
                log.add(new Sourced<>(keyOf(layer), mat.along(axis), Source.DESIGNED, TEXT.text("barsDesigned"))
                        .shown());
            }
            face.bending(mat, axis)
                    .ifPresentOrElse(
                            checks::add,
                            () -> missing.add(new MissingCheck(
                                    face.bendingId(axis),
                                    TEXT.text("noBendingSection", keyOf(layer).name()))));
        }
        face.sections().forEach(section -> shears.add(shear(face, mat, section)));
        return mat;
    }

    private Mat matOf(Face face) {
        Axis busier = face.greatestMoment(Axis.Y) > 1.001 * face.greatestMoment(Axis.X) ? Axis.Y : Axis.X;
        Axis outer = log.useIfGiven(InputKeys.OUTER_LAYER).orElse(busier);
        Mat mat = new Mat(Bars.NONE, Bars.NONE, outer, log.use(InputKeys.COVER));
        Set<Axis> free = EnumSet.noneOf(Axis.class);
        for (Axis axis : Axis.values()) {
            Bars bars = given.get(Layer.of(face.top(), axis));
            if (bars == null) {
                free.add(axis);
            } else {
                mat = mat.with(axis, bars);
            }
        }
        if (!mat.fits(face.thinnestMm())) {
            return mat;
        }
        MatDesign design = new MatDesign(face, mat, free);
        Mat unlinked = design.forBendingAndShear();
        return mayHaveLinks(face) && design.needsLinks(unlinked) ? design.forBending() : unlinked;
    }

    private boolean mayHaveLinks(Face face) {
        return links(face.thinnestMm(), face.thinnestMm(), 1).isPresent();
    }

    private Check shear(Face face, Mat mat, Face.Section section) {
        Check unlinked = face.shear(mat, section);
        if (unlinked.holds()) {
            return unlinked;
        }
        Optional<ConcreteRules.Links> links =
                links(section.demand().thicknessMm(), section.depthMm(mat), unlinked.demand());
        links.ifPresent(chosen -> linkArea = Math.max(linkArea, chosen.areaMm2PerM2()));
        return links.map(chosen -> section.check(
                        chosen.resistance(), TEXT.text("withLinks", section.depthMm(mat), chosen.areaMm2PerM2())))
                .orElse(unlinked);
    }

    /** A slab whose bars were given is checked as it is, so only one with none given can be given links. */
    private Optional<ConcreteRules.Links> links(double thicknessMm, double depthMm, double shearKn) {
        return given.isEmpty() ? rules.links(thicknessMm, depthMm, shearKn) : Optional.empty();
    }

    private static InputKey<Bars> keyOf(Layer layer) {
        return Objects.requireNonNull(KEYS.get(layer));
    }
}
