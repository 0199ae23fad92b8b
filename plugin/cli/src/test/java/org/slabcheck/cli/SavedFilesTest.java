package org.slabcheck.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** One model as editors, old exporters and archivers save it. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SavedFilesTest {
    private static final String CLEAN = Models.oneSpan("Sàn tầng 1").text();
    private static final String RAW = Pattern.compile("\\\\X2\\\\(\\w+)\\\\X0\\\\")
            .matcher(CLEAN)
            .replaceAll(run -> new String(HexFormat.of().parseHex(run.group(1)), UTF_16BE));

    private final List<JsonNode> expected = new ArrayList<>();

    @BeforeAll
    void checkTheCleanFile(@TempDir Path folder) throws IOException {
        expected.add(slabs(Files.writeString(folder.resolve("m.ifc"), CLEAN), folder));
        assertThat(RAW).contains("Sàn tầng 1");
    }

    static Stream<Arguments> forms() throws IOException {
        String data = CLEAN.substring(CLEAN.indexOf("DATA;\n") + 6, CLEAN.lastIndexOf("ENDSEC;"));
        List<String> lines = new ArrayList<>(data.lines().toList());
        Collections.shuffle(lines, new Random(1));
        return Stream.of(
                arguments("marked.ifc", ("\uFEFF" + RAW).getBytes(UTF_8)),
                arguments("notepad.ifc", ("\uFEFF" + RAW.replace("\n", "\r\n")).getBytes(UTF_16LE)),
                arguments("unmarked.ifc", RAW.getBytes(UTF_16BE)),
                arguments("ansi.ifc", RAW.replace("ầ", "â\u0300").getBytes(Charset.forName("windows-1258"))),
                arguments("mac.ifc", CLEAN.replace('\n', '\r').getBytes(UTF_8)),
                arguments("one line.ifc", CLEAN.replace("\n", "").getBytes(UTF_8)),
                arguments(
                        "comments.ifc",
                        CLEAN.replace(";\n", "; /* it's #1=A(); */\n").getBytes(UTF_8)),
                arguments(
                        "shuffled.ifc",
                        CLEAN.replace(data, String.join("\n", lines)).getBytes(UTF_8)),
                arguments("UPPER.IFC", CLEAN.getBytes(UTF_8)),
                arguments("PACKED.IFCZIP", zip("Dự án/", "Dự án/._Sàn.IFC", "Dự án/Sàn.IFC")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("forms")
    void givesTheCleanResultAndACopyThatDoesToo(String name, byte[] bytes, @TempDir Path folder) throws IOException {
        Path model = Files.write(folder.resolve(name), bytes);
        Path copy = folder.resolve(CheckOptions.baseName(name) + ".checked.ifc");

        assertThat(slabs(model, folder)).isEqualTo(expected.get(0));
        assertThat(model).hasBinaryContent(bytes);
        assertThat(Files.readString(copy, ISO_8859_1))
                .contains("ISO-10303-21;", "SlabCheck_Result")
                .doesNotContain("\0");
        assertThat(slabs(copy, folder)).isEqualTo(expected.get(0));
    }

    private static JsonNode slabs(Path model, Path folder) throws IOException {
        Run run = Run.slabcheck("check", model, "--out", folder);
        assertThat(run.exit()).as(run.err()).isZero();
        JsonNode results = Run.json(
                folder.resolve(CheckOptions.baseName(model.getFileName().toString()) + ".results.json"));
        assertThat(results.path("warnings")).isEmpty();
        return results.get("slabs");
    }

    private static byte[] zip(String... names) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String name : names) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(name.endsWith("/") ? new byte[0] : CLEAN.getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
