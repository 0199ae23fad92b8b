package org.slabcheck.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.slabcheck.ifc.step.StepFile;

/** A large IFC file with a real model's mix of entities. */
public final class LargeFile {
    private static final Pattern ID = Pattern.compile("#(\\d{1,9})");

    private LargeFile() {}

    /** Prints the seconds that reading and indexing the named file takes. */
    public static void main(String[] arguments) {
        long start = System.nanoTime();
        StepFile file = StepFile.read(Path.of(arguments[0]));
        double seconds = (System.nanoTime() - start) / 1e9;
        System.out.println(file.all("IfcSlab").size() + " slabs");
        System.out.println(seconds);
    }

    /** Repeats the model's entities under new numbers until the file has at least so many bytes. */
    static Path write(Path model, long bytes, Path file) throws IOException {
        String text = Files.readString(model, StandardCharsets.ISO_8859_1);
        int start = text.indexOf("DATA;") + "DATA;".length();
        int end = text.lastIndexOf("ENDSEC;");
        if (end < start) {
            throw new IOException(model + " is no plain IFC file. Unpack it if it is zipped.");
        }
        String data = text.substring(start, end);
        long highest = ID.matcher(data)
                .results()
                .mapToLong(id -> Long.parseLong(id.group(1)))
                .max()
                .orElseThrow();
        try (Writer out = Files.newBufferedWriter(file, StandardCharsets.ISO_8859_1)) {
            out.write(text, 0, start);
            long written = 0;
            for (int copy = 0; written < bytes; copy++) {
                long shift = copy * highest;
                String renumbered = ID.matcher(data).replaceAll(id -> "#" + (Long.parseLong(id.group(1)) + shift));
                out.write(renumbered);
                written += renumbered.length();
            }
            out.write(text.substring(end));
        }
        return file;
    }
}
