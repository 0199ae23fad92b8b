package org.slabcheck.check.settings;

import java.util.List;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.code.en.Eurocode;
import org.slabcheck.core.code.en.NationalParameters;
import org.slabcheck.core.input.BadValueException;
import org.slabcheck.core.text.Catalog;

/** The design codes that SlabCheck has. A new one is one more entry here. */
final class Codes {
    private static final Catalog TEXT = Catalog.of(Codes.class);

    static final DesignCode DEFAULT = new Eurocode(NationalParameters.RECOMMENDED);

    private static final List<DesignCode> ALL = List.of(DEFAULT);

    private Codes() {}

    /** Throws {@link BadValueException} for a key that is none of them. */
    static DesignCode named(String key) {
        return ALL.stream()
                .filter(code -> code.key().equalsIgnoreCase(key))
                .findFirst()
                .orElseThrow(() -> new BadValueException(TEXT.text(
                        "unknownCode", key, ALL.stream().map(DesignCode::key).toList())));
    }
}
