package org.slabcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabcheck.testmodels.IfcBuilder;

class CommandLineTest {
    @TempDir
    Path folder;

    private Path model;
    private Path out;

    @BeforeEach
    void writeModel() throws IOException {
        model = Models.oneSpan().write(folder.resolve("m.ifc"));
        out = folder.resolve("out");
    }

    @Test
    void helpAndVersionGoToStandardOutput() {
        assertThat(Run.slabcheck("--version").out()).matches("slabcheck \\d+\\.\\d+\\.\\d+\\S*\\R");
        assertThat(Run.slabcheck("--help").out()).contains("check", "Exit codes");
        Run help = Run.slabcheck("check", "--help");
        assertThat(help.exit()).isZero();
        assertThat(help.out()).contains("--settings", "--code", "--lang", "--bcf", "--out", "--fail-on");
    }

    @Test
    void wrongUsageSaysWhatIsWrong() {
        assertThat(Run.slabcheck().refusal()).contains("slabcheck check MODEL");
        assertThat(Run.slabcheck("check").refusal()).contains("MODEL", "slabcheck check --help");
        assertThat(Run.slabcheck("check", model, "--setings", "x").refusal()).contains("--setings", "--settings");
    }

    @ParameterizedTest
    @CsvSource({"--bcf, 4.0, '2.1, 3.0'", "--lang, fr, 'en, vi'", "--code, aci, aci", "--fail-on, always, not-checked"})
    void aValueThatCannotBeUsedIsRefused(String option, String value, String message) {
        assertThat(Run.slabcheck("check", model, "--out", out, option, value).refusal())
                .contains(message);
        assertThat(out).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({"fail, 0, 0, 1", "not-checked, 0, 1, 1", "provisional, 1, 1, 1", "never, 0, 0, 0"})
    void failOnSetsTheExitCode(String level, int provisional, int notChecked, int failing) throws IOException {
        Path floating = Models.withFloatingSlab().write(folder.resolve("floating.ifc"));
        Path heavy = Files.writeString(folder.resolve("heavy.yaml"), "defaults:\n  imposedKnM2: 90\n");
        assertThat(Run.slabcheck("check", model, "--out", out, "--fail-on", level)
                        .exit())
                .isEqualTo(provisional);
        assertThat(Run.slabcheck("check", floating, "--out", out, "--fail-on", level)
                        .exit())
                .isEqualTo(notChecked);
        assertThat(Run.slabcheck("check", model, "--out", out, "--fail-on", level, "--settings", heavy)
                        .exit())
                .isEqualTo(failing);
    }

    @Test
    void aModelWithNoSlabsSaysSo() throws IOException {
        Run run = Run.slabcheck("check", new IfcBuilder().write(model), "--out", out);
        assertThat(run.exit()).isZero();
        assertThat(run.out()).contains("no slabs");
        assertThat(Run.json(out.resolve("m.results.json")).get("slabs")).isEmpty();
    }

    @Test
    void aFileThatIsNotIfcIsRefused() throws IOException {
        Files.writeString(model, "Dear colleague,\nplease find the model attached.\n");
        assertThat(Run.slabcheck("check", model, "--out", out).refusal()).contains("m.ifc, line 1");
        assertThat(out).doesNotExist();
    }

    @Test
    void aFileThatIsCutShortIsRefusedAtItsLastLine() throws IOException {
        Files.writeString(model, String.join("\n", Files.readAllLines(model).subList(0, 30)) + "\n#999=IFCSLAB('");
        assertThat(Run.slabcheck("check", model, "--out", out).refusal()).contains("m.ifc, line 31");
    }

    @Test
    void aWrongSettingsKeyIsRefusedAtItsLine() throws IOException {
        Path settings = Files.writeString(folder.resolve("s.yaml"), "code: en\ndefaults:\n  cover: 25\n");
        assertThat(Run.slabcheck("check", model, "--settings", settings, "--out", out)
                        .refusal())
                .contains("s.yaml, line 3", "cover");
    }

    @Test
    void missingFilesAreNamedWithoutTheirControlCharacters() {
        assertThat(Run.slabcheck("check", folder.resolve("no\u001b[2J.ifc"), "--out", out)
                        .refusal())
                .contains("[2J.ifc")
                .doesNotContain("\u001b");
        assertThat(Run.slabcheck("check", model, "--settings", folder.resolve("no.yaml"), "--out", out)
                        .refusal())
                .contains("no.yaml");
    }

    @Test
    void aSourceDateThatIsNoNumberIsRefused() {
        Run run = Run.slabcheck(Map.of("SOURCE_DATE_EPOCH", "today"), Clock.systemUTC(), "check", model, "--out", out);
        assertThat(run.refusal()).contains("SOURCE_DATE_EPOCH", "today");
    }

    @Test
    void anyOtherThrowableIsAFault() {
        InstantSource broken = () -> {
            throw new StackOverflowError("deep");
        };
        Run run = Run.slabcheck(Map.of(), broken.withZone(ZoneOffset.UTC), "check", model, "--out", out);
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.err()).contains("fault in SlabCheck", "StackOverflowError: deep");
    }

    @Test
    void aCheckedModelIsRecheckedBesideItself() throws IOException {
        Run.slabcheck("check", model, "--out", folder);
        Path checked = folder.resolve("m.checked.ifc");
        byte[] before = Files.readAllBytes(checked);
        assertThat(Run.slabcheck("check", checked, "--out", folder).exit()).isZero();
        assertThat(checked).hasBinaryContent(before);
        assertThat(folder.resolve("m.checked.checked.ifc")).content().containsOnlyOnce("'SlabCheck_Result'");
    }

    @Test
    void anInputThatLinksToAnOutputIsNotOverwritten() throws IOException {
        Path real = Files.move(model, Files.createDirectory(out).resolve("m.checked.ifc"));
        Files.createSymbolicLink(model, real);
        assertThat(Run.slabcheck("check", model, "--out", out).refusal()).contains("overwrite the input");
        assertThat(real).hasContent(Models.oneSpan().text());
    }

    @Test
    void settingsWithAnOutputsNameAreNotOverwritten() throws IOException {
        Path settings = Files.writeString(folder.resolve("m.results.json"), "{\"code\": \"en\"}");
        assertThat(Run.slabcheck("check", model, "--settings", settings, "--out", folder)
                        .refusal())
                .contains("overwrite the input");
        assertThat(settings).hasContent("{\"code\": \"en\"}");
    }

    @Test
    void whenOneOutputCannotBeWrittenNoneChanges() throws IOException {
        Files.createDirectories(out.resolve("m.results.json"));
        Files.writeString(out.resolve("m.bcf"), "earlier");
        assertThat(Run.slabcheck("check", model, "--out", out).refusal()).contains("m.results.json", "folder");
        assertThat(out.toFile().list()).containsOnly("m.results.json", "m.bcf");
        assertThat(out.resolve("m.bcf")).hasContent("earlier");
    }

    @Test
    void anOutFolderThatIsAFileIsRefused() {
        assertThat(Run.slabcheck("check", model, "--out", model).refusal()).contains("not a folder");
    }

    @Test
    void theBcfCanBeGivenTheNameThatOlderToolsNeed() {
        Run.slabcheck("check", model, "--out", out, "--bcf-file", out.resolve("issues.bcfzip"));
        assertThat(out.toFile().list())
                .containsOnly("m.checked.ifc", "issues.bcfzip", "m.results.json", "m.report.html");
        assertThat(Run.slabcheck("check", model, "--out", out, "--bcf-file", out.resolve("./m.results.json"))
                        .refusal())
                .contains("two outputs");
    }
}
