package org.slabcheck.core.reference;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.slabcheck.core.section.LayeredSection;
import org.slabcheck.core.section.Stack;
import org.slabcheck.core.system.deck.Profile;
import org.slabcheck.core.system.deck.Sagging;
import org.slabcheck.core.system.deck.Sheet;
import org.slabcheck.core.system.trc.Plank;
import org.slabcheck.core.system.trc.TrcSection;

/** The reference methods of composite floors. */
final class CompositeCases {
    static final Map<String, Function<JsonNode, Map<String, Object>>> METHODS = Map.of(
            "profile", CompositeCases::profile,
            "formula", CompositeCases::formula,
            "cracking", CompositeCases::cracking,
            "sagging",
                    in -> failure(section(in)
                            .sagging(at(in, "Af_mm2"), at(in, "df_mm"), at(in, "Ef_MPa"), at(in, "ffu_MPa"))),
            "hogging",
                    in -> failure(section(in)
                            .hogging(at(in, "As_mm2"), at(in, "ds_mm"), at(in, "Es_MPa"), at(in, "fy_MPa"))));

    private CompositeCases() {}

    private static Map<String, Object> profile(JsonNode in) {
        Profile profile = new Profile(
                at(in, "pitch_mm"), at(in, "top_flat_mm"), at(in, "bottom_flat_mm"), at(in, "hp_mm"), at(in, "t_mm"));
        Stack steel = profile.steel(at(in, "b_mm"));
        Sagging sagging =
                sagging(in, Sheet.of(steel, at(in, "fyp_MPa") / at(in, "gamma_ap")), at(in, "hp_mm") + at(in, "hc_mm"));
        Map<String, Object> out = resistance(sagging);
        out.put("exact_axis_height_mm", sagging.exact(steel).axisMm());
        out.put("exact_MRd_kNm", sagging.exact(steel).momentNmm() / 1e6);
        return out;
    }

    private static Map<String, Object> formula(JsonNode in) {
        Sheet sheet = new Sheet(
                at(in, "Ap_mm2"),
                at(in, "e_mm"),
                at(in, "ep_mm"),
                at(in, "fyp_MPa") / at(in, "gamma_ap"),
                1e6 * at(in, "Mpa_kNm"));
        return resistance(sagging(in, sheet, in.has("h_mm") ? at(in, "h_mm") : at(in, "hp_mm") + at(in, "hc_mm")));
    }

    private static Sagging sagging(JsonNode in, Sheet sheet, double depth) {
        return new Sagging(sheet, at(in, "b_mm"), depth, at(in, "hc_mm"), at(in, "fck_MPa") / at(in, "gamma_c"), 0, 0);
    }

    private static Map<String, Object> resistance(Sagging sagging) {
        Sheet sheet = sagging.sheet();
        Sagging.Resistance full = sagging.full();
        Map<String, Object> out = new HashMap<>();
        out.put("h_mm", sagging.depthMm());
        out.put("Ap_mm2", sheet.areaMm2());
        out.put("e_mm", sheet.centroidMm());
        out.put("ep_mm", sheet.plasticAxisMm());
        out.put("Mpa_kNm", sheet.plasticMomentNmm() / 1e6);
        out.put("axis", sagging.axisInSheeting() ? "sheeting" : "concrete");
        out.put("Ncf_kN", sagging.concreteCapacityN() / 1e3);
        out.put("Np_kN", sheet.capacityN() / 1e3);
        out.put("n", sagging.concreteCapacityN() / sheet.capacityN());
        out.put("x_mm", full.blockMm());
        out.put("z_mm", full.leverMm());
        out.put("Mpr_kNm", full.sheetMomentNmm() / 1e6);
        out.put("MRd_kNm", full.momentNmm() / 1e6);
        return out;
    }

    private static Map<String, Object> cracking(JsonNode in) {
        Plank plank = plank(in);
        return Map.of(
                "A_mm2", plank.fineConcrete().area(),
                "ybar_mm", plank.fineConcrete().centroid(),
                "Ig_mm4", plank.fineConcrete().inertia(),
                "Mcr_sagging_kNm", plank.saggingCrackNmm(at(in, "fcr_MPa")) / 1e6,
                "Mcr_hogging_kNm", plank.hoggingCrackNmm(at(in, "fcr_MPa")) / 1e6);
    }

    private static Plank plank(JsonNode in) {
        return new Plank(at(in, "bf_mm"), at(in, "hf_mm"), at(in, "bw_mm"), at(in, "hw_mm"), at(in, "delta_mm"), 0, 0);
    }

    private static TrcSection section(JsonNode in) {
        Plank plank = plank(in);
        return new TrcSection(
                plank,
                plank.heightMm() + at(in, "hc_mm"),
                new TrcSection.Concrete(at(in, "fc_MPa"), at(in, "eps_c_peak")),
                new TrcSection.Concrete(at(in, "fcf_MPa"), at(in, "eps_cf_peak")));
    }

    private static Map<String, Object> failure(TrcSection.Failure failure) {
        LayeredSection.State state = failure.state();
        return Map.of(
                "axis", failure.axis().name().toLowerCase(Locale.ROOT),
                "mode", failure.mode().name().toLowerCase(Locale.ROOT),
                "c_mm", state.axisDepthMm(),
                "face_strain", state.faceStrain(),
                "reinforcement_strain", state.strain(),
                "reinforcement_stress_MPa", state.stressMpa(),
                "Mn_kNm", state.momentNmm() / 1e6);
    }

    private static double at(JsonNode inputs, String key) {
        return inputs.required(key).asDouble();
    }
}
