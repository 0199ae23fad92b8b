package org.slabcheck.check.output.snapshot;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/**
 * Encodes a drawing as a PNG whose palette is the inks and their blends. ImageIO takes far longer, because it tries
 * every filter on every row, and flat colour needs none.
 */
final class PalettePng {
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;
    private static final byte BITS_PER_PIXEL = 8;
    private static final byte INDEXED_COLOUR = 3;
    private static final int HEADER_BYTES = 13;

    /** Nine inks then give at most 225 colours, of the 256 that a palette holds. */
    private static final int BLEND_STEPS = 7;

    private static final int[] PALETTE = blends();

    private final Map<Integer, Byte> nearest = new HashMap<>();

    /** The drawing must be of {@code TYPE_INT_RGB}. */
    byte[] encode(BufferedImage drawing) throws IOException {
        ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES);
        header.putInt(drawing.getWidth())
                .putInt(drawing.getHeight())
                .put(BITS_PER_PIXEL)
                .put(INDEXED_COLOUR);
        ByteBuffer colours = ByteBuffer.allocate(3 * PALETTE.length);
        for (int rgb : PALETTE) {
            colours.put((byte) (rgb >> 16)).putShort((short) rgb);
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(png)) {
            out.writeLong(SIGNATURE);
            chunk(out, "IHDR", header.array());
            chunk(out, "PLTE", colours.array());
            chunk(out, "IDAT", deflatedRows(drawing));
            chunk(out, "IEND", new byte[0]);
        }
        return png.toByteArray();
    }

    /** Each row starts with a zero, which means that it is not filtered. */
    private byte[] deflatedRows(BufferedImage drawing) throws IOException {
        int[] pixels = ((DataBufferInt) drawing.getRaster().getDataBuffer()).getData();
        int width = drawing.getWidth();
        byte[] row = new byte[1 + width];
        ByteArrayOutputStream deflated = new ByteArrayOutputStream();
        try (DeflaterOutputStream out = new DeflaterOutputStream(deflated)) {
            for (int start = 0; start < pixels.length; start += width) {
                for (int x = 0; x < width; x++) {
                    int rgb = pixels[start + x];
                    boolean repeats = x > 0 && rgb == pixels[start + x - 1];
                    row[1 + x] = repeats ? row[x] : nearest.computeIfAbsent(rgb, this::search);
                }
                out.write(row);
            }
        }
        return deflated.toByteArray();
    }

    private static void chunk(DataOutputStream out, String name, byte[] content) throws IOException {
        byte[] type = name.getBytes(StandardCharsets.US_ASCII);
        CRC32 checksum = new CRC32();
        checksum.update(type);
        checksum.update(content);
        out.writeInt(content.length);
        out.write(type);
        out.write(content);
        out.writeInt((int) checksum.getValue());
    }

    private byte search(int rgb) {
        int best = 0;
        for (int i = 1; i < PALETTE.length; i++) {
            if (distance(PALETTE[i], rgb) < distance(PALETTE[best], rgb)) {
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
