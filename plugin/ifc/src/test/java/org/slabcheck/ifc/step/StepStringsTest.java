package org.slabcheck.ifc.step;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StepStringsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            it''s                          | it's
            a\\\\b                         | a\\b
            \\X2\\3010\\X0\\S\\X2\\3011\\X0\\ | 【S】
            s\\X2\\00e0\\X0\\n             | sàn
            \\X4\\0001F600\\X0\\           | 😀
            \\X2\\D83DDE00\\X0\\           | 😀
            B\\X\\FCro                     | Büro
            \\S\\Drger                     | Ärger
            \\PE\\\\S\\*\\S\\U             | Ње
            \\S\\' 5                       | § 5
            \\S\\'' 5                      | § 5
            5 \\S\\'                       | 5 §
            C:\\Temp\\X2\\new              | C:\\Temp\\X2\\new
            sàn /* tầng */ #2;             | sàn /* tầng */ #2;
            """)
    void decodes(String written, String meant) {
        assertThat(nameOf("'" + written + "'")).isEqualTo(meant);
    }

    @Test
    void readsRawLatin1() {
        byte[] bytes = Snippet.text("IFC4", "#1=IFCMATERIAL('Büro');").getBytes(StandardCharsets.ISO_8859_1);
        assertThat(StepFile.parse(bytes, "t.ifc").entity(1).text("Name")).isEqualTo("Büro");
    }

    @Test
    void ignoresLineBreaksEvenInsideAnEscape() {
        assertThat(nameOf("'s\\X2\\00\r\nE0\\X0\\n'\n'x'")).isEqualTo("sàn'x");
    }

    @Test
    void closesARunBeforeAQuoteABackslashAndTheEnd() {
        assertThat(StepStrings.encode("ầ'ầ\\ầ\n"))
                .isEqualTo("'\\X2\\1EA7\\X0\\''\\X2\\1EA7\\X0\\\\\\\\X2\\1EA7000A\\X0\\'");
    }

    @Test
    void neverWritesWhatLooksLikeAnotherEscape() {
        assertThat(StepStrings.encode("ĐSÀN")).isEqualTo("'\\X2\\0110005300C0\\X0\\N'");
    }

    @Test
    void anyTextSurvivesAsAscii() {
        int[] alphabet = "SXPA024\\'\"\n\r,);#/* đ😀".codePoints().toArray();
        Random random = new Random(1);
        for (int i = 0; i < 3000; i++) {
            int[] points =
                    random.ints(i % 9, 0, alphabet.length).map(k -> alphabet[k]).toArray();
            String text = new String(points, 0, points.length);
            assertThat(StepStrings.encode(text)).matches("[ -~]*");
            assertThat(nameOf(StepStrings.encode(text))).isEqualTo(text);
        }
    }

    private static String nameOf(String literal) {
        return Snippet.ifc4("#1=IFCMATERIAL(" + literal + ",$,$);").entity(1).text("Name");
    }
}
