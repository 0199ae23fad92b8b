package org.slabcheck.check.output.report;

import com.samskivert.mustache.Mustache;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slabcheck.core.text.Text;

/** The values that one part of a template shows. A name that it lacks is looked up in the enclosing part. */
final class View implements Mustache.CustomContext {
    private final Map<String, Object> values = new HashMap<>();

    /** An empty string, list or optional hides the section of that name. A {@link Text} is put into words later. */
    View with(String name, Object value) {
        values.put(
                name,
                value instanceof Optional<?> maybe
                        ? maybe.map(Object.class::cast).orElse("")
                        : value);
        return this;
    }

    /** Also sets {@code name + "Any"}, for what surrounds the items. */
    View withAll(String name, List<?> items) {
        return with(name, items).with(name + "Any", !items.isEmpty());
    }

    @Override
    public @Nullable Object get(String name) {
        return values.get(name);
    }
}
