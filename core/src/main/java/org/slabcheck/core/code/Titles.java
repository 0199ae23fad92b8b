package org.slabcheck.core.code;

import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** The names of the checks that both code families make. */
public final class Titles {
    private static final Catalog TEXT = Catalog.of(Titles.class);

    private Titles() {}

    public static Text crackWidth() {
        return TEXT.text("crackWidth");
    }

    public static Text punching() {
        return TEXT.text("punching");
    }

    public static Text beyondLinks() {
        return TEXT.text("beyondLinks");
    }

    static Text crackingMoment() {
        return TEXT.text("crackingMoment");
    }
}
