package org.slabcheck.ifc.step;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slabcheck.core.text.Catalog;

/** Where each entity starts, and its number and class. A slot is an entity's position in the file's order. */
final class Index {
    private static final Catalog TEXT = Catalog.of(Index.class);

    /** The bytes at which the search for an entity's end must look closer. */
    private static final boolean[] STOPS = new boolean[256];

    static {
        "';=/".chars().forEach(c -> STOPS[c] = true);
    }

    private final StepBytes source;
    private final ClassCodes classCodes;
    private final int[] counts = new int[Character.MAX_VALUE + 1];
    private int size;
    private int[] ids;
    private int[] starts;
    private char[] codes;
    private int @Nullable [] slotsById;
    private int dataEnd = -1;

    Index(StepBytes source, Header header) {
        this.source = source;
        classCodes = new ClassCodes(source, header.schema());
        int capacity = source.bytes.length / 64 + 16;
        ids = new int[capacity];
        starts = new int[capacity];
        codes = new char[capacity];
        readSections(header.end());
        sortIfNeeded();
    }

    int size() {
        return size;
    }

    int id(int slot) {
        return ids[slot];
    }

    int start(int slot) {
        return starts[slot];
    }

    /** The offset after the class keyword. */
    int attributesStart(int slot) {
        int equals = source.skipBlank(source.endOfDigits(starts[slot] + 1));
        return source.endOfWord(source.skipBlank(equals + 1));
    }

    /** The last slot that starts at or before an offset. */
    int slotAt(int offset) {
        int found = Arrays.binarySearch(starts, 0, size, offset);
        return found >= 0 ? found : -found - 2;
    }

    /** An offset that the entity cannot reach beyond, whatever is wrong with it. */
    int limit(int slot) {
        return slot + 1 < size ? starts[slot + 1] : dataEnd;
    }

    /** The offset after the entity's semicolon. */
    int end(int slot) {
        return Math.min(endOfEntity(source.endOfDigits(starts[slot] + 1)), limit(slot));
    }

    /** The offset of the ENDSEC that closes the last DATA section. */
    int dataEnd() {
        return dataEnd;
    }

    EntityClass entityClass(int slot) {
        return classCodes.classes().get(codes[slot]);
    }

    /** The slot of an entity number, or -1. */
    int find(int id) {
        int low = 0;
        int high = size - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int slot = slotAtRank(middle);
            if (ids[slot] == id) {
                return slot;
            }
            if (ids[slot] < id) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return -1;
    }

    /** The slots of a class and its subtypes, by entity number. */
    IntStream slotsOf(String ifcClass) {
        List<EntityClass> classes = classCodes.classes();
        boolean[] wanted = new boolean[classes.size()];
        for (int code = 0; code < wanted.length; code++) {
            wanted[code] = classes.get(code).isA(ifcClass);
        }
        return slotsOf(wanted);
    }

    /** The slots of the classes that no schema defines, by entity number. */
    IntStream slotsOfUnknownClasses() {
        List<EntityClass> classes = classCodes.classes();
        boolean[] wanted = new boolean[classes.size()];
        for (int code = 0; code < wanted.length; code++) {
            wanted[code] = classes.get(code).lineage().isEmpty();
        }
        return slotsOf(wanted);
    }

    private IntStream slotsOf(boolean[] wantedCodes) {
        int count = 0;
        for (int code = 0; code < wantedCodes.length; code++) {
            count += wantedCodes[code] ? counts[code] : 0;
        }
        int[] slots = new int[count];
        int found = 0;
        for (int rank = 0; found < count; rank++) {
            if (wantedCodes[codes[slotAtRank(rank)]]) {
                slots[found++] = slotAtRank(rank);
            }
        }
        return Arrays.stream(slots);
    }

    private int slotAtRank(int rank) {
        return slotsById == null ? rank : slotsById[rank];
    }

    private void readSections(int from) {
        int p = from;
        while (true) {
            p = source.skipBlank(p);
            int wordEnd = source.endOfWord(p);
            String word = source.word(p, wordEnd);
            if (word.equals("END-ISO-10303-21")) {
                if (dataEnd < 0) {
                    throw source.refusal(p, TEXT.text("noData"));
                }
                return;
            }
            int next = Header.endOfStatement(source, wordEnd);
            if (!word.equals("DATA")) {
                throw source.refusal(p, dataEnd < 0 ? TEXT.text("noData") : TEXT.text("entityExpected"));
            }
            p = readEntities(next);
        }
    }

    private int readEntities(int from) {
        int p = source.skipBlank(from);
        while (source.at(p) == '#') {
            int digitsEnd = source.endOfDigits(p + 1);
            int equals = source.skipBlank(digitsEnd);
            if (digitsEnd == p + 1 || source.at(equals) != '=') {
                break;
            }
            int id = source.integer(p + 1, digitsEnd);
            if (id < 0) {
                throw source.refusal(p, TEXT.text("idTooLarge"));
            }
            int keyword = source.skipBlank(equals + 1);
            int keywordEnd = source.endOfWord(keyword);
            add(id, p, classCodes.code(keyword, keywordEnd));
            p = source.skipBlank(endOfEntity(keywordEnd));
        }
        int wordEnd = source.endOfWord(p);
        int next = Header.endOfStatement(source, wordEnd);
        if (!source.word(p, wordEnd).equals("ENDSEC")) {
            throw source.refusal(p, TEXT.text("entityExpected"));
        }
        dataEnd = p;
        return next;
    }

    /** Nearly every entity has no comment, ends in a bracket and a semicolon, and is followed by another. */
    private int endOfEntity(int from) {
        byte[] bytes = source.bytes;
        int p = from;
        while (true) {
            while (p < bytes.length && !STOPS[bytes[p] & 0xFF]) {
                p++;
            }
            if (source.at(p) == ';' && source.at(p - 1) == ')' && source.at(source.skipBreaks(p + 1)) == '#') {
                return p + 1;
            }
            p = source.at(p) == '\'' ? source.endOfString(p) : -1;
            if (source.at(p) != ',' && source.at(p) != ')') {
                return endOfOddEntity(from);
            }
        }
    }

    /** A stray quote or a lost semicolon must spoil this entity only, so then the next one is looked for. */
    private int endOfOddEntity(int from) {
        byte[] bytes = source.bytes;
        int p = source.skipBlank(from);
        p += source.at(p) == '=' ? 1 : 0;
        int depth = 0;
        while (p < bytes.length) {
            byte c = bytes[p];
            if (c == '\'') {
                p = source.endOfString(p);
                int next = p < 0 ? -1 : source.at(source.skipBlank(p));
                if (next != ',' && next != ')') {
                    return nextStatement(from);
                }
            } else if (c == '/') {
                p = Math.max(p + 1, source.skipBlank(p));
            } else if (c == ')' && depth == 1) {
                int next = source.skipBlank(p + 1);
                return source.at(next) == ';' ? next + 1 : nextStatement(next);
            } else if (c == ';' || c == '=') {
                return nextStatement(from);
            } else {
                depth += c == '(' ? 1 : c == ')' ? -1 : 0;
                p++;
            }
        }
        return p;
    }

    private int nextStatement(int from) {
        for (int p = from; p < source.bytes.length; p++) {
            int c = source.at(p);
            if (c == '#' && StepBytes.isDigit(source.at(p + 1))) {
                int equals = source.skipBlank(source.endOfDigits(p + 1));
                int keyword = source.at(equals) == '=' ? source.skipBlank(equals + 1) : equals;
                if (keyword > equals
                        && StepBytes.isLetter(source.at(keyword))
                        && source.at(source.skipBlank(source.endOfWord(keyword))) == '(') {
                    return p;
                }
                p = keyword - 1;
            } else if (c == 'E' && source.startsWith("ENDSEC;", p)) {
                return p;
            }
        }
        return source.bytes.length;
    }

    private void add(int id, int start, char code) {
        if (size == ids.length) {
            // Sized by the density so far, so that a large file needs few copies.
            int capacity = (int) Math.min(2L * size, (long) size * source.bytes.length / start + size / 16 + 16);
            ids = Arrays.copyOf(ids, capacity);
            starts = Arrays.copyOf(starts, capacity);
            codes = Arrays.copyOf(codes, capacity);
        }
        ids[size] = id;
        starts[size] = start;
        codes[size] = code;
        counts[code]++;
        size++;
    }

    private void sortIfNeeded() {
        int ascending = 1;
        while (ascending < size && ids[ascending - 1] < ids[ascending]) {
            ascending++;
        }
        if (ascending >= size) {
            return;
        }
        long[] keys = new long[size];
        Arrays.setAll(keys, slot -> (long) ids[slot] << 32 | slot);
        Arrays.sort(keys);
        int[] slots = new int[size];
        for (int rank = 0; rank < size; rank++) {
            slots[rank] = (int) keys[rank];
            if (rank > 0 && ids[slots[rank]] == ids[slots[rank - 1]]) {
                int firstLine = source.line(starts[slots[rank - 1]]);
                throw source.refusal(starts[slots[rank]], TEXT.text("duplicateId", ids[slots[rank]], firstLine));
            }
        }
        slotsById = slots;
    }
}
