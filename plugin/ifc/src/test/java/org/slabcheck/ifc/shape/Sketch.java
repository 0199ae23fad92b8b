package org.slabcheck.ifc.shape;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.slabcheck.ifc.model.IfcModel;
import org.slabcheck.ifc.step.Snippet;

/** Builds a small model in metres and degrees. Each method adds entities and gives a reference to the last. */
final class Sketch {
    private final StringBuilder data = new StringBuilder();
    private int lastId;

    String add(String format, Object... arguments) {
        lastId += lastId == 8999 ? 100 : 1;
        data.append('#')
                .append(lastId)
                .append('=')
                .append(format.formatted(arguments))
                .append(";\n");
        return "#" + lastId;
    }

    String next() {
        return "#" + (lastId + 1);
    }

    String point(double... coordinates) {
        return add("IFCCARTESIANPOINT(%s)", list(coordinates));
    }

    String direction(double... ratios) {
        return add("IFCDIRECTION(%s)", list(ratios));
    }

    String at(double x, double y, double z) {
        return axes(x, y, z, "$", "$");
    }

    String axes(double x, double y, double z, String axis, String refDirection) {
        return add("IFCAXIS2PLACEMENT3D(%s,%s,%s)", point(x, y, z), axis, refDirection);
    }

    String polyline(double... xy) {
        return add(
                "IFCPOLYLINE((%s))",
                IntStream.range(0, xy.length / 2)
                        .mapToObj(i -> point(xy[2 * i], xy[2 * i + 1]))
                        .collect(Collectors.joining(",")));
    }

    String profile(String curve) {
        return add("IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,%s)", curve);
    }

    String extrude(String profile, String position, double depth) {
        return add("IFCEXTRUDEDAREASOLID(%s,%s,%s,%s)", profile, position, direction(0, 0, 1), depth);
    }

    String box(double x, double y, double z, double dx, double dy, double dz) {
        return extrude(profile(polyline(0, 0, dx, 0, dx, dy, 0, dy, 0, 0)), at(x, y, z), dz);
    }

    String placement(String relativeTo, String axes) {
        return add("IFCLOCALPLACEMENT(%s,%s)", relativeTo, axes);
    }

    String representation(String items) {
        return add("IFCSHAPEREPRESENTATION($,'Body','SweptSolid',(%s))", items);
    }

    String product(String keyword, String placement, String items) {
        return add(
                "%s('g',$,$,$,$,%s,%s,$,$)",
                keyword, placement, add("IFCPRODUCTDEFINITIONSHAPE($,$,(%s))", representation(items)));
    }

    void cut(String host, String placement, String items) {
        add("IFCRELVOIDSELEMENT('g',$,$,$,%s,%s)", host, product("IFCOPENINGELEMENT", placement, items));
    }

    /** The body of a slab at the origin. */
    Solid solid(String items, String... openings) {
        String placement = placement("$", at(0, 0, 0));
        String slab = product("IFCSLAB", placement, items);
        Arrays.stream(openings).forEach(opening -> cut(slab, placement, opening));
        return body(slab);
    }

    Solid body(String reference) {
        IfcModel model = model();
        return new Shapes(model).body(model.element(model.file().entity(Integer.parseInt(reference.substring(1)))));
    }

    IfcModel model() {
        return IfcModel.of(Snippet.ifc4(data()));
    }

    String data() {
        return data + Snippet.project();
    }

    private static String list(double... numbers) {
        return Arrays.stream(numbers).mapToObj(Double::toString).collect(Collectors.joining(",", "(", ")"));
    }
}
