package org.slabcheck.core.system.plate;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.math.Vector2D;
import org.slabcheck.core.analysis.cut.MomentCuts;
import org.slabcheck.core.analysis.cut.Peak;
import org.slabcheck.core.analysis.cut.PointValues;
import org.slabcheck.core.analysis.cut.ServicePeak;
import org.slabcheck.core.analysis.cut.ShearCut;
import org.slabcheck.core.analysis.cut.ShearCuts;
import org.slabcheck.core.input.Axis;
import org.slabcheck.core.plan.Frame;

/**
 * What one piece of a panel must resist, per metre, under the worst combination and pattern. Places are in world axes,
 * and layers run along the panel's own axes. A capacity is any positive measure of strength at a place, for bars that
 * are not the same everywhere. Not for several threads.
 */
public final class Demand {
    private final Plate plate;
    private final int zone;
    private final LocalPanel local;
    private final MomentCuts cuts;
    private final Map<Layer, Optional<Peak>> moments = new EnumMap<>(Layer.class);
    private final Map<Layer, Optional<ServicePeak>> service = new EnumMap<>(Layer.class);
    private final Map<Double, List<ShearCut>> shears = new HashMap<>();

    Demand(Plate plate, int zone, LocalPanel local) {
        this.plate = plate;
        this.zone = zone;
        this.local = local;
        cuts = new MomentCuts(plate.spans(), zone, local.area());
    }

    public Panel panel() {
        return local.panel();
    }

    /** Ultimate, with twisting moments. Empty if the piece has no section for this layer. */
    public Optional<Peak> moment(Layer layer) {
        return moments.computeIfAbsent(
                layer, key -> cuts.design(along(layer.axis), layer.top, at -> 1).map(this::inWorld));
    }

    public Optional<Peak> moment(Layer layer, ToDoubleFunction<Coordinate> capacity) {
        return cuts.design(along(layer.axis), layer.top, inLocal(capacity)).map(this::inWorld);
    }

    public Optional<ServicePeak> service(Layer layer) {
        return service.computeIfAbsent(
                layer,
                key -> cuts.service(along(layer.axis), layer.top, at -> 1).map(this::inWorld));
    }

    public Optional<ServicePeak> service(Layer layer, ToDoubleFunction<Coordinate> capacity) {
        return cuts.service(along(layer.axis), layer.top, inLocal(capacity)).map(this::inWorld);
    }

    /** Ultimate, at d from the supports and at every neck and change of section. Normals are in the panel's own X and Y. */
    public List<ShearCut> shears() {
        return shears(1);
    }

    /** For more than one depth, only the sections at that distance from the supports. */
    public List<ShearCut> shears(double depths) {
        return shears.computeIfAbsent(
                depths,
                key -> ShearCuts.of(plate.spans(), zone, local.area(), panel().depthM(), depths).stream()
                        .map(cut -> new ShearCut(
                                plate.frame().toWorld(cut.at()),
                                cut.normal().rotate(-angle()),
                                cut.knPerM(),
                                cut.sidewaysKnPerM(),
                                cut.hogging(),
                                cut.fromSupportM()))
                        .toList());
    }

    /** The ultimate shear in kN/m along one of the panel's axes, at any place of the plate, averaged over a circle. NaN off the spans. */
    public double shearAt(Coordinate at, Axis axis, double radiusM) {
        return new PointValues(plate.spans()).designShear(plate.frame().toLocal(at), along(axis), radiusM);
    }

    /** The ultimate moment in kNm/m at one point of the plate, with no averaging. NaN off the plate or in a column. */
    public double momentAt(Coordinate at, Layer layer) {
        return new PointValues(plate.spans())
                .designMoments(along(layer.axis), layer.top)
                .applyAsDouble(plate.frame().toLocal(at));
    }

    /** With everything loaded and no twisting moments, as tables give it. */
    public Optional<Peak> allLoaded(Layer layer) {
        return cuts.allLoaded(along(layer.axis), layer.top).map(this::inWorld);
    }

    boolean hasSpan() {
        return Arrays.stream(Layer.values()).anyMatch(layer -> moment(layer).isPresent());
    }

    Plate plate() {
        return plate;
    }

    int zone() {
        return zone;
    }

    /** In the floor's own axes. */
    Geometry area() {
        return local.area();
    }

    /** A unit vector in the floor's own axes. */
    Vector2D along(Axis axis) {
        return (axis == Axis.X ? new Vector2D(1, 0) : new Vector2D(0, 1)).rotate(angle());
    }

    private double angle() {
        return panel().axisRad() - plate.frame().angleRad();
    }

    private ToDoubleFunction<Coordinate> inLocal(ToDoubleFunction<Coordinate> capacity) {
        return at -> capacity.applyAsDouble(plate.frame().toWorld(at));
    }

    private Peak inWorld(Peak peak) {
        Frame frame = plate.frame();
        return new Peak(
                peak.knmPerM(),
                frame.toWorld(peak.at()),
                peak.strip().stream().map(frame::toWorld).toList());
    }

    private ServicePeak inWorld(ServicePeak peak) {
        return new ServicePeak(inWorld(peak.total()), peak.sustainedKnmPerM());
    }
}
