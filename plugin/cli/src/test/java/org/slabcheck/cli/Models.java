package org.slabcheck.cli;

import java.util.List;
import org.slabcheck.testmodels.IfcBuilder;
import org.slabcheck.testmodels.Outline;
import org.slabcheck.testmodels.Storey;

/** Models that are quick to check. */
final class Models {
    static final String AWKWARD_NAME = "=1+1 <img src=x></script> \"A\" & 'B', {{t}} Sàn";

    private Models() {}

    /** A 200 mm slab that spans 4 m between two walls. With no settings it holds, on defaults. */
    static IfcBuilder oneSpan() {
        return oneSpan("Sàn S1");
    }

    static IfcBuilder oneSpan(String name) {
        IfcBuilder model = new IfcBuilder();
        model.storey("Ground", 0);
        Storey first = model.storey("Tầng 1", 3);
        first.slab(name, Outline.rectangle(0, 0, 4.2, 3), 0.2).material("Concrete C30/37");
        for (double x : List.of(0.1, 4.1)) {
            first.wall("Wall", x, 0, x, 3, 0.2, 0, 2.8)
                    .material("Concrete C30/37")
                    .property("Pset_WallCommon", "LoadBearing", true);
        }
        return model;
    }

    /**
     * Every input for {@link #oneSpan}, whose moment is then (1.35 x 6.5 + 1.5 x 3) x 4 x 4 / 8 = 26.6 kNm/m. Bars of d8@250 resist about 15, and d12@125 about 62.
     */
    static String settings(String bottomBars) {
        return "defaults: {steel: B500B, coverMm: 25, superimposedDeadKnM2: 1.5, imposedKnM2: 3, top: d10@200, bottom: "
                + bottomBars + "}\n";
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
