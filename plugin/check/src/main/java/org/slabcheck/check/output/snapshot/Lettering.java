package org.slabcheck.check.output.snapshot;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Capitals and digits as pen strokes. Java's own text needs fonts, which many servers lack. */
final class Lettering {
    private static final int GRID_HEIGHT = 6;
    private static final int GRID_PITCH = 6;
    private static final int GRID_WIDTH = 4;
    private static final Map<Character, Path2D> LETTERS = load();

    private Lettering() {}

    /** The strokes of a line whose baseline starts at (x, y) in the image. A letter that has none leaves a gap. */
    static Shape of(String line, double x, double y, double height) {
        double scale = height / GRID_HEIGHT;
        Path2D strokes = new Path2D.Double();
        for (int i = 0; i < line.length(); i++) {
            Path2D letter = LETTERS.get(line.charAt(i));
            if (letter != null) {
                AffineTransform place = new AffineTransform(scale, 0, 0, -scale, x + i * GRID_PITCH * scale, y);
                strokes.append(letter.getPathIterator(place), false);
            }
        }
        return strokes;
    }

    static double width(String line, double height) {
        return ((line.length() - 1) * GRID_PITCH + GRID_WIDTH) * height / GRID_HEIGHT;
    }

    private static Map<Character, Path2D> load() {
        try (InputStream in = Objects.requireNonNull(Lettering.class.getResourceAsStream("strokes.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .collect(Collectors.toUnmodifiableMap(line -> line.charAt(0), line -> letter(line.substring(2))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path2D letter(String strokes) {
        Path2D path = new Path2D.Double();
        for (String stroke : strokes.split(" ", -1)) {
            path.moveTo(stroke.charAt(0) - '0', stroke.charAt(1) - '0');
            for (int i = 2; i < stroke.length(); i += 2) {
                path.lineTo(stroke.charAt(i) - '0', stroke.charAt(i + 1) - '0');
            }
        }
        return path;
    }
}
