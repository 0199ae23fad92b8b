package org.slabcheck.check.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.ifc.write.PropertyValue;
import org.slabcheck.ifc.write.PropertyValue.Label;
import org.slabcheck.ifc.write.PropertyValue.LongText;
import org.slabcheck.ifc.write.PropertyValue.Real;

class ResultPropertiesTest {
    private static List<PropertyValue> properties(SlabResult slab) {
        return Results.outputs(Results.model(slab)).properties().get(1);
    }

    @Test
    void aCheckedSlabGivesItsGoverningCheck() {
        assertThat(properties(Results.provisional(1, "S", 0)))
                .containsExactly(
                        new Label("Status", "PROVISIONAL"),
                        new Real("Utilisation", 0.4),
                        new Label("GoverningCheck", "shear.one-way"),
                        new LongText(
                                "Reason",
                                Results.provisional(1, "S", 0).reason().toString()),
                        new Label("Clause", "6.1"),
                        new Label("Demand", "20 kNm/m"),
                        new Label("Resistance", "50 kNm/m"),
                        new Label("System", "SOLID"),
                        new LongText("MissingChecks", "punching"));
    }

    @Test
    void aSlabWithNoChecksHasNoNumberToMistakeForASafeOne() {
        assertThat(properties(Results.unreadable(1, "S")))
                .containsExactly(
                        new Label("Status", "NOT_CHECKED"),
                        new Label("Utilisation", "n/a"),
                        new Label("GoverningCheck", "n/a"),
                        new LongText("Reason", "No shape."));
    }

    @Test
    void aNarrowFailureIsNotShownAsOne() {
        assertThat(properties(Results.withDemand(1, "S", 50.001))).contains(new Real("Utilisation", 1.001));
    }
}
