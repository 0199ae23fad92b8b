package org.slabcheck.check.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabcheck.core.text.InputException;
import org.slabcheck.ifc.loads.SlabNames;

class ProductsTest {
    private static final String CATALOGUE = """
            products:
              Light: {coverMm: 20, concrete: C25/30}
              "*Heavy*": {coverMm: 40}
              Heavy 2: {coverMm: 45}
            """;

    private static Settings withTable(byte[] table) {
        return SettingsReader.read(
                "productTables: t.csv".getBytes(StandardCharsets.UTF_8), "s.yaml", name -> Optional.of(table));
    }

    private static List<String> shown(Settings settings) {
        return settings.products().stream()
                .map(product -> product.name()
                        + product.inputs().stream()
                                .map(input -> input.shown().value())
                                .toList())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"Floor:light:1234, 20", "Lighter, ", "A heavy one, 40", "Heavy 2, 45"})
    void aSlabsNamePicksTheProductThatFitsItBest(String name, String cover) {
        Settings settings = SettingsReader.read(CATALOGUE.getBytes(StandardCharsets.UTF_8), "s.yaml");

        assertThat(settings.productFor(new SlabNames(name, List.of(""), "", List.of(), ""))
                        .map(product ->
                                settings.product(product.value()).get(0).shown().value()))
                .isEqualTo(Optional.ofNullable(cover));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            UTF-8        | name,imposedKnM2,top~A,2.5,Ø12a150~B,1.125,
            UTF-16       | `name\timposedKnM2\ttop~A\t2.5\tØ12a150~B\t1.125\t`
            UTF-16LE     | `Product, Imposed_KnM2 (kN/m2), TOP, note~A, "2.5", Ø12a150, "a, b"~~B, 1.125`
            windows-1252 | sep=;~name;imposedKnM2;top;;~A;2,5;Ø12a150;;~;;;;~B;1,125;;;~
            UTF-8        | Decks, 2026~~imposedKnM2;name;top;Remarks~[kN/m²];;-~2,5 kN/m²;A;Ø12a150~# withdrawn~1,1250;B;
            """)
    void readsATableAsExcelSavesIt(String charset, String table) {
        Settings settings = withTable(table.replace("~", "\r\n").getBytes(Charset.forName(charset)));

        assertThat(shown(settings)).containsExactly("A[2.5, d12@150]", "B[1.125]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            name,coverMn~A,25                  | line 1 | Did you mean coverMm?
            Title~name,coverMm~~A,x            | line 4 | coverMm cannot be "x"
            name,imposedKnM2~A,2,5             | line 2 | decimal comma
            name,imposedKnM2,coverMm~A,2,5,    | line 2 | decimal comma
            name;imposedKnM2~A;1.500           | line 2 | thousands
            name;imposedKnM2~A;2,5~B;1.500     | line 3 | thousands
            name,coverMm~A,25~a,30             | line 3 | already given at t.csv, line 2
            name,coverMm~,25                   | line 2 | no name
            name,coverMm~"A,25                 | line 2 | not closed
            coverMm~25                         | t.csv  | column called name
            """)
    void aFaultInATableNamesItsPlaceAndCause(String table, String place, String cause) {
        assertThatThrownBy(() -> withTable(table.replace('~', '\n').getBytes(StandardCharsets.UTF_8)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(place, cause);
    }

    @Test
    void tablesLieBesideTheSettings(@TempDir Path folder) throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("makers")).resolve("t.csv"), "name,coverMm\nA,25");
        Path settings = Files.writeString(folder.resolve("s.yaml"), "productTables: ['makers\\t.csv']");

        assertThat(shown(SettingsReader.read(settings))).containsExactly("A[25]");
    }
}
