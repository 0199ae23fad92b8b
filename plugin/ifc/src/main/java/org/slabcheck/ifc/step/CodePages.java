package org.slabcheck.ifc.step;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slabcheck.core.text.Text;

/** Finds a file's code pages from its strings, when the first string that needs one is read. */
final class CodePages {
    private static final int MOST_ENTITIES = 20_000;
    private static final int MOST_SAMPLES = 300;
    private static final int LONGEST_SAMPLE = 400;

    private record Found(CodePage raw, CodePage escaped) {}

    private final StepBytes source;
    private final Index index;
    private @Nullable Found found;

    CodePages(StepBytes source, Index index) {
        this.source = source;
        this.index = index;
    }

    StepStrings.Pages pages() {
        return new StepStrings.Pages(
                bytes -> found().raw.readRaw(bytes), bytes -> found().escaped.read(bytes));
    }

    /** None if no string has needed a code page so far. */
    synchronized List<Text> doubts() {
        return found == null
                ? List.of()
                : Stream.concat(found.raw.doubt().stream(), found.escaped.doubt().stream())
                        .toList();
    }

    private synchronized Found found() {
        if (found == null) {
            Set<String> raw = new TreeSet<>();
            Set<String> escaped = new TreeSet<>();
            StepStrings.Pages recorder = new StepStrings.Pages(into(raw), into(escaped));
            int p = nextCoded(index.start(0));
            for (int count = 0; count < MOST_ENTITIES && p < index.dataEnd(); count++) {
                int slot = index.slotAt(p);
                new Parser(source, recorder, index.attributesStart(slot), index.limit(slot)).attributes();
                p = nextCoded(index.limit(slot));
            }
            found = new Found(CodePage.ofRaw(thinned(raw)), CodePage.ofEscapes(thinned(escaped)));
        }
        return found;
    }

    private static UnaryOperator<String> into(Set<String> samples) {
        return bytes -> {
            samples.add(bytes);
            return "";
        };
    }

    /** Spread evenly over the sorted strings, so that the order of the entities does not matter. */
    private static List<String> thinned(Set<String> samples) {
        List<String> brief =
                samples.stream().filter(each -> each.length() <= LONGEST_SAMPLE).toList();
        int step = brief.size() / MOST_SAMPLES + 1;
        return Stream.iterate(0, i -> i < brief.size(), i -> i + step)
                .map(brief::get)
                .toList();
    }

    /** The next byte beyond ASCII, raw or escaped. */
    private int nextCoded(int from) {
        byte[] bytes = source.bytes;
        for (int p = from; p < bytes.length - 2; p++) {
            if (bytes[p] < 0
                    || (bytes[p] == '\\' && bytes[p + 2] == '\\' && (bytes[p + 1] == 'S' || bytes[p + 1] == 'X'))) {
                return p;
            }
        }
        return bytes.length;
    }
}
