package org.slabcheck.core.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.input.Input;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.text.Text;

class VerdictTest {
    private static final Text WORDS = Text.verbatim("Sagging");
    private static final MissingCheck PUNCHING = new MissingCheck("punching", Text.verbatim("punching"));

    private static Check check(double demand) {
        return new Check("bending", WORDS, "6.1", demand, 50, "kNm/m", new Point3(0, 0, 0), WORDS);
    }

    private static Verdict verdict(List<Check> checks, Source source, MissingCheck... missing) {
        List<Input> inputs = List.of(new Input("concrete", "C25/30", "", source, WORDS));
        return Verdict.of(new Findings("SOLID", 0, inputs, new Effects(1, 1, 1, 1), checks, List.of(missing)));
    }

    @ParameterizedTest
    @CsvSource({"MODEL, PASS", "SETTINGS, PASS", "DEFAULT, PROVISIONAL", "DESIGNED, PROVISIONAL"})
    void onlyGivenInputsCanPass(Source source, Status status) {
        assertThat(verdict(List.of(check(50)), source).status()).isEqualTo(status);
    }

    @Test
    void aMissingCheckIsNamedAndBlocksPass() {
        Verdict verdict = verdict(List.of(check(10)), Source.MODEL, PUNCHING);

        assertThat(verdict.status()).isEqualTo(Status.PROVISIONAL);
        assertThat(verdict.reason()).hasToString("The checks that ran hold. Not checked: punching.");
    }

    @Test
    void aFailureNamesTheDefaultsThatItRestsOn() {
        Verdict verdict = verdict(List.of(check(10), check(50.5)), Source.DEFAULT);

        assertThat(verdict.status()).isEqualTo(Status.FAIL);
        assertThat(verdict.reason().toString()).contains("50.5 kNm/m", "concrete C25/30");
    }

    @Test
    void noChecksOrNoNumberIsNoVerdict() {
        assertThatThrownBy(() -> verdict(List.of(), Source.MODEL)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> check(Double.NaN)).isInstanceOf(IllegalArgumentException.class);
    }
}
