package org.slabcheck.core.reference;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.slabcheck.core.analysis.mesh.MeshSize;
import org.slabcheck.core.analysis.plate.BeamStiffness;
import org.slabcheck.core.analysis.plate.PlateAnalysis;
import org.slabcheck.core.analysis.plate.PlateLoad;
import org.slabcheck.core.analysis.plate.PlateModel;
import org.slabcheck.core.analysis.plate.PlateModel.Beam;
import org.slabcheck.core.analysis.plate.PlateModel.Fixity;
import org.slabcheck.core.analysis.plate.PlateModel.Line;
import org.slabcheck.core.analysis.plate.PlateModel.Patch;
import org.slabcheck.core.analysis.plate.PlateModel.Zone;
import org.slabcheck.core.analysis.plate.PlateSolution;
import org.slabcheck.core.analysis.plate.PlateStiffness;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.text.Numbers;

/** Whole floors of real size: on walls, on a grid of columns, or on edge beams. */
final class PlateCases {
    private static final double RIGID = Double.POSITIVE_INFINITY;

    private PlateCases() {}

    static Map<String, Object> run(JsonNode inputs, boolean thin) {
        Polygon outline = outline(inputs);
        Geometry area = outline;
        JsonNode hole = inputs.get("opening_x0_y0_x1_y1_m");
        if (hole != null) {
            double[] box = numbers(hole);
            area = Plan.difference(area, Plan.rectangle(box[0], box[1], box[2], box[3]));
        }
        PlateStiffness solid = PlateStiffness.solid(
                1000 * inputs.get("E_MPa").asDouble(),
                inputs.get("nu").asDouble(),
                inputs.get("t_m").asDouble());
        boolean onWalls = inputs.get("support").asText().startsWith("walls");
        List<Coordinate> grid = onWalls ? List.of() : grid(inputs);
        double thickness = inputs.get("t_m").asDouble();
        PlateModel model = new PlateModel(
                List.of(new Zone(area, thin ? solid.thin() : solid)),
                onWalls ? List.of(new Line(outline.getExteriorRing(), Fixity.PINNED)) : List.of(),
                grid.stream().map(at -> column(at, inputs, outline)).toList(),
                beams(inputs),
                new MeshSize(Math.sqrt(area.getArea()) / 100, thickness / 40, 1e-4));
        PlateSolution solution = new PlateAnalysis(model)
                .solve(List.of(new PlateLoad(area, inputs.get("q_kN_m2").asDouble())));

        Map<String, Object> answers = new HashMap<>();
        for (int i = 0; i < grid.size(); i++) {
            String name = "column_" + Numbers.brief(grid.get(i).x) + "_" + Numbers.brief(grid.get(i).y);
            answers.put(name + ".r_kN", solution.reactionKn(i));
        }
        for (Map.Entry<String, JsonNode> point : inputs.get("points_m").properties()) {
            double[] xy = numbers(point.getValue());
            Coordinate at = new Coordinate(xy[0], xy[1]);
            answers.put(point.getKey() + ".w_mm", 1000 * solution.deflectionM(at));
            answers.put(point.getKey() + ".mx_kNm_m", solution.moments(at).mx());
            answers.put(point.getKey() + ".my_kNm_m", solution.moments(at).my());
            answers.put(point.getKey() + ".mxy_kNm_m", solution.moments(at).mxy());
        }
        return answers;
    }

    private static Polygon outline(JsonNode inputs) {
        return inputs.has("outline_m")
                ? Plan.polygon(numbers(inputs.get("outline_m")))
                : Plan.rectangle(
                        0, 0, inputs.get("lx_m").asDouble(), inputs.get("ly_m").asDouble());
    }

    private static List<Coordinate> grid(JsonNode inputs) {
        int baysX = inputs.path("bays").path(0).asInt(1);
        int baysY = inputs.path("bays").path(1).asInt(1);
        List<Coordinate> grid = new ArrayList<>();
        for (int i = 0; i <= baysX; i++) {
            for (int j = 0; j <= baysY; j++) {
                grid.add(new Coordinate(
                        inputs.get("lx_m").asDouble() * i / baysX,
                        inputs.get("ly_m").asDouble() * j / baysY));
            }
        }
        return grid;
    }

    private static Patch column(Coordinate at, JsonNode inputs, Polygon outline) {
        double half = inputs.path("column_side_m").asDouble(0) / 2;
        if (half == 0) {
            return Patch.pin(at);
        }
        Polygon square = Plan.rectangle(at.x - half, at.y - half, at.x + half, at.y + half);
        return new Patch(Plan.intersection(square, outline), RIGID, RIGID, RIGID, 0);
    }

    private static List<Beam> beams(JsonNode inputs) {
        double lx = inputs.path("lx_m").asDouble();
        double ly = inputs.path("ly_m").asDouble();
        double alongX = inputs.path("x_beams_EI_kNm2").asDouble(0);
        double alongY = inputs.path("y_beams_EI_kNm2").asDouble(0);
        return Stream.of(
                        new Beam(Plan.line(0, 0, lx, 0), new BeamStiffness(alongX, RIGID, 0)),
                        new Beam(Plan.line(0, ly, lx, ly), new BeamStiffness(alongX, RIGID, 0)),
                        new Beam(Plan.line(0, 0, 0, ly), new BeamStiffness(alongY, RIGID, 0)),
                        new Beam(Plan.line(lx, 0, lx, ly), new BeamStiffness(alongY, RIGID, 0)))
                .filter(beam -> beam.stiffness().bendingKnM2() > 0)
                .toList();
    }

    private static double[] numbers(JsonNode array) {
        return array.valueStream()
                .flatMap(item -> item.isArray() ? item.valueStream() : Stream.of(item))
                .mapToDouble(JsonNode::asDouble)
                .toArray();
    }
}
