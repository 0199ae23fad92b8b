package org.slabcheck.check.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.slabcheck.check.output.Results.model;
import static org.slabcheck.check.output.Results.withDemand;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabcheck.check.finding.FailOn;
import org.slabcheck.check.finding.Finding;
import org.slabcheck.check.finding.Review;
import org.slabcheck.check.finding.Waiver;
import org.slabcheck.check.output.bcf.BcfVersion;
import org.slabcheck.check.output.summary.JunitXml;
import org.slabcheck.check.output.summary.Summary;
import org.slabcheck.check.output.summary.TerminalTable;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.input.Wildcards;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.Effects;
import org.slabcheck.core.result.Findings;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.Status;
import org.slabcheck.core.text.Language;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.write.PropertyValue;

class WaiversTest {
    private static Waiver waiver(String name, String check, double utilisation) {
        OptionalDouble limit = utilisation > 0 ? OptionalDouble.of(utilisation) : OptionalDouble.empty();
        return new Waiver(
                Map.of(Waiver.Field.NAME, new Wildcards(List.of(name))),
                new Wildcards(List.of(check)),
                limit,
                "Load test",
                Text.verbatim("line 4"));
    }

    private static Outputs outputs(ModelResult result, Waiver... waivers) {
        return new Outputs(
                result,
                new Outputs.Options(
                        Language.EN, BcfVersion.V2_1, BcfArchive.CREATED, List.of(waivers), Optional.empty()));
    }

    private static Summary summary(ModelResult result, Waiver... waivers) {
        return Summary.read(outputs(result, waivers).render(Output.RESULTS), "a.json");
    }

    @Test
    void aWaivedFailureIsStillAFailureInEveryOutputButOpensNoGate() throws IOException {
        ModelResult result = model(withDemand(1, "S1", 60));
        Waiver waiver = waiver("S*", "bending", 1.2);
        Summary summary = summary(result, waiver);
        assertThat(summary.count(Status.FAIL)).isOne();
        assertThat(summary.reaches(FailOn.PROVISIONAL)).isFalse();
        assertThat(TerminalTable.render(summary)).contains("FAIL (waived)", "Waived: Load test");
        assertThat(new String(JunitXml.of(List.of(summary), FailOn.FAIL), StandardCharsets.UTF_8))
                .contains("<skipped message=\"Waived: Load test FAIL", "failures=\"0\"");
        Outputs outputs = outputs(result, waiver);
        assertThat(BcfArchive.of(outputs).markup(0, "//@TopicStatus | //Comment/Comment"))
                .contains("Waived", "Waived: Load test");
        assertThat(new String(outputs.render(Output.REPORT), StandardCharsets.UTF_8))
                .contains("1 slab of 1 fails", "Waived findings", "Waived: Load test");
        assertThat(outputs.properties().get(1))
                .contains(new PropertyValue.Label("Status", "FAIL"), new PropertyValue.LongText("Waiver", "Load test"));
    }

    @ParameterizedTest
    @CsvSource({
        "60, 1.2, false",
        "60.2, 1.2, false",
        "60.3, 1.2, true",
        "60.3, 1.206, false",
        "60.4, 1.206, true",
        "60, 0, true"
    })
    void itLapsesAboveItsUtilisation(double demand, double limit, boolean lapsed) {
        Review review = new Review(
                model(withDemand(1, "S1", demand)), Language.EN, List.of(waiver("S1", "*", limit)), Optional.empty());
        Finding finding = review.findings().get(0);
        assertThat(finding.waiving().orElseThrow().lapsed()).isEqualTo(lapsed);
        assertThat(finding.state()).isEqualTo(lapsed ? Finding.State.OPEN : Finding.State.WAIVED);
        assertThat(review.isWaived(finding.slabs().get(0))).isEqualTo(!lapsed);
    }

    @Test
    void itLapsesWhenAnotherCheckFails() {
        List<Check> checks = List.of(Results.check("bending.sagging.x", 60), Results.check("shear", 51));
        SlabResult slab = SlabResult.checked(
                Results.bay(Results.element(1, "S1"), 0),
                new Findings("SOLID", 0, List.of(), new Effects(1, 1, 1, 1), checks, List.of()));
        assertThat(summary(model(slab), waiver("S1", "bending.*", 2)).reaches(FailOn.FAIL))
                .isTrue();
        assertThat(summary(model(slab), waiver("S1", "bending.*", 2), waiver("S1", "shear", 1.02))
                        .reaches(FailOn.FAIL))
                .isFalse();
    }

    @Test
    void itCoversOnlyWhatItNames() {
        ModelResult doubtful = model(Results.provisional(1, "S1", 0));
        ModelResult unchecked = model(Results.unreadable(1, "S1"));
        assertThat(summary(doubtful, waiver("S1", "punching", 0)).reaches(FailOn.PROVISIONAL))
                .isFalse();
        assertThat(summary(doubtful, waiver("S1", "punching", 1.3)).reaches(FailOn.PROVISIONAL))
                .isTrue();
        assertThat(summary(unchecked, waiver("S1", "*", 0)).reaches(FailOn.NOT_CHECKED))
                .isTrue();
        assertThat(summary(unchecked, waiver("S1", "NOT_CHECKED", 0)).reaches(FailOn.NOT_CHECKED))
                .isFalse();

        MissingCheck fire = new MissingCheck("fire", Text.verbatim("fire"));
        SlabResult both = Results.checked(Results.bay(Results.element(1, "S1"), 0), Results.check("shear", 60), fire);
        Summary summary = summary(model(both), waiver("S1", "*", 2));
        assertThat(summary.reaches(FailOn.FAIL)).isFalse();
        assertThat(summary.reaches(FailOn.PROVISIONAL)).isTrue();
    }

    @Test
    void oneThatFitsNothingIsWarnedOf() {
        Summary summary = summary(model(withDemand(1, "S1", 60)), waiver("S2", "*", 2));
        assertThat(summary.reaches(FailOn.FAIL)).isTrue();
        assertThat(summary.warnings()).anyMatch(warning -> warning.startsWith("line 4: this waiver fits no finding"));
    }

    @Test
    void aSharedFindingStaysOpenForTheSlabsThatAreNotWaived() {
        ModelResult result = model(Results.provisional(1, "S1", 0), Results.provisional(2, "S2", 6));
        Summary summary = summary(result, waiver("S1", "punching", 0));
        assertThat(summary.rows())
                .extracting(row -> row.waiver().orElse("none"))
                .containsExactly("Load test", "none");
        assertThat(summary.reaches(FailOn.PROVISIONAL)).isTrue();
        assertThat(summary(result, waiver("S*", "punching", 0)).reaches(FailOn.PROVISIONAL))
                .isFalse();
    }
}
