package org.slabcheck.ifc.step;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.slabcheck.core.text.InputException;
import org.slabcheck.ifc.write.PropertySetWriter;
import org.slabcheck.ifc.write.PropertyValue;

/** A target for Jazzer, and the inputs that are kept from its runs. */
public class StepFuzzTest {
    /** The input is tried as a whole file, and as the data of one. */
    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        readAndWrite(input);
        readAndWrite(Snippet.text("IFC4", new String(input, StandardCharsets.ISO_8859_1))
                .getBytes(StandardCharsets.ISO_8859_1));
    }

    @Test
    void survivesTheKeptInputs() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("project.root"), "plugin/ifc/src/test/fuzz"))) {
            List<Path> inputs = files.sorted().toList();
            assertThat(inputs).isNotEmpty();
            for (Path input : inputs) {
                fuzzerTestOneInput(Files.readAllBytes(input));
            }
        }
    }

    /** A file is refused or read. One that is read can be written, and the copy has the new set. */
    private static void readAndWrite(byte[] bytes) throws IOException {
        StepFile file;
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        try {
            file = StepFile.parse(bytes, "t.ifc");
            file.entities().forEach(StepFuzzTest::read);
            List<Entity> slabs = file.all("IfcSlab");
            if (slabs.isEmpty()) {
                return;
            }
            PropertySetWriter.write(
                    file, "Set", Map.of(slabs.get(0).id(), List.of(new PropertyValue.Real("A", 1))), copy);
        } catch (InputException e) {
            assertThat(e.getMessage()).startsWith("t.ifc");
            return;
        }
        try {
            assertThat(StepFile.parse(copy.toByteArray(), "t.ifc").all("IfcPropertySet"))
                    .anyMatch(set -> set.salvagedText("Name").equals("Set"));
        } catch (InputException e) {
            // Without an earlier set, a quote left open on its line may pair with another and lay bare what follows.
            assertThat(file.damage()).isNotEmpty();
            assertThat(file.all("IfcPropertySet"))
                    .anyMatch(set -> set.salvagedText("Name").equals("Set"));
        }
    }

    private static void read(Entity entity) {
        for (String attribute : entity.attributeNames()) {
            try {
                entity.get(attribute).items().forEach(Value::simple);
            } catch (EntityException e) {
                assertThat(e.getMessage()).startsWith("#" + entity.id());
            }
        }
    }
}
