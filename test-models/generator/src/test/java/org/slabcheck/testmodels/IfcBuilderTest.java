package org.slabcheck.testmodels;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IfcBuilderTest {
    private static IfcBuilder oneSlab(String name) {
        IfcBuilder model = new IfcBuilder();
        model.storey("L1", 3.048).slab(name, Outline.rectangle(0, 0, 6.096, 3.048), 0.3048);
        return model;
    }

    @Test
    void lengthsAreWrittenInTheChosenUnit() {
        assertThat(oneSlab("S").unit(LengthUnit.FOOT).text()).contains("IFCCARTESIANPOINT((20.,10.))", "'FOOT'");
        assertThat(oneSlab("S").unit(LengthUnit.MILLIMETRE).text())
                .contains("IFCCARTESIANPOINT((6096.,3048.))", ".MILLI.");
    }

    @Test
    void namesAreEscaped() {
        assertThat(oneSlab("Sàn 'A' \\").text()).contains("'S\\X2\\00E0\\X0\\n ''A'' \\\\'");
    }

    @Test
    void globalIdsAreWellFormedAndUnique() {
        List<String> ids = Pattern.compile("\\('([^']*)',#5,")
                .matcher(Office.model().text())
                .results()
                .map(match -> match.group(1))
                .toList();
        assertThat(ids).hasSizeGreaterThan(100).doesNotHaveDuplicates().allMatch(id -> id.matches("[0-3][\\w$]{21}"));
    }

    @Test
    void everyCommittedModelIsWhatItsGeneratorWrites() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("project.root"), "test-models"))) {
            List<Path> models =
                    files.filter(file -> file.toString().endsWith(".ifc")).toList();
            assertThat(models)
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(Files.readString(file)
                                    .equals(TestModels.of(file).text()))
                            .as("%s is what its generator writes", file)
                            .isTrue());
        }
    }
}
