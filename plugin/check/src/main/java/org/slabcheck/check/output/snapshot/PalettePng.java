package org.slabcheck.check.output.snapshot;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Encodes a drawing with a palette of the inks and their blends, which is smaller and quicker than full colour. */
final class PalettePng {
    private static final int BLEND_STEPS = 8;

    private final int[] palette = blends();
    private final IndexColorModel colours =
            new IndexColorModel(8, palette.length, palette, 0, false, -1, DataBuffer.TYPE_BYTE);
    private final Map<Integer, Byte> nearest = new HashMap<>();

    /** The drawing must be of {@code TYPE_INT_RGB}. */
    byte[] encode(BufferedImage drawing) throws IOException {
        BufferedImage indexed =
                new BufferedImage(drawing.getWidth(), drawing.getHeight(), BufferedImage.TYPE_BYTE_INDEXED, colours);
        int[] pixels = ((DataBufferInt) drawing.getRaster().getDataBuffer()).getData();
        byte[] indexes = ((DataBufferByte) indexed.getRaster().getDataBuffer()).getData();
        for (int i = 0; i < pixels.length; i++) {
            boolean repeats = i > 0 && pixels[i] == pixels[i - 1];
            indexes[i] = repeats ? indexes[i - 1] : nearest.computeIfAbsent(pixels[i], this::search);
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        // Given a plain stream, ImageIO would buffer it in a temporary file.
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
            if (!ImageIO.write(indexed, "png", out)) {
                throw new IllegalStateException("This Java runtime cannot write PNG");
            }
        }
        return png.toByteArray();
    }

    private byte search(int rgb) {
        int best = 0;
        for (int i = 1; i < palette.length; i++) {
            if (distance(palette[i], rgb) < distance(palette[best], rgb)) {
                best = i;
            }
        }
        return (byte) best;
    }

    private static int distance(int a, int b) {
        int sum = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int difference = channel(a, shift) - channel(b, shift);
            sum += difference * difference;
        }
        return sum;
    }

    private static int[] blends() {
        IntStream.Builder blends = IntStream.builder();
        for (Ink a : Ink.values()) {
            for (Ink b : Ink.values()) {
                for (int step = 0; step <= BLEND_STEPS; step++) {
                    blends.add(blend(a.rgb, b.rgb, step));
                }
            }
        }
        return blends.build().distinct().toArray();
    }

    private static int blend(int a, int b, int step) {
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            rgb |= ((channel(a, shift) * step + channel(b, shift) * (BLEND_STEPS - step)) / BLEND_STEPS) << shift;
        }
        return rgb;
    }

    private static int channel(int rgb, int shift) {
        return (rgb >> shift) & 0xFF;
    }
}
