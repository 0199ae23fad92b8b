package org.slabcheck.core.reference;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.analysis.mesh.MeshSize;
import org.slabcheck.core.analysis.plate.PlateAnalysis;
import org.slabcheck.core.analysis.plate.PlateLoad;
import org.slabcheck.core.analysis.plate.PlateModel;
import org.slabcheck.core.analysis.plate.PlateModel.Fixity;
import org.slabcheck.core.analysis.plate.PlateModel.Line;
import org.slabcheck.core.analysis.plate.PlateModel.Zone;
import org.slabcheck.core.analysis.plate.PlateSolution;
import org.slabcheck.core.analysis.plate.PlateStiffness;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.spec.voided.Cells;
import org.slabcheck.core.spec.voided.Rib;
import org.slabcheck.core.spec.voided.Silhouette;
import org.slabcheck.core.system.voided.CellStiffness;
import org.slabcheck.core.system.voided.Equivalents;
import org.slabcheck.core.system.voided.MomentRoute;
import org.slabcheck.core.system.voided.StressRoute;
import org.slabcheck.core.system.waffle.RibForces;
import org.slabcheck.core.system.waffle.WafflePanel;

/** The reference methods of voided and waffle slabs. */
final class VoidedCases {
    static final Map<String, Function<JsonNode, Map<String, Object>>> METHODS = Map.ofEntries(
            Map.entry("equivalents", VoidedCases::module),
            Map.entry("concrete_volume", VoidedCases::module),
            Map.entry("rib_shear", VoidedCases::module),
            Map.entry("tension_steel", VoidedCases::tensionSteel),
            Map.entry("fibre_stress", VoidedCases::fibreStress),
            Map.entry("flexure", VoidedCases::flexure),
            Map.entry("voided_as_thin_plate", in -> plate(in, true)),
            Map.entry("voided_as_plate", in -> plate(in, false)),
            Map.entry("section", VoidedCases::section),
            Map.entry("rankine_grashof", in -> ribForces(in, panel(in).rankineGrashof(), false)),
            Map.entry("plate_one_term", in -> ribForces(in, panel(in).plateOneTerm(), false)),
            Map.entry("plate_series", in -> ribForces(in, panel(in).plateSeries(), false)),
            Map.entry("grillage", in -> ribForces(in, panel(in).grillage().orElseThrow(), true)));

    private VoidedCases() {}

    private static double number(JsonNode in, String key) {
        return in.required(key).asDouble();
    }

    private static Cells cells(JsonNode in) {
        double spacing = number(in, "B_mm");
        Silhouette box = Silhouette.box(
                number(in, "hd_mm"),
                number(in, "hr_mm"),
                spacing - number(in, "bs_mm"),
                in.path("haunch_height_mm").asDouble(0),
                in.path("haunch_width_mm").asDouble(0));
        Rib rib = new Rib(spacing, box.topMm() + number(in, "ht_mm"), box);
        return Cells.twoWay(rib, rib, false);
    }

    private static Map<String, Object> module(JsonNode in) {
        Cells cells = cells(in);
        Rib rib = cells.main();
        double density = in.path("density_kg_m3").asDouble(2500);
        Equivalents models = new Equivalents(rib, cells.concreteMm(), density);
        double concrete = models.floorConcreteMm(in.path("solid_plan_fraction").asDouble(0)) / 1000;
        Map<String, Object> out = new HashMap<>();
        out.put("H_mm", rib.depthMm());
        out.put("A_mm2", rib.areaMm2());
        out.put("centroid_mm", rib.centroidMm());
        out.put("I_cm4", rib.inertiaMm4() / 1e4);
        out.put("solid_I_cm4", rib.solidInertiaMm4() / 1e4);
        out.put("concrete_m3_m2", concrete);
        out.put("mass_kg_m2", density * concrete);
        out.put("plate_H_mm", models.plate().depthMm());
        out.put("plate_density_kg_m3", models.plate().density());
        out.put("frame_H_mm", models.frame().depthMm());
        out.put("frame_density_kg_m3", models.frame().density());
        models.shell().ifPresent(shell -> {
            out.put("shell_H_mm", shell.voided().depthMm());
            out.put("shell_density_kg_m3", shell.voided().density());
            out.put("head_web_mm", shell.headWebMm());
            out.put("head_density_kg_m3", shell.headDensity());
        });
        if (in.has("V_kN")) {
            out.put("tau_MPa", rib.shearStressMpa(number(in, "V_kN")));
        }
        return out;
    }

    private static Map<String, Object> tensionSteel(JsonNode in) {
        JsonNode faces = in.required("flange_stress_kgf_cm2");
        StressRoute route = new StressRoute(
                StressRoute.flangeForce(
                        number(in, "B_cm"),
                        number(in, "flange_cm"),
                        faces.get(0).asDouble(),
                        faces.get(1).asDouble()),
                StressRoute.webForce(
                        number(in, "web_cm"),
                        number(in, "shell_H_cm"),
                        number(in, "web_tension_kgf_cm2"),
                        Math.abs(number(in, "web_compression_kgf_cm2"))));
        return Map.of(
                "T_flange_kgf", route.flange(),
                "T_web_kgf", route.web(),
                "T_kgf", route.total(),
                "As_cm2", route.steelArea(number(in, "Rs_kgf_cm2")));
    }

    private static Map<String, Object> fibreStress(JsonNode in) {
        return Map.of(
                "stress_kgf_cm2", Rib.fibreStress(number(in, "M_kgf_cm"), number(in, "I_cm4"), number(in, "y_cm")));
    }

    private static Map<String, Object> flexure(JsonNode in) {
        MomentRoute route = MomentRoute.rectangle(
                        number(in, "M_kNm"),
                        number(in, "b_mm"),
                        number(in, "h0_mm"),
                        number(in, "Rb_MPa"),
                        number(in, "Rs_MPa"))
                .orElseThrow();
        return Map.of(
                "alpha_m", route.alphaM(), "zeta", route.zeta(), "x_mm", route.blockMm(), "As_mm2", route.areaMm2());
    }

    /** A quarter of the panel, or half the span of a strip whose sides are lines of symmetry. */
    private static Map<String, Object> plate(JsonNode in, boolean thin) {
        Cells cells = cells(in);
        Rib rib = cells.main();
        double half = number(in, "span_m") / 2;
        String support = in.required("support").asText();
        boolean strip = support.startsWith("one-way");
        assertThat(strip || support.startsWith("square"))
                .as("known support: %s", support)
                .isTrue();
        double width = strip ? half / 8 : half;
        Geometry area = Plan.rectangle(0, 0, half, width);
        PlateStiffness stiffness = CellStiffness.of(cells, 1000 * number(in, "E_MPa"), number(in, "nu"));
        PlateModel model = new PlateModel(
                List.of(new Zone(area, thin ? stiffness.thin() : stiffness)),
                List.of(
                        new Line(Plan.line(0, 0, 0, width), Fixity.PINNED),
                        new Line(Plan.line(0, 0, half, 0), strip ? Fixity.GUIDED : Fixity.PINNED),
                        new Line(Plan.line(half, 0, half, width), Fixity.GUIDED),
                        new Line(Plan.line(0, width, half, width), Fixity.GUIDED)),
                List.of(),
                List.of(),
                new MeshSize(half / 40, half / 80, 1e-4));
        PlateSolution solution = new PlateAnalysis(model).solve(List.of(new PlateLoad(area, number(in, "q_kN_m2"))));
        Coordinate centre = new Coordinate(half, width);
        double moment = solution.moments(centre).mx();
        double onRib = moment * rib.spacingMm() / 1000;
        return Map.of(
                "plate_H_mm",
                        new Equivalents(rib, cells.concreteMm(), 1).plate().depthMm(),
                "w_centre_mm", 1000 * solution.deflectionM(centre),
                "mx_centre_kNm_m", moment,
                "my_centre_kNm_m", solution.moments(centre).my(),
                "soffit_stress_MPa", rib.faceStressMpa(onRib, false),
                "top_stress_MPa", rib.faceStressMpa(onRib, true));
    }

    private static Rib tee(JsonNode in, String spacing) {
        return Rib.tee(
                1000 * number(in, spacing),
                1000 * number(in, "bw_m"),
                1000 * number(in, "h_m"),
                1000 * number(in, "hs_m"));
    }

    private static Map<String, Object> section(JsonNode in) {
        Rib rib = tee(in, "s_m");
        return Map.of(
                "I_m4", rib.inertiaMm4() / 1e12, "J_m4", rib.torsionConstantMm4() / 1e12, "A_m2", rib.areaMm2() / 1e6);
    }

    private static WafflePanel panel(JsonNode in) {
        return new WafflePanel(
                number(in, "Lx_m"),
                number(in, "Ly_m"),
                tee(in, "sx_m"),
                tee(in, "sy_m"),
                1000 * number(in, "E_MPa"),
                in.path("nu").asDouble(0.2),
                number(in, "q_kN_m2"));
    }

    /** The references give a grillage's moments at their peaks, and the others at the centre. */
    private static Map<String, Object> ribForces(JsonNode in, RibForces forces, boolean atPeak) {
        Map<String, Object> out = new HashMap<>(Map.of("w_mm", 1000 * forces.deflectionM()));
        Map.of("x", forces.x(), "y", forces.y()).forEach((axis, rib) -> {
            Map<String, Double> perRib = Map.of(
                    "M" + axis + "_kNm", atPeak ? rib.peakKnm() : rib.centreKnm(),
                    "M" + axis + "_centre_kNm", rib.centreKnm(),
                    "M" + axis + "_max_kNm", rib.peakKnm(),
                    "M" + axis + "_peak_kNm", rib.peakKnm(),
                    "Q" + axis + "_kN", rib.shearKn(),
                    "T" + axis + "_kNm", rib.torqueKnm());
            out.putAll(perRib);
            perRib.forEach((key, value) -> out.put(key + "_m", value / number(in, "s" + axis + "_m")));
        });
        return out;
    }
}
