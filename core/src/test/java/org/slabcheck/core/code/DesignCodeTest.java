package org.slabcheck.core.code;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabcheck.core.code.en.Eurocode;
import org.slabcheck.core.code.tcvn.Tcvn;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.input.InputLog;
import org.slabcheck.core.input.Inputs;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Use;
import org.slabcheck.core.text.Text;

class DesignCodeTest {
    private static final DesignCode UK = Eurocode.of(new CodeOptions(CodeOptions.Annex.UK, true, 2, List.of()));

    @Test
    void everyCodeHasARowForEveryUseAndLetter() {
        for (DesignCode code : List.of(Eurocode.RECOMMENDED, UK, Tcvn.STANDARD)) {
            assertThat(code.categories().byUse()).containsOnlyKeys(Use.values());
            assertThat("ABCDEFGHI".chars().mapToObj(Character::toString))
                    .allMatch(letter -> code.category(letter).name().startsWith(letter));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "'', 3, 2",
        "A, 2, 3",
        "A1, 2, 1.5",
        "C, 5, 5",
        "C1.3, 3, 3",
        "C1, 3, 3",
        "STORAGE, 7.5, 5",
        "roof, 0.4, 0.3"
    })
    void aCategoryIsFoundInEitherCodesTable(String name, double en, double tcvn) {
        assertThat(Eurocode.RECOMMENDED.category(name).imposedKnM2()).isEqualTo(en);
        assertThat(Tcvn.STANDARD.category(name).imposedKnM2()).isEqualTo(tcvn);
    }

    @Test
    void factorsFollowTheActionAndTheCategory() {
        Combination tcvn = Tcvn.STANDARD.ultimate().get(0);

        assertThat(Arrays.stream(Action.values()).map(action -> tcvn.factor(action, "")))
                .containsExactly(1.1, 1.3, 1.3);
        assertThat(tcvn.factor(Action.IMPOSED, "LIGHT_TRAFFIC")).isEqualTo(1.2);
        assertThat(Tcvn.STANDARD.quasiPermanent().factor(Action.IMPOSED, "E1")).isEqualTo(1);
        assertThat(UK.ultimate().get(0).factor(Action.IMPOSED, "E1")).isEqualTo(1.5);
        assertThat(Eurocode.RECOMMENDED.quasiPermanent().factor(Action.IMPOSED, "C3"))
                .isEqualTo(0.6);
    }

    @Test
    void aGradeOfTheOtherFamilyIsConvertedAndShown() {
        assertThat(shown(Tcvn.STANDARD, "C30/37", "A-III"))
                .contains("concreteTakenAs B35 MODEL", "steelTakenAs Rs 335 MODEL");
        assertThat(shown(Eurocode.RECOMMENDED, "B30", "CB400-V"))
                .contains("concreteTakenAs C25/30 MODEL", "steelTakenAs fyk 400 MODEL");
        assertThat(shown(Tcvn.STANDARD, "B30", "CB400-V")).containsExactly("concrete B30 MODEL", "steel CB400-V MODEL");
    }

    private static List<String> shown(DesignCode code, String concrete, String steel) {
        Text here = Text.verbatim("here");
        InputLog log = new InputLog(new Inputs(List.of(List.of(
                InputKeys.CONCRETE.read(concrete, Source.MODEL, here),
                InputKeys.STEEL.read(steel, Source.MODEL, here)))));
        code.rules(log);
        return log.used().stream()
                .map(input -> input.name() + " " + input.value() + " " + input.source())
                .toList();
    }
}
