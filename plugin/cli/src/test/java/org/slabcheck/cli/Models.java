package org.slabcheck.cli;

import java.util.List;
import org.slabcheck.testmodels.IfcBuilder;
import org.slabcheck.testmodels.Outline;
import org.slabcheck.testmodels.Storey;

/** Models that are quick to check. */
final class Models {
    private Models() {}

    /** A 200 mm slab that spans 4 m between two walls. With no settings it holds, on defaults. */
    static IfcBuilder oneSpan() {
        IfcBuilder model = new IfcBuilder();
        model.storey("Ground", 0);
        Storey first = model.storey("Tầng 1", 3);
        first.slab("Sàn S1", Outline.rectangle(0, 0, 4.2, 3), 0.2).material("Concrete C30/37");
        for (double x : List.of(0.1, 4.1)) {
            first.wall("Wall", x, 0, x, 3, 0.2, 0, 2.8)
                    .material("Concrete C30/37")
                    .property("Pset_WallCommon", "LoadBearing", true);
        }
        return model;
    }

    /** {@link #oneSpan}, and above it a slab that nothing holds up. */
    static IfcBuilder withFloatingSlab() {
        IfcBuilder model = oneSpan();
        model.storey("Tầng 2", 6)
                .slab("S2", Outline.rectangle(0, 0, 4.2, 3), 0.2)
                .material("Concrete C30/37");
        return model;
    }
}
