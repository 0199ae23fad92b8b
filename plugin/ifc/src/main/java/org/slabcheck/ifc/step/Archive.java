package org.slabcheck.ifc.step;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;

/** Gets the one model out of a zip archive. Nothing else in the archive is unpacked. */
final class Archive {
    static final int SIGNATURE_BYTES = 4;

    private static final Catalog TEXT = Catalog.of(Archive.class);
    private static final int NAMES_SHOWN = 5;

    private Archive() {}

    static boolean startsIn(byte[] bytes) {
        return bytes.length >= SIGNATURE_BYTES && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] <= 7;
    }

    /** The size is taken from the archive's directory, and no byte beyond it is unpacked. */
    static byte[] unpack(Path archive, String fileName) {
        // Names that are not marked as UTF-8 may be in any code page, and Latin-1 rejects none.
        try (ZipFile zip = new ZipFile(archive.toFile(), StandardCharsets.ISO_8859_1)) {
            ZipEntry model = model(zip, fileName);
            Container.requireRoom(model.getSize(), fileName);
            CRC32 sum = new CRC32();
            try (InputStream in = new CheckedInputStream(zip.getInputStream(model), sum)) {
                byte[] bytes = Container.fill(in, (int) Math.max(0, model.getSize()));
                if (in.read() >= 0 || sum.getValue() != model.getCrc()) {
                    throw new ZipException(model.getName());
                }
                return bytes;
            }
        } catch (IOException | IllegalArgumentException e) {
            throw InputException.inFile(fileName, TEXT.text("badZip"));
        }
    }

    /** The JDK reads an archive's directory only from a file. */
    static byte[] unpack(byte[] archive, String fileName) throws IOException {
        Path copy = Files.createTempFile("slabcheck", ".zip");
        try {
            return unpack(Files.write(copy, archive), fileName);
        } finally {
            Files.delete(copy);
        }
    }

    private static ZipEntry model(ZipFile zip, String fileName) {
        List<? extends ZipEntry> models = zip.stream()
                .filter(entry -> isFile(entry, ".ifc"))
                .limit(NAMES_SHOWN)
                .toList();
        if (models.size() > 1) {
            List<String> names = models.stream().map(ZipEntry::getName).toList();
            throw InputException.inFile(fileName, TEXT.text("zipWithSeveral", names));
        }
        if (models.isEmpty()) {
            boolean xml = zip.stream().anyMatch(entry -> isFile(entry, ".ifcxml"));
            throw InputException.inFile(fileName, xml ? TEXT.text("xml") : TEXT.text("zipWithoutIfc"));
        }
        return models.get(0);
    }

    /** macOS packs a twin of each file, with its attributes. */
    private static boolean isFile(ZipEntry entry, String extension) {
        String name = "/" + entry.getName().toLowerCase(Locale.ROOT).replace('\\', '/');
        return name.endsWith(extension) && !name.contains("/__macosx/") && !name.contains("/._");
    }
}
