package org.slabcheck.ifc.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

class ProfilesTest {
    private final Sketch s = new Sketch();

    /** The rolled sections are an IPE 300 (53.8 cm²) and an L 100 x 10 (19.15 cm²), as in steel tables. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RECTANGLE        | 4.,2.                            | 8        | 0      | 0
            ROUNDEDRECTANGLE | 4.,2.,1.                         | 7.1416   | 0      | 0
            RECTANGLEHOLLOW  | 4.,2.,0.5,$,$                    | 5        | 0      | 0
            CIRCLE           | 2.                               | 12.566   | 0      | 0
            CIRCLEHOLLOW     | 2.,0.01                          | 0.12535  | 0      | 0
            ELLIPSE          | 2.,1.                            | 6.2832   | 0      | 0
            TRAPEZIUM        | 4.,2.,3.,1.                      | 9        | 0      | -0.1667
            ISHAPE           | 0.15,0.3,0.0071,0.0107,0.015,$,$ | 0.005381 | 0      | 0
            ASYMMETRICISHAPE | 4.,6.,1.,1.,$,2.,$               | 10       | 0      | -0.5
            LSHAPE           | 0.1,0.1,0.01,0.012,0.006,$       | 0.001915 | -0.0218 | -0.0218
            LSHAPE           | 4.,2.,1.,$,$,$                   | 5        | -0.3   | -0.3
            TSHAPE           | 4.,3.,1.,1.,$,$,$,$,$            | 6        | 0      | 0.5
            USHAPE           | 4.,3.,1.,1.,$,$,$                | 8        | -0.25  | 0
            CSHAPE           | 6.,4.,1.,2.,$                    | 14       | -0.2143 | 0
            ZSHAPE           | 4.,3.,1.,1.,$,$                  | 8        | 0      | 0
            """)
    void parametric(String kind, String dimensions, double area, double centroidX, double centroidY) {
        Geometry plan = plan(s.add("IFC%sPROFILEDEF(.AREA.,$,$,%s)", kind, dimensions));
        assertThat(plan.getArea()).isCloseTo(area, withinPercentage(0.05));
        assertThat(plan.getCentroid().getX()).isCloseTo(centroidX, within(2e-4));
        assertThat(plan.getCentroid().getY()).isCloseTo(centroidY, within(2e-4));
    }

    @Test
    void voidsComposedDerivedAndMirrored() {
        String ring = s.add(
                "IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,%s,(%s))",
                s.polyline(0, 0, 4, 0, 4, 4, 0, 4), s.polyline(1, 1, 2, 1, 2, 2, 1, 2));
        String operator = s.add("IFCCARTESIANTRANSFORMATIONOPERATOR2DNONUNIFORM($,$,%s,2.,0.5)", s.point(10, 0));
        String derived = s.add("IFCDERIVEDPROFILEDEF(.AREA.,$,%s,%s,$)", ring, operator);
        String mirrored = s.add("IFCMIRROREDPROFILEDEF(.AREA.,$,%s,*,$)", derived);
        Geometry plan = plan(s.add("IFCCOMPOSITEPROFILEDEF(.AREA.,$,(%s,%s),$)", ring, mirrored));
        assertThat(plan.getArea()).isCloseTo(30, within(1e-9));
        assertThat(plan.getEnvelopeInternal()).isEqualTo(new Envelope(-18, 4, 0, 4));
    }

    @ParameterizedTest
    @CsvSource({"0, 90, T, T, 1", "90, 0, F, F, 1", "90, 0, F, T, 1", "0, 90, F, T, 3", "90, 360, T, F, 3"})
    void trimmedArcsFollowTheirSense(int from, int to, String sense, String sameSense, int quarters) {
        String circle = s.add("IFCCIRCLE(%s,2.)", s.add("IFCAXIS2PLACEMENT2D(%s,$)", s.point(0, 0)));
        String arc = s.add(
                "IFCTRIMMEDCURVE(%s,(IFCPARAMETERVALUE(%s.)),(IFCPARAMETERVALUE(%s.)),.%s.,.PARAMETER.)",
                circle, from, to, sense);
        String curve = s.add(
                "IFCCOMPOSITECURVE((%s,%s),.F.)",
                s.add("IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,%s)", s.polyline(0, 2, 0, 0, 2, 0)),
                s.add("IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.%s.,%s)", sameSense, arc));
        assertThat(plan(s.profile(curve)).getArea()).isCloseTo(quarters * Math.PI, withinPercentage(0.01));
    }

    /** A chord of 4 and a rise of 0.4 give R = 5.2, and the segment R²(θ - sin θ)/2 = 1.0751. */
    @Test
    void aShallowIndexedArcKeepsItsArea() {
        String points = s.add("IFCCARTESIANPOINTLIST2D(((0.,0.),(2.,0.4),(4.,0.)))");
        String curve = s.add("IFCINDEXEDPOLYCURVE(%s,(IFCARCINDEX((1,2,3)),IFCLINEINDEX((3,1))),$)", points);
        assertThat(plan(s.profile(curve)).getArea()).isCloseTo(1.0751, within(1e-4));
    }

    @Test
    void aKeyholeIsAHoleButACrossingIsRefused() {
        assertThat(plan(s.profile(s.polyline(0, 0, 4, 0, 4, 4, 0, 4, 0, 0, 1, 1, 1, 2, 2, 2, 2, 1, 1, 1, 0, 0)))
                        .getArea())
                .isCloseTo(15, within(1e-9));
        assertThatThrownBy(() -> plan(s.profile(s.polyline(0, 0, 4, 4, 4, 0, 0, 1, 0, 0))))
                .hasMessageContaining("crosses itself");
    }

    private Geometry plan(String profile) {
        return s.solid(s.extrude(profile, "$", 1)).plan();
    }
}
