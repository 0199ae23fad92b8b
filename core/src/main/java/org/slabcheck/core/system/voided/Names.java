package org.slabcheck.core.system.voided;

import java.util.Locale;
import org.slabcheck.core.floor.SystemKind;
import org.slabcheck.core.input.Axis;
import org.slabcheck.core.system.plate.Layer;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** What messages and check ids call things. */
final class Names {
    private static final Catalog TEXT = Catalog.of(Names.class);

    private Names() {}

    static Text of(SystemKind kind) {
        if (kind == SystemKind.VOIDED) {
            return TEXT.text("voided");
        }
        return kind == SystemKind.WAFFLE ? TEXT.text("waffle") : TEXT.text("ribbed");
    }

    static Text of(Layer layer) {
        return layer.top ? TEXT.text("hogging", layer.axis) : TEXT.text("sagging", layer.axis);
    }

    static Text bars(Layer layer) {
        return layer.top ? TEXT.text("topBars", layer.axis) : TEXT.text("bottomBars", layer.axis);
    }

    /** As part of an id. */
    static String of(Axis axis) {
        return axis.name().toLowerCase(Locale.ROOT);
    }
}
