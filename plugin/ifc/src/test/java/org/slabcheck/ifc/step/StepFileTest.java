package org.slabcheck.ifc.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabcheck.core.text.InputException;

class StepFileTest {
    private static final String SLABS = """
            #7=IFCSLABSTANDARDCASE('b',$,'Second',$,$,$,$,$,.ROOF.);
            #3=IFCSLAB('a',$,'First',$,$,$,$,$,.FLOOR.);
            #5=IFCWALL('c',$,$,$,$,$,$,$,$);
            """;

    @Test
    void findsSubtypesByNumber() {
        StepFile file = Snippet.ifc4(SLABS);
        assertThat(file.all("IfcSlab")).extracting(Entity::id).containsExactly(3, 7);
        assertThat(file.all("IFCBUILTELEMENT")).hasSize(3);
        assertThat(file.entity(7).type()).isEqualTo("IfcSlabStandardCase");
        assertThat(file.entity(7).text("PredefinedType")).isEqualTo("ROOF");
        assertThat(file.timestamp()).isEqualTo("2024-05-06T07:08:09");
    }

    @ParameterizedTest
    @CsvSource({
        "IFC2X_FINAL,IFC2X3",
        "IFC2X2_FINAL,IFC2X3",
        "ifc2x3,IFC2X3",
        "IFC4X1,IFC4",
        "IFC4X3_ADD2,IFC4X3",
        "IFC4X3_RC1,IFC4X3"
    })
    void knowsSchemaAliases(String name, Schema family) {
        StepFile file = Snippet.parse(Snippet.text(name, SLABS));
        assertThat(file.schemaFamily()).isEqualTo(family);
        assertThat(file.all("IfcSlab")).hasSize(2);
    }

    @Test
    void readsCommentsBreaksAndAByteOrderMark() {
        StepFile file = Snippet.parse("\uFEFF" + Snippet.text("IFC4", """
                /* #1=IFCSLAB('it's gone'); */ #1
                2 = IfcCartesian
                Point /* ; */ ( ( 1.
                5 , -2.5E-1 , /* ' */ 3 ) ) ;#2=IFCDIRECTION((0.1234567890123456789,+1.e2));
                """));
        assertThat(file.entity(12).get("Coordinates").list())
                .extracting(Value::number)
                .containsExactly(1.5, -0.25, 3.0);
        assertThat(file.entity(2).get("DirectionRatios").list())
                .extracting(Value::number)
                .containsExactly(0.1234567890123456789, 100.0);
        assertThat(file.all("IfcSlab")).isEmpty();
    }

    @Test
    void toleratesABareApostropheInTheHeader() {
        assertThat(Snippet.parse(Snippet.text("IFC4", SLABS).replace("t.ifc", "Ann's.ifc"))
                        .all("IfcSlab"))
                .hasSize(2);
    }

    @Test
    void readsAnArchiveByItsContent(@TempDir Path folder) throws IOException {
        Path path = Files.write(folder.resolve("model.ifc"), zip("__MACOSX/._a.ifc", "notes.txt", "export/A.IFC"));
        assertThat(StepFile.read(path).all("IfcSlab")).hasSize(2);
        assertThat(StepFile.read(path).fileName()).isEqualTo("model.ifc");
    }

    @Test
    void refusesUnusableArchivesAndPaths(@TempDir Path folder) throws IOException {
        assertRefused(zip("a.ifc", "b.ifc"), "several .ifc files (a.ifc, b.ifc)");
        assertRefused(zip("a.ifcXML"), "ifcXML is not read");
        assertRefused(zip("a.txt"), "no .ifc file");
        assertRefused(Arrays.copyOf(zip("a.ifc"), 80), "damaged");
        assertThatThrownBy(() -> StepFile.read(folder)).hasMessageContaining("a folder");
        assertThatThrownBy(() -> StepFile.read(folder.resolve("x.ifc")))
                .hasMessageContaining("x.ifc: there is no such file");
    }

    @Test
    void refusesWhatSpoilsTheWholeFile() {
        assertRefused(" \n", "t.ifc, line 1: the file is empty");
        assertRefused("hello", "line 1: this is not an IFC file");
        assertRefused("<?xml version='1.0'?>", "ifcXML is not read");
        assertRefused(Snippet.text("AUTOMOTIVE_DESIGN", SLABS), "line 4: the schema AUTOMOTIVE_DESIGN");
        assertRefused(
                Snippet.text("IFC4", SLABS + "#3=IFCWALL();"),
                "line 10: the entity number #3 is used twice, first on line 8");
        assertRefused(Snippet.text("IFC4", SLABS + "9=IFCWALL();"), "line 10: an entity such as");
        assertRefused(Snippet.text("IFC4", "#99999999999=IFCWALL();"), "line 7: the entity number is too large");
    }

    @Test
    void refusesAFileCutAnywhere() {
        String whole = Snippet.text("IFC4", SLABS);
        for (int length = "ISO-10303-21".length(); length < whole.lastIndexOf(';'); length++) {
            assertRefused(whole.substring(0, length), "cut short");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#1=IFCSLAB('g',$,'O'Brien',$);",
                "#1=IFCSLAB('g',$,'open,$);",
                "#1=IFCSLAB('g',$,$)",
                "#1=IFCSLAB('g',$,($);",
                "#1=IFCSLAB('g';$);",
                "#1=IFCSLAB('g',,);",
                "#1=IFCSLAB('g',1.2.3);",
                "#1=IFCSLAB('g',#);",
                "#1=IFCSLAB('g',"
            })
    void aSyntaxErrorSpoilsOneEntity(String broken) {
        for (String data : List.of(broken + "\n" + SLABS, SLABS + broken)) {
            StepFile file = Snippet.ifc4(data);
            assertThat(file.entity(7).text("Name")).isEqualTo("Second");
            assertThat(file.entity(1).salvagedText("GlobalId")).isEqualTo("g");
            assertThatThrownBy(() -> file.entity(1).text("Name"))
                    .isInstanceOf(EntityException.class)
                    .hasMessageMatching("#1 \\(IfcSlab, line (7|10)\\) has a syntax error.");
        }
    }

    @Test
    void namesOtherFaultsWhenTheyAreMet() {
        StepFile file = Snippet.ifc4("""
                #1=IFCEXTRUDEDAREASOLID(#99,#1,'up',1.E999);
                #2=IFCPOLYLINE(%s);
                """.formatted("(".repeat(100_000) + ")".repeat(100_000)));
        Entity solid = file.entity(1);
        assertThatThrownBy(() -> solid.entity("SweptArea")).hasMessageContaining("#99, which is not in the file");
        assertThatThrownBy(() -> solid.entity("Position", "IfcPlacement"))
                .hasMessageContaining("an IfcPlacement is needed");
        assertThatThrownBy(() -> solid.entity("ExtrudedDirection")).hasMessageContaining("needs a reference");
        assertThatThrownBy(() -> solid.number("Depth")).hasMessageContaining("out of range");
        assertThatThrownBy(() -> file.entity(2).get("Points"))
                .hasMessageContaining("line 8) has lists nested too deeply");
    }

    private static void assertRefused(String text, String message) {
        assertRefused(text.getBytes(StandardCharsets.UTF_8), message);
    }

    private static void assertRefused(byte[] bytes, String message) {
        assertThatThrownBy(() -> StepFile.parse(bytes, "t.ifc"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private static byte[] zip(String... names) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String name : names) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(Snippet.text("IFC4", SLABS).getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
