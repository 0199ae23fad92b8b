package org.slabcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Damage to one slab of {@link Models#house}, or to what is on or under it. The other slab is far away. */
class BadModelsTest {
    private static final String HOUSE = Models.house().text();

    @TempDir
    Path folder;

    @Test
    void theSoundModelPasses() throws IOException {
        assertThat(statuses(check(HOUSE))).containsExactly("PASS", "PASS");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            (IFCSLAB\\([^#]*(?:#\\d+,'[^#]*)?)#\\d+,#         | $1#99999,#    | NOT_CHECKED | PASS        | #99999, which is not in the file
            (IFCPOLYLINE\\(\\(#\\d+),(#\\d+),(#\\d+)          | $1,$3,$2      | NOT_CHECKED | PASS        | itself
            IFCREAL\\(4\\.\\)                                 | IFCREAL(1.E999) | NOT_CHECKED | PASS      | out of range
            IFCBOOLEAN\\(\\.T\\.\\)                           | IFCBOOLEAN(.T.  | PROVISIONAL | PASS      | syntax error
            "#\\d+=IFCRELVOIDSELEMENT.*"                      | ""            | PROVISIONAL | PASS        | cut from no element
            "#\\d+=IFCWALL\\w*\\(.*'Partition'.*"             | ""            | PROVISIONAL | PROVISIONAL | not in the file
            =IFCWALL\\w*(\\(.*'Partition')                    | =IFCWAL$1     | PROVISIONAL | PROVISIONAL | does not define
            """)
    void damageIsNamedAndKeepsItsFloorFromPass(String pattern, String with, String near, String far, String cause)
            throws IOException {
        JsonNode results = check(HOUSE.replaceFirst(pattern, with));

        assertThat(statuses(results)).containsExactly(near, far);
        assertThat(results.toString()).contains(cause);
    }

    @Test
    void aSlabThatIsAPartOfItselfDoesNotPass() throws IOException {
        Matcher slab = Pattern.compile("(#\\d+)=IFCSLAB").matcher(HOUSE);
        assertThat(slab.find()).isTrue();
        String cycle = "#9001=IFCELEMENTASSEMBLY('0a',$,$,$,$,$,$,$,$,$);\n"
                + "#9002=IFCRELAGGREGATES('0b',$,$,$,#9001,(" + slab.group(1) + "));\n"
                + "#9003=IFCRELAGGREGATES('0c',$,$,$," + slab.group(1) + ",(#9001));\n";

        JsonNode results = check(HOUSE.replace("DATA;\n", "DATA;\n" + cycle));

        assertThat(statuses(results).get(0)).isEqualTo("PROVISIONAL");
        assertThat(results.get("warnings").toString()).contains("a part of itself");
    }

    private static List<String> statuses(JsonNode results) {
        return results.get("slabs")
                .valueStream()
                .filter(slab -> slab.get("name").asText().startsWith("Sàn"))
                .sorted((a, b) -> b.get("name").asText().compareTo(a.get("name").asText()))
                .map(slab -> slab.get("status").asText())
                .toList();
    }

    private JsonNode check(String text) throws IOException {
        Path model = Files.writeString(folder.resolve("m.ifc"), text);
        Path settings = Files.writeString(folder.resolve("m.yaml"), Models.settings("d12@125"));
        Run run = Run.slabcheck("check", model, "--settings", settings, "--out", folder);
        assertThat(run.exit()).as(run.err()).isZero();
        return Run.json(folder.resolve("m.results.json"));
    }
}
