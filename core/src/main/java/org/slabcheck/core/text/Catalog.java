package org.slabcheck.core.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;

/** The messages of one package, from the {@code messages.properties} beside its classes and its translations. */
public final class Catalog {
    private static final Map<String, Catalog> BY_PACKAGE = new ConcurrentHashMap<>();

    private final Class<?> owner;
    private final Map<Language, Properties> patterns = new ConcurrentHashMap<>();

    private Catalog(Class<?> owner) {
        this.owner = owner;
    }

    public static Catalog of(Class<?> owner) {
        return BY_PACKAGE.computeIfAbsent(owner.getPackageName(), name -> new Catalog(owner));
    }

    /** Arguments fill {@code {0}}, {@code {1}} and so on. They may be texts, numbers, strings or lists of those. */
    public Text text(String key, Object... arguments) {
        return new Text(this, key, List.of(arguments));
    }

    String pattern(String key, Language language) {
        String pattern = patterns.computeIfAbsent(language, this::read).getProperty(key);
        if (pattern == null && language == Language.EN) {
            throw new IllegalStateException("No message " + key + " in " + owner.getPackageName());
        }
        return pattern == null ? pattern(key, Language.EN) : pattern;
    }

    private Properties read(Language language) {
        Properties read = new Properties();
        try (InputStream in = owner.getResourceAsStream(language.file)) {
            if (in != null) {
                read.load(new InputStreamReader(in, StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return read;
    }
}
