package org.slabcheck.ifc.floors.composite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.model.IfcModel;
import org.slabcheck.ifc.shape.Shapes;
import org.slabcheck.ifc.step.StepFile;

class RibsTest {
    /** The profile's name, BARDAGE 35/200/1040, gives its depth and pitch. The sheets are 1 mm thick and laid to a fall. */
    @Test
    void anExportedSheetIsMeasured() {
        String shared = System.getProperty("shared.dir", "");
        assumeFalse(shared.isBlank());
        IfcModel model = IfcModel.of(StepFile.read(Path.of(shared, "models", "tekla-precast-hall.ifc")));
        Element sheet = model.elements("IfcBeam").stream()
                .filter(beam -> beam.ref().name().equals("STEELDECK"))
                .findFirst()
                .orElseThrow();

        Ribs ribs = Ribs.under(new Shapes(model).body(sheet)).orElseThrow();

        assertThat(ribs.heightM()).isCloseTo(0.035, within(0.0015));
        assertThat(ribs.pitchM()).isCloseTo(0.2, within(0.001));
        assertThat(ribs.plateM()).isCloseTo(0.001, within(0.0001));
    }
}
