package org.slabcheck.core.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.result.Step;

/** A published example of code-cases/design-codes.json. */
public record CodeCase(JsonNode json) {
    /** Those of composite decks and hollow-core units are run with those systems. */
    public static Stream<CodeCase> startingWith(String prefixes) {
        try (InputStream in = CodeCase.class.getResourceAsStream("/code-cases/design-codes.json")) {
            return new ObjectMapper()
                    .readTree(in)
                    .get("cases")
                    .valueStream()
                    .map(CodeCase::new)
                    .filter(each -> each.id().matches("(" + prefixes + ")-.*")
                            && !each.topic().equals("hollow_core"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The value of the last step with this symbol. */
    public static double step(List<Step> working, String symbol) {
        return working.stream()
                .filter(step -> step.symbol().replace("_", "").equals(symbol))
                .reduce((a, b) -> b)
                .orElseThrow()
                .value();
    }

    /** A rectangular column at the origin, flush with the slab's edges on the negative side where it has any. */
    public PunchingSite site(double xMm, double yMm) {
        String position = json.get("inputs").get("position").asText();
        double x = xMm / 2000;
        double y = yMm / 2000;
        Geometry slab =
                Plan.rectangle(position.equals("interior") ? -20 : -x, position.equals("corner") ? -y : -20, 20, 20);
        for (JsonNode hole : json.get("inputs").path("openings_centre_x_y_size_x_y_mm")) {
            double[] m =
                    hole.valueStream().mapToDouble(mm -> mm.asDouble() / 1000).toArray();
            slab = Plan.difference(
                    slab, Plan.rectangle(m[0] - m[2] / 2, m[1] - m[3] / 2, m[0] + m[2] / 2, m[1] + m[3] / 2));
        }
        return PunchingSite.column(Plan.rectangle(-x, -y, x, y), slab);
    }

    public String id() {
        return json.get("id").asText();
    }

    public String topic() {
        return json.get("topic").asText();
    }

    public boolean has(String input) {
        return json.get("inputs").has(input);
    }

    public double get(String input) {
        return json.get("inputs").get(input).asDouble();
    }

    public double get(String input, double otherwise) {
        return has(input) ? get(input) : otherwise;
    }

    /** Every expected value must have been calculated. */
    public void verify(Map<String, Double> calculated) {
        assertThat(json.get("expected").properties())
                .isNotEmpty()
                .allSatisfy(expected -> assertThat(calculated.get(expected.getKey()))
                        .as(expected.getKey())
                        .isCloseTo(
                                expected.getValue().asDouble(),
                                withinPercentage(100 * json.get("tolerance_rel").asDouble())));
    }

    @Override
    public String toString() {
        return id();
    }
}
