package org.slabcheck.check.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.slabcheck.check.output.Results.model;
import static org.slabcheck.check.output.Results.provisional;
import static org.slabcheck.check.output.Results.unreadable;
import static org.slabcheck.check.output.Results.withDemand;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabcheck.check.finding.Finding;
import org.slabcheck.check.finding.Previous;
import org.slabcheck.check.finding.Review;
import org.slabcheck.check.output.bcf.BcfVersion;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.input.Input;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.result.Effects;
import org.slabcheck.core.result.Findings;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.text.InputException;
import org.slabcheck.core.text.Language;
import org.slabcheck.core.text.Text;

/** Findings from one run to the next, whichever file carries them. */
class RevisionsTest {
    enum Carrier {
        JSON,
        BCF_2_1,
        BCF_3_0;

        Previous keep(ModelResult result, Optional<Previous> earlier) {
            BcfVersion version = this == BCF_3_0 ? BcfVersion.V3_0 : BcfVersion.V2_1;
            Outputs outputs = new Outputs(
                    result, new Outputs.Options(Language.VI, version, BcfArchive.CREATED, List.of(), earlier));
            return Outputs.readPrevious(outputs.render(this == JSON ? Output.RESULTS : Output.BCF), "earlier");
        }

        /** The findings of the last revision, each run having been given the one before. */
        List<Finding> follow(ModelResult... revisions) {
            Optional<Previous> earlier = Optional.empty();
            for (int i = 0; i < revisions.length - 1; i++) {
                earlier = Optional.of(keep(revisions[i], earlier));
            }
            return new Review(revisions[revisions.length - 1], Language.EN, List.of(), earlier).findings();
        }

        /** As "FAIL WORSE". */
        List<String> changes(ModelResult... revisions) {
            return follow(revisions).stream()
                    .map(each -> each.trace().status() + " " + each.change().orElseThrow())
                    .toList();
        }
    }

    private static final ModelResult FAILING = model(withDemand(1, "S", 60));
    private static final ModelResult HOLDING = model(withDemand(1, "S", 40));
    private static final ModelResult UNREADABLE = model(unreadable(1, "S"));

    private static SlabResult withInput(int id, double demand, String name, Source source) {
        List<Input> inputs = List.of(new Input(name, "25", "", source, Text.verbatim("")));
        Findings findings = new Findings(
                "SOLID",
                0,
                inputs,
                new Effects(1, 1, 1, 1),
                List.of(Results.check("bending.sagging.x", demand)),
                List.of());
        return SlabResult.checked(Results.bay(Results.element(id, "S" + id), 6 * id), findings);
    }

    private static ModelResult withoutGrade(int count) {
        return model(IntStream.rangeClosed(1, 5)
                .mapToObj(id -> withInput(id, 20, "concrete", id <= count ? Source.DEFAULT : Source.MODEL))
                .toArray(SlabResult[]::new));
    }

    private static ModelResult lacking(String ran, String missing) {
        return model(Results.checked(
                Results.bay(Results.element(1, "S"), 0),
                Results.check(ran, 20),
                new MissingCheck(missing, Text.verbatim(missing))));
    }

    @ParameterizedTest
    @EnumSource
    void aFailureIsNewWorseUnchangedOrFixed(Carrier carrier) {
        assertThat(carrier.changes(HOLDING, FAILING)).containsExactly("FAIL NEW");
        assertThat(carrier.changes(FAILING, model(withDemand(1, "S", 62)))).containsExactly("FAIL WORSE");
        assertThat(carrier.changes(FAILING, FAILING)).containsExactly("FAIL UNCHANGED");
        assertThat(carrier.changes(FAILING, model(withDemand(1, "S", 55)))).containsExactly("FAIL UNCHANGED");
        assertThat(carrier.changes(FAILING, HOLDING)).containsExactly("FAIL FIXED");
        assertThat(carrier.changes(FAILING, HOLDING, HOLDING)).isEmpty();
        assertThat(carrier.changes(FAILING, model())).containsExactly("FAIL REMOVED");
    }

    @ParameterizedTest
    @EnumSource
    void aFailureThatCouldNotBeCheckedStaysOpenUntilItIs(Carrier carrier) {
        assertThat(carrier.changes(FAILING, UNREADABLE)).containsExactly("FAIL NOT_RECHECKED", "NOT_CHECKED NEW");
        assertThat(carrier.follow(FAILING, UNREADABLE, UNREADABLE))
                .hasSize(2)
                .allMatch(finding -> finding.state() == Finding.State.OPEN);
        assertThat(carrier.changes(FAILING, UNREADABLE, HOLDING)).containsExactly("FAIL FIXED", "NOT_CHECKED FIXED");
        assertThat(carrier.changes(FAILING, UNREADABLE, FAILING))
                .containsExactly("FAIL UNCHANGED", "NOT_CHECKED FIXED");
        SlabResult ignored = SlabResult.outOfScope(Results.bay(Results.element(1, "S"), 0), Text.verbatim("Ignored."));
        assertThat(carrier.changes(FAILING, model(ignored))).containsExactly("FAIL NOT_RECHECKED");
    }

    @ParameterizedTest
    @EnumSource
    void aFailureIsNotFixedByLosingItsCheckItsLoadOrItsBars(Carrier carrier) {
        assertThat(carrier.changes(FAILING, lacking("shear", "bending"))).contains("FAIL NOT_RECHECKED");
        assertThat(carrier.changes(FAILING, lacking("bending.sagging.x", "loading.neighbours")))
                .contains("FAIL NOT_RECHECKED");
        assertThat(carrier.changes(FAILING, lacking("bending.sagging.x", "fire")))
                .contains("FAIL FIXED");
        ModelResult designed = model(withInput(1, 40, "bottomX", Source.DESIGNED));
        assertThat(carrier.changes(model(withInput(1, 60, "bottomX", Source.SETTINGS)), designed))
                .contains("FAIL NOT_RECHECKED");
        assertThat(carrier.changes(model(withInput(1, 60, "bottomX", Source.DESIGNED)), designed))
                .contains("FAIL FIXED");
    }

    @ParameterizedTest
    @EnumSource
    void aCauseThatSlabsShareIsOneFindingUntilTheLastIsMended(Carrier carrier) {
        Finding first = carrier.follow(withoutGrade(4)).get(0);
        assertThat(carrier.follow(withoutGrade(4))).hasSize(1);
        assertThat(first.trace().title()).isEqualTo("4 slabs (Level 1): concrete grade not given");
        assertThat(first.remedies()).singleElement().asString().contains("concrete", "SlabCheck_Input");
        assertThat(carrier.changes(withoutGrade(4), withoutGrade(5))).containsExactly("PROVISIONAL WORSE");
        assertThat(carrier.changes(withoutGrade(4), withoutGrade(1))).containsExactly("PROVISIONAL UNCHANGED");
        assertThat(carrier.changes(withoutGrade(4), withoutGrade(1), withoutGrade(0)))
                .containsExactly("PROVISIONAL FIXED");
        assertThat(carrier.follow(withoutGrade(4), withoutGrade(1), withoutGrade(0))
                        .get(0)
                        .trace()
                        .guid())
                .isEqualTo(first.trace().guid());
    }

    @ParameterizedTest
    @EnumSource
    void aSlabKeepsItsOwnTopicWhenOthersGetTheSameCause(Carrier carrier) {
        String own = carrier.follow(withoutGrade(1)).get(0).trace().guid();
        List<Finding> later = carrier.follow(withoutGrade(1), withoutGrade(4));
        assertThat(later).extracting(finding -> finding.slabs().size()).containsExactly(3, 1);
        assertThat(later.get(1).trace().guid()).isEqualTo(own);
    }

    @ParameterizedTest
    @EnumSource
    void aDoubtIsNotFixedByTheSlabFailingOrGoingUnchecked(Carrier carrier) {
        ModelResult doubtful = model(withInput(1, 40, "concrete", Source.DEFAULT));
        assertThat(carrier.changes(doubtful, model(withInput(1, 60, "concrete", Source.DEFAULT))))
                .containsExactly("FAIL NEW", "PROVISIONAL UNCHANGED");
        assertThat(carrier.changes(doubtful, UNREADABLE))
                .containsExactly("NOT_CHECKED NEW", "PROVISIONAL NOT_RECHECKED");
    }

    @ParameterizedTest
    @EnumSource
    void twinsAreFollowedByPosition(Carrier carrier) {
        ModelResult before = model(Results.twin(1, 0, 40), Results.twin(2, 6, 60));
        assertThat(carrier.changes(before, model(Results.twin(8, 6, 60), Results.twin(9, 0, 40))))
                .containsExactly("FAIL UNCHANGED");
        assertThat(carrier.changes(before, model(Results.twin(8, 6, 40), Results.twin(9, 0, 60))))
                .containsExactly("FAIL NEW", "FAIL FIXED");
    }

    @ParameterizedTest
    @EnumSource
    void aNewProjectIdKeepsTheTopicsButAnotherBuildingIsNotCompared(Carrier carrier) {
        ModelResult.Model exported = new ModelResult.Model("a.ifc", "IFC4", Results.globalId(77), "Project", "");
        ModelResult again = new ModelResult(exported, "en", "EN", List.of(), FAILING.slabs(), List.of());
        assertThat(carrier.follow(FAILING, again).get(0).trace().guid())
                .isEqualTo(carrier.follow(FAILING).get(0).trace().guid());

        ModelResult other =
                new ModelResult(exported, "en", "EN", List.of(), List.of(provisional(5, "T", 0)), List.of());
        Review review = new Review(other, Language.EN, List.of(), Optional.of(carrier.keep(FAILING, Optional.empty())));
        assertThat(review.changes()).isEmpty();
        assertThat(review.findings()).hasSize(1);
        assertThat(review.warnings()).singleElement().asString().contains("another project");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "[]",
                "{}",
                "PK",
                "ISO-10303-21;",
                "{\"formatVersion\": 1, \"slabs\": [",
                "{\"formatVersion\": 2, \"slabs\": []}",
                "{\"formatVersion\": 1, \"slabs\": [{}]}",
                "{\"formatVersion\": 1, \"slabs\": [], \"findings\": [{\"topic\": \"../x\", \"slabs\": [{}]}]}"
            })
    void whatHoldsNoResultsIsRefusedByName(String content) {
        assertThatThrownBy(() -> Outputs.readPrevious(content.getBytes(StandardCharsets.UTF_8), "old.json"))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("old.json");
    }

    @Test
    void aRoomsEntityNumberIsNoPartOfACause() {
        ModelResult before = model(
                withInput(1, 20, "imposedKnM2#12", Source.DEFAULT), withInput(2, 20, "imposedKnM2#13", Source.DEFAULT));
        ModelResult after = model(
                withInput(1, 20, "imposedKnM2#77", Source.DEFAULT), withInput(2, 20, "imposedKnM2#78", Source.DEFAULT));
        assertThat(Carrier.JSON.changes(before, after)).containsExactly("PROVISIONAL UNCHANGED");
    }

    @Test
    void aBcfThatIsCutShortIsRefused() {
        byte[] whole = Results.outputs(Results.oneOfEach()).render(Output.BCF);
        for (int length : List.of(200, whole.length / 2, whole.length - 30)) {
            assertThatThrownBy(() -> Outputs.readPrevious(Arrays.copyOf(whole, length), "old.bcf"))
                    .hasMessageContaining("damaged");
        }
    }
}
