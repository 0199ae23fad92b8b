package org.slabcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slabcheck.testmodels.Schema;

/** What users of other tools have reported of models whose property sets were rewritten. The STEP is read as text. */
class PropertySetFieldReportsTest {
    private static final Pattern ENTITY = Pattern.compile("(?m)^#(\\d+) ?= ?(.*);$");

    /** Both slabs share an earlier result set, whose property is also in another set. One has two sets of inputs. */
    private static final String SHARED_SETS = """
            #9001=IFCPROPERTYSINGLEVALUE('Status',$,IFCLABEL('PASS'),$);
            #9002=IFCPROPERTYSET('0000000000000000009002',#OWNER,'SlabCheck_Result',$,(#9001));
            #9003=IFCRELDEFINESBYPROPERTIES('0000000000000000009003',#OWNER,$,$,(#LOW,#HIGH),#9002);
            #9004=IFCPROPERTYSET('0000000000000000009004',#OWNER,'Site',$,(#9001));
            #9005=IFCRELDEFINESBYPROPERTIES('0000000000000000009005',#OWNER,$,$,(#LOW,#HIGH),#9004);
            #9006=IFCPROPERTYSINGLEVALUE('coverMm',$,IFCREAL(31.),$);
            #9007=IFCPROPERTYSET('0000000000000000009007',#OWNER,'SlabCheck_Input',$,(#9006));
            #9008=IFCRELDEFINESBYPROPERTIES('0000000000000000009008',#OWNER,$,$,(#LOW),#9007);
            #9009=IFCPROPERTYSINGLEVALUE('imposedKnM2',$,IFCREAL(1.25),$);
            #9010=IFCPROPERTYSET('0000000000000000009010',#OWNER,'SlabCheck_Input',$,(#9009));
            #9011=IFCRELDEFINESBYPROPERTIES('0000000000000000009011',#OWNER,$,$,(#LOW),#9010);
            """;

    @TempDir
    Path folder;

    private Map<String, String> before;
    private Map<String, String> after;
    private List<String> slabs;

    private static Map<String, String> entities(String step) {
        return ENTITY.matcher(step)
                .results()
                .collect(Collectors.toMap(
                        found -> "#" + found.group(1), found -> found.group(2), (a, b) -> a + b, LinkedHashMap::new));
    }

    private static List<String> idsOf(Map<String, String> entities, String type) {
        return entities.keySet().stream()
                .filter(id -> entities.get(id).startsWith(type + "("))
                .toList();
    }

    private static List<String> references(String entity) {
        return Pattern.compile("#\\d+")
                .matcher(entity.replaceAll("'[^']*'", ""))
                .results()
                .map(found -> found.group())
                .toList();
    }

    /** The Status property of each result set of a slab. */
    private static List<String> statuses(Map<String, String> entities, String slab) {
        return idsOf(entities, "IFCRELDEFINESBYPROPERTIES").stream()
                .map(id -> references(entities.get(id)))
                .filter(related -> related.contains(slab))
                .map(related -> entities.get(related.get(related.size() - 1)))
                .filter(set -> set.contains("'SlabCheck_Result'"))
                .flatMap(set -> references(set).stream().map(entities::get))
                .filter(property -> property.contains("('Status'"))
                .map(property -> property.replaceAll(".*IFCLABEL\\('(\\w+)'.*", "$1"))
                .toList();
    }

    @BeforeEach
    void check() throws IOException {
        String step = Models.withFloatingSlab().schema(Schema.IFC2X3).text();
        slabs = idsOf(entities(step), "IFCSLAB");
        String sets = SHARED_SETS
                .replace("#OWNER", idsOf(entities(step), "IFCOWNERHISTORY").get(0))
                .replace("#LOW", slabs.get(0))
                .replace("#HIGH", slabs.get(1));
        step = new StringBuilder(step).insert(step.lastIndexOf("ENDSEC;"), sets).toString();
        before = entities(step);
        Run.slabcheck("check", Files.writeString(folder.resolve("m.ifc"), step), "--out", folder);
        after = entities(Files.readString(folder.resolve("m.checked.ifc")));
    }

    @Test
    void noReferenceDanglesAndEveryNewRootedEntityHasAnOwnerHistory() {
        assertThat(after.values().stream().flatMap(entity -> references(entity).stream()))
                .isSubsetOf(after.keySet());
        assertThat(after.keySet().stream()
                        .filter(id -> !before.containsKey(id))
                        .map(after::get)
                        .filter(entity -> entity.matches("IFC(REL|PROPERTYSET).*")))
                .hasSize(4)
                .allMatch(entity -> after.get(references(entity).get(0)).startsWith("IFCOWNERHISTORY"));
    }

    @Test
    void slabsThatSharedASetGetTheirOwnResultsAndNothingElseChanges() {
        assertThat(statuses(after, slabs.get(0))).containsExactly("PROVISIONAL");
        assertThat(statuses(after, slabs.get(1))).containsExactly("NOT_CHECKED");
        before.keySet().removeAll(List.of("#9002", "#9003"));
        assertThat(after).containsAllEntriesOf(before);
    }

    @Test
    void aSecondCheckLeavesOneResultSetAndReadsEverySetOfInputs() throws IOException {
        Run.slabcheck("check", folder.resolve("m.checked.ifc"), "--out", folder);
        Map<String, String> again = entities(Files.readString(folder.resolve("m.checked.checked.ifc")));
        assertThat(slabs).allMatch(slab -> statuses(again, slab).size() == 1);
        assertThat(Run.json(folder.resolve("m.checked.results.json"))
                        .at("/slabs/0/inputs")
                        .valueStream()
                        .map(input -> input.get("name").asText() + " "
                                + input.get("value").asText()))
                .contains("coverMm 31", "imposedKnM2 1.25");
    }
}
