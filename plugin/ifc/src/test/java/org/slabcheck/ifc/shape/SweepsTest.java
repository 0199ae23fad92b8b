package org.slabcheck.ifc.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Volumes by Pappus' theorem and the school formulas. */
class SweepsTest {
    private final Sketch s = new Sketch();

    private String section(double x0, double y0, double x1, double y1) {
        return s.profile(s.polyline(x0, y0, x1, y0, x1, y1, x0, y1, x0, y0));
    }

    private String axisAlongY() {
        return s.add("IFCAXIS1PLACEMENT(%s,%s)", s.point(0, 0, 0), s.direction(0, 1, 0));
    }

    /** The section's y points up. */
    private String upright() {
        return s.axes(0, 0, 0, s.direction(0, -1, 0), s.direction(1, 0, 0));
    }

    @Test
    void aCurvedBeamIsAQuarterOfARing() {
        Solid beam = s.solid(
                s.add("IFCREVOLVEDAREASOLID(%s,%s,%s,%s)", section(5, 0, 5.3, 0.6), upright(), axisAlongY(), 90.0));
        assertThat(beam.volume()).isCloseTo(0.18 * 5.15 * Math.PI / 2, withinPercentage(0.3));
        assertThat(beam.top()).isCloseTo(0.6, within(1e-6));
        assertThat(beam.plan().getEnvelopeInternal().getMinY()).isCloseTo(0, within(1e-6));
    }

    @Test
    void aCapitalIsAFrustumTurnedRoundItsOwnEdge() {
        String profile = s.profile(s.polyline(0, 0, 0.2, 0, 0.6, 0.5, 0, 0.5, 0, 0));
        Solid capital = s.solid(s.add("IFCREVOLVEDAREASOLID(%s,%s,%s,%s)", profile, upright(), axisAlongY(), 360.0));
        assertThat(capital.volume()).isCloseTo(Math.PI * 0.5 / 3 * (0.04 + 0.12 + 0.36), withinPercentage(0.3));
        assertThat(capital.footprint(0.499, 0.5).getArea()).isCloseTo(Math.PI * 0.36, withinPercentage(0.5));
    }

    @Test
    void aSectionFollowsACrankedLineWithAMitre() {
        String path = s.add("IFCPOLYLINE((%s,%s,%s))", s.point(0, 0, 0), s.point(4, 0, 0), s.point(4, 3, 0));
        Solid beam = s.solid(s.add(
                "IFCFIXEDREFERENCESWEPTAREASOLID(%s,$,%s,$,$,%s)",
                section(0, -0.15, 0.5, 0.15), path, s.direction(0, 0, 1)));
        assertThat(beam.volume()).isCloseTo(7 * 0.15, within(1e-6));
        assertThat(beam.top()).isCloseTo(0.5, within(1e-9));
    }

    @Test
    void aSectionOnAnExtrudedSurfaceHasItsXAcrossThePath() {
        String path = s.polyline(0, 0, 4, 0);
        String surface = s.add(
                "IFCSURFACEOFLINEAREXTRUSION(%s,$,%s,1.)",
                s.add("IFCARBITRARYOPENPROFILEDEF(.CURVE.,$,%s)", path), s.direction(0, 0, 1));
        Solid beam = s.solid(s.add(
                "IFCSURFACECURVESWEPTAREASOLID(%s,$,%s,$,$,%s)", section(-0.15, -0.25, 0.15, 0.25), path, surface));
        assertThat(beam.plan().getArea()).isCloseTo(1.2, within(1e-9));
        assertThat(beam.top() - beam.bottom()).isCloseTo(0.5, within(1e-9));
    }

    @Test
    void aTaperedExtrusionIsAFrustum() {
        Solid head = s.solid(s.add(
                "IFCEXTRUDEDAREASOLIDTAPERED(%s,$,%s,0.6,%s)",
                section(-0.2, -0.2, 0.2, 0.2), s.direction(0, 0, 1), section(-0.5, -0.5, 0.5, 0.5)));
        assertThat(head.volume()).isCloseTo(0.2 * (0.16 + 0.4 + 1), within(1e-6));
    }

    @Test
    void primitivesKeepTheirVolumes() {
        assertThat(s.solid(s.add("IFCSPHERE(%s,0.5)", s.at(1, 1, 1))).volume())
                .isCloseTo(Math.PI / 6, withinPercentage(0.1));
        assertThat(s.solid(s.add("IFCRIGHTCIRCULARCONE(%s,3.,1.)", s.at(0, 0, 0)))
                        .volume())
                .isCloseTo(Math.PI, withinPercentage(0.1));
        assertThat(s.solid(s.add("IFCRECTANGULARPYRAMID(%s,2.,1.,3.)", s.at(0, 0, 0)))
                        .volume())
                .isCloseTo(2, within(1e-6));
        String line = s.add("IFCPOLYLINE((%s,%s))", s.point(0, 0, 0), s.point(3, 4, 0));
        assertThat(s.solid(s.add("IFCSWEPTDISKSOLID(%s,0.1,$,$,$)", line)).volume())
                .isCloseTo(Math.PI * 0.05, withinPercentage(0.1));
    }

    @Test
    void aLyingCylinderIsReadFromItsCurvedFaces() {
        String[] at = {vertex(1, 0, 0), vertex(-1, 0, 0), vertex(1, 5, 0), vertex(-1, 5, 0)};
        String near = s.axes(0, 0, 0, s.direction(0, 1, 0), s.direction(1, 0, 0));
        String far = s.axes(0, 5, 0, s.direction(0, 1, 0), s.direction(1, 0, 0));
        String[] arcs = new String[4];
        for (int i = 0; i < 4; i++) {
            arcs[i] = s.add(
                    "IFCEDGECURVE(%s,%s,%s,.T.)", at[i], at[i ^ 1], s.add("IFCCIRCLE(%s,1.)", i < 2 ? near : far));
        }
        String right = s.add("IFCEDGE(%s,%s)", at[0], at[2]);
        String left = s.add("IFCEDGE(%s,%s)", at[1], at[3]);
        String cylinder = s.add("IFCCYLINDRICALSURFACE(%s,1.)", near);
        String faces = String.join(
                ",",
                face(cylinder, arcs[0], left, "-" + arcs[2], "-" + right),
                face(cylinder, arcs[1], right, "-" + arcs[3], "-" + left),
                face(s.add("IFCPLANE(%s)", near), "-" + arcs[1], "-" + arcs[0]),
                face(s.add("IFCPLANE(%s)", far), arcs[2], arcs[3]));
        Solid solid = s.solid(s.add("IFCADVANCEDBREP(%s)", s.add("IFCCLOSEDSHELL((%s))", faces)));
        assertThat(solid.volume()).isCloseTo(5 * Math.PI, withinPercentage(0.1));
    }

    private String vertex(double x, double y, double z) {
        return s.add("IFCVERTEXPOINT(%s)", s.point(x, y, z));
    }

    /** An edge with a minus runs backwards. */
    private String face(String surface, String... edges) {
        List<String> oriented = Arrays.stream(edges)
                .map(edge -> s.add(
                        "IFCORIENTEDEDGE(*,*,%s,%s)", edge.replace("-", ""), edge.startsWith("-") ? ".F." : ".T."))
                .toList();
        String loop = s.add("IFCEDGELOOP((%s))", String.join(",", oriented));
        return s.add("IFCADVANCEDFACE((%s),%s,.T.)", s.add("IFCFACEOUTERBOUND(%s,.T.)", loop), surface);
    }

    @Test
    void aSplineEdgeEnclosesTwoThirdsOfItsParabolasBox() {
        assertThat(closedByItsChord(
                        "IFCBSPLINECURVEWITHKNOTS(2,(%s,%s,%s),.UNSPECIFIED.,.F.,.F.,(3,3),(0.,1.),.UNSPECIFIED.)",
                        0, 0, 3, 4, 6, 0))
                .isCloseTo(2.0 / 3 * 6 * 2, withinPercentage(0.5));
    }

    @Test
    void aRationalSplineCanBeAQuarterCircle() {
        assertThat(closedByItsChord(
                        "IFCRATIONALBSPLINECURVEWITHKNOTS(2,(%s,%s,%s),.UNSPECIFIED.,.F.,.F.,(3,3),(0.,1.),.UNSPECIFIED.,(1.,0.7071068,1.))",
                        2, 0, 2, 2, 0, 2))
                .isCloseTo(Math.PI - 2, withinPercentage(0.5));
    }

    @Test
    void aSplineWithTooFewKnotsIsRefused() {
        assertThatThrownBy(() -> closedByItsChord(
                        "IFCBSPLINECURVEWITHKNOTS(2,(%s,%s,%s),.UNSPECIFIED.,.F.,.F.,(3,2),(0.,1.),.UNSPECIFIED.)",
                        0, 0, 3, 4, 6, 0))
                .hasMessageContaining("knots");
    }

    private double closedByItsChord(String format, double... xy) {
        String spline = s.add(format, s.point(xy[0], xy[1]), s.point(xy[2], xy[3]), s.point(xy[4], xy[5]));
        String outline = s.add(
                "IFCCOMPOSITECURVE((%s,%s),.F.)",
                s.add("IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,%s)", spline),
                s.add("IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,%s)", s.polyline(xy[4], xy[5], xy[0], xy[1])));
        return s.solid(s.extrude(s.profile(outline), s.at(0, 0, 0), 0.2)).plan().getArea();
    }

    @Test
    void aColumnOnAGridStandsWhereItsOffsetAxesCross() {
        String u = s.add("IFCGRIDAXIS('A',%s,.T.)", s.polyline(0, 6, 10, 6));
        String v = s.add("IFCGRIDAXIS('2',%s,.T.)", s.polyline(4, 0, 4, 5));
        s.add("IFCGRID('g',$,$,$,$,%s,$,(%s),(%s),$,$)", s.placement("$", s.at(100, 0, 3)), u, v);
        String placement =
                s.add("IFCGRIDPLACEMENT(%s,$)", s.add("IFCVIRTUALGRIDINTERSECTION((%s,%s),(0.5,0.25,1.))", u, v));
        Solid column = s.body(s.product("IFCCOLUMN", placement, s.box(-0.2, -0.2, 0, 0.4, 0.4, 3)));
        assertThat(column.plan().getCentroid().getX()).isCloseTo(103.75, within(1e-9));
        assertThat(column.plan().getCentroid().getY()).isCloseTo(6.5, within(1e-9));
        assertThat(column.bottom()).isCloseTo(4, within(1e-9));
    }
}
