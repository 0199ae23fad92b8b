package org.slabcheck.core.system.precast.field;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.system.precast.beam.SimpleBeam;
import org.slabcheck.core.system.precast.prestress.UnitSection;

/** One span of one precast unit, in the axes of its field: x along the span, in metres. */
public final class Unit {
    private final Strip strip;
    private final Geometry plan;
    private final List<End> ends;
    private final UnitSection section;
    private final List<Carried> loads = new ArrayList<>();
    /** Whether it is one of several spans of something that is drawn as a single unit. */
    private final boolean continuous;

    private final List<ElementRef> passedOver;

    Unit(
            Strip strip,
            UnitSection section,
            Geometry plan,
            List<End> ends,
            boolean continuous,
            List<ElementRef> passedOver) {
        this.strip = strip;
        this.section = section;
        this.plan = plan;
        this.ends = ends;
        this.continuous = continuous;
        this.passedOver = passedOver;
    }

    public Make make() {
        return strip.make();
    }

    public UnitSection section() {
        return section;
    }

    /** End 0 has the lower x. */
    public End end(int end) {
        return ends.get(end);
    }

    public double spanM() {
        return end(1).centreM() - end(0).centreM();
    }

    public double widthM() {
        return strip.box().getHeight();
    }

    public double centreYM() {
        return strip.box().centre().y;
    }

    public int ribs() {
        return Strip.ribs(strip.shape(), make().depthMm).size();
    }

    /** Its part of the strands and resistances of a unit of the full width. */
    public double shareOfFull() {
        double share = 1000 * widthM() / strip.fullWidthMm();
        if (make().isTee()) {
            List<Double> ribs = Strip.ribs(strip.shape(), make().depthMm);
            if (share > 0.9) {
                return 1;
            }
            return ribs.size() < 2
                    ? Math.max(1.0 / 3, Math.min(0.5, share))
                    : Math.min(1, ribs.size() / Math.rint(strip.fullWidthMm() / (ribs.get(1) - ribs.get(0))));
        }
        return share > 0.98 ? 1 : share;
    }

    public double fullWidthMm() {
        return strip.fullWidthMm();
    }

    public boolean isDivided() {
        return strip.divided();
    }

    public boolean isContinuous() {
        return continuous;
    }

    /** Walls under its span that are not relied on. */
    public List<ElementRef> passedOver() {
        return passedOver;
    }

    public List<Carried> loads() {
        return Collections.unmodifiableList(loads);
    }

    /** The unit under its loads, each times a factor. */
    public SimpleBeam beam(ToDoubleFunction<Carried> factor) {
        return new SimpleBeam(
                spanM(),
                loads.stream()
                        .map(load -> load.part().times(factor.applyAsDouble(load)))
                        .toList());
    }

    Geometry plan() {
        return plan;
    }

    Envelope box() {
        return plan.getEnvelopeInternal();
    }

    /** The places are x in the field's axes. */
    void carry(double fromM, double toM, double kn, double exactShare, Carried.Origin origin) {
        if (kn != 0) {
            double start = end(0).centreM();
            loads.add(new Carried(new SimpleBeam.Part(fromM - start, toM - start, kn), exactShare, origin));
        }
    }
}
