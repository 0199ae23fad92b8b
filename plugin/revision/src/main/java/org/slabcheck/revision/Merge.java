package org.slabcheck.revision;

import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slabcheck.ifc.step.Entity;
import org.slabcheck.ifc.step.StepFile;

/**
 * Several models as one file, in the units and under the project of the first. The first keeps its entity numbers, and
 * those of each other follow on. BIMserver's own merge leaves every model in its own units.
 */
final class Merge {
    /** Only for BIMserver's downloads, which have one entity on each line and no comments. */
    private static final Pattern ENTITY = Pattern.compile("#(\\d+)\\s*=\\s*(.*)");

    /** An entity of one part, by its number there. */
    record Origin(Part part, int entity) {}

    private final NavigableMap<Integer, Part> byOffset = new TreeMap<>();
    private final StepFile file;

    Merge(List<Part> parts, String fileName) {
        Part first = parts.get(0);
        byOffset.put(0, first);
        file = parts.size() == 1 ? first.file() : join(first, parts.subList(1, parts.size()), fileName);
    }

    StepFile file() {
        return file;
    }

    Origin origin(int entity) {
        Map.Entry<Integer, Part> entry = Objects.requireNonNull(byOffset.lowerEntry(entity));
        return new Origin(entry.getValue(), entity - entry.getKey());
    }

    private StepFile join(Part first, List<Part> others, String fileName) {
        String own = first.text();
        int end = own.lastIndexOf("ENDSEC;");
        StringBuilder text = new StringBuilder().append(own, 0, end);
        int offset = lastNumber(first.file());
        for (Part other : others) {
            byOffset.put(offset, other);
            append(other, first.file(), offset, text);
            offset = Math.addExact(offset, lastNumber(other.file()));
        }
        text.append(own, end, own.length());
        return StepFile.parse(text.toString().getBytes(StandardCharsets.ISO_8859_1), fileName);
    }

    private static void append(Part other, StepFile first, int offset, StringBuilder text) {
        Set<Integer> projects = new HashSet<>();
        int kept = first.all("IfcProject").stream()
                .mapToInt(Entity::id)
                .findFirst()
                .orElse(0);
        if (kept > 0) {
            other.file().all("IfcProject").forEach(project -> projects.add(project.id()));
        }
        Rewriter rewriter =
                new Rewriter(new UnitChange(other.file(), first), id -> projects.contains(id) ? kept : id + offset);
        other.text().lines().forEach(line -> {
            Matcher match = ENTITY.matcher(line);
            int id = match.lookingAt() ? Integer.parseInt(match.group(1)) : 0;
            if (id > 0 && !projects.contains(id)) {
                text.append('#').append(id + offset).append('=');
                rewriter.rewrite(other.file().entity(id), line.substring(match.start(2)), text);
                text.append('\n');
            }
        });
    }

    private static int lastNumber(StepFile file) {
        return file.entities().mapToInt(Entity::id).max().orElse(0);
    }
}
