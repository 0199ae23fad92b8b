package org.slabcheck.core.system.precast.prestress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** The published cases of prestressed units, through the formulas that the checks use. */
class PublishedCasesTest {
    @Test
    void everyCaseAgrees() throws IOException {
        List<JsonNode> cases;
        try (InputStream in = getClass().getResourceAsStream("/code-cases/design-codes.json")) {
            cases = new ObjectMapper()
                    .readTree(in)
                    .get("cases")
                    .valueStream()
                    .filter(each -> each.get("topic").asText().equals("hollow_core"))
                    .toList();
        }
        assertThat(cases).hasSize(3);
        for (JsonNode each : cases) {
            each.get("expected")
                    .properties()
                    .forEach(expected -> assertThat(answer(
                                    expected.getKey(),
                                    key -> each.get("inputs").required(key).asDouble()))
                            .as("%s: %s", each.get("id"), expected.getKey())
                            .isCloseTo(
                                    expected.getValue().asDouble(),
                                    withinPercentage(
                                            100 * each.get("tolerance_rel").asDouble())));
        }
    }

    private static double answer(String key, Function<String, Double> in) {
        return switch (key) {
            case "VRdc_cracked_kN" ->
                Formulas.flexuralShear(
                                in.apply("bw_mm"),
                                in.apply("d_mm"),
                                in.apply("Asl_mm2"),
                                in.apply("fck_MPa"),
                                in.apply("sigma_cp_MPa"),
                                1.5)
                        / 1000;
            case "VRdc_uncracked_kN" ->
                Formulas.shearTension(
                                in.apply("I_mm4") * in.apply("bw_mm") / in.apply("S_mm3"),
                                in.apply("fctd_MPa"),
                                in.apply("alpha_l") * in.apply("sigma_cp_MPa"))
                        / 1000;
            case "fbpt_MPa" -> Formulas.transferBond(in.apply("eta_p1"), in.apply("eta_1"), in.apply("fctd_t_MPa"));
            case "lpt_mm" ->
                Formulas.transmissionLength(
                        in.apply("alpha1"),
                        in.apply("alpha2"),
                        in.apply("tendon_mm"),
                        in.apply("sigma_pm0_MPa"),
                        in.apply("fbpt_MPa"));
            default -> throw new IllegalArgumentException("unknown key " + key);
        };
    }
}
