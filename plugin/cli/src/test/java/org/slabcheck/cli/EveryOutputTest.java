package org.slabcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What must hold of all outputs alike. */
class EveryOutputTest {
    private static final List<String> FILES =
            List.of("m.bcf", "m.checked.ifc", "m.results.json", "m.report.html", "m.junit.xml", "m.results.csv");

    @TempDir
    Path folder;

    private Run check(String name, String out, Object... more) throws IOException {
        Path model = Models.oneSpan(name).write(folder.resolve("m.ifc"));
        Path settings = Files.writeString(folder.resolve("s.yaml"), Models.settings("d8@250"));
        Stream<Object> arguments =
                Stream.of("check", model, "--settings", settings, "--junit", "--csv", "--out", folder.resolve(out));
        return Run.slabcheck(
                Map.of("SOURCE_DATE_EPOCH", "1700000000"),
                Clock.systemUTC(),
                Stream.concat(arguments, Arrays.stream(more)).toArray());
    }

    @Test
    void aNameWithMarkupQuotesAndALeadingEqualsSignStaysText() throws IOException {
        String name = Models.AWKWARD_NAME;
        Run run = check(name, "");
        assertThat(run.out()).contains("=1+1 <img");
        assertThat(Run.json(folder.resolve("m.results.json"))
                        .at("/slabs/0/name")
                        .asText())
                .isEqualTo(name);
        assertThat(Bcf.select(Files.readAllBytes(folder.resolve("m.junit.xml")), "//testcase/@name")
                        .get(0))
                .startsWith(name);
        assertThat(folder.resolve("m.results.csv"))
                .content(StandardCharsets.UTF_8)
                .contains(",\"'" + name.replace("\"", "\"\"") + "\",");
        assertThat(folder.resolve("m.report.html"))
                .content(StandardCharsets.UTF_8)
                .contains("=1+1 &lt;img src=x&gt;&lt;/script&gt; &quot;A&quot; &amp; &#39;B&#39;, {{t}} Sàn")
                .doesNotContain("<img", "x></script>");
        Bcf bcf = Bcf.read(folder.resolve("m.bcf"));
        assertThat(bcf.markup(bcf.topics().get(0), "//Comment/Comment").get(0)).contains(name);
        assertThat(bcf.markup(bcf.topics().get(0), "//Title").get(0)).startsWith("=1+1 ‹img src=x›");

        Run.slabcheck("check", folder.resolve("m.checked.ifc"), "--out", folder);
        assertThat(Run.json(folder.resolve("m.checked.results.json"))
                        .at("/slabs/0/name")
                        .asText())
                .isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource({"en, 2.1, vi-VN", "vi, 3.0, tr-TR", "en, 3.0, ar-EG"})
    void withAFixedDateTheBytesAreTheSameInAnyLocaleAndZone(String language, String version, String other)
            throws IOException {
        check("Sàn I", "a", "--lang", language, "--bcf", version);
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag(other));
            TimeZone.setDefault(TimeZone.getTimeZone("Asia/Ho_Chi_Minh"));
            check("Sàn I", "b", "--lang", language, "--bcf", version);
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
        FILES.forEach(name -> assertThat(folder.resolve("a").resolve(name))
                .hasSameBinaryContentAs(folder.resolve("b").resolve(name)));
    }

    @Test
    void vietnameseChangesTheWordsButNoKeyCodeOrTopic() throws IOException {
        check("S1", "en");
        Run run = check("S1", "vi", "--lang", "vi");
        assertThat(run.out()).contains("Không đạt", "Hệ số sử dụng", "Đã ghi").doesNotContain("Utilisation");
        JsonNode english = Run.json(folder.resolve("en/m.results.json"));
        JsonNode vietnamese = Run.json(folder.resolve("vi/m.results.json"));
        for (String field : List.of("status", "id", "topic", "utilisation", "source", "system")) {
            assertThat(vietnamese.findValues(field)).isNotEmpty().isEqualTo(english.findValues(field));
        }
        Bcf bcf = Bcf.read(folder.resolve("vi/m.bcf"));
        assertThat(bcf.markup(bcf.topics().get(0), "//Title | //Description"))
                .allMatch(words -> words.contains("hệ số sử dụng"));
        assertThat(Run.slabcheck("check", "m.ifc", "--lang=vi", "--fail-on", "x")
                        .refusal())
                .contains("Hãy chọn");
        assertThat(Run.slabcheck("check", "--help", "--lang", "vi").out()).contains("Mã thoát");
    }

    @Test
    void theProgressBarShowsOnATerminalOnlyAndIsWiped() throws IOException {
        assertThat(check("S1", "").out()).doesNotContain("\r", "Checking");
        StringWriter screen = new StringWriter();
        Host terminal = new Host(new PrintWriter(screen), new PrintWriter(screen), Map.of(), Clock.systemUTC(), true);
        Main.run(terminal, "check", folder.resolve("m.ifc").toString(), "--out", folder.toString());
        assertThat(screen.toString())
                .containsSubsequence("  0% Reading m", "90% Checking m")
                .containsPattern("\r +\rm\\.ifc \\(IFC4\\)");
    }

    @Test
    void aDiskThatFillsUpLeavesTheEarlierOutputsAndNoDraft() throws IOException {
        Path first = Files.writeString(folder.resolve("first"), "earlier");
        Path second = Files.writeString(folder.resolve("second"), "earlier");
        assertThatThrownBy(() -> {
                    try (OutputFiles files = new OutputFiles(List.of())) {
                        files.add(first, out -> out.write(new byte[20_000]));
                        files.add(second, out -> {
                            out.write(new byte[20_000]);
                            throw new IOException("No space left on device");
                        });
                        files.publish();
                    }
                })
                .hasMessageContainingAll("second", "No space left");
        assertThat(folder.toFile().list()).containsOnly("first", "second");
        assertThat(first).hasContent("earlier");
        assertThat(second).hasContent("earlier");
    }
}
