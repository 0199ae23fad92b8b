package org.slabcheck.ifc.bars;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.locationtech.jts.algorithm.MinimumAreaRectangle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;
import org.slabcheck.core.plan.Frame;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.ifc.building.Building;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.shape.Solid;
import org.slabcheck.ifc.shape.Wires;

/** The wires of an IfcReinforcingMesh: as drawn, or from its attributes where it is drawn as a plain sheet. */
final class Fabric {
    private static final Catalog TEXT = Catalog.of(Fabric.class);
    private static final double CLOSEST_M = 0.025;
    private static final double THICKEST_SHEET_M = 0.06;
    private static final double WIDEST_SHEET_M = 200;

    private Fabric() {}

    static List<Wires.Leg> legs(Element mesh, Wires wires, Building building) {
        List<Wires.Leg> drawn = wires.of(mesh);
        if (!drawn.isEmpty()) {
            return drawn;
        }
        Solid sheet = building.shapes().body(mesh);
        if (sheet.top() - sheet.bottom() > THICKEST_SHEET_M) {
            return List.of();
        }
        double metres = building.model().units().metres();
        Vector2D along = lengthwise(mesh, sheet, building.shapes().xAxis(mesh), metres);
        List<Wires.Leg> legs = new ArrayList<>();
        for (String set : List.of("Longitudinal", "Transverse")) {
            double diameter = mesh.number(set + "BarNominalDiameter").orElse(0) * metres;
            double spacing = mesh.number(set + "BarSpacing").orElse(0) * metres;
            if (diameter < 0.002
                    || diameter > 0.05
                    || spacing < CLOSEST_M
                    || sheet.plan().getEnvelopeInternal().getDiameter() > WIDEST_SHEET_M) {
                throw mesh.entity().fault(TEXT.text("noWires"));
            }
            lay(sheet, set.equals("Longitudinal") ? along : along.rotateByQuarterCircle(1), spacing, diameter, legs);
        }
        return legs;
    }

    /** Longitudinal wires follow the placement's x axis, unless the stated length is that of the other side. */
    private static Vector2D lengthwise(Element mesh, Solid sheet, Vector2D xAxis, double metres) {
        Vector2D x = new Vector2D(1, 0).rotate(Frame.edgeDirection(sheet.plan(), xAxis.angle()));
        Vector2D y = x.rotateByQuarterCircle(1);
        double length = mesh.number("MeshLength").orElse(0) * metres;
        return length > 0 && Math.abs(extent(sheet, y) - length) < Math.abs(extent(sheet, x) - length) - 0.01 ? y : x;
    }

    private static void lay(Solid sheet, Vector2D along, double spacing, double diameter, List<Wires.Leg> legs) {
        Vector2D across = along.rotateByQuarterCircle(1);
        Coordinate centre = MinimumAreaRectangle.getMinimumRectangle(sheet.plan())
                .getCentroid()
                .getCoordinate();
        int count = (int) Math.max(1, Math.round(extent(sheet, across) / spacing));
        double reach = extent(sheet, along);
        double z = (sheet.top() + sheet.bottom()) / 2;
        for (int i = 0; i < count; i++) {
            Coordinate middle =
                    across.multiply((i - (count - 1) / 2.0) * spacing).translate(centre);
            for (LineSegment wire : Plan.segments(Plan.lineWithin(
                    Plan.line(
                            along.multiply(-reach).translate(middle),
                            along.multiply(reach).translate(middle)),
                    sheet.plan()))) {
                legs.add(new Wires.Leg(
                        new Point3(wire.p0.x, wire.p0.y, z), new Point3(wire.p1.x, wire.p1.y, z), diameter));
            }
        }
    }

    private static double extent(Solid sheet, Vector2D direction) {
        DoubleSummaryStatistics along = Arrays.stream(sheet.plan().getCoordinates())
                .mapToDouble(corner -> new Vector2D(corner).dot(direction))
                .summaryStatistics();
        return along.getMax() - along.getMin();
    }
}
