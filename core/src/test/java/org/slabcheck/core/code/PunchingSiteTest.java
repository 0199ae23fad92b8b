package org.slabcheck.core.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.math.Vector2D;
import org.slabcheck.core.plan.Plan;

/** A column of 400 mm in a slab whose effective depth is 200 mm. The lengths are worked by hand. */
class PunchingSiteTest {
    private static final Geometry COLUMN = Plan.rectangle(-0.2, -0.2, 0.2, 0.2);
    private static final Geometry SLAB = Plan.rectangle(-9, -9, 9, 9);
    private static final PunchingSite.Contour EN = new PunchingSite.Contour(400, true, 1200, true);
    private static final double QUARTER = Math.PI * 200;

    /** The same again turned, mirrored and far from the origin. */
    private static void assertPerimeter(Geometry slab, double lengthMm, Perimeter.Position position) {
        for (AffineTransformation move : List.of(
                new AffineTransformation(),
                AffineTransformation.scaleInstance(-1, 1).rotate(0.7).translate(5e5, -3e6))) {
            Perimeter first = PunchingSite.column(move.transform(COLUMN), move.transform(slab))
                    .perimeters(EN)
                    .get(0);

            assertThat(first.lengthMm()).isCloseTo(lengthMm, withinPercentage(0.2));
            assertThat(first.position()).isEqualTo(position);
        }
    }

    @Test
    void runsOutToAnEdgeWhereThatIsShorter() {
        assertPerimeter(Plan.rectangle(-0.5, -9, 9, 9), 400 + 2 * 700 + 2 * QUARTER, Perimeter.Position.EDGE);
        assertPerimeter(Plan.rectangle(-1.0, -9, 9, 9), 400 + 2 * 1200 + 2 * QUARTER, Perimeter.Position.EDGE);
        assertPerimeter(Plan.rectangle(-1.1, -9, 9, 9), 1600 + 4 * QUARTER, Perimeter.Position.INNER);
        assertPerimeter(Plan.rectangle(-1.1, -1.1, 9, 9), 2 * 1300 + QUARTER, Perimeter.Position.CORNER);
    }

    @Test
    void aColumnMayStandHalfOutsideTheSlab() {
        assertPerimeter(Plan.rectangle(0, -9, 9, 9), 400 + 2 * 200 + 2 * QUARTER, Perimeter.Position.EDGE);
    }

    @Test
    void aSlabThatIsCutAroundTheColumnLosesNothing() {
        assertPerimeter(
                Plan.difference(SLAB, Plan.offset(COLUMN, 0.005)), 1600 + 4 * QUARTER, Perimeter.Position.INNER);
        assertPerimeter(
                Plan.difference(Plan.rectangle(-0.2, -9, 9, 9), COLUMN), 1200 + 2 * QUARTER, Perimeter.Position.EDGE);
    }

    @Test
    void anOpeningWithinSixDepthsCastsAShadow() {
        // The tangents to 400 mm at 1000 mm take 240 mm of the side at 600 mm.
        assertPerimeter(
                Plan.difference(SLAB, Plan.rectangle(1, -0.2, 1.3, 0.2)), 1360 + 4 * QUARTER, Perimeter.Position.INNER);
        // A slot of 900 by 100 mm counts as 300 mm wide.
        assertPerimeter(
                Plan.difference(SLAB, Plan.rectangle(1, -0.05, 1.9, 0.05)),
                1420 + 4 * QUARTER,
                Perimeter.Position.INNER);
        assertPerimeter(
                Plan.difference(SLAB, Plan.rectangle(1.45, -0.2, 1.75, 0.2)),
                1600 + 4 * QUARTER,
                Perimeter.Position.INNER);
    }

    @Test
    void aStairwellAtTheColumnIsAFreeEdge() {
        assertPerimeter(
                Plan.difference(SLAB, Plan.rectangle(-4, -3, -0.2, 3)), 1200 + 2 * QUARTER, Perimeter.Position.EDGE);
    }

    @Test
    void aPerimeterPartsTheColumnFromTheBulkOfASmallSlab() {
        PunchingSite site = PunchingSite.column(COLUMN, Plan.rectangle(-1.1, -1.1, 4.5, 4.5));
        Perimeter perimeter = site.perimeters(EN.at(1400)).get(0);

        assertThat(perimeter.lengthMm()).isCloseTo(2 * 1300 + Math.PI * 700, withinPercentage(0.2));
        assertThat(site.inPlan(perimeter).getEnvelopeInternal().getMaxX()).isCloseTo(1.6, within(1e-6));
    }

    @Test
    void theModuliAreThoseOfTheCodesFormulas() {
        PunchingSite site = PunchingSite.column(Plan.rectangle(-0.3, -0.2, 0.3, 0.2), SLAB);
        Vector2D along = site.toOwnAxes(new Vector2D(1, 0));

        // EN 1992-1-1 (6.41), and Lx (Ly + Lx / 3).
        assertThat(site.perimeters(EN).get(0).plasticModulusMm2(along))
                .isCloseTo(
                        600 * 600 / 2.0 + 600 * 400 + 4 * 400 * 200 + 16 * 200 * 200 + 2 * Math.PI * 200 * 600,
                        withinPercentage(0.2));
        assertThat(site.perimeters(new PunchingSite.Contour(100, false, 1200, false))
                        .get(0)
                        .elasticModulusMm2(along))
                .isCloseTo(800 * (600 + 800 / 3.0), withinPercentage(0.01));
    }

    @Test
    void aSlabThatEndsWithinTheContourHasNoPerimeter() {
        assertThat(PunchingSite.column(COLUMN, Plan.offset(COLUMN, 0.1)).perimeters(EN))
                .isEmpty();
        assertThat(PunchingSite.column(COLUMN, Plan.offset(COLUMN, 0.33)).perimeters(EN))
                .isEmpty();
    }
}
