package org.slabcheck.core.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.text.Normalizer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabcheck.core.text.Text;

class InputKeysTest {
    private static Sourced<?> read(String key, String text) {
        return InputKeys.among(InputKeys.ALL, key).read(text, Source.SETTINGS, Text.verbatim("here"));
    }

    @ParameterizedTest
    @CsvSource({
        "top, d12@150, d12@150",
        "top, Ø12a150, d12@150",
        "top, T12-150, d12@150",
        "top, 'φ 12 / 150 mm', d12@150",
        "top, 6.5@100, d6.5@100",
        "top, None, none",
        "top, Ø12 c/c 15 cm, d12@150",
        "top, 'fi 6,5 a 100', d6.5@100",
        "links, Ø8a150, d8@150x150",
        "links, 2d8@150, 2d8@150",
        "links, 1500, 1500 mm2/m2",
        "punchingLinks, 12Ø10@125 to 600 mm, 12d10@125 to 600",
        "fireRating, R90, REI 90",
        "fireRating, '1,5 h', REI 90",
        "exposure, xc4 + xd1, 'XC4, XD1'",
        "category, c1.3, C1.3",
        "category, Light traffic, light-traffic",
        "imposedKnM2, '2,5 kN/m²', 2.5",
        "concrete, c30 / 37, C30/37",
        "steel, b 500 b, B500B",
        "coverMm, 2.5e1, 25"
    })
    void readsValuesAsEngineersWriteThem(String key, String text, String shown) {
        assertThat(read(key, text).shown().value()).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({
        "top, d12@15",
        "top, d12",
        "top, d0@150",
        "top, d40@60",
        "top, d12@150 +",
        "links, 2d8@150x150",
        "punchingLinks, d10@100x100",
        "fireRating, 2",
        "exposure, XC5",
        "category, K",
        "coverMm, 2.5 cm",
        "concrete, C30/40",
        "steel, S235",
        "coverMm, 0.025",
        "coverMm, NaN",
        "imposedKnM2, -1",
        "imposedKnM2, '2,500'",
        "imposedKnM2, 3d",
        "outerLayer, z"
    })
    void refusesWhatIsAmbiguousOrAbsurd(String key, String text) {
        assertThatThrownBy(() -> read(key, text))
                .isInstanceOf(BadValueException.class)
                .hasMessageContainingAll(key, text);
    }

    @Test
    void anEarlierLayerWinsAndWithinOneTheExactKeyDoes() {
        Inputs inputs = new Inputs(List.of(List.of(read("top", "d8@200"), read("topX", "d10@200"))))
                .orElse(List.of(read("topY", "d16@200")));

        assertThat(inputs.find(InputKeys.TOP_X).orElseThrow().value()).hasToString("d10@200");
        assertThat(inputs.find(InputKeys.TOP_Y).orElseThrow().shown().name()).isEqualTo("topY");
        assertThat(inputs.find(InputKeys.TOP_Y).orElseThrow().value()).hasToString("d8@200");
        assertThat(inputs.find(InputKeys.BOTTOM_X)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "S1*, s1.2 West, true",
        "S1*, AS1, false",
        "*a*b, xaxbxb, true",
        "S?, S12, false",
        "S.1, SX1, false",
        "sàn*, SÀN 1, true",
        "'*', '', true"
    })
    void wildcardsFitWholeNames(String pattern, String name, boolean fits) {
        assertThat(new Wildcards(List.of(pattern)).matchName(Normalizer.normalize(name, Normalizer.Form.NFD)))
                .isEqualTo(fits);
    }
}
