package org.slabcheck.core.system.plate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.slabcheck.core.analysis.plate.PlateSolution;
import org.slabcheck.core.code.Comparison;
import org.slabcheck.core.code.CrossSection;
import org.slabcheck.core.code.Joint;
import org.slabcheck.core.code.Perimeter;
import org.slabcheck.core.code.PunchingRules;
import org.slabcheck.core.code.PunchingSite;
import org.slabcheck.core.input.Axis;
import org.slabcheck.core.input.PunchingLinks;
import org.slabcheck.core.input.ShearLinks;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** A place where a panel could be punched through, with the forces there. Its shapes are in the floor's own axes. */
final class PunchingPlace {
    private static final Catalog TEXT = Catalog.of(PunchingPlace.class);
    /** In depths: far enough from a corner for the mesh to give the shear well. */
    private static final double RING = 1.5;
    /** Shear gathers at the very end of a wall. The factor is that of the German annex to EN 1992-1-1. */
    private static final double END_FACTOR = 1.35;
    /** In depths: edges further away than this shorten no perimeter. */
    private static final double SURROUNDINGS = 30;

    /** What presses on the slab. */
    enum Kind {
        COLUMN,
        DROP_PANEL,
        COLUMN_AT_BEAM,
        WALL_END,
        WALL_CORNER,
        LOAD
    }

    private final Sites sites;
    private final Panel panel;
    private final Kind kind;
    private final Geometry area;
    private final List<LineSegment> ring;
    private final List<PlateSolution.PatchForce> forces;
    private final List<Coordinate> steelPlaces = new ArrayList<>();
    private @Nullable PunchingSite drawn;

    /** With no forces given, the force is the shear that the plate carries towards the area. */
    PunchingPlace(Sites sites, Panel panel, Kind kind, Geometry area, List<PlateSolution.PatchForce> known) {
        this.sites = sites;
        this.panel = panel;
        this.kind = kind;
        this.area = area;
        double d = panel.depthM();
        Coordinate centre = area.getCentroid().getCoordinate();
        ring = known.isEmpty() ? openRing() : List.of();
        double flow =
                ring.isEmpty() ? 0 : sites.forces().across(ring, centre, d) * (kind == Kind.WALL_END ? END_FACTOR : 1);
        forces = known.isEmpty() ? List.of(new PlateSolution.PatchForce(flow, 0, 0)) : known;
        Geometry band = area.buffer(RING * d, 2);
        Arrays.stream(band.getCoordinates())
                .filter(sites.plate().spans()::isFlexible)
                .forEach(at -> steelPlaces.add(sites.plate().frame().toWorld(at)));
        steelPlaces.add(sites.plate().frame().toWorld(centre));
    }

    /** Whether the slab bears on a column with no beam, as a flat slab does. */
    boolean isColumn() {
        return kind == Kind.COLUMN;
    }

    /** In a solid slab; ribs cannot shed their shear along the walls. */
    boolean isAtCorner() {
        return kind == Kind.WALL_CORNER && panel.webShare() == 1;
    }

    boolean isAtWall() {
        return kind == Kind.WALL_END || kind == Kind.WALL_CORNER;
    }

    /** In kN/m, on the open ring round a wall's tip. */
    double meanShear() {
        return forces.get(0).kn()
                / Math.max(
                        0.01, ring.stream().mapToDouble(LineSegment::getLength).sum());
    }

    boolean isLoad() {
        return kind == Kind.LOAD;
    }

    /** The worst of each of the code's checks. */
    List<Placed> check(PunchingRules rules, Sections sections, PunchingLinks links) {
        Joint joint = worstJoint(rules, sections);
        double share = concreteShare(rules, joint);
        Point3 at = panel.onTop(sites.plate().frame().toWorld(area.getCentroid().getCoordinate()));
        List<Comparison> plain = rules.check(joint, links);
        List<Comparison> checks = new ArrayList<>(share != 1 ? rules.check(scaled(joint, share), links) : plain);
        // The face has the full depth, however thin a slab the perimeter crosses.
        checks.replaceAll(check -> share < 1 && check.id().endsWith(".face")
                ? plain.stream()
                        .filter(own -> own.id().equals(check.id()))
                        .findFirst()
                        .orElse(check)
                : check);
        Text note = share != 1 ? Text.sentences(List.of(note(), TEXT.text("thinner", share))) : note();
        return checks.stream()
                .map(check -> new Placed(check, at).described("", check.title(), note))
                .toList();
    }

    Optional<PunchingLinks> links(PunchingRules rules, Sections sections) {
        Joint joint = worstJoint(rules, sections);
        return rules.links(scaled(joint, concreteShare(rules, joint)));
    }

    /** Empty for a slab that may have no links. */
    Optional<PunchingLinks> strongestLinks(PunchingRules rules, Sections sections) {
        Joint joint = worstJoint(rules, sections);
        double spacing = 25 * Math.floor(Math.min(200, rules.widestLinkSpacingMm(joint)) / 25);
        return Optional.of(new PunchingLinks(
                        new ShearLinks.Grid(16, spacing, spacing), 50 * Math.floor(6 * joint.depthMm() / 50)))
                .filter(links -> spacing >= 50);
    }

    private PunchingSite site() {
        if (drawn == null) {
            Geometry slab =
                    Plan.intersection(sites.concrete(), Plan.offset(area.getEnvelope(), SURROUNDINGS * panel.depthM()));
            drawn = switch (kind) {
                case COLUMN ->
                    PunchingSite.column(area, sites.beyondHeldEdges(slab, area, SURROUNDINGS * panel.depthM()));
                case COLUMN_AT_BEAM, LOAD -> PunchingSite.column(area, slab);
                case DROP_PANEL -> PunchingSite.dropPanel(area, slab);
                case WALL_END, WALL_CORNER -> PunchingSite.wall(area, Plan.intersection(slab, front()));
            };
        }
        return drawn;
    }

    private Joint worstJoint(PunchingRules rules, Sections sections) {
        CrossSection x = sections.over(panel, Layer.of(!isLoad(), Axis.X), steelPlaces);
        CrossSection y = sections.over(panel, Layer.of(!isLoad(), Axis.Y), steelPlaces);
        double rho = Math.sqrt(x.tension().areaMm2() / x.depthMm() * y.tension().areaMm2() / y.depthMm()) / 1000;
        boolean momentKnown = kind != Kind.COLUMN_AT_BEAM;
        Joint worst = null;
        double most = -1;
        for (PlateSolution.PatchForce force : forces) {
            Joint joint = new Joint(
                    site(),
                    panel.thicknessMm(),
                    (x.depthMm() + y.depthMm()) / 2,
                    rho,
                    force.kn(),
                    Optional.of(new Joint.Moment(force.firstMomentX(), force.firstMomentY()))
                            .filter(moment -> momentKnown));
            double use = forces.size() == 1 ? 0 : Comparison.worst(rules.check(joint, PunchingLinks.NONE));
            if (use > most) {
                worst = joint;
                most = use;
            }
        }
        return Objects.requireNonNull(worst);
    }

    /** The concrete that the control perimeter cuts, as a share of what it would cut in this panel were it solid. */
    private double concreteShare(PunchingRules rules, Joint joint) {
        Plate plate = sites.plate();
        if (sites.isUniform()) {
            return panel.webShare();
        }
        double length = 0;
        double concrete = 0;
        for (Perimeter perimeter : site().perimeters(rules.contour(joint.depthMm())).stream()
                .limit(1)
                .toList()) {
            for (LineSegment segment : Plan.segments(site().inPlan(perimeter))) {
                for (double share = 0.125; share < 1; share += 0.25) {
                    OptionalInt zone = plate.spans().zoneAt(segment.pointAlong(share));
                    Panel there = zone.isPresent() ? plate.panelOf(zone.getAsInt()) : panel;
                    length += segment.getLength();
                    concrete += segment.getLength() * there.webShare() * there.depthM() / panel.depthM();
                }
            }
        }
        return length == 0 || Math.abs(concrete / length - 1) < 0.005 ? 1 : concrete / length;
    }

    private static Joint scaled(Joint joint, double share) {
        return new Joint(
                joint.site(),
                joint.thicknessMm(),
                joint.depthMm(),
                joint.rho(),
                joint.forceKn() / share,
                joint.moment().map(moment -> new Joint.Moment(moment.alongXKnm() / share, moment.alongYKnm() / share)));
    }

    /** The part of a ring round the area that lies in the spans and, at a wall, is no nearer to the rest of it. */
    private List<LineSegment> openRing() {
        double distance = RING * panel.depthM();
        Geometry members = Plan.union(sites.membersNear(area, 2 * distance));
        double clear = kind == Kind.COLUMN_AT_BEAM ? 0 : 0.9 * distance;
        Geometry ring = area.buffer(distance, 6).getBoundary();
        return Plan.segments(Plan.lineWithin(
                        Plan.lineOutside(ring, clear == 0 ? members : members.buffer(clear, 6)), sites.concrete()))
                .stream()
                .filter(segment -> kind == Kind.COLUMN_AT_BEAM || facesOut(segment, members))
                .toList();
    }

    /** Leaves out the few pieces that curve round the back of the area, towards the rest of the wall. */
    private boolean facesOut(LineSegment segment, Geometry walls) {
        Point middle = Plan.point(segment.midPoint());
        return walls.distance(middle) > area.distance(middle) - 0.005;
    }

    /** What lies straight out from the open ring. */
    private Geometry front() {
        List<Geometry> wedges = new ArrayList<>(List.of(area));
        for (LineSegment segment : ring) {
            List<Coordinate> points = new ArrayList<>();
            for (Coordinate end : List.of(segment.p0, segment.p1)) {
                Coordinate foot = DistanceOp.nearestPoints(area, Plan.point(end))[0];
                points.add(foot);
                points.add(
                        Vector2D.create(foot, end).multiply(SURROUNDINGS / RING).translate(foot));
            }
            wedges.add(Plan.offset(
                    Plan.FACTORY
                            .createMultiPointFromCoords(points.toArray(Coordinate[]::new))
                            .convexHull(),
                    1e-3));
        }
        return Plan.union(wedges);
    }

    private Text note() {
        return switch (kind) {
            case COLUMN -> TEXT.text("atColumn");
            case DROP_PANEL -> TEXT.text("outsideDrop");
            case COLUMN_AT_BEAM -> TEXT.text("atColumnWithBeam");
            case WALL_END -> TEXT.text("atWallEnd");
            case WALL_CORNER -> TEXT.text("atWallCorner");
            case LOAD -> TEXT.text("underLoad");
        };
    }
}
