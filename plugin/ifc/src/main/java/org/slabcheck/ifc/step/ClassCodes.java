package org.slabcheck.ifc.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives each class keyword of a file a small number, without making a string for every entity. */
final class ClassCodes {
    private static final int CACHE = 1 << 12;
    private static final int MAX_UNKNOWN = 10_000;

    private final StepBytes source;
    private final Schema schema;
    private final List<EntityClass> classes = new ArrayList<>(List.of(EntityClass.unknown("?")));
    private final Map<String, Character> byKeyword = new HashMap<>(Map.of("", (char) 0));
    private final int[] cachedFrom = new int[CACHE];
    private final int[] cachedTo = new int[CACHE];
    private final char[] cachedCode = new char[CACHE];

    ClassCodes(StepBytes source, Schema schema) {
        this.source = source;
        this.schema = schema;
    }

    List<EntityClass> classes() {
        return classes;
    }

    char code(int from, int to) {
        byte[] bytes = source.bytes;
        int hash = 0;
        for (int p = from; p < to; p++) {
            hash = 31 * hash + bytes[p];
        }
        int entry = (hash ^ hash >>> 16) & (CACHE - 1);
        if (!Arrays.equals(bytes, from, to, bytes, cachedFrom[entry], cachedTo[entry])) {
            cachedFrom[entry] = from;
            cachedTo[entry] = to;
            cachedCode[entry] = byKeyword.computeIfAbsent(source.word(from, to), this::register);
        }
        return cachedCode[entry];
    }

    private char register(String keyword) {
        EntityClass found = schema.entityClass(keyword);
        if (found.lineage().isEmpty() && classes.size() > MAX_UNKNOWN) {
            return 0;
        }
        classes.add(found);
        return (char) (classes.size() - 1);
    }
}
