package org.slabcheck.testmodels;

import static org.slabcheck.testmodels.Step.UNSET;
import static org.slabcheck.testmodels.Step.enumeration;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.slabcheck.testmodels.Member.Origin;
import org.slabcheck.testmodels.Step.Token;

/** A storey and its elements. Positions and levels are in the building's axes, not relative to the storey. */
public final class Storey {
    private final String name;
    private final double elevation;
    private final List<Element<?>> elements = new ArrayList<>();

    Storey(String name, double elevation) {
        this.name = name;
        this.elevation = elevation;
    }

    public Slab slab(String slabName, Outline outline, double thickness) {
        return add(new Slab(slabName, outline, thickness, elevation));
    }

    /** A wall whose centre line runs from (x0, y0) to (x1, y1). */
    public Member wall(
            String wallName, double x0, double y0, double x1, double y1, double thickness, double bottom, double top) {
        double length = StrictMath.hypot(x1 - x0, y1 - y0);
        Origin origin = new Origin(x0, y0, bottom, StrictMath.atan2(y1 - y0, x1 - x0));
        Function<Entities, Token> body =
                out -> out.extrusion(out.rectangle(length / 2, length, thickness), out.axes(0, 0, 0, 0), top - bottom);
        return add(new Member("IfcWall", wallName, origin, body, ""));
    }

    /** A column centred on (x, y). */
    public Member column(String columnName, double x, double y, double sizeX, double sizeY, double bottom, double top) {
        String section = millimetres(sizeX) + " x " + millimetres(sizeY);
        return column(columnName, new Origin(x, y, bottom, 0), section, out -> out.rectangle(0, sizeX, sizeY), top);
    }

    public Member roundColumn(String columnName, double x, double y, double diameter, double bottom, double top) {
        String section = "D" + millimetres(diameter);
        return column(columnName, new Origin(x, y, bottom, 0), section, out -> out.circle(diameter), top);
    }

    private Member column(
            String columnName, Origin origin, String section, Function<Entities, Token> profile, double top) {
        double height = top - origin.z();
        Function<Entities, Token> body = out -> out.extrusion(profile.apply(out), out.axes(0, 0, 0, 0), height);
        return add(new Member("IfcColumn", columnName, origin, body, section + ", " + millimetres(height) + " high"));
    }

    /** A level beam whose centre line runs from (x0, y0) to (x1, y1). Its section is extruded along that line. */
    public Member beam(
            String beamName, double x0, double y0, double x1, double y1, double width, double depth, double top) {
        Origin origin = new Origin(x0, y0, top - depth / 2, StrictMath.atan2(y1 - y0, x1 - x0));
        Function<Entities, Token> body = out -> {
            Token lying = out.step.share(
                    "IfcAxis2Placement3D", out.point(0, 0, 0), out.direction(1, 0, 0), out.direction(0, 1, 0));
            return out.extrusion(out.rectangle(0, width, depth), lying, StrictMath.hypot(x1 - x0, y1 - y0));
        };
        return add(new Member("IfcBeam", beamName, origin, body, ""));
    }

    /** An I-section beam on the line from (x0, y0) to (x1, y1), of steel S355 unless set otherwise. */
    public Part steelBeam(
            String beamName, double x0, double y0, double x1, double y1, SteelSection section, double top) {
        double axis = top - section.depth() / 2;
        return part("IfcBeam", beamName, Body.steel(section, new Xyz(x0, y0, axis), new Xyz(x1, y1, axis)))
                .material("Steel S355");
    }

    /** An element of any class, such as IfcPlate or IfcSpace. With no bodies it has no shape, as an assembly. */
    public Part part(String ifcClass, String partName, Body... bodies) {
        return add(new Part(ifcClass, partName, bodies));
    }

    private <T extends Element<T>> T add(T element) {
        elements.add(element);
        return element;
    }

    private static String millimetres(double metres) {
        return BigDecimal.valueOf(metres * 1000)
                .setScale(3, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }

    Token write(Entities out, Token buildingPlacement) {
        Token placement = out.placement(buildingPlacement, 0, 0, elevation, 0);
        Token storey = out.rooted(
                "IfcBuildingStorey",
                name,
                UNSET,
                placement,
                UNSET,
                UNSET,
                enumeration("ELEMENT"),
                out.length(elevation));
        List<Token> contained = new ArrayList<>();
        List<Token> spaces = new ArrayList<>();
        for (Element<?> element : elements) {
            boolean space = element instanceof Part part && part.isSpace();
            (space ? spaces : contained).add(element.write(out, new Element.Floor(placement, elevation)));
        }
        if (!spaces.isEmpty()) {
            out.rooted("IfcRelAggregates", "", storey, spaces);
        }
        if (!contained.isEmpty()) {
            out.rooted("IfcRelContainedInSpatialStructure", "", contained, storey);
        }
        return storey;
    }
}
