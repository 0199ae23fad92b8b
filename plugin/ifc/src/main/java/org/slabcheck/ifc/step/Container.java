package org.slabcheck.ifc.step;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;

/** Gets a model's bytes from a file or out of a zip archive. */
final class Container {
    private static final Catalog TEXT = Catalog.of(Container.class);
    private static final long MAX_BYTES = 2_000_000_000L;
    private static final int CHUNK = 1 << 20;

    private Container() {}

    static byte[] read(Path path) {
        if (Files.isDirectory(path)) {
            throw InputException.inFile(path.toString(), TEXT.text("folder"));
        }
        try (InputStream in = Files.newInputStream(path)) {
            if (!Files.isRegularFile(path)) {
                byte[] piped = in.readNBytes((int) limit() / 2 + 1);
                requireRoom(2L * piped.length, path.toString());
                return piped;
            }
            long size = Files.size(path);
            requireRoom(size, path.toString());
            return fill(in, (int) size);
        } catch (NoSuchFileException e) {
            throw InputException.inFile(path.toString(), TEXT.text("noFile"));
        } catch (IOException e) {
            throw InputException.inFile(path.toString(), TEXT.text("unreadableFile", e.toString()));
        }
    }

    /** The model inside an archive, or the same bytes if they are no archive. */
    static byte[] unpack(byte[] bytes, String fileName) {
        if (bytes.length < 4 || bytes[0] != 'P' || bytes[1] != 'K' || bytes[2] > 7) {
            return bytes;
        }
        try {
            ZipEntry model = findModel(bytes, fileName);
            try (ZipInputStream zip = open(bytes)) {
                ZipEntry entry = zip.getNextEntry();
                while (entry != null && !entry.getName().equals(model.getName())) {
                    entry = zip.getNextEntry();
                }
                return fill(zip, (int) model.getSize());
            }
        } catch (IOException | IllegalArgumentException e) {
            throw InputException.inFile(fileName, TEXT.text("badZip"));
        }
    }

    /** Unpacks without keeping anything, because the sizes that an archive states may be absent or false. */
    private static ZipEntry findModel(byte[] bytes, String fileName) throws IOException {
        List<ZipEntry> models = new ArrayList<>();
        boolean xml = false;
        long total = 0;
        byte[] buffer = new byte[1 << 16];
        try (ZipInputStream zip = open(bytes)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                for (int n = zip.read(buffer); n >= 0; n = zip.read(buffer)) {
                    total += n;
                    requireRoom(total, fileName);
                }
                String name = entry.getName().toLowerCase(Locale.ROOT);
                xml |= name.endsWith(".ifcxml");
                if (name.endsWith(".ifc") && !name.startsWith("__macosx/")) {
                    models.add(entry);
                }
            }
        }
        if (models.isEmpty()) {
            throw InputException.inFile(fileName, xml ? TEXT.text("xml") : TEXT.text("zipWithoutIfc"));
        }
        if (models.size() > 1) {
            List<String> names = models.stream().limit(5).map(ZipEntry::getName).toList();
            throw InputException.inFile(fileName, TEXT.text("zipWithSeveral", names));
        }
        return models.get(0);
    }

    private static ZipInputStream open(byte[] bytes) {
        return new ZipInputStream(new ByteArrayInputStream(bytes), StandardCharsets.ISO_8859_1);
    }

    /** Reads in chunks, since the JDK copies each read through a native buffer of the same size. */
    private static byte[] fill(InputStream in, int size) throws IOException {
        byte[] bytes = new byte[size];
        for (int p = 0; p < size; p += CHUNK) {
            int wanted = Math.min(CHUNK, size - p);
            if (in.readNBytes(bytes, p, wanted) < wanted) {
                throw new EOFException();
            }
        }
        return bytes;
    }

    private static void requireRoom(long size, String fileName) {
        if (size > limit()) {
            throw InputException.inFile(fileName, TEXT.text("tooLarge", limit() / 1_000_000));
        }
    }

    private static long limit() {
        return Math.min(MAX_BYTES, Runtime.getRuntime().maxMemory() / 10 * 6);
    }
}
