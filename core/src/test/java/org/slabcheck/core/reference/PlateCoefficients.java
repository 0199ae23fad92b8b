package org.slabcheck.core.reference;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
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

/** Classical thin-plate coefficients, from a quarter of a panel with a = 1, D = 1 and q = 1. */
final class PlateCoefficients {
    private PlateCoefficients() {}

    static Map<String, Object> run(JsonNode inputs) {
        double nu = inputs.get("nu").asDouble();
        double x = 0.5;
        double y = inputs.get("b_over_a").asDouble() / 2;
        PlateStiffness stiffness =
                PlateStiffness.solid(12 * (1 - nu * nu), nu, 1).thin();
        Geometry quarter = Plan.rectangle(0, 0, x, y);
        Geometry edges = Plan.line(new Coordinate(x, 0), new Coordinate(0, 0), new Coordinate(0, y));
        Geometry centreLines = Plan.line(new Coordinate(x, 0), new Coordinate(x, y), new Coordinate(0, y));
        List<Zone> zones = new ArrayList<>(List.of(new Zone(quarter, stiffness)));
        List<Line> lines = new ArrayList<>(List.of(new Line(centreLines, Fixity.GUIDED)));
        List<Patch> pins = new ArrayList<>();
        List<Beam> beams = new ArrayList<>();
        List<PlateLoad> loads = new ArrayList<>(List.of(new PlateLoad(quarter, 1)));
        String support = inputs.get("support").asText();
        switch (support) {
            case "simply supported, corners held" -> lines.add(new Line(edges, Fixity.PINNED));
            case "clamped" -> lines.add(new Line(edges, Fixity.FIXED));
            case "four corner pins" -> {
                pins.add(Patch.pin(new Coordinate(0, 0)));
                double ratio = inputs.path("edge_beam_EI_over_aD").asDouble(0);
                if (ratio > 0) {
                    beams.add(new Beam(edges, new BeamStiffness(ratio, Double.POSITIVE_INFINITY, 0)));
                }
            }
            case "interior panel of an infinite plate on columns" -> {
                pins.add(Patch.pin(new Coordinate(0, 0)));
                lines.add(new Line(edges, Fixity.GUIDED));
                double half = inputs.path("reaction_patch_over_a").asDouble(0) / 2;
                if (half > 0) {
                    Geometry patch = Plan.rectangle(0, 0, half, half);
                    zones = List.of(new Zone(patch, stiffness), new Zone(Plan.difference(quarter, patch), stiffness));
                    loads.add(new PlateLoad(patch, -x * y / (half * half)));
                }
            }
            default -> throw new IllegalArgumentException("unknown support: " + support);
        }
        MeshSize size = new MeshSize(0.008, 0.002, 1e-4);
        return answers(new PlateAnalysis(new PlateModel(zones, lines, pins, beams, size)).solve(loads), x, y);
    }

    private static Map<String, Object> answers(PlateSolution solution, double x, double y) {
        Map<String, Coordinate> places = Map.of(
                "centre", new Coordinate(x, y),
                "mid_x_edge", new Coordinate(x, 0),
                "mid_x_line", new Coordinate(x, 0),
                "mid_y_edge", new Coordinate(0, y),
                "mid_y_line", new Coordinate(0, y),
                "corner", new Coordinate(0, 0),
                "column", new Coordinate(0, 0));
        Map<String, Object> answers = new HashMap<>();
        places.forEach((name, at) -> {
            answers.put("w_" + name, solution.deflectionM(at));
            answers.put("mx_" + name, solution.moments(at).mx());
            answers.put("my_" + name, solution.moments(at).my());
            answers.put("abs_mxy_" + name, Math.abs(solution.moments(at).mxy()));
        });
        return answers;
    }
}
