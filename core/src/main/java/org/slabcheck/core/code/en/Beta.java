package org.slabcheck.core.code.en;

import org.locationtech.jts.math.Vector2D;
import org.slabcheck.core.code.Joint;
import org.slabcheck.core.code.Perimeter;
import org.slabcheck.core.code.PunchingSite;
import org.slabcheck.core.result.Step;

/** The factor of EN 1992-1-1 6.4.3 by which a transferred moment raises the shear on a perimeter. */
final class Beta {
    private static final Vector2D X = new Vector2D(1, 0);
    private static final Vector2D Y = new Vector2D(0, 1);

    private final Joint joint;
    private final Perimeter perimeter;
    private final Vector2D offset;
    private final double d;

    /** The perimeter is the basic one, before openings take their part. */
    Beta(Joint joint, Perimeter perimeter) {
        this.joint = joint;
        this.perimeter = perimeter;
        offset = joint.eccentricityMm();
        d = joint.depthMm();
    }

    /** The site's own axis that points most nearly from the free edge into the slab. */
    static Vector2D inward(Perimeter perimeter) {
        Vector2D centroid = perimeter.centroid();
        return Math.abs(centroid.getX()) > Math.abs(centroid.getY()) ? toward(X, centroid) : toward(Y, centroid);
    }

    /** A flush column stands at the edge, as against set back from it. */
    Step step(boolean flush) {
        if (joint.site().kind() == PunchingSite.Kind.WALL) {
            return Step.given("β", 1, "");
        }
        if (joint.moment().isEmpty()) {
            return Step.given(
                            "β",
                            switch (perimeter.position()) {
                                case INNER -> 1.15;
                                case EDGE -> 1.4;
                                case CORNER -> 1.5;
                            },
                            "")
                    .by("EN 1992-1-1 6.4.3(6)");
        }
        return switch (perimeter.position()) {
            case INNER -> inner();
            case CORNER -> corner(flush);
            case EDGE -> edge(flush);
        };
    }

    private Step inner() {
        double bx = joint.site().sizeMm(X) + 4 * d;
        double by = joint.site().sizeMm(Y) + 4 * d;
        if (joint.site().isRound()) {
            double diameter = joint.site().girthMm() / Math.PI;
            return Step.of(
                            "β",
                            1 + 0.6 * Math.PI * offset.length() / (diameter + 4 * d),
                            "",
                            "1 + 0.6 π e / (D + 4d)",
                            "1 + 0.6 π × {} / ({} + 4 × {})",
                            offset.length(),
                            diameter,
                            d)
                    .by("EN 1992-1-1 (6.42)");
        }
        double both = 1.8 * Math.hypot(offset.getX() / by, offset.getY() / bx);
        double one = Math.max(term(X, offset.getX()), term(Y, offset.getY()));
        return one > both
                ? Step.of("β", 1 + one, "", "1 + k e u_1 / W_1", "1 + {}", one).by("EN 1992-1-1 (6.39)")
                : Step.of(
                                "β",
                                1 + both,
                                "",
                                "1 + 1.8 √((e_y/b_z)² + (e_z/b_y)²)",
                                "1 + 1.8 × √(({}/{})² + ({}/{})²)",
                                Math.abs(offset.getX()),
                                by,
                                Math.abs(offset.getY()),
                                bx)
                        .by("EN 1992-1-1 (6.43)");
    }

    private Step edge(boolean flush) {
        Vector2D in = inward(perimeter);
        Vector2D along = in.rotateByQuarterCircle(1);
        double k = coefficient(joint.site().sizeMm(in) / (2 * joint.site().sizeMm(along)));
        double parallel = k * Math.abs(offset.dot(along)) * perimeter.lengthMm() / perimeter.plasticModulusMm2(along);
        return reduced(2 * cut(in), Math.hypot(parallel, across(in, flush)), "EN 1992-1-1 (6.44)");
    }

    private Step corner(boolean flush) {
        Vector2D inX = toward(X, perimeter.centroid());
        Vector2D inY = toward(Y, perimeter.centroid());
        return reduced(cut(inX) + cut(inY), Math.hypot(across(inX, flush), across(inY, flush)), "EN 1992-1-1 (6.46)");
    }

    private Step reduced(double cutMm, double moments, String clause) {
        double u1 = perimeter.lengthMm();
        double star = Math.max(u1 / 3, u1 - cutMm);
        return Step.of("β", u1 / star + moments, "", "u_1 / u_1,red + k e u_1 / W_1", "{} / {} + {}", u1, star, moments)
                .by(clause);
    }

    /** What Figure 6.20 takes from a leg that runs to the free edge. */
    private double cut(Vector2D in) {
        double side = joint.site().sizeMm(in);
        return joint.site().kind() == PunchingSite.Kind.COLUMN ? side - Math.min(1.5 * d, side / 2) : 0;
    }

    /**
     * The reduced perimeter covers a moment toward the interior of a column that stands at the edge. An outward moment
     * counts by (6.39), and so does an inward one that passes the perimeter's centroid where the column is set back.
     */
    private double across(Vector2D in, boolean flush) {
        double e = offset.dot(in);
        return term(
                in, e < 0 ? e : flush ? 0 : Math.max(0, e - perimeter.centroid().dot(in)));
    }

    private double term(Vector2D direction, double e) {
        double k =
                coefficient(joint.site().sizeMm(direction) / joint.site().sizeMm(direction.rotateByQuarterCircle(1)));
        return k * Math.abs(e) * perimeter.lengthMm() / Math.max(1, perimeter.plasticModulusMm2(direction));
    }

    /** Table 6.1. */
    private static double coefficient(double ratio) {
        return ratio <= 1 ? Math.max(0.45, 0.3 + 0.3 * ratio) : Math.min(0.8, 0.5 + 0.1 * ratio);
    }

    private static Vector2D toward(Vector2D axis, Vector2D point) {
        return axis.dot(point) < 0 ? axis.negate() : axis;
    }
}
