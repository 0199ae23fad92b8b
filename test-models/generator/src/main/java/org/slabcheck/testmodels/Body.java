package org.slabcheck.testmodels;

import static org.slabcheck.testmodels.Step.UNSET;
import static org.slabcheck.testmodels.Step.enumeration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.slabcheck.testmodels.Step.Token;

/** One solid of a {@link Part}, in the building's axes and in metres. */
public final class Body {
    private final Function<Entities, String> kind;
    private final Function<Entities, Token> item;

    private Body(Function<Entities, String> kind, Function<Entities, Token> item) {
        this.kind = kind;
        this.item = item;
    }

    /** Any representation item; {@code kind} is the representation's type, such as AdvancedSweptSolid. */
    public static Body raw(String kind, Function<Entities, Token> item) {
        return new Body(out -> kind, item);
    }

    public static Body box(double x0, double y0, double z0, double x1, double y1, double z1) {
        return prism(Outline.rectangle(x0, y0, x1, y1), z0, z1);
    }

    /** A plan shape between two levels. */
    public static Body prism(Outline plan, double bottom, double top, Outline... holes) {
        return extruded(out -> out.profile(plan, List.of(holes)), new Xyz(0, 0, bottom), new Xyz(0, 0, top));
    }

    /**
     * A section swept along a straight line through its origin. The section's y points up, and its x to the left of
     * the direction of travel: +y for a sweep along +x, and -x for one along +y. An upright sweep keeps x and y.
     */
    public static Body swept(Outline section, Xyz from, Xyz to, Outline... holes) {
        return extruded(out -> out.profile(section, List.of(holes)), from, to);
    }

    /** A true circle swept between two centres. */
    public static Body cylinder(double diameter, Xyz from, Xyz to) {
        return extruded(out -> out.circle(diameter), from, to);
    }

    /** An IfcIShapeProfileDef swept along its centre line. */
    public static Body steel(SteelSection section, Xyz from, Xyz to) {
        return extruded(
                out -> out.step.share(
                        "IfcIShapeProfileDef",
                        out.sinceIfc4(
                                2,
                                enumeration("AREA"),
                                section.name(),
                                out.centre(0),
                                out.length(section.width()),
                                out.length(section.depth()),
                                out.length(section.web()),
                                out.length(section.flange()),
                                UNSET,
                                UNSET,
                                UNSET)),
                from,
                to);
    }

    public static Body sphere(Xyz centre, double diameter) {
        return raw(
                "CSG",
                out -> out.step.add(
                        "IfcCsgSolid",
                        out.step.add(
                                "IfcSphere",
                                out.axes(centre.x(), centre.y(), centre.z(), 0),
                                out.length(diameter / 2))));
    }

    /** Triangles as indices from 0, anticlockwise from outside. IFC2X3 has no meshes and gets a faceted B-rep. */
    public static Body mesh(List<Xyz> points, int[]... triangles) {
        return new Body(
                out -> out.schema() == Schema.IFC2X3 ? "Brep" : "Tessellation",
                out -> out.schema() == Schema.IFC2X3
                        ? facets(out, points, triangles)
                        : faceSet(out, points, triangles));
    }

    /** Plane faces of any number of corners, as indices from 0, anticlockwise from outside. */
    public static Body brep(List<Xyz> points, int[]... faces) {
        return raw("Brep", out -> facets(out, points, faces));
    }

    /** A convex solid between two level, anticlockwise rings with equal numbers of corners, such as a tapered box. */
    public static Body loft(Outline lower, double bottom, Outline upper, double top) {
        int n = lower.corners().size();
        List<Xyz> points = new ArrayList<>();
        lower.corners().forEach(corner -> points.add(new Xyz(corner.x(), corner.y(), bottom)));
        upper.corners().forEach(corner -> points.add(new Xyz(corner.x(), corner.y(), top)));
        List<int[]> triangles = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            int next = (i + 1) % n;
            triangles.add(new int[] {i, next, n + next});
            triangles.add(new int[] {i, n + next, n + i});
            if (i > 0 && next > 0) {
                triangles.add(new int[] {0, next, i});
                triangles.add(new int[] {n, n + i, n + next});
            }
        }
        return mesh(points, triangles.toArray(int[][]::new));
    }

    /** The shape of a product that is made of these solids. */
    static Token shape(Entities out, List<Body> bodies) {
        List<String> kinds =
                bodies.stream().map(body -> body.kind.apply(out)).distinct().toList();
        List<Token> items = bodies.stream().map(body -> body.item.apply(out)).toList();
        return out.shape(out.body(kinds.size() == 1 ? kinds.get(0) : "SolidModel", items));
    }

    private static Body extruded(Function<Entities, Token> profile, Xyz from, Xyz to) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double dz = to.z() - from.z();
        double run = StrictMath.hypot(dx, dy);
        double length = StrictMath.hypot(run, dz);
        return raw("SweptSolid", out -> {
            Token left = run == 0 ? out.direction(1, 0, 0) : out.direction(-dy / run, dx / run, 0);
            Token along = out.direction(dx / length, dy / length, dz / length);
            Token position =
                    out.step.share("IfcAxis2Placement3D", out.point(from.x(), from.y(), from.z()), along, left);
            return out.step.add(
                    "IfcExtrudedAreaSolid", profile.apply(out), position, out.direction(0, 0, 1), out.length(length));
        });
    }

    private static Token facets(Entities out, List<Xyz> points, int[][] faces) {
        List<Token> written = new ArrayList<>();
        for (int[] face : faces) {
            List<Token> corners = Arrays.stream(face)
                    .mapToObj(points::get)
                    .map(point -> out.point(point.x(), point.y(), point.z()))
                    .toList();
            Token bound = out.step.add("IfcFaceOuterBound", out.step.add("IfcPolyLoop", corners), true);
            written.add(out.step.add("IfcFace", List.of(bound)));
        }
        return out.step.add("IfcFacetedBrep", out.step.add("IfcClosedShell", written));
    }

    private static Token faceSet(Entities out, List<Xyz> points, int[][] triangles) {
        List<List<Double>> coordinates = points.stream()
                .map(point -> List.of(out.length(point.x()), out.length(point.y()), out.length(point.z())))
                .toList();
        List<List<Integer>> indices = Arrays.stream(triangles)
                .map(corners -> List.of(corners[0] + 1, corners[1] + 1, corners[2] + 1))
                .toList();
        Token list = out.schema() == Schema.IFC4
                ? out.step.add("IfcCartesianPointList3D", coordinates)
                : out.step.add("IfcCartesianPointList3D", coordinates, UNSET);
        return out.step.add("IfcTriangulatedFaceSet", list, UNSET, true, indices, UNSET);
    }
}
