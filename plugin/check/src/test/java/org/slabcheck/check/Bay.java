package org.slabcheck.check;

import org.slabcheck.testmodels.Body;
import org.slabcheck.testmodels.IfcBuilder;
import org.slabcheck.testmodels.Outline;
import org.slabcheck.testmodels.Part;
import org.slabcheck.testmodels.Slab;
import org.slabcheck.testmodels.Storey;

/** A 6 m by 4 m slab, 200 mm thick with its top at 3 m, on four concrete walls. */
final class Bay {
    final IfcBuilder model = new IfcBuilder();
    final Storey storey = model.storey("Level 1", 3);
    final Slab slab;

    Bay() {
        this(0.2);
    }

    /** The soffit stays at 2.8 m. */
    Bay(double thickness) {
        slab = storey.slab("S", Outline.rectangle(0, 0, 6, 4), thickness)
                .top(2.8 + thickness)
                .material("Concrete");
        walls(storey, "W", 0, 2.8);
    }

    static void walls(Storey storey, String name, double bottom, double top) {
        storey.wall(name + "1", 0, 0.1, 6, 0.1, 0.2, bottom, top).material("Concrete");
        storey.wall(name + "2", 0, 3.9, 6, 3.9, 0.2, bottom, top).material("Concrete");
        storey.wall(name + "3", 0.1, 0.2, 0.1, 3.8, 0.2, bottom, top).material("Concrete");
        storey.wall(name + "4", 5.9, 0.2, 5.9, 3.8, 0.2, bottom, top).material("Concrete");
    }

    /** A room over the slab's whole width, clear of the walls. */
    Part room(String name, double x0, double x1) {
        return storey.part("IfcSpace", "1.0" + Math.round(x0), Body.box(x0, 0.2, 3, x1, 3.8, 5.6))
                .tag(name);
    }

    Loaded loaded(String settings) {
        return Loaded.of(model.text(), settings, "S");
    }
}
