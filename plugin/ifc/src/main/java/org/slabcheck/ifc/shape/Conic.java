package org.slabcheck.ifc.shape;

import java.util.ArrayList;
import java.util.List;

/** A circle or ellipse: the image of the unit circle in the xy plane of a frame whose axes are its semi-axes. */
record Conic(Transform frame) {
    private static final double MAX_STEP = 2 * Math.PI / 64;
    private static final double MAX_SAG = 0.005;
    private static final int MAX_CHORDS = 1024;

    static Conic ellipse(Transform axes, double a, double b) {
        return new Conic(new Transform(axes.x().times(a), axes.y().times(b), axes.z(), axes.origin()));
    }

    /** The arc from a through b to c, or straight lines if the three are in line. */
    static List<Vec> through(Vec a, Vec b, Vec c) {
        Vec u = b.minus(a);
        Vec v = c.minus(a);
        Vec normal = u.cross(v);
        if (normal.length() <= Solid.TOLERANCE * v.length()) {
            return List.of(a, b, c);
        }
        Vec toCentre = normal.cross(u)
                .times(v.dot(v))
                .plus(v.cross(normal).times(u.dot(u)))
                .times(0.5 / normal.dot(normal));
        Vec x = toCentre.times(-1);
        return new Conic(new Transform(x, normal.unit().cross(x), normal.unit(), a.plus(toCentre))).between(a, c, true);
    }

    double angleOf(Vec point) {
        Vec offset = point.minus(frame.origin());
        return Math.atan2(
                offset.dot(frame.y()) / frame.y().dot(frame.y()),
                offset.dot(frame.x()) / frame.x().dot(frame.x()));
    }

    List<Vec> whole() {
        return arc(0, 0, true);
    }

    /** An arc that starts and ends exactly at the given points. */
    List<Vec> between(Vec start, Vec end, boolean anticlockwise) {
        List<Vec> points = arc(angleOf(start), angleOf(end), anticlockwise);
        points.set(0, start);
        points.set(points.size() - 1, end);
        return points;
    }

    /** Equal angles give a whole turn. The ends lie on the curve, and the other points just outside it. */
    List<Vec> arc(double from, double to, boolean anticlockwise) {
        double turn = 2 * Math.PI;
        double sweep = anticlockwise ? to - from : from - to;
        sweep -= turn * Math.floor(sweep / turn);
        // Files round the size of a degree, so that 360 of them overshoot a little.
        if (sweep < (Math.abs(to - from) > Math.PI ? 2e-3 : 1e-9)) {
            sweep = turn;
        }
        double radius = Math.max(frame.x().length(), frame.y().length());
        double step = Math.min(MAX_STEP, Math.sqrt(8 * MAX_SAG / radius));
        int chords = (int) Math.max(2, Math.min(MAX_CHORDS, Math.ceil(sweep / step - 1e-3)));
        double swell = swell(sweep, chords);
        List<Vec> points = new ArrayList<>();
        for (int i = 0; i <= chords; i++) {
            double angle = from + (anticlockwise ? sweep : -sweep) * i / chords;
            points.add(frame.point(new Vec(Math.cos(angle), Math.sin(angle), 0).times(i % chords == 0 ? 1 : swell)));
        }
        return points;
    }

    /** The radius k of the inner points at which n triangles have the sector's area: (2k + (n - 2)k²) sin δ = nδ. */
    private static double swell(double sweep, int chords) {
        double target = sweep / Math.sin(sweep / chords);
        return target / (1 + Math.sqrt(1 + (chords - 2) * target));
    }
}
