package org.slabcheck.ifc.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabcheck.core.text.InputException;
import org.slabcheck.ifc.step.Snippet;
import org.slabcheck.ifc.step.StepFile;

class PropertySetWriterTest {
    private static final String SLABS = "#1=IFCSLAB('same',$,'A');\n/* kept */ #2 = IFCSLAB('same',$,'B');\n";
    private static final Map<Integer, List<PropertyValue>> VALUES = Map.of(
            1, List.of(new PropertyValue.Label("Status", "Đạt"), new PropertyValue.Real("Utilisation", 1e-7)),
            2, List.of(new PropertyValue.Label("Status", "x".repeat(256)), new PropertyValue.LongText("Why", "');")));

    @Test
    void appendsOneSetToEachElement() throws IOException {
        String output = write(Snippet.text("IFC4", SLABS), VALUES);
        Pattern globalId = Pattern.compile("'[0-3][\\w$]{21}'");
        assertThat(globalId.matcher(output).results().map(MatchResult::group).distinct())
                .hasSize(4);
        assertThat(globalId.matcher(output).replaceAll("id"))
                .isEqualTo(Snippet.text("IFC4", SLABS + """
                #3=IFCPROPERTYSINGLEVALUE('Status',$,IFCLABEL('\\X2\\01101EA1\\X0\\t'),$);
                #4=IFCPROPERTYSINGLEVALUE('Utilisation',$,IFCREAL(1.0E-7),$);
                #5=IFCPROPERTYSET(id,$,'Result',$,(#3,#4));
                #6=IFCRELDEFINESBYPROPERTIES(id,$,$,$,(#1),#5);
                #7=IFCPROPERTYSINGLEVALUE('Status',$,IFCTEXT('%s'),$);
                #8=IFCPROPERTYSINGLEVALUE('Why',$,IFCTEXT(''');'),$);
                #9=IFCPROPERTYSET(id,$,'Result',$,(#7,#8));
                #10=IFCRELDEFINESBYPROPERTIES(id,$,$,$,(#2),#9);
                """.formatted("x".repeat(256))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r", "", "\n  "})
    void aRecheckGivesTheSameBytes(String lineEnd) throws IOException {
        for (String schema : List.of("IFC2X3", "IFC4X3_ADD2")) {
            String once = write(Snippet.text(schema, SLABS).replace("\n", lineEnd), VALUES);
            assertThat(write(once, VALUES)).isEqualTo(once);
        }
    }

    @Test
    void keepsTheFilesLineEndsAndCanRestoreIt() throws IOException {
        String input = Snippet.text("IFC4", SLABS).replace("\n", "\r\n");
        String output = write(input, VALUES);
        assertThat(output.replace("\r\n", "")).doesNotContain("\n", "\r");
        assertThat(write(output, Map.of())).isEqualTo(input);
    }

    @Test
    void ifc2x3GetsAnOwnerHistory() throws IOException {
        StepFile made = Snippet.parse(write(Snippet.text("IFC2X3", SLABS), VALUES));
        assertThat(made.all("IfcOwnerHistory")).hasSize(1);
        for (String ifcClass : List.of("IfcPropertySet", "IfcRelDefinesByProperties")) {
            assertThat(made.all(ifcClass))
                    .hasSize(2)
                    .allSatisfy(entity -> assertThat(entity.entity("OwnerHistory", "IfcOwnerHistory")
                                    .entity("OwningApplication")
                                    .text("ApplicationFullName"))
                            .isEqualTo("SlabCheck"));
        }
    }

    @Test
    void replacesSetsThatAnotherToolMovedAndShared() throws IOException {
        String reworked = """
                #40=IFCPROPERTYSET('old',$,'Result',$,(#41,#42));
                #41=IFCPROPERTYSINGLEVALUE('Status',$,IFCLABEL('FAIL'),$);
                #42=IFCPROPERTYSINGLEVALUE('Shared',$,IFCLABEL('x'),$);
                #43=IFCPROPERTYSET('other',$,'Other',$,(#42));
                #44=IFCRELDEFINESBYPROPERTIES('r',$,$,$,(#1,#2),#40);
                #45=IFCRELDEFINESBYPROPERTIES('r',$,'#40',$,(#1),IFCPROPERTYSETDEFINITIONSET((#40, #43,#48)));
                #46=IFCSLABTYPE('t',$,$,$,$,( #40 ),$);
                #47=IFCRELDECLARES('d',$,$,$,#1,(#48));
                #48=IFCPROPERTYSET('old',$,'Result',$,(#41));#49=IFCWALL('w');
                """;
        assertThat(write(Snippet.text("IFC4", reworked + SLABS), Map.of()))
                .isEqualTo(Snippet.text("IFC4", """
                #42=IFCPROPERTYSINGLEVALUE('Shared',$,IFCLABEL('x'),$);
                #43=IFCPROPERTYSET('other',$,'Other',$,(#42));
                #45=IFCRELDEFINESBYPROPERTIES('r',$,'#40',$,(#1),IFCPROPERTYSETDEFINITIONSET((#43)));
                #46=IFCSLABTYPE('t',$,$,$,$,$,$);
                #49=IFCWALL('w');
                """ + SLABS));
        String once = write(Snippet.text("IFC4", reworked + SLABS), VALUES);
        assertThat(write(once, VALUES)).isEqualTo(once);
    }

    @Test
    void newEntitiesDoNotAnswerADanglingReference() throws IOException {
        String output = write(Snippet.text("IFC4", SLABS + "#3=IFCWALL('w',$,$,$,$,#5);"), VALUES);
        assertThat(Snippet.parse(output).find(5)).isEmpty();
    }

    @Test
    void refusesWhatStepCannotHold() {
        Map<Integer, List<PropertyValue>> values = Map.of(1, List.of(new PropertyValue.Real("a", Double.NaN)));
        assertThatThrownBy(() -> write(Snippet.text("IFC4", SLABS), values))
                .isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> write(Snippet.text("IFC4", SLABS + "#2147483646=IFCWALL('w');"), VALUES))
                .isInstanceOf(InputException.class);
    }

    private static String write(String input, Map<Integer, List<PropertyValue>> values) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PropertySetWriter.write(Snippet.parse(input), "Result", values, out);
        return out.toString(StandardCharsets.UTF_8);
    }
}
