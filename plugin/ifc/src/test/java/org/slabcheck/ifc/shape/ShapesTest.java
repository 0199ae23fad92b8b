package org.slabcheck.ifc.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.ifc.model.IfcModel;
import org.slabcheck.ifc.step.EntityException;

class ShapesTest {
    private static final String PYRAMID =
            "IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(2.,0.,0.),(2.,2.,0.),(0.,2.,0.),(1.,1.,3.)))";

    private final Sketch s = new Sketch();

    @ParameterizedTest
    @CsvSource({"0, 0", "37, 0", "90, 0", "0.001, 2000000", "211.3, 2000000"})
    void holesNotchesAndRecessesAtAnyAngleAndDistance(double degrees, double distance) {
        double angle = Math.toRadians(degrees);
        String site = s.placement(
                "$", s.axes(distance, -distance, 100, "$", s.direction(Math.cos(angle), Math.sin(angle), 0)));
        String placement = s.placement(site, s.at(1, 2, 3));
        String slab = s.product("IFCSLAB", placement, s.box(0, 0, 0, 6, 4, 0.2));
        s.cut(slab, placement, s.box(1, 1, 0, 1, 1, 0.2));
        s.cut(slab, site, s.box(6, 2, 2, 1, 2, 5));
        s.cut(slab, placement, s.box(3, 3, 0.15, 1, 1, 0.05));
        Solid solid = s.body(slab);

        assertSolid(solid, 21, 21 * 0.2 - 0.05, 103, 103.2);
        assertThat(solid.plan().getNumPoints()).isEqualTo(7 + 5);
        assertThat(solid.cells()).hasSize(2);
        assertThat(solid.cells().get(1).spans().get(0).top().z(0, 0)).isCloseTo(103.15, within(1e-9));
        assertThat(solid.footprint(103.15, 104).getArea()).isCloseTo(20, within(1e-6));
        assertThat(solid.footprint(103.2, 104).isEmpty()).isTrue();
        IfcModel model = s.model();
        assertThat(new Shapes(model).xAxis(model.elements("IfcSlab").get(0)).getY())
                .isCloseTo(Math.sin(angle), within(1e-12));
    }

    @Test
    void aDoorLeavesTheWallsPlanWhole() {
        Solid wall = s.solid(s.box(0, 0, 0, 5, 0.2, 3), s.box(1, -1, 0, 1, 2, 2), s.box(3, 0, 1, 1, 0.2, 1));
        assertSolid(wall, 1, 3 - 0.4 - 0.2, 0, 3);
        assertThat(wall.plan().getNumPoints()).isEqualTo(5);
        assertThat(wall.footprint(0, 0.1).getArea()).isCloseTo(0.8, within(1e-9));
        assertThat(wall.cells()).filteredOn(cell -> cell.spans().size() == 2).hasSize(1);
    }

    @Test
    void aSlopingSlabExtrudedVertically() {
        String profile = s.profile(s.polyline(0, 0, 5, 0, 5, 2, 0, 2));
        String tilted = s.axes(0, 0, 0, s.direction(-3, 0, 4), s.direction(4, 0, 3));
        Solid ramp = s.solid(s.add("IFCEXTRUDEDAREASOLID(%s,%s,%s,0.25)", profile, tilted, s.direction(3, 0, 4)));
        assertSolid(ramp, 8, 2, 0, 3.25);
        assertThat(ramp.cells().get(0).spans().get(0).top().slope()).isCloseTo(0.75, within(1e-9));
        assertThat(ramp.footprint(Double.NEGATIVE_INFINITY, 1.5).getArea()).isCloseTo(4, within(1e-3));
    }

    @Test
    void mappedItemsScaleAndMirror() {
        String map = s.add("IFCREPRESENTATIONMAP(%s,%s)", s.at(0, 0, 0), s.representation(s.box(1, 1, 0, 1, 1, 1)));
        String target = s.add(
                "IFCCARTESIANTRANSFORMATIONOPERATOR3DNONUNIFORM(%s,%s,%s,2.,$,3.,0.5)",
                s.direction(-1, 0, 0), s.direction(0, 1, 0), s.point(10, 0, 1));
        Solid solid = s.solid(s.add("IFCMAPPEDITEM(%s,%s)", map, target));
        assertSolid(solid, 6, 3, 1, 1.5);
        assertThat(solid.plan().getEnvelopeInternal()).isEqualTo(new Envelope(6, 8, 3, 6));
    }

    /** The plane falls from z = 3 at x = 0 through the top (z = 2) at x = 2, to z = 1 at x = 4. */
    @ParameterizedTest
    @CsvSource({"F, 4, 7, 0, 2", "T, 2, 1, 1, 2"})
    void halfSpacesClipOnTheFlaggedSide(String flag, double area, double volume, double bottom, double top) {
        String plane = s.add("IFCPLANE(%s)", s.axes(0, 0, 3, s.direction(1, 0, 2), "$"));
        String halfSpace = s.add("IFCHALFSPACESOLID(%s,.%s.)", plane, flag);
        assertSolid(
                s.solid(s.add("IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,%s,%s)", s.box(0, 0, 0, 4, 1, 2), halfSpace)),
                area,
                volume,
                bottom,
                top);
    }

    @Test
    void aPolygonBoundsAClipping() {
        String halfSpace = s.add(
                "IFCPOLYGONALBOUNDEDHALFSPACE(%s,.F.,%s,%s)",
                s.add("IFCPLANE(%s)", s.at(0, 0, 1.5)), s.at(3, 0, 50), s.polyline(0, 0, 9, 0, 9, 1, 0, 1));
        assertSolid(
                s.solid(s.add("IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,%s,%s)", s.box(0, 0, 0, 4, 1, 2), halfSpace)),
                4,
                7.5,
                0,
                2);
    }

    @Test
    void severalSolidsCountOnceAndMerge() {
        Solid solid = s.solid(s.box(0, 0, 0, 2, 2, 1) + "," + s.box(1, 0, 0, 2, 2, 1) + ","
                + s.add("IFCBLOCK(%s,3.,2.,1.)", s.at(0, 0, 1)));
        assertSolid(solid, 6, 12, 0, 2);
        assertThat(solid.cells())
                .singleElement()
                .satisfies(cell -> assertThat(cell.spans()).hasSize(1));
    }

    @Test
    void whatACutTakesAndLeavesMakesTheWhole() {
        Random random = new Random(2);
        for (int i = 0; i < 60; i++) {
            Sketch t = new Sketch();
            String[] solids = new String[2];
            Arrays.setAll(
                    solids,
                    k -> t.extrude(
                            t.add("IFCRECTANGLEPROFILEDEF(.AREA.,$,$,%s,2.)", 3.0 - 2 * k),
                            t.axes(
                                    0,
                                    0,
                                    0,
                                    t.direction(random.nextGaussian() / 3, random.nextGaussian() / 3, 1),
                                    t.direction(1, random.nextGaussian(), 0)),
                            1));
            double left = t.solid(t.add("IFCBOOLEANRESULT(.DIFFERENCE.,%s,%s)", solids[0], solids[1]))
                    .volume();
            double taken = t.solid(t.add("IFCBOOLEANRESULT(.INTERSECTION.,%s,%s)", solids[0], solids[1]))
                    .volume();
            double both = t.solid(t.add("IFCBOOLEANRESULT(.UNION.,%s,%s)", solids[0], solids[1]))
                    .volume();
            assertThat(left + taken).isCloseTo(6, within(1e-3));
            assertThat(both - left).isCloseTo(2, within(1e-3));
        }
    }

    @Test
    void tessellatedBodiesNeedNoConsistentWinding() {
        assertSolid(
                s.solid(s.add(
                        "IFCTRIANGULATEDFACESET(%s,$,$,((1,3,2),(1,4,3),(1,2,5),(3,2,5),(3,4,5),(4,1,5)),$)",
                        s.add(PYRAMID))),
                4,
                4,
                0,
                3);
        String faces = Stream.of("4,3,2,1", "1,2,5", "2,3,5", "3,4,5", "4,1,5")
                .map(face -> s.add("IFCINDEXEDPOLYGONALFACE((%s))", face))
                .collect(Collectors.joining(","));
        assertSolid(s.solid(s.add("IFCPOLYGONALFACESET(%s,$,(%s),$)", s.add(PYRAMID), faces)), 4, 4, 0, 3);
    }

    @Test
    void facesMustCloseButMayMeetAtJunctionsAndInSeveralShells() {
        String[] p = {s.point(0, 0, 0), s.point(3, 0, 0), s.point(0, 2, 0), s.point(0, 0, 1), s.point(1, 0, 0)};
        String floor = face(p[0], p[2], p[1], p[4]);
        String sides = String.join(",", face(p[0], p[1], p[3]), face(p[1], p[2], p[3]), face(p[2], p[0], p[3]));
        assertSolid(s.solid(s.add("IFCFACETEDBREP(%s)", s.add("IFCCLOSEDSHELL((%s,%s))", floor, sides))), 3, 1, 0, 1);
        String open = s.add("IFCOPENSHELL((%s))", sides);
        assertSolid(
                s.solid(s.add("IFCSHELLBASEDSURFACEMODEL((%s,%s))", open, s.add("IFCOPENSHELL((%s))", floor))),
                3,
                1,
                0,
                1);
        assertRefused(s.add("IFCSHELLBASEDSURFACEMODEL((%s))", open), "do not close");
    }

    @Test
    void anyTriangleMeshStandsInForABody() {
        Point3[] p = {new Point3(0, 0, 0), new Point3(3, 0, 0), new Point3(0, 2, 0), new Point3(0, 0, 1)};
        List<Point3> corners = IntStream.of(0, 2, 1, 0, 1, 3, 1, 2, 3, 2, 0, 3)
                .mapToObj(i -> p[i])
                .toList();
        assertSolid(Solid.ofTriangles(corners).orElseThrow(), 3, 1, 0, 1);
        assertThat(Solid.ofTriangles(corners.subList(0, 9))).isEmpty();
    }

    @Test
    void theOpeningsOfAWholeCutItsParts() {
        String placement = s.placement("$", s.at(0, 0, 0));
        String part = s.product("IFCSLAB", placement, s.box(0, 0, 0, 2, 2, 1));
        String whole = s.add("IFCSLAB('g',$,$,$,$,%s,$,$,$)", placement);
        s.add("IFCRELAGGREGATES('g',$,$,$,%s,(%s))", whole, part);
        s.cut(whole, placement, s.box(1, 1, 0, 5, 5, 1));
        assertSolid(s.body(part), 3, 3, 0, 1);
        assertThatThrownBy(() -> s.body(whole)).hasMessageContaining("has no body");
    }

    @Test
    void aLongChainOfCutsIsNoDeepTree() {
        String body = s.box(0, 0, 0, 400, 1, 1);
        for (int i = 0; i < 400; i++) {
            body = s.add("IFCBOOLEANRESULT(.DIFFERENCE.,%s,%s)", body, s.box(i, 0, 0, 0.5, 0.5, 1));
        }
        assertSolid(s.solid(body), 300, 300, 0, 1);
    }

    @Test
    void refusesRatherThanGuesses() {
        String box = s.box(0, 0, 0, 1, 1, 1);
        assertRefused(s.add("IFCBOUNDINGBOX(%s,1.,1.,1.)", s.point(0, 0, 0)), "cannot be evaluated");
        assertRefused(s.box(0, 0, 0, 1, 1, 1e30), "out of range");
        assertRefused(s.box(0, 0, 0, 1, 1, -1), "needs a positive Depth");
        assertRefused(s.add("IFCBOOLEANRESULT(.DIFFERENCE.,%s,%s)", box, box), "no volume");
        assertRefused(s.add("IFCBOOLEANRESULT(.DIFFERENCE.,%s,%s)", s.next(), box), "contains itself");
        assertRefused(s.add("IFCBOOLEANRESULT(.UNION.,%s,%s)", box, s.next()), "contains itself");
        assertThatThrownBy(() -> s.solid(box, "#8888")).hasMessageContainingAll("Its opening cannot be read", "#8888");
        String origin = s.at(0, 0, 0);
        assertThatThrownBy(() -> s.body(s.product("IFCSLAB", s.placement(s.next(), origin), box)))
                .hasMessageContaining("relative to itself");
        String doubled = box;
        for (int i = 0; i < 60; i++) {
            doubled = s.add("IFCBOOLEANRESULT(.UNION.,%s,%s)", doubled, doubled);
        }
        assertRefused(doubled, "too complex");
    }

    private String face(String... points) {
        return s.add(
                "IFCFACE((%s))",
                s.add("IFCFACEOUTERBOUND(%s,.T.)", s.add("IFCPOLYLOOP((%s))", String.join(",", points))));
    }

    private void assertRefused(String item, String reason) {
        assertThatThrownBy(() -> s.solid(item))
                .isInstanceOf(EntityException.class)
                .hasMessageContaining(reason);
    }

    private static void assertSolid(Solid solid, double area, double volume, double bottom, double top) {
        assertThat(new double[] {solid.plan().getArea(), solid.volume(), solid.bottom(), solid.top()})
                .containsExactly(new double[] {area, volume, bottom, top}, within(1e-6));
    }
}
