package org.slabcheck.ifc.step;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** Changes to a file, written as a copy that keeps every byte they do not touch. */
public final class StepEdit {
    private static final int CHUNK = 1 << 20;

    private record Splice(int end, String text) {}

    private final StepFile file;
    private final StepBytes source;
    private final NavigableMap<Integer, Splice> splices = new TreeMap<>();
    private final List<String> added = new ArrayList<>();

    public StepEdit(StepFile file) {
        this.file = file;
        source = file.source;
    }

    /** Removes an entity, and its line if nothing else is on it. */
    public void remove(Entity entity) {
        int start = file.index.start(entity.slot);
        int end = file.index.end(entity.slot);
        int lineStart = startOfIndent(start);
        if (StepBytes.isBreak(source.at(lineStart - 1)) && StepBytes.isBreak(source.at(end))) {
            start = lineStart;
            end += source.at(end) == '\r' && source.at(end + 1) == '\n' ? 2 : 1;
        }
        splices.put(start, new Splice(end, ""));
    }

    /** Takes references out of an entity's lists. A list left empty, or a lone reference, becomes unset. */
    public void unlink(Entity entity, Set<Integer> ids) {
        List<Mention> mentions = Mention.allIn(entity);
        int first = 0;
        while (first < mentions.size()) {
            int last = first;
            while (last + 1 < mentions.size() && adjacent(mentions.get(last), mentions.get(last + 1))) {
                last++;
            }
            unlinkRun(mentions.subList(first, last + 1), ids);
            first = last + 1;
        }
    }

    /** Adds an entity at the end of the data. {@code body} is ASCII, such as {@code IFCMATERIAL('a')}. */
    public void add(int id, String body) {
        added.add("#" + id + "=" + body + ";");
    }

    /** The stream is left open. */
    public void writeTo(OutputStream out) throws IOException {
        NavigableMap<Integer, Splice> all = new TreeMap<>(splices);
        if (!added.isEmpty()) {
            int at = startOfIndent(file.index.dataEnd());
            String lineEnd = lineEndBefore(at);
            String lead = StepBytes.isBreak(source.at(at - 1)) ? "" : lineEnd;
            all.put(at, new Splice(at, lead + String.join(lineEnd, added) + lineEnd));
        }
        int done = 0;
        for (Map.Entry<Integer, Splice> splice : all.entrySet()) {
            copy(done, splice.getKey(), out);
            out.write(splice.getValue().text.getBytes(StandardCharsets.US_ASCII));
            done = splice.getValue().end;
        }
        copy(done, source.bytes.length, out);
        out.flush();
    }

    private void unlinkRun(List<Mention> run, Set<Integer> ids) {
        Mention first = run.get(0);
        Mention last = run.get(run.size() - 1);
        boolean wholeList = first.opening() >= 0 && source.at(source.skipBlank(last.end())) == ')';
        if (wholeList && run.stream().allMatch(mention -> ids.contains(mention.id()))) {
            splices.put(first.opening(), new Splice(source.skipBlank(last.end()) + 1, "$"));
            return;
        }
        boolean keptOne = false;
        for (int i = 0; i < run.size(); i++) {
            Mention mention = run.get(i);
            if (!ids.contains(mention.id())) {
                keptOne = true;
            } else if (!wholeList) {
                splices.put(mention.start(), new Splice(mention.end(), "$"));
            } else if (keptOne) {
                splices.put(run.get(i - 1).end(), new Splice(mention.end(), ""));
            } else {
                splices.put(mention.start(), new Splice(run.get(i + 1).start(), ""));
            }
        }
    }

    private boolean adjacent(Mention a, Mention b) {
        int comma = source.skipBlank(a.end());
        return source.at(comma) == ',' && source.skipBlank(comma + 1) == b.start();
    }

    private int startOfIndent(int offset) {
        int p = offset;
        while (source.at(p - 1) == ' ' || source.at(p - 1) == '\t') {
            p--;
        }
        return StepBytes.isBreak(source.at(p - 1)) ? p : offset;
    }

    private String lineEndBefore(int offset) {
        for (int p = offset - 1; p >= 0; p--) {
            if (source.at(p) == '\n') {
                return source.at(p - 1) == '\r' ? "\r\n" : "\n";
            }
            if (source.at(p) == '\r') {
                return "\r";
            }
        }
        return "\n";
    }

    /** In chunks, since the JDK copies each write through a native buffer of the same size. */
    private void copy(int from, int to, OutputStream out) throws IOException {
        for (int p = from; p < to; p += CHUNK) {
            out.write(source.bytes, p, Math.min(CHUNK, to - p));
        }
    }
}
