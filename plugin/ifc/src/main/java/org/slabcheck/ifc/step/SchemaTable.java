package org.slabcheck.ifc.step;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * One schema's table. A line holds a type's name alone, or an entity's name, its supertype ({@code -} for none) and
 * its own attributes.
 */
final class SchemaTable {
    private static final Set<String> RENAMED = Set.of("IFCBUILDINGELEMENT", "IFCBUILTELEMENT");

    private final Map<String, List<String>> rows = new HashMap<>();

    SchemaTable(String resource) {
        try (InputStream in = Objects.requireNonNull(SchemaTable.class.getResourceAsStream(resource), resource)) {
            new String(in.readAllBytes(), StandardCharsets.US_ASCII)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> List.of(line.split(" ")))
                    .forEach(row -> rows.put(upper(row.get(0)), row));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Optional<EntityClass> entityClass(String keyword) {
        List<String> own = rows.get(keyword);
        if (own == null || own.size() == 1) {
            return Optional.empty();
        }
        Set<String> lineage = new HashSet<>();
        List<String> attributes = new ArrayList<>();
        for (List<String> row = own; row != null; row = rows.get(upper(row.get(1)))) {
            lineage.add(upper(row.get(0)));
            attributes.addAll(0, row.subList(2, row.size()));
        }
        if (!Collections.disjoint(lineage, RENAMED)) {
            lineage.addAll(RENAMED);
        }
        return Optional.of(new EntityClass(own.get(0), Set.copyOf(lineage), List.copyOf(attributes)));
    }

    String typeName(String keyword) {
        List<String> row = rows.get(keyword);
        return row == null ? keyword : row.get(0);
    }

    private static String upper(String name) {
        return name.toUpperCase(Locale.ROOT);
    }
}
