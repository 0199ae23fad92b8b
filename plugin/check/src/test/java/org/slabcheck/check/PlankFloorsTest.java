package org.slabcheck.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.slabcheck.check.Runs.check;
import static org.slabcheck.check.Runs.findings;
import static org.slabcheck.check.Runs.input;
import static org.slabcheck.check.Runs.slab;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.Status;
import org.slabcheck.testmodels.Filigree;
import org.slabcheck.testmodels.IfcBuilder;
import org.slabcheck.testmodels.Layer;
import org.slabcheck.testmodels.Outline;
import org.slabcheck.testmodels.Storey;

/** Planks with a topping, from the IFC file to the verdict. */
class PlankFloorsTest {
    private final IfcBuilder model = new IfcBuilder();
    private final Storey ground = model.storey("Ground", 0);
    private final Storey first = model.storey("First", 3);

    @Test
    void planksAndToppingAreOneFloorWithOneVerdict() throws IOException {
        ModelResult result = check(Filigree.model(), settings());
        SlabResult floor = slab(result, "Topping");
        assertThat(result.slabs())
                .as(floor.reason().toString())
                .hasSize(4)
                .allMatch(slab ->
                        slab.status() == Status.PASS && findings(slab).system().equals("PLANK"));
        assertThat(findings(floor).effects().totalDesignLoadKn()).isCloseTo(11.1 * 5.2 * 7.2, withinPercentage(0.1));
        // 11.1 kN/m2 over the 2.23 m from midspan to d off the wall's face, on a lever of 0.9 x 170 mm.
        assertThat(named(floor, "shear.interface").demand()).isCloseTo(11.1 * 2.23 / 153, withinPercentage(15));
        // 0.4 fctd, and two 6 mm diagonals in 200 x 600 mm at 52.4 degrees.
        assertThat(named(floor, "shear.interface").resistance())
                .isCloseTo(0.4 * 1.352 + 56.55 / 120_000 * 365.2 * 1.1646, withinPercentage(0.2));
        // 1.35 x 1.5 + 1.5 (26 x 0.14 + 1.5) kN/m2 between props 1.7 m apart.
        assertThat(named(floor, "construction.bending").demand())
                .isCloseTo(9.735 * 1.7 * 1.7 / 8, withinPercentage(0.1));
        // 109.3 kN of bars at a depth of 200 - 60 - 4 mm.
        assertThat(named(floor, "bending.joints").resistance())
                .isCloseTo(109.27 * (0.136 - 0.00273), withinPercentage(0.5));
    }

    @Test
    void aSmoothJointWithoutALatticeFailsAndSoDoDistantProps() throws IOException {
        String weak = settings()
                .replace("rough", "very smooth")
                .replace("d6@200", "none")
                .replace("1700", "2500");
        SlabResult floor = slab(check(Filigree.model(), weak), "Topping");
        assertThat(floor.checks())
                .filteredOn(check -> !check.holds())
                .extracting(Check::id)
                .containsExactly("shear.interface", "construction.bending", "construction.shear");
        assertThat(named(floor, "construction.bending").remedy().orElseThrow().toString())
                .contains("1920 mm");
    }

    @Test
    void aFloorInOnePieceTakesItsPlankFromTheLayers() {
        walls();
        first.slab("Floor", Outline.rectangle(-0.1, 0, 4.1, 4), 0.2)
                .layers(new Layer("Concrete C25/30", 0.15), new Layer("Precast concrete", 0.05));
        SlabResult floor = slab(check(model, "code: tcvn"), "Floor");
        assertThat(floor.status()).isEqualTo(Status.PROVISIONAL);
        assertThat(input(floor, "plankThicknessMm").value()).isEqualTo("50");
        assertThat(input(floor, "plankJointBars").source()).isEqualTo(Source.DESIGNED);
    }

    @Test
    void aBarePlankSaysWhatItLacks() {
        first.slab("Breedplaat", Outline.rectangle(-0.1, 0, 4.1, 2.4), 0.06)
                .top(2.86)
                .material("Concrete C25/30");
        assertThat(slab(check(model, ""), "Breedplaat").reason().toString()).startsWith("The model has no supports");
        walls();
        assertThat(slab(check(model, ""), "Breedplaat").reason().toString()).contains("structuralToppingMm");
        assertThat(input(slab(check(model, "defaults: {structuralToppingMm: 140}"), "Breedplaat"), "thicknessMm")
                        .value())
                .isEqualTo("200");
    }

    /** Ribs of 120 mm at 600 mm leave a fifth of the width to carry the joint's shear. */
    @Test
    void aBeamAndBlockFloorIsCheckedAsRibs() {
        walls();
        first.slab("Beam and block", Outline.rectangle(-0.1, 0, 4.1, 4), 0.2).material("Concrete C25/30");
        SlabResult floor = slab(check(model, ""), "Beam and block");
        assertThat(floor.status()).as(floor.reason().toString()).isEqualTo(Status.PROVISIONAL);
        assertThat(findings(floor).system()).isEqualTo("PLANK");
        double load = findings(floor).effects().totalDesignLoadKn() / (4.2 * 4);
        assertThat(load).isCloseTo(1.35 * (25 * 0.08 + 8 * 0.12 + 1.5) + 1.5 * 3, withinPercentage(5));
        assertThat(named(floor, "shear.interface").demand())
                .isCloseTo(5 * load * 1.735 / (0.9 * 165), withinPercentage(15));
    }

    private void walls() {
        ground.wall("West", 0, 0, 0, 4, 0.2, 0, 2.8).material("Concrete C25/30");
        ground.wall("East", 4, 0, 4, 4, 0.2, 0, 2.8).material("Concrete C25/30");
    }

    private static String settings() throws IOException {
        return Files.readString(Path.of(System.getProperty("project.root"), "test-models", "filigree.yaml"));
    }

    private static Check named(SlabResult slab, String id) {
        return findings(slab).checks().stream()
                .filter(check -> check.id().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
