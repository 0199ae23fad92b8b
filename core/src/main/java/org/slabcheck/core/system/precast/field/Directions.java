package org.slabcheck.core.system.precast.field;

import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.slabcheck.core.floor.Support;
import org.slabcheck.core.input.Axis;
import org.slabcheck.core.input.InputLog;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.plan.Frame;
import org.slabcheck.core.spec.precast.PrecastKeys;
import org.slabcheck.core.text.Catalog;

/** Finds the way in which a slab's units span. */
final class Directions {
    private static final Catalog TEXT = Catalog.of(Directions.class);
    private static final double TAIL_M = 0.8;

    /** How well a slab spans one way: the share of it that lies between supports, and the mean square of its spans. */
    private record Trial(Axis axis, double carried, double spanSquared) {}

    private Directions() {}

    /** In the world's axes. */
    static double spanRad(Make make, List<Support> supports) {
        if (make.drawn().isPresent()) {
            return make.slab.xAxisRad();
        }
        return angle(make, make.log.useIfGiven(PrecastKeys.SPAN_DIRECTION).orElseGet(() -> found(make, supports)));
    }

    private static Axis found(Make make, List<Support> all) {
        Envelope box =
                new Frame(0, 0, make.slab.xAxisRad()).toLocal(make.slab.plan()).getEnvelopeInternal();
        Axis along = box.getWidth() > box.getHeight() - 0.001 ? Axis.X : Axis.Y;
        boolean narrow = 1000 * box.minExtent() <= make.widestMm();
        if (narrow
                && box.maxExtent() > 2.5 * box.minExtent()
                && !make.isTee()
                && box.maxExtent() < 0.055 * make.depthMm) {
            return along;
        }
        Envelope near = make.slab.plan().getEnvelopeInternal();
        near.expandBy(1);
        List<Support> supports = all.stream()
                .filter(support -> support.footprint().getEnvelopeInternal().intersects(near))
                .toList();
        Trial first = trial(make, along, supports);
        Trial second = trial(make, along.other(), supports);
        if (narrow && first.carried > second.carried - 0.05) {
            return along;
        }
        boolean both = Math.abs(first.carried - second.carried) < 0.05;
        boolean firstWins = both ? first.spanSquared < second.spanSquared + 0.01 : first.carried > second.carried;
        Axis axis = (firstWins ? first : second).axis;
        make.log.add(new Sourced<>(
                        PrecastKeys.SPAN_DIRECTION,
                        axis,
                        both ? Source.DEFAULT : Source.MODEL,
                        both ? TEXT.text("shorterSpan") : TEXT.text("betweenSupports"))
                .shown());
        return axis;
    }

    private static Trial trial(Make make, Axis axis, List<Support> supports) {
        Site site = new Site(Site.frame(make.slab, angle(make, axis)), supports);
        double carried = 0;
        double squares = 0;
        for (Strip strip : Strip.of(make, site, 0, new InputLog(make.slab.inputs()))) {
            double width = strip.plan().getArea() / strip.box().getWidth();
            List<Crossing> lines = strip.crossings();
            for (int i = 1; i < lines.size(); i++) {
                double span = lines.get(i).centreM() - lines.get(i - 1).centreM();
                // A span that no such unit could have does not count as carried.
                carried += span < 0.055 * make.depthMm ? width * (span + (i == 1 ? TAIL_M / 4 : 0)) : width * span / 2;
                squares += width * span * span * span;
            }
        }
        double area = make.slab.plan().getArea();
        return new Trial(axis, Math.min(1, carried / area), squares / area);
    }

    private static double angle(Make make, Axis axis) {
        return make.slab.xAxisRad() + (axis == Axis.X ? 0 : Math.PI / 2);
    }
}
