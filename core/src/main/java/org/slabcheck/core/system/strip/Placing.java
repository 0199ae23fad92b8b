package org.slabcheck.core.system.strip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.plan.Plan;

/** Puts loads of one kind on the strips. */
final class Placing {
    private static final double STEP_M = 0.1;

    /** A load this near to a support stands on it. */
    private static final double ON_SUPPORT_M = 0.03;

    /** A force in kN that goes straight into a support. */
    record Direct(ElementRef support, Coordinate at, double forceKn) {}

    /** A concentrated load that stands on a strip. */
    record Standing(Strip strip, Coordinate at, double forceKn, double sideM) {}

    final List<Standing> standing = new ArrayList<>();
    final List<Direct> direct = new ArrayList<>();

    /** The force in kN that takes each route. */
    final double[] shed;

    private final Layout layout;
    private final boolean forShear;
    private final Map<Strip, BeamLoad> placed = new HashMap<>();

    /** For shear, concentrated loads are shared by a narrower width than for bending. */
    Placing(Layout layout, List<Shedding.Route> routes, List<Load> loads, boolean forShear) {
        this.layout = layout;
        this.forShear = forShear;
        for (Load load : loads) {
            Geometry where = layout.frame.toLocal(load.where());
            if (isSpread(load)) {
                area(where, load.intensity());
            } else if (where.getDimension() == 1) {
                Plan.segments(where).forEach(line -> line(line, load.intensity()));
            } else if (where.getDimension() == 2) {
                concentrated(where.getCentroid().getCoordinate(), load.totalKn(), Math.sqrt(where.getArea()));
            } else {
                Arrays.stream(where.getCoordinates()).forEach(at -> concentrated(at, load.intensity(), 0.05));
            }
        }
        shed = routes.stream().mapToDouble(this::shed).toArray();
    }

    /** False for a line, a point, and a heavy load on a small area, such as the foot of a column. */
    static boolean isSpread(Load load) {
        return load.where().getDimension() == 2 && (load.where().getArea() > 1.5 || load.intensity() < 20);
    }

    BeamLoad on(Strip strip) {
        return placed.computeIfAbsent(strip, each -> new BeamLoad(each.x.length));
    }

    /**
     * The width that shares a concentrated load, by EN 1994-1-1 (9.2) to (9.4).
     *
     * @param factor 2 for bending in a simple or end span, 1.33 in an inner span, and 1 for shear
     */
    static double sharingWidth(Panel panel, double fromSupportM, double spanM, double factor) {
        return panel.loadedWidthM() + factor * fromSupportM * (1 - fromSupportM / spanM);
    }

    private void area(Geometry where, double intensity) {
        Scan scan = new Scan(where);
        for (List<Strip> band : layout.bands) {
            double[] crossings = band.isEmpty() ? new double[0] : scan.at(band.get(0).y);
            for (Strip strip : band) {
                for (int i = 0; i + 1 < crossings.length; i += 2) {
                    double[] uniform = on(strip).uniform;
                    for (int e = strip.elementAt(crossings[i]); e <= strip.elementAt(crossings[i + 1]); e++) {
                        double covered =
                                Math.min(crossings[i + 1], strip.x[e + 1]) - Math.max(crossings[i], strip.x[e]);
                        uniform[e] += intensity * Math.max(0, covered) / strip.length(e);
                    }
                }
            }
        }
    }

    private void concentrated(Coordinate at, double forceKn, double sideM) {
        if (layout.bearers.nearest(at, ON_SUPPORT_M).isEmpty()) {
            standing.add(new Standing(layout.nearest(at), at, forceKn, sideM));
        }
        point(at, forceKn, at.x, at.x);
    }

    private void line(LineSegment line, double intensity) {
        int count = (int) Math.ceil(line.getLength() / (STEP_M / 2));
        for (int i = 0; i < count; i++) {
            point(line.pointAlong((i + 0.5) / count), intensity * line.getLength() / count, line.minX(), line.maxX());
        }
    }

    /** The force is part of a load that reaches from one x to another, whose middle in the span sets the width. */
    private void point(Coordinate at, double forceKn, double fromX, double toX) {
        Optional<Bearers.Footing> footing = layout.bearers.nearest(at, ON_SUPPORT_M);
        if (footing.isPresent()) {
            direct.add(new Direct(footing.get().support().element(), at, forceKn));
            return;
        }
        Strip strip = layout.nearest(at);
        int element = strip.elementAt(at.x);
        if (!strip.carried[element]) {
            on(strip).uniform[element] += forceKn / strip.widthM / strip.length(element);
            return;
        }
        int bay = strip.bayOf(element);
        double start = strip.x[strip.firstNode(bay)];
        double span = strip.bayLength(bay);
        double centre = Math.max(0, Math.min(span, (Math.max(fromX, start) + Math.min(toX, start + span)) / 2 - start));
        Panel panel = layout.panels.get(strip.panel[element]);
        boolean inner = bay > 1 && bay < strip.supports.length - 1;
        double width = strip.isOverhang(bay)
                ? panel.loadedWidthM() + (bay == 0 ? span - centre : centre)
                : sharingWidth(panel, centre, span, forShear ? 1 : (inner ? 1.33 : 2));
        spread(strip, at, forceKn, width);
    }

    private double shed(Shedding.Route route) {
        Strip from = route.from();
        double force = on(from).uniform[route.element()] * from.length(route.element()) * from.widthM;
        on(from).uniform[route.element()] = 0;
        Coordinate root = route.root();
        Strip to = route.to();
        if (force != 0 && to != null) {
            double span = to.bayLength(to.bayOf(to.elementAt(root.x)));
            spread(to, root, force, Math.max(1, Math.min(2, span / 2)));
        } else if (force != 0) {
            direct.add(new Direct(Objects.requireNonNull(route.support()), root, force));
        }
        return force;
    }

    /** What would pass a free edge is folded back, so that a line across the whole floor stays even. */
    private void spread(Strip strip, Coordinate at, double forceKn, double widthM) {
        List<Strip> sharing = new ArrayList<>(List.of(strip));
        for (int side : new int[] {-1, 1}) {
            layout.beside(strip, at.x, side, widthM).stream()
                    .takeWhile(other -> Shedding.carries(other, at.x))
                    .forEach(sharing::add);
        }
        double low = sharing.stream()
                .mapToDouble(each -> each.y - each.widthM / 2)
                .min()
                .orElseThrow();
        double high = sharing.stream()
                .mapToDouble(each -> each.y + each.widthM / 2)
                .max()
                .orElseThrow();
        double y = Math.max(low, Math.min(high, at.y));
        double[] shares = sharing.stream()
                .mapToDouble(each -> overlap(each, y, widthM)
                        + overlap(each, 2 * low - y, widthM)
                        + overlap(each, 2 * high - y, widthM))
                .toArray();
        double total = Arrays.stream(shares).sum();
        for (int i = 0; i < shares.length; i++) {
            Strip each = sharing.get(i);
            int e = each.elementAt(at.x);
            double along = Math.max(0, Math.min(1, (at.x - each.x[e]) / each.length(e)));
            double perMetre = forceKn * shares[i] / total / each.widthM;
            on(each).forces[e] += perMetre * (1 - along);
            on(each).forces[e + 1] += perMetre * along;
        }
    }

    private static double overlap(Strip strip, double centre, double widthM) {
        return Math.max(
                0,
                Math.min(strip.y + strip.widthM / 2, centre + widthM / 2)
                        - Math.max(strip.y - strip.widthM / 2, centre - widthM / 2));
    }
}
