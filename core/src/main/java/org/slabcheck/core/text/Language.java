package org.slabcheck.core.text;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The languages in which results can be written. */
public enum Language {
    EN("messages.properties"),
    VI("messages_vi.properties");

    final String file;

    Language(String file) {
        this.file = file;
    }

    /** As users write it: {@code en} or {@code vi}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<Language> parse(String key) {
        return Arrays.stream(values())
                .filter(each -> each.key().equalsIgnoreCase(key))
                .findFirst();
    }
}
