package org.slabcheck.core.analysis.plate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.math.Vector2D;
import org.slabcheck.core.analysis.mesh.MeshSize;
import org.slabcheck.core.analysis.plate.PlateModel.Fixity;
import org.slabcheck.core.analysis.plate.PlateModel.Line;
import org.slabcheck.core.analysis.plate.PlateModel.Patch;
import org.slabcheck.core.analysis.plate.PlateModel.Zone;
import org.slabcheck.core.plan.Plan;

class PlateAnalysisTest {
    private static final MeshSize SIZE = new MeshSize(0.25, 0.06, 0.02);

    private static PlateSolution onWalls(Polygon outline, PlateStiffness stiffness, PlateLoad load) {
        List<Line> walls = List.of(new Line(outline.getExteriorRing(), Fixity.PINNED));
        return new PlateAnalysis(
                        new PlateModel(List.of(new Zone(outline, stiffness)), walls, List.of(), List.of(), SIZE))
                .solve(List.of(load));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.06, 0.6, 1.2})
    void neitherLocksWhenThinNorLosesShearDeformationWhenThick(double thickness) {
        Polygon square = Plan.rectangle(0, 0, 6, 6);
        PlateStiffness plate = PlateStiffness.solid(30e6, 0.3, thickness);

        // Mindlin's deflection is Kirchhoff's plus the Marcus moment, 0.07367 q a2, over the shear stiffness.
        double expected = 0.0040624 * Math.pow(6, 4) / plate.d11() + 0.07367 * 36 / plate.shear1();
        assertThat(onWalls(square, plate, new PlateLoad(square, 1)).deflectionM(new Coordinate(3, 3)))
                .isCloseTo(expected, withinPercentage(0.5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 30})
    void anOrthotropicPlateMatchesNaviersSeriesAtAnyAngle(double degrees) {
        AffineTransformation turn = AffineTransformation.rotationInstance(Math.toRadians(degrees));
        Polygon panel = (Polygon) turn.transform(Plan.rectangle(-4, -3, 4, 3));
        PlateStiffness ribs = new PlateStiffness(50_000, 8000, 1500, 2000, 1e12, 1e12, Math.toRadians(degrees));
        PlateSolution solution = onWalls(panel, ribs, new PlateLoad(panel, 10));

        double w = 0;
        double m1 = 0;
        for (int m = 1; m < 100; m += 2) {
            for (int n = 1; n < 100; n += 2) {
                double a = Math.pow(m * Math.PI / 8, 2);
                double b = Math.pow(n * Math.PI / 6, 2);
                double sign = (m + n) % 4 == 2 ? 1 : -1;
                double term =
                        sign * 160 / (Math.PI * Math.PI * m * n) / (50_000 * a * a + 2 * 5500 * a * b + 8000 * b * b);
                w += term;
                m1 += term * (50_000 * a + 1500 * b);
            }
        }
        Coordinate centre = new Coordinate(0, 0);
        assertThat(solution.deflectionM(centre)).isCloseTo(w, withinPercentage(0.5));
        assertThat(solution.moments(centre)
                        .along(new Vector2D(1, 0).rotate(ribs.angleRad()))
                        .mx())
                .isCloseTo(m1, withinPercentage(1));
    }

    @Test
    void aPointLoadMatchesTimoshenkosCoefficient() {
        PlateStiffness plate = PlateStiffness.solid(30e6, 0.3, 0.2).thin();
        Coordinate centre = new Coordinate(3, 3);

        assertThat(onWalls(Plan.rectangle(0, 0, 6, 6), plate, new PlateLoad(Plan.point(centre), 100))
                        .deflectionM(centre))
                .isCloseTo(0.0116 * 100 * 36 / plate.d11(), withinPercentage(1.5));
    }

    @Test
    void zonesOfDifferentStiffnessBendLikeASteppedBeam() {
        Polygon root = Plan.rectangle(0, 0, 2, 1);
        Polygon tip = Plan.rectangle(2, 0, 4, 1);
        List<Zone> zones = List.of(
                new Zone(root, PlateStiffness.solid(12e6, 0, 0.2).thin()),
                new Zone(tip, PlateStiffness.solid(12e6, 0, 0.1).thin()));
        PlateModel model = new PlateModel(
                zones, List.of(new Line(Plan.line(0, 0, 0, 1), Fixity.FIXED)), List.of(), List.of(), SIZE);

        PlateSolution solution = new PlateAnalysis(model).solve(List.of(new PlateLoad(Plan.line(4, 0, 4, 1), 3)));
        assertThat(solution.deflectionM(new Coordinate(4, 0.5)))
                .isCloseTo(8 / 1000.0 + 56 / 8000.0, withinPercentage(0.5));
    }

    @Test
    void woodArmerMomentsFollowTheirRules() {
        assertThat(Moments.woodArmer(10, 5, 3)).isEqualTo(13);
        assertThat(Moments.woodArmer(10, -8, 4)).isEqualTo(12);
        assertThat(Moments.woodArmer(-10, -5, 3)).isZero();
        assertThat(Moments.woodArmer(0, 0, -6)).isEqualTo(6);
    }

    /** Three pins make the reactions a matter of statics alone, whatever the outline, hole and beam do to the mesh. */
    @RepeatedTest(25)
    void reactionsBalanceTheLoadAndItsMoment(RepetitionInfo run) {
        Random random = new Random(1992L * run.getCurrentRepetition());
        double[] xy = new double[2 * (8 + random.nextInt(8))];
        for (int i = 0; i < xy.length; i += 2) {
            double radius = 3 + 2 * random.nextDouble();
            xy[i] = radius * Math.cos(2 * Math.PI * i / xy.length);
            xy[i + 1] = radius * Math.sin(2 * Math.PI * i / xy.length);
        }
        Geometry area =
                Plan.difference(Plan.polygon(xy), Plan.rectangle(-0.5, -0.5, random.nextDouble(), random.nextDouble()));
        List<Coordinate> pins =
                List.of(new Coordinate(2.4, 0.2), new Coordinate(-1.3, 2.1), new Coordinate(-1.2, -2.2));
        PlateModel.Beam beam = new PlateModel.Beam(
                Plan.line(-6, 1.2 + random.nextDouble() / 2, 6, 1.2), new BeamStiffness(1e5, 1e6, 1e3));
        PlateModel model = new PlateModel(
                List.of(new Zone(area, PlateStiffness.solid(30e6, 0.2, 0.2))),
                List.of(),
                pins.stream().map(Patch::pin).toList(),
                List.of(beam),
                new MeshSize(0.5, 0.15, 0.02));

        PlateSolution solution = new PlateAnalysis(model).solve(List.of(new PlateLoad(area, 10)));
        Vector2D moment = new Vector2D(0, 0);
        for (int pin = 0; pin < 3; pin++) {
            moment = moment.add(Vector2D.create(pins.get(pin)).multiply(solution.reactionKn(pin)));
        }
        assertThat(solution.totalReactionKn()).isCloseTo(10 * area.getArea(), withinPercentage(0.001));
        assertThat(moment.divide(10 * area.getArea())
                        .toCoordinate()
                        .distance(area.getCentroid().getCoordinate()))
                .isLessThan(0.01);
    }
}
