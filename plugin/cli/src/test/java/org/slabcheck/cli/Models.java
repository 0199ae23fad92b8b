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

    /**
     * Two slabs far apart that pass with {@link #settings}. The first has an opening, its own imposed load, a screed
     * and a partition, each of which would lighten it if it were lost.
     */
    static IfcBuilder house() {
        IfcBuilder model = new IfcBuilder();
        model.storey("Ground", 0);
        Storey first = model.storey("Tầng 1", 3);
        first.slab("Sàn tầng 1", Outline.polygon(0, 0, 3.2, 0, 3.2, 2, 1.6, 2.2, 0, 2), 0.2)
                .material("Bê tông C30/37")
                .opening(Outline.rectangle(1.4, 0.4, 1.8, 0.8))
                .property("SlabCheck_Input", "imposedKnM2", 4.0);
        first.slab("Screed", Outline.rectangle(0.2, 1.4, 3, 2), 0.08).top(3.08).material("Screed");
        first.wall("Partition", 0.5, 1.2, 2.7, 1.2, 0.1, 3, 4).material("Brick");
        Storey second = model.storey("Tầng 2", 6);
        second.slab("Sàn mái", Outline.rectangle(20, 0, 23.2, 2), 0.2).material("Bê tông C30/37");
        for (double x : List.of(0.1, 3.1, 20.1, 23.1)) {
            (x < 10 ? first : second)
                    .wall("Vách", x, 0, x, 2, 0.2, 0, x < 10 ? 2.8 : 5.8)
                    .material("Bê tông C30/37")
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
