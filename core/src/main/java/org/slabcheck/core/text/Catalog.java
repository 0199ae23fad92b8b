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

/** The messages of one package, from the {@code messages.properties} beside its classes. */
public final class Catalog {
    private static final Map<String, Catalog> BY_PACKAGE = new ConcurrentHashMap<>();

    private final Class<?> owner;
    private final Properties patterns = new Properties();

    private Catalog(Class<?> owner) {
        this.owner = owner;
        try (InputStream in = owner.getResourceAsStream("messages.properties")) {
            if (in == null) {
                throw new IllegalStateException("No messages.properties in " + owner.getPackageName());
            }
            patterns.load(new InputStreamReader(in, StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Catalog of(Class<?> owner) {
        return BY_PACKAGE.computeIfAbsent(owner.getPackageName(), name -> new Catalog(owner));
    }

    /** Arguments fill {@code {0}}, {@code {1}} and so on. They may be texts, numbers, strings or lists of those. */
    public Text text(String key, Object... arguments) {
        return new Text(this, key, List.of(arguments));
    }

    String pattern(String key) {
        String pattern = patterns.getProperty(key);
        if (pattern == null) {
            throw new IllegalStateException("No message " + key + " in " + owner.getPackageName());
        }
        return pattern;
    }
}
