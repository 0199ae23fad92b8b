package org.slabcheck.remote;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.slabcheck.testmodels.IfcBuilder;
import org.slabcheck.testmodels.LengthUnit;
import org.slabcheck.testmodels.Outline;
import org.slabcheck.testmodels.Schema;
import org.slabcheck.testmodels.Slab;
import org.slabcheck.testmodels.Storey;

/** A row of separate slabs, each between two walls. It has no property set until a test adds one. */
final class Models {
    static final String SETTINGS = """
            defaults: {concrete: C30/37, steel: B500B, coverMm: 25, superimposedDeadKnM2: 1.5, imposedKnM2: 3.0}
            slabs:
              - match: {name: "*"}
                bottom: d10@200
                top: d10@200
            """;

    private final IfcBuilder builder;
    private final Storey storey;
    private int count;

    Models(Schema schema) {
        this(schema, LengthUnit.METRE);
    }

    Models(Schema schema, LengthUnit unit) {
        builder = new IfcBuilder().schema(schema).unit(unit);
        storey = builder.storey("Tầng 2", 3.0);
    }

    static Path oneSlab(Path file, String name, double span) throws IOException {
        Models model = new Models(Schema.IFC4);
        model.slab(name, span);
        return Files.write(file, model.bytes());
    }

    Slab slab(String name, double span) {
        double y = 10.0 * count++;
        storey.wall("West " + count, 0.1, y, 0.1, y + 4, 0.2, 0, 2.8).material("Concrete");
        storey.wall("East " + count, span + 0.1, y, span + 0.1, y + 4, 0.2, 0, 2.8)
                .material("Concrete");
        return storey.slab(name, Outline.rectangle(0, y, span + 0.2, y + 4), 0.2)
                .material("Concrete");
    }

    Storey storey() {
        return storey;
    }

    String text() {
        return builder.text();
    }

    byte[] bytes() {
        return text().getBytes(StandardCharsets.US_ASCII);
    }
}
