package org.slabcheck.revision;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.slabcheck.ifc.step.StepFile;

/**
 * The entity numbers of an uploaded file, which BIMserver does not keep. It does keep the order within each class, so
 * a list for each class is enough to give a download the file's own numbers back. Results then name the entities as
 * the user's file does.
 */
public final class Numbering {
    static final Numbering UNKNOWN = new Numbering(Map.of());

    /** By the class's name in capitals, in the order of the file's lines. */
    private final Map<String, int[]> byClass;

    private Numbering(Map<String, int[]> byClass) {
        this.byClass = byClass;
    }

    /** Gzipped lines of a class and the steps from each number to the next, which are few and short. */
    public static byte[] record(StepFile file) throws IOException {
        Map<String, StringBuilder> lines = new TreeMap<>();
        Map<String, Integer> last = new HashMap<>();
        file.entities().forEach(entity -> {
            int step = entity.id() - Objects.requireNonNullElse(last.put(entity.type(), entity.id()), 0);
            lines.computeIfAbsent(entity.type(), type -> new StringBuilder(type.toUpperCase(Locale.ROOT)))
                    .append(' ')
                    .append(step);
        });
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(String.join("\n", lines.values()).getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }

    /** Any numbering gives the same verdicts, so a record that makes no sense counts as none. */
    static Numbering read(byte[] record) {
        Map<String, int[]> byClass = new HashMap<>();
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(record))) {
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
                String[] words = line.split(" ", -1);
                int[] numbers =
                        Arrays.stream(words).skip(1).mapToInt(Integer::parseInt).toArray();
                for (int i = 1; i < numbers.length; i++) {
                    numbers[i] += numbers[i - 1];
                }
                byClass.put(words[0], numbers);
            }
        } catch (IOException | NumberFormatException e) {
            return UNKNOWN;
        }
        int[] all =
                byClass.values().stream().flatMapToInt(Arrays::stream).sorted().toArray();
        boolean sound = IntStream.range(0, all.length).allMatch(i -> all[i] > (i == 0 ? 0 : all[i - 1]));
        return sound ? new Numbering(byClass) : UNKNOWN;
    }

    /**
     * The download with its classes in the order of their names, and with the file's numbers for each class that has as
     * many entities as it had there. Others get new numbers. BIMserver's own order changes whenever it restarts.
     */
    String restore(String download) {
        int start = download.indexOf('\n', download.indexOf("\nDATA;") + 1) + 1;
        int end = download.lastIndexOf("ENDSEC;");
        if (end < start || !download.substring(end).contains("END-ISO-10303-21")) {
            // The reader will say what is wrong with it.
            return download;
        }
        Map<String, List<String>> lines = download.substring(start, end)
                .lines()
                .filter(line -> line.startsWith("#"))
                .collect(Collectors.groupingBy(Numbering::classOf, TreeMap::new, Collectors.toList()));
        Map<Integer, Integer> numbers = new HashMap<>();
        int unused =
                byClass.values().stream().flatMapToInt(Arrays::stream).max().orElse(0);
        for (Map.Entry<String, List<String>> each : lines.entrySet()) {
            int[] known = byClass.getOrDefault(each.getKey(), new int[0]);
            for (int i = 0; i < each.getValue().size(); i++) {
                String line = each.getValue().get(i);
                numbers.put(
                        Integer.parseInt(line, 1, endOfDigits(line, 1), 10),
                        known.length == each.getValue().size() ? known[i] : ++unused);
            }
        }
        StringBuilder text = new StringBuilder(download.length()).append(download, 0, start);
        lines.values().forEach(ofClass -> ofClass.forEach(line -> renumber(line, numbers, text)));
        return text.append(download, end, download.length()).toString();
    }

    private static String classOf(String line) {
        return line.substring(line.indexOf('=') + 1, line.indexOf('(')).strip();
    }

    /** A reference that led nowhere becomes {@code #0}, which still does. */
    private static void renumber(String line, Map<Integer, Integer> numbers, StringBuilder out) {
        boolean quoted = false;
        int copied = 0;
        for (int i = 0; i < line.length(); i++) {
            quoted ^= line.charAt(i) == '\'';
            int end = !quoted && line.charAt(i) == '#' ? endOfDigits(line, i + 1) : 0;
            if (end > i + 1) {
                out.append(line, copied, i + 1).append(numbers.getOrDefault(Integer.parseInt(line, i + 1, end, 10), 0));
                copied = end;
            }
        }
        out.append(line, copied, line.length()).append('\n');
    }

    private static int endOfDigits(String line, int from) {
        int end = from;
        while (end < line.length() && Character.isDigit(line.charAt(end))) {
            end++;
        }
        return end;
    }
}
