package org.slabcheck.core.analysis.mesh;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;
import org.slabcheck.core.plan.PlanIndex;

/** The nodes between the lines: a lattice of equilateral triangles, halved again and again toward singular points. */
final class Lattice {
    private static final double ROW = Math.sqrt(3) / 2;
    private static final double HALVE_BELOW = 0.71;
    private static final double CLEARANCE = 0.55;

    private final SizeField sizes;
    private final IndexedPointInAreaLocator inside;
    private final PlanIndex<LineSegment> obstacles;
    private final List<Coordinate> points = new ArrayList<>();

    private Lattice(Geometry area, List<LineSegment> obstacles, SizeField sizes) {
        this.sizes = sizes;
        this.inside = new IndexedPointInAreaLocator(area);
        this.obstacles = new PlanIndex<>(obstacles, line -> new Envelope(line.p0, line.p1));
    }

    static List<Coordinate> fill(Geometry area, List<LineSegment> obstacles, SizeField sizes) {
        Lattice lattice = new Lattice(area, obstacles, sizes);
        double spacing = sizes.size().general();
        lattice.place(List.of(area.getEnvelopeInternal()), spacing, false);
        for (; spacing * HALVE_BELOW > sizes.size().fine(); spacing /= 2) {
            List<Envelope> windows = new ArrayList<>();
            for (Coordinate point : sizes.singularPoints()) {
                Envelope window = new Envelope(point);
                window.expandBy(sizes.reachOf(spacing * HALVE_BELOW));
                windows.add(window);
            }
            lattice.place(windows, spacing / 2, true);
        }
        return lattice.points;
    }

    private void place(List<Envelope> windows, double spacing, boolean refining) {
        Set<Coordinate> seen = new HashSet<>();
        for (Envelope window : windows) {
            for (int j = (int) Math.ceil(window.getMinY() / (spacing * ROW));
                    j * spacing * ROW <= window.getMaxY();
                    j++) {
                for (int i = (int) Math.ceil(window.getMinX() / spacing - j / 2.0);
                        (i + j / 2.0) * spacing <= window.getMaxX();
                        i++) {
                    boolean inCoarserLattice = refining && i % 2 == 0 && j % 2 == 0;
                    Coordinate point = new Coordinate((i + j / 2.0) * spacing, j * spacing * ROW);
                    if (!inCoarserLattice && seen.add(point)) {
                        offer(point, refining ? 2 * spacing * HALVE_BELOW : Double.POSITIVE_INFINITY);
                    }
                }
            }
        }
    }

    private void offer(Coordinate point, double wantedBelow) {
        if (inside.locate(point) != Location.INTERIOR) {
            return;
        }
        double side = sizes.at(point);
        double clearance = CLEARANCE * side;
        if (side < wantedBelow
                && obstacles.near(point, clearance).stream().allMatch(line -> line.distance(point) > clearance)) {
            points.add(point);
        }
    }
}
