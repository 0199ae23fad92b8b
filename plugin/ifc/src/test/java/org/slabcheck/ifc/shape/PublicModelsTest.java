package org.slabcheck.ifc.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.model.IfcModel;
import org.slabcheck.ifc.step.StepFile;

/** Compares with web-ifc's measurements of the public models. */
class PublicModelsTest {
    @TestFactory
    Stream<DynamicTest> bodiesAgreeWithWebIfc() throws IOException {
        String shared = System.getProperty("shared.dir", "");
        assumeFalse(shared.isBlank());
        try (Stream<Path> files = Files.list(Path.of(shared, "models"))) {
            List<Path> tables = files.filter(path -> path.toString().matches(".*\\.(slabs|planks)\\.tsv"))
                    .sorted()
                    .toList();
            assertThat(tables).isNotEmpty();
            return tables.stream()
                    .map(table -> DynamicTest.dynamicTest(table.getFileName().toString(), () -> compare(table)));
        }
    }

    private static void compare(Path table) throws IOException {
        IfcModel model = IfcModel.of(StepFile.read(Path.of(table.toString().replaceFirst("\\.\\w+\\.tsv$", ""))));
        Shapes shapes = new Shapes(model);
        List<String> lines = Files.readAllLines(table);
        List<String> columns = List.of(lines.get(0).split("\t"));
        if (table.toString().endsWith(".slabs.tsv")) {
            assertThat(model.elements("IfcSlab")).hasSize(lines.size() - 1);
        }
        for (String line : lines.subList(1, lines.size())) {
            String[] row = line.split("\t", -1);
            ToDoubleFunction<String> number = column -> Double.parseDouble(row[columns.indexOf(column)]);
            Element element = model.element(model.file().entity((int) number.applyAsDouble("step_id")));
            assertThat(element.ref().globalId()).isEqualTo(row[0]);
            assertThat(shapes.hasBody(element)).isEqualTo(!row[columns.indexOf("status")].equals("NO-BODY"));
            if (shapes.hasBody(element)) {
                Solid body = shapes.body(element);
                double area = number.applyAsDouble("net_area_m2");
                double volume = number.applyAsDouble("volume_m3");
                // web-ifc's chords cut corners off curves, and the table rounds to 4 and 5 decimals.
                assertThat(body.plan().getArea()).as(line).isCloseTo(area, within(0.003 * area + 1e-4));
                assertThat(body.volume()).as(line).isCloseTo(volume, within(0.003 * volume + 1e-5));
                assertThat(body.top()).as(line).isCloseTo(number.applyAsDouble("top_z_m"), within(1e-3));
                assertThat(body.top() - body.bottom())
                        .as(line)
                        .isCloseTo(number.applyAsDouble("extent_m"), within(1e-3));
            }
        }
    }
}
