package org.slabcheck.ifc.step;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The three families of IFC schemas. Each has a table of its classes, attributes and type names. */
public enum Schema {
    IFC2X3,
    IFC4,
    IFC4X3;

    private static final Map<Schema, SchemaTable> TABLES = new ConcurrentHashMap<>();

    /** The family of a name in FILE_SCHEMA. */
    static Optional<Schema> named(String name) {
        String upper = name.strip().toUpperCase(Locale.ROOT);
        if (upper.matches("IFC2X[23]?(_\\w+)?")) {
            return Optional.of(IFC2X3);
        }
        if (upper.matches("IFC4X3(_?(RC|ADD|TC|DEV)\\w*)?")) {
            return Optional.of(IFC4X3);
        }
        if (upper.matches("IFC(4|4X1|4X2|2X4)(_?(RC|ADD|TC)\\w*)?")) {
            return Optional.of(IFC4);
        }
        return Optional.empty();
    }

    /** Drafts and careless exporters use classes of a neighbouring schema, so those are looked up too. */
    EntityClass entityClass(String keyword) {
        return Stream.of(this, IFC4, IFC4X3, IFC2X3)
                .flatMap(schema -> schema.table().entityClass(keyword).stream())
                .findFirst()
                .orElseGet(() -> EntityClass.unknown(keyword));
    }

    String typeName(String keyword) {
        return table().typeName(keyword);
    }

    private SchemaTable table() {
        return TABLES.computeIfAbsent(this, schema -> new SchemaTable(schema.name() + ".txt"));
    }
}
