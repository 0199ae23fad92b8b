package org.slabcheck.check.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.math.Vector3D;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.result.SlabGeometry;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.text.Text;

class CameraTest {
    private static Vector3D vector(BcfArchive bcf, String name) {
        List<Double> xyz = bcf.viewpoint(0, "//" + name + "/*").stream()
                .map(Double::valueOf)
                .toList();
        return new Vector3D(xyz.get(0), xyz.get(1), xyz.get(2));
    }

    @ParameterizedTest
    @CsvSource({"6, 4, 0.2, 0", "60, 1, 0.2, 0", "1, 60, 0.2, 0", "30, 12, 0.3, 33", "2, 2, 9, 70"})
    void aFarSlabFillsAWideWindowUnderEitherReadingOfTheAngle(double length, double width, double depth, double turn)
            throws IOException {
        Geometry plan = AffineTransformation.rotationInstance(Math.toRadians(turn))
                .translate(41266, 308208)
                .transform(Plan.rectangle(0, 0, length, width));
        SlabGeometry body = new SlabGeometry(plan, 1, 125, 125 + depth, 200);
        BcfArchive bcf = BcfArchive.of(Results.model(SlabResult.notChecked(
                new SlabResult.Subject(Results.element(1, "S"), "", body, List.of()), Text.verbatim("No supports."))));
        Vector3D ahead = vector(bcf, "CameraDirection");
        Vector3D up = vector(bcf, "CameraUpVector");
        assertThat(ahead.dot(up)).isCloseTo(0, within(1e-5));
        assertThat(ahead.getZ()).isNegative();
        assertThat(up.getZ()).isPositive();

        double reach = 0;
        for (Coordinate corner : plan.getCoordinates()) {
            for (double z : List.of(body.bottomM(), body.topM())) {
                Vector3D ray = new Vector3D(corner.x, corner.y, z).subtract(vector(bcf, "CameraViewPoint"));
                double along = ray.dot(ahead);
                double above = ray.dot(up);
                double aside = Math.sqrt(ray.dot(ray) - along * along - above * above);
                assertThat(along).isPositive();
                // 60 degrees across a 16:9 window is the narrower of the two readings, both ways.
                double edge = along * Math.tan(Math.toRadians(30));
                reach = Math.max(reach, Math.max(aside / edge, Math.abs(above) / (edge * 9 / 16)));
            }
        }
        assertThat(reach).isBetween(0.6, 1.0);
    }
}
