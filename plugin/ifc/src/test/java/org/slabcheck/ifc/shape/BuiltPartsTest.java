package org.slabcheck.ifc.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.model.IfcModel;
import org.slabcheck.ifc.step.StepFile;
import org.slabcheck.testmodels.Body;
import org.slabcheck.testmodels.IfcBuilder;
import org.slabcheck.testmodels.LengthUnit;
import org.slabcheck.testmodels.Outline;
import org.slabcheck.testmodels.Schema;
import org.slabcheck.testmodels.SteelSection;
import org.slabcheck.testmodels.Storey;
import org.slabcheck.testmodels.Xyz;

/** The general parts of the test-model builder, read back and compared with volumes worked by hand. */
class BuiltPartsTest {
    @ParameterizedTest
    @EnumSource(Schema.class)
    void partsHaveTheirVolumeAndPlace(Schema schema, @TempDir Path folder) throws IOException {
        IfcBuilder builder = new IfcBuilder().schema(schema).unit(LengthUnit.MILLIMETRE);
        Storey storey = builder.storey("L1", 3);
        storey.steelBeam("B", 0, 0, 5, 0, SteelSection.IPE_300, 2.8);
        Outline section = Outline.rectangle(0, 0, 1.2, 0.2);
        Body cored = Body.swept(section, new Xyz(0, 1, 2.8), new Xyz(5, 1, 2.8), Outline.circle(0.6, 0.1, 0.1, 12));
        storey.part("IfcElementAssembly", "A")
                .child("IfcPlate", "P", cored)
                .typeName("T")
                .typeProperty("Set", "Key", 2)
                .opening(Body.box(4, 0, 2, 6, 3, 4));
        storey.part("IfcSpace", "R", Body.loft(Outline.rectangle(0, 0, 2, 2), 3, Outline.rectangle(0, 0, 1, 1), 6));
        IfcModel model = IfcModel.of(StepFile.read(builder.write(folder.resolve("parts.ifc"))));
        Shapes shapes = new Shapes(model);

        Solid beam = shapes.body(model.elements("IfcBeam").get(0));
        assertThat(beam.volume()).isCloseTo(5 * (2 * 0.15 * 0.0107 + 0.2786 * 0.0071), within(1e-6));
        assertThat(beam.top()).isCloseTo(2.8, within(1e-6));
        Element plate = model.elements("IfcPlate").get(0);
        assertThat(shapes.body(plate).volume()).isCloseTo(4 * (0.24 - Math.PI * 0.0025), within(1e-4));
        assertThat(shapes.body(plate).top()).isCloseTo(3, within(1e-6));
        assertThat(shapes.body(plate).plan().getEnvelopeInternal().getMaxY()).isCloseTo(2.2, within(1e-6));
        assertThat(List.of(plate.storey(), plate.typeName())).containsExactly("L1", "T");
        assertThat(plate.properties()).hasSize(1);
        assertThat(shapes.body(model.elements("IfcSpace").get(0)).volume()).isCloseTo(7, within(1e-4));
    }
}
