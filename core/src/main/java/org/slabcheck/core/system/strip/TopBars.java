package org.slabcheck.core.system.strip;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.code.BarLayer;
import org.slabcheck.core.floor.BarZone;
import org.slabcheck.core.input.Axis;
import org.slabcheck.core.input.Bars;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.SectionDrawing;
import org.slabcheck.core.text.Catalog;

/** The top bars of a one-way slab in one direction: those that the model shows, and elsewhere one even layer. */
public final class TopBars {
    private static final Catalog TEXT = Catalog.of(TopBars.class);

    /** By rising area. */
    private static final List<Bars> USUAL = Stream.of(
                    "d6@200", "d6@150", "d8@200", "d8@150", "d10@200", "d10@150", "d12@150", "d10@100", "d12@100",
                    "d16@150", "d16@100")
            .map(written -> Bars.parse(written).orElseThrow())
            .toList();

    /** The bars that were given or designed, and their checks. */
    public record Choice(TopBars bars, Appraisal appraisal) {}

    private final Bars even;
    private final double coverMm;
    private final List<BarZone> shown;

    private TopBars(Bars even, double coverMm, List<BarZone> shown) {
        this.even = even;
        this.coverMm = coverMm;
        this.shown = shown;
    }

    /**
     * Checks the given bars, or designs the lightest that hold. Unless the user says otherwise, the bars along the span
     * are the outer layer.
     */
    public static Choice choose(OneWaySlab slab, Axis axis, Function<TopBars, List<Check>> checks) {
        InputKey<Bars> key = key(axis);
        double direction = slab.slab.xAxisRad() + (axis == Axis.X ? 0 : Math.PI / 2);
        List<BarZone> shown = slab.slab.features(BarZone.class).stream()
                .filter(zone -> zone.top() && Math.abs(Math.cos(zone.directionRad() - direction)) > 0.97)
                .toList();
        boolean outer = slab.log.useIfGiven(InputKeys.OUTER_LAYER).orElse(slab.along) == axis;
        Optional<Bars> crossing = slab.slab.inputs().find(key(axis.other())).map(Sourced::value);
        double cover = slab.log.use(InputKeys.COVER);
        Function<Bars, TopBars> layer = bars ->
                new TopBars(bars, cover + (outer ? 0 : crossing.orElse(bars).diameterMm()), shown);
        Optional<Bars> given = slab.log
                .useIfGiven(key)
                .or(() -> Optional.of(Bars.NONE)
                        .filter(none -> !shown.isEmpty() && Appraisal.allHold(checks.apply(layer.apply(none)))));
        if (given.isPresent()) {
            TopBars bars = layer.apply(given.get());
            List<Check> found = checks.apply(bars);
            Optional<Bars> better = Appraisal.allHold(found)
                    ? Optional.empty()
                    : lightest(usual -> checks.apply(new TopBars(usual, bars.coverMm, List.of())));
            return new Choice(
                    bars,
                    Appraisal.of(Appraisal.remedied(
                            found,
                            check -> better.map(
                                            usual -> TEXT.text("moreBars", key.name(), usual.toString(), check.title()))
                                    .orElseGet(() -> TEXT.text("noBarsHelp")))));
        }
        Bars designed = lightest(layer.andThen(checks)).orElseGet(() -> leastBad(layer.andThen(checks)));
        TopBars bars = layer.apply(designed);
        return new Choice(
                bars,
                Appraisal.of(Appraisal.remedied(checks.apply(bars), check -> TEXT.text("noBarsHelp")))
                        .with(new Sourced<>(key, designed, Source.DESIGNED, TEXT.text("lightestBars")).shown()));
    }

    /** The bars at a place, with their depth from the soffit of a section of the given depth. */
    public BarLayer at(Point3 place, double depthMm) {
        List<BarZone> here = shown.isEmpty()
                ? shown
                : shown.stream()
                        .filter(zone ->
                                zone.area().isWithinDistance(Plan.point(new Coordinate(place.x(), place.y())), 0.05))
                        .toList();
        if (here.isEmpty()) {
            return BarLayer.of(even, Math.max(1, depthMm - coverMm - even.diameterMm() / 2));
        }
        double area = here.stream().mapToDouble(BarZone::areaMm2PerM).sum();
        double axis = here.stream()
                        .mapToDouble(zone -> zone.areaMm2PerM() * zone.axisMm())
                        .sum()
                / area;
        double diameter = here.stream().mapToDouble(BarZone::diameterMm).max().orElseThrow();
        return new BarLayer(
                area, Math.max(1, depthMm - axis), diameter, 1000 * Math.PI / 4 * diameter * diameter / area);
    }

    /** The even layer as circles, for a drawing of the given width. */
    public List<SectionDrawing.Part> drawn(double widthMm, double depthMm) {
        if (even.isNone()) {
            return List.of();
        }
        List<SectionDrawing.Part> parts = new ArrayList<>();
        for (double x = even.pitchMm() / 2; x < widthMm; x += even.pitchMm()) {
            Geometry bar = Plan.point(new Coordinate(x, depthMm - coverMm - even.diameterMm() / 2))
                    .buffer(even.diameterMm() / 2);
            parts.add(new SectionDrawing.Part(bar, SectionDrawing.Fill.STEEL, TEXT.text("topLabel", even.toString())));
        }
        return parts;
    }

    private static InputKey<Bars> key(Axis axis) {
        return axis == Axis.X ? InputKeys.TOP_X : InputKeys.TOP_Y;
    }

    private static Optional<Bars> lightest(Function<Bars, List<Check>> checks) {
        return USUAL.stream()
                .filter(bars -> Appraisal.allHold(checks.apply(bars)))
                .findFirst();
    }

    /** Where something other than the bars fails too, the lightest that leave the fewest failures. */
    private static Bars leastBad(Function<Bars, List<Check>> checks) {
        return Collections.min(
                USUAL,
                Comparator.comparingLong(bars -> checks.apply(bars).stream()
                        .filter(check -> !check.holds())
                        .count()));
    }
}
