package org.slabcheck.ifc.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingsTest {
    private static final String NAMES = """
            windows-1258  | Sàn tầng 2; Bê tông cốt thép; Dầm chính; Cột
            windows-1258  | Sàn tầng 1
            windows-1258  | TƯỜNG GẠCH; SÀN MÁI; ĐÀI CỌC
            windows-1252  | Geschoßdecke; Stütze Ø300; Fläche 12 m²; Büro – Süd
            windows-1252  | Béton armé; Dalle à poutrelles; Étage 1; Fenêtre
            windows-1252  | FUNDAÇÃO; 1º PAVIMENTO; TÉRREO
            windows-1252  | Ø12
            windows-1250  | Płyta żelbetowa; Ściana nośna; Słup
            windows-1250  | Železobetonová deska; Stěna; Přízemí
            windows-1254  | Döşeme; Kiriş; Çatı katı
            windows-1257  | Pārsegums; Stāvs 2; Grīda; Plātņu šķērsgriezums
            windows-1251  | Перекрытие 200; Бетон В25; Стена; Этаж 1
            windows-1253  | Πλάκα; Σκυρόδεμα; Όροφος; Δοκός
            windows-31j   | コンクリート-構造; 2階; スラブ; 表示
            windows-31j   | ｺﾝｸﾘｰﾄ; 床; 1階
            GBK           | 楼板; 混凝土 C30; 标高 1; 楼
            x-windows-949 | 콘크리트; 슬래브; 2층; 기둥
            x-windows-950 | 樓板; 混凝土; 結構柱; 功能
            """;

    static List<String> names() {
        return NAMES.lines().toList();
    }

    @ParameterizedTest
    @MethodSource("names")
    void findsTheCodePageOfRawAndOfEscapedBytes(String row) {
        Charset page = Charset.forName(row.substring(0, row.indexOf('|')).strip());
        List<String> names = List.of(row.substring(row.indexOf('|') + 2).split("; ", -1));
        List<String> bytes = names.stream().map(name -> bytes(name, page)).toList();

        StepFile raw = latin1(bytes);
        assertThat(read(raw)).isEqualTo(names);
        assertThat(raw.doubts()).isEmpty();
        assertThat(read(latin1(bytes.stream().map(EncodingsTest::doubled).toList())))
                .isEqualTo(names);
        if (names.size() > 2) {
            assertThat(read(latin1(bytes.stream().map(EncodingsTest::escaped).toList())))
                    .isEqualTo(names);
        }
    }

    @Test
    void saysSoWhenTwoCodePagesReadEquallyWell() {
        StepFile file = latin1(List.of(bytes("Ploča", Charset.forName("windows-1250"))));
        assertThat(read(file)).containsExactly("Ploèa");
        assertThat(file.doubts()).singleElement().asString().contains("windows-1252", "Ploèa", "UTF-8");
    }

    @Test
    void escapesStayLatin1UnlessAnotherPageIsClearlyRight() {
        List<String> names = List.of("àáâãäåæçèé", "Þórsmörk");
        assertThat(read(latin1(names.stream().map(EncodingsTest::escaped).toList())))
                .isEqualTo(names);
    }

    @Test
    void readsUtf8BesideLegacyBytesAndInEscapes() {
        String utf8 = bytes("Sàn tầng", StandardCharsets.UTF_8);
        assertThat(read(latin1(List.of("Büro", "Stütze", utf8)))).containsExactly("Büro", "Stütze", "Sàn tầng");
        assertThat(read(latin1(List.of(escaped(utf8))))).containsExactly("Sàn tầng");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void wideFilesAreReadAndWrittenAsAscii(String charset) throws IOException {
        List<String> names = List.of("ĐSÀN tầng 😀", "C:\\Đồ án", "đ".repeat(70_000));
        for (String mark : List.of("", "\uFEFF")) {
            StepFile file = StepFile.parse((mark + text(names)).getBytes(Charset.forName(charset)), "t.ifc");
            ByteArrayOutputStream copy = new ByteArrayOutputStream();
            new StepEdit(file).writeTo(copy);

            assertThat(read(file)).isEqualTo(names);
            assertThat(copy.toString(StandardCharsets.ISO_8859_1))
                    .startsWith("ISO-10303-21;")
                    .contains("'C:\\\\\\X2\\01101ED3\\X0\\ ")
                    .doesNotContainPattern("[^\\n -~]");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1F8B0800,gzip",
        "526172211A07,RAR",
        "D0CF11E0A1B11AE1,Revit",
        "FFFE3C003F007800,ifcXML",
        "EFBBBF3C3F786D6C,ifcXML"
    })
    void namesOtherFormats(String start, String name) {
        assertThatThrownBy(() -> StepFile.parse(HexFormat.of().parseHex(start), "t.ifc"))
                .hasMessageContaining(name);
    }

    /** As Windows writes Vietnamese: a letter that the page lacks is followed by its tone mark. */
    private static String bytes(String name, Charset page) {
        String spelt = Pattern.compile(".").matcher(name).replaceAll(letter -> {
            String parts = Normalizer.normalize(letter.group(), Normalizer.Form.NFD);
            String base = parts.replaceAll("[\\u0300\\u0301\\u0303\\u0309\\u0323]", "");
            return page.newEncoder().canEncode(letter.group())
                    ? letter.group()
                    : Normalizer.normalize(base, Normalizer.Form.NFC) + parts.replaceAll("[" + base + "]", "");
        });
        return new String(spelt.getBytes(page), StandardCharsets.ISO_8859_1);
    }

    private static String doubled(String bytes) {
        return bytes.replace("\\", "\\\\");
    }

    private static String escaped(String bytes) {
        return doubled(bytes)
                .chars()
                .mapToObj(c -> c < 128
                        ? Character.toString(c)
                        : "\\X\\" + HexFormat.of().withUpperCase().toHexDigits((byte) c))
                .collect(Collectors.joining());
    }

    private static String text(List<String> names) {
        return Snippet.text(
                "IFC4",
                IntStream.range(0, names.size())
                        .mapToObj(i -> "#" + (i + 1) + "=IFCMATERIAL('" + names.get(i) + "',$,$);\n")
                        .collect(Collectors.joining()));
    }

    private static StepFile latin1(List<String> names) {
        return StepFile.parse(text(names).getBytes(StandardCharsets.ISO_8859_1), "t.ifc");
    }

    private static List<String> read(StepFile file) {
        return file.all("IfcMaterial").stream().map(each -> each.text("Name")).toList();
    }
}
