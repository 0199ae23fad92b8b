package org.slabcheck.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.Status;
import org.slabcheck.testmodels.IfcBuilder;
import org.slabcheck.testmodels.Outline;
import org.slabcheck.testmodels.Storey;

/** From the settings to the results, for a slab of 30 m2 and 200 mm between two walls. */
class CodeSettingsTest {
    private static SlabResult result(String settings, String productInModel) {
        IfcBuilder model = new IfcBuilder();
        Storey level = model.storey("Level 1", 3);
        level.slab("Floor:Type A:1234", Outline.rectangle(0, 0, 5, 6), 0.2)
                .property("SlabCheck_Input", "product", productInModel);
        level.wall("West", 0, 0, 0, 6, 0.2, 0, 2.8).material("Concrete");
        level.wall("East", 5, 0, 5, 6, 0.2, 0, 2.8).material("Concrete");
        return Runs.slab(Runs.check(model, settings), "Floor:Type A:1234");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # 1.35 x 6.5 + 1.5 x 3
            code: en                            | 13.275
            # 0.925 x 1.35 x 6.5 + 1.5 x 3
            annex: uk~combination: 6.10ab       | 12.617
            # 1.1 x 5 + 1.3 x 1.5 + 1.3 x 2
            code: tcvn                          | 10.05
            # 1.15 x (1.1 x 5 + 1.3 x 1.5 + 1.2 x 3.5)
            code: tcvn~consequenceClass: C3~defaults: {category: F} | 13.3975
            """)
    void theCodeAndItsOptionsSetTheDesignLoad(String settings, double knM2) {
        assertThat(Runs.findings(result(settings.replace('~', '\n'), ""))
                        .effects()
                        .totalDesignLoadKn())
                .isCloseTo(30 * knM2, withinPercentage(0.01));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                           | '' | 31
            defaults: {product: B}                       | '' | 31
            ''                                           | b  | 32
            slabs: [{match: {}, product: Type A}]        | B  | 31
            slabs: [{match: {}, product: B, coverMm: 33}] | '' | 33
            """)
    void aProductTakesThePlaceOfWhatNamesIt(String settings, String productInModel, String cover) {
        SlabResult slab = result("products: {Type A: {coverMm: 31}, B: {coverMm: 32}}\n" + settings, productInModel);

        assertThat(Runs.input(slab, "coverMm").value()).isEqualTo(cover);
    }

    @Test
    void aProductThatTheModelNamesAndTheSettingsLackStopsTheCheck() {
        SlabResult slab = result("products: {Deck 60: {coverMm: 31}}", "Deck 06");

        assertThat(slab.status()).isEqualTo(Status.NOT_CHECKED);
        assertThat(slab.reason()).asString().contains("Did you mean Deck 60?");
    }
}
