package org.slabcheck.core.system.plate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.slabcheck.core.analysis.plate.BeamStiffness;
import org.slabcheck.core.analysis.plate.PlateModel;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.floor.Support;
import org.slabcheck.core.plan.CentreLine;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.PlanIndex;
import org.slabcheck.core.section.AreaProperties;

/** Models a beam as a flexible member that reaches its own supports. */
final class Beams {
    /** In slab thicknesses: a beam that the slab spans on to, however the columns stand. */
    static final double DEEP = 2.4;
    /** Cracking leaves a concrete beam little of its elastic torsional stiffness. */
    private static final double TORSION_LEFT = 0.1;
    /** Creep and cracks soften the slab and not a steel beam. With gross sections the slab would carry its own beams. */
    private static final double STEEL_STIFFER = 3;
    /** The flange on each side, in slab thicknesses. */
    private static final double OVERHANG = 4;
    /** Beams are often drawn cut back from what carries them, by up to this many metres. */
    private static final double CUT_BACK_M = 0.11;

    /** In slab thicknesses: how far beyond its sides a beam hands its end moment to the slab. */
    private static final double END_ZONE = 2;

    /** Something that a beam's end can rest on: its footprint, and the line or patch that stands for it. */
    record Seat(Geometry footprint, Geometry modelled) {}

    private final Member<Support.Beam> beam;
    private final LocalPanel panel;
    private final Geometry slabs;

    Beams(Member<Support.Beam> beam, List<LocalPanel> panels, Geometry slabs) {
        this.beam = beam;
        this.slabs = slabs;
        panel = LocalPanel.nearest(panels, Plan.point(beam.line().longestPiece().midPoint()));
    }

    /** Seats come in order of preference. */
    PlateModel.Beam model(List<Seat> seats) {
        List<LineSegment> pieces = new ArrayList<>(beam.line().pieces());
        for (LineSegment piece : beam.line().pieces()) {
            for (Coordinate end : List.of(piece.p0, piece.p1)) {
                link(end, piece, seats).ifPresent(pieces::add);
            }
        }
        return new PlateModel.Beam(new CentreLine(pieces, beam.line().widthM()).geometry(), stiffness());
    }

    /** Deep enough to hand a column's moment on to the slab along its length, by torsion. */
    boolean isDeep() {
        return beam.support().material().isCastWithSlab()
                && beam.support().section().getEnvelopeInternal().getHeight() >= DEEP * panel.thicknessM();
    }

    /** The weight in kN/m of the part that the slab's own weight does not hold. */
    double weightKnPerM() {
        Geometry section = beam.support().section();
        double covered = Plan.intersection(beam.footprint(), slabs).getArea()
                / beam.footprint().getArea();
        double shared = Plan.intersection(section, slabSection(1, 1)).getArea();
        Material material = beam.support().material();
        double weight = (material.isCastWithSlab() ? Material.CONCRETE : material).weightKnM3();
        return weight * (section.getArea() - covered * shared);
    }

    /** A square round each end at which the beam stops on a crossing member while the slab goes on. */
    List<Geometry> loneEnds(PlanIndex<Member<?>> members) {
        List<Geometry> ends = new ArrayList<>();
        double half = beam.line().widthM() / 2 + END_ZONE * panel.thicknessM();
        LineSegment axis = beam.line().longestPiece();
        for (LineSegment toward : beam.line().pieces().size() == 1
                ? List.of(axis, new LineSegment(axis.p1, axis.p0))
                : List.<LineSegment>of()) {
            Vector2D ahead = Vector2D.create(toward.p0, toward.p1).normalize();
            Point beyond = Plan.point(ahead.multiply(2 * half).translate(toward.p1));
            List<Member<?>> near = members.near(toward.p1, 2 * half);
            Optional<Geometry> crossing = near.stream()
                    .filter(other ->
                            Math.abs(Math.sin(other.line().longestPiece().angle() - axis.angle())) > 0.5
                                    && other.footprint().isWithinDistance(Plan.point(toward.p1), 2 * CUT_BACK_M))
                    .map(other -> other.line().geometry())
                    .findFirst();
            if (crossing.isPresent()
                    && slabs.isWithinDistance(beyond, Floor.CONTACT_M)
                    && near.stream().noneMatch(other -> other.footprint().intersects(beyond))) {
                Coordinate centre = toward.project(DistanceOp.nearestPoints(crossing.get(), Plan.point(toward.p1))[0]);
                ends.add(Plan.offset(Plan.line(centre, ahead.multiply(1e-3).translate(centre)), half));
            }
        }
        return ends;
    }

    private Optional<LineSegment> link(Coordinate end, LineSegment own, List<Seat> seats) {
        Point point = Plan.point(end);
        Optional<Geometry> target = seats.stream()
                .filter(seat -> !seat.footprint().equalsExact(beam.footprint()))
                .filter(seat -> seat.footprint().isWithinDistance(point, CUT_BACK_M))
                .map(Seat::modelled)
                .findFirst()
                // The pieces of a cranked or curved beam need joining to each other.
                .or(() -> beam.line().pieces().stream()
                        .filter(other -> !other.equals(own)
                                && other.distance(end) < beam.line().widthM())
                        .min(Comparator.comparingDouble(other -> other.distance(end)))
                        .map(other -> other.toGeometry(Plan.FACTORY)));
        return target.filter(modelled -> !modelled.isWithinDistance(own.toGeometry(Plan.FACTORY), 1e-3))
                .map(modelled -> new LineSegment(end, DistanceOp.nearestPoints(modelled, point)[0]));
    }

    private BeamStiffness stiffness() {
        Material material = beam.support().material();
        Geometry section = beam.support().section();
        AreaProperties own = AreaProperties.of(section);
        double modulus =
                material.modulusKnM2(panel.panel().modulusKnM2()) * (material == Material.STEEL ? STEEL_STIFFER : 1);
        double shearModulus = modulus / (material == Material.STEEL ? 2.6 : 2.4);
        double inertia = own.yy();
        double webArea = own.area() * (material == Material.STEEL ? 0.4 : 5.0 / 6);
        Geometry flange = slabSection(overhang(1), overhang(-1));
        if (material.isCastWithSlab() && flange.isWithinDistance(section, Floor.CONTACT_M)) {
            // The plate already has the flange's own stiffness; the beam adds the rest of the T-section's.
            double tee = AreaProperties.of(Plan.union(List.of(section, flange))).yy();
            inertia = Math.max(tee - AreaProperties.of(flange).yy(), 1e-3 * own.yy());
        }
        double torsion = own.torsionConstant() * (material.isCastWithSlab() ? TORSION_LEFT : 1);
        return new BeamStiffness(modulus * inertia, shearModulus * webArea, shearModulus * torsion);
    }

    private double overhang(int side) {
        double width = Math.min(OVERHANG * panel.thicknessM(), beam.line().lengthM() / 8);
        Coordinate probe = beam.line()
                .longestPiece()
                .pointAlongOffset(0.5, side * (beam.line().widthM() + width) / 2);
        return slabs.intersects(Plan.point(probe)) ? width : 0;
    }

    /** The slab in the plane of the beam's section, reaching the given distances beyond it. */
    private Geometry slabSection(double left, double right) {
        Envelope bounds = beam.support().section().getEnvelopeInternal();
        double top = panel.panel().zone().topM();
        return Plan.rectangle(bounds.getMinX() - left, top - panel.thicknessM(), bounds.getMaxX() + right, top);
    }
}
