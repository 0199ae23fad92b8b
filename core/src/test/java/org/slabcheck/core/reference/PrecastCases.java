package org.slabcheck.core.reference;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.StreamSupport;
import org.slabcheck.core.system.precast.beam.PanelRule;
import org.slabcheck.core.system.precast.beam.SimpleBeam;

/** The reference methods of precast floors. Their units count from 1. */
final class PrecastCases {
    static final Map<String, Function<JsonNode, Map<String, Object>>> METHODS = Map.of(
            "effective_span",
                    in -> Map.of(
                            "leff_m",
                            PanelRule.effectiveSpanM(
                                    number(in, "clear_m"), number(in, "depth_m"), number(in, "bearing_m"))),
            "area_load", PrecastCases::areaLoad,
            "point_spread",
                    in -> Map.of(
                            "parabola_ratio", PanelRule.parabolaRatio(number(in, "leff_m"), number(in, "x_m")),
                            "spread_m", PanelRule.pointSpreadM(number(in, "leff_m"), number(in, "x_m"))),
            "panel", PrecastCases::panel,
            "hole_average", PrecastCases::holeAverage,
            "field", PrecastCases::field);

    private PrecastCases() {}

    /** The moment of a strip of unit width over a span of root 8 equals its load. */
    private static Map<String, Object> areaLoad(JsonNode in) {
        double span = Math.sqrt(8);
        return Map.of(
                "service_kN_m2", new SimpleBeam(span, List.of(uniform(in, span, 1, 1, 1))).maxMomentKnm(),
                "ultimate_kN_m2",
                        new SimpleBeam(
                                        span,
                                        List.of(uniform(in, span, 1, number(in, "gamma_g"), number(in, "gamma_q"))))
                                .maxMomentKnm());
    }

    private static Map<String, Object> panel(JsonNode in) {
        PanelRule.Panel panel = rule(in).panel(
                        in.required("unit").asInt() - 1,
                        spread(in, number(in, "leff_m")),
                        in.path("loaded_width_m").asDouble(0),
                        in.path("edge_load").asBoolean(false));
        return Map.of("w_m", panel.widthM());
    }

    /** Every list but the weights is a property to average. */
    private static Map<String, Object> holeAverage(JsonNode in) {
        Map<String, Object> means = new HashMap<>();
        in.properties().stream()
                .filter(entry -> entry.getValue().isArray())
                .forEach(entry -> means.put(
                        entry.getKey(), PanelRule.average(numbers(in.required("weights")), numbers(entry.getValue()))));
        return means;
    }

    private static Map<String, Object> field(JsonNode in) {
        double span = number(in, "leff_m");
        PanelRule rule = rule(in);
        List<double[]> shares = new ArrayList<>();
        in.path("loads")
                .forEach(load -> shares.add(rule.shares(
                        number(load, "y_m"),
                        spread(load, span),
                        load.path("width_m").asDouble(0))));
        List<Double> service = new ArrayList<>();
        List<Double> moment = new ArrayList<>();
        List<Double> shear = new ArrayList<>();
        double at = in.path("shear_at_m").asDouble(0);
        for (int unit = 0; unit < rule.widthsM().size(); unit++) {
            SimpleBeam ultimate = beam(in, shares, unit, number(in, "gamma_g"), number(in, "gamma_q"));
            service.add(beam(in, shares, unit, 1, 1).maxMomentKnm());
            moment.add(ultimate.maxMomentKnm());
            shear.add(Math.max(ultimate.shearKn(at), ultimate.shearKn(span - at)));
        }
        Function<List<Double>, Object> asked =
                values -> in.has("unit") ? values.get(in.get("unit").asInt() - 1) : values;
        return Map.of(
                "shares",
                        shares.stream()
                                .map(each -> Arrays.stream(each).boxed().toList())
                                .toList(),
                "Ms_kNm", asked.apply(service),
                "MEd_kNm", asked.apply(moment),
                "VEd_kN", asked.apply(shear));
    }

    private static SimpleBeam beam(JsonNode in, List<double[]> shares, int unit, double gammaG, double gammaQ) {
        double span = number(in, "leff_m");
        List<SimpleBeam.Part> parts = new ArrayList<>(List.of(uniform(in, span, number(in, "b_m"), gammaG, gammaQ)));
        for (int i = 0; i < shares.size(); i++) {
            JsonNode load = in.path("loads").get(i);
            double from =
                    load.has("x_m") ? number(load, "x_m") : load.path("x0_m").asDouble(0);
            double to = load.has("x_m") ? from : load.path("x1_m").asDouble(span);
            double g = load.path("g_kN").asDouble(0) + load.path("g_kN_m").asDouble(0) * (to - from);
            double q = load.path("q_kN").asDouble(0) + load.path("q_kN_m").asDouble(0) * (to - from);
            parts.add(new SimpleBeam.Part(from, to, gammaG * g + gammaQ * q).times(shares.get(i)[unit]));
        }
        return new SimpleBeam(span, parts);
    }

    private static SimpleBeam.Part uniform(JsonNode in, double span, double width, double gammaG, double gammaQ) {
        double g = Arrays.stream(numbers(in.required("gk_kN_m2"))).sum();
        double q = Arrays.stream(numbers(in.required("qk_kN_m2"))).sum();
        return new SimpleBeam.Part(0, span, (gammaG * g + gammaQ * q) * width * span);
    }

    private static double spread(JsonNode load, double span) {
        return load.has("x_m") ? PanelRule.pointSpreadM(span, number(load, "x_m")) : PanelRule.lineSpreadM(span);
    }

    private static PanelRule rule(JsonNode in) {
        return new PanelRule(
                Collections.nCopies(in.required("units").asInt(), number(in, "b_m")),
                in.path("topped").asBoolean(false));
    }

    private static double number(JsonNode in, String key) {
        return in.required(key).asDouble();
    }

    private static double[] numbers(JsonNode value) {
        return value.isArray()
                ? StreamSupport.stream(value.spliterator(), false)
                        .mapToDouble(JsonNode::asDouble)
                        .toArray()
                : new double[] {value.asDouble()};
    }
}
