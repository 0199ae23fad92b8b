package org.slabcheck.check.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabcheck.check.finding.FailOn;
import org.slabcheck.check.output.summary.Csv;
import org.slabcheck.check.output.summary.JunitXml;
import org.xml.sax.InputSource;

class GateFilesTest {
    private static String select(byte[] xml, String path) throws XPathExpressionException {
        return XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluate(path, new InputSource(new ByteArrayInputStream(xml)));
    }

    @ParameterizedTest
    @CsvSource({"NEVER, 1, 3", "FAIL, 1, 3", "NOT_CHECKED, 2, 2", "PROVISIONAL, 3, 1"})
    void inJunitOnlyAPassPasses(FailOn threshold, int failures, int skipped) throws XPathExpressionException {
        byte[] xml = JunitXml.of(List.of(Results.summary(Results.oneOfEach())), threshold);
        assertThat(select(xml, "concat(//testsuite/@tests, //testsuite/@failures, //testsuite/@skipped)"))
                .isEqualTo("5" + failures + skipped);
        assertThat(select(xml, "concat(count(//testcase), count(//failure), count(//skipped))"))
                .isEqualTo("5" + failures + skipped);
        assertThat(select(xml, "//testcase[not(*)]/@name")).isEqualTo("Holds [1000000000000000000001]");
        assertThat(select(xml, "//failure[@type = 'FAIL']/@message")).contains("75 kNm/m");
    }

    @Test
    void theCsvHasARowForEachSlabAndNoNumberWhereNoCheckRan() {
        String csv = new String(Csv.of(List.of(Results.summary(Results.oneOfEach()))), StandardCharsets.UTF_8);
        assertThat(csv.split("\r\n"))
                .hasSize(6)
                .contains(
                        "a.ifc,1000000000000000000001,1,Holds,Level 1,PASS,SOLID,0.830,bending.sagging.x,6.1,41.5,50,kNm/m,Every check holds.,,,",
                        "a.ifc,1000000000000000000004,4,Broken,Level 1,NOT_CHECKED,,,,,,,,No shape.,,,");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"=1+1|'=1+1", "+3.50|'+3.50", "-1|'-1", "@A1|'@A1", "a;=1|\"a;=1\"", "a,\"b|\"a,\"\"b\""},
            quoteCharacter = '`')
    void noNameBecomesAFormulaOrAnotherCell(String name, String cell) {
        byte[] csv = Csv.of(List.of(Results.summary(Results.model(Results.unreadable(1, name)))));
        assertThat(new String(csv, StandardCharsets.UTF_8)).contains(",1," + cell + ",Level 1,");
    }
}
