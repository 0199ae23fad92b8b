package org.slabcheck.ifc.step;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;

/** Gets a model's bytes from a file or out of an archive, within the limits on size. */
final class Container {
    private static final Catalog TEXT = Catalog.of(Container.class);
    private static final long MAX_BYTES = 2_000_000_000L;
    private static final long MEGA = 1_000_000;
    private static final int CHUNK = 1 << 20;

    private Container() {}

    static byte[] read(Path path) {
        String name = path.toString();
        if (Files.isDirectory(path)) {
            throw InputException.inFile(name, TEXT.text("folder"));
        }
        try {
            if (Files.isRegularFile(path) && Archive.startsIn(start(path, Archive.SIGNATURE_BYTES))) {
                return Archive.unpack(path, name);
            }
            return Files.isRegularFile(path) ? whole(path) : unpack(piped(path), name);
        } catch (NoSuchFileException e) {
            throw InputException.inFile(name, TEXT.text("noFile"));
        } catch (AccessDeniedException e) {
            throw InputException.inFile(name, TEXT.text("denied"));
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    /** The model inside an archive, or the same bytes if they are no archive. */
    static byte[] unpack(byte[] bytes, String fileName) {
        try {
            return Archive.startsIn(bytes) ? Archive.unpack(bytes, fileName) : bytes;
        } catch (IOException e) {
            throw unreadable(fileName, e);
        }
    }

    /** Reads in chunks, since the JDK copies each read through a native buffer of the same size. */
    static byte[] fill(InputStream in, int size) throws IOException {
        byte[] bytes = new byte[size];
        for (int p = 0; p < size; p += CHUNK) {
            int wanted = Math.min(CHUNK, size - p);
            if (in.readNBytes(bytes, p, wanted) < wanted) {
                throw new EOFException();
            }
        }
        return bytes;
    }

    static void requireRoom(long size, String fileName) {
        if (size > MAX_BYTES) {
            throw InputException.inFile(fileName, TEXT.text("beyondLimit", MAX_BYTES / MEGA));
        }
        if (size > room()) {
            throw outOfMemory(fileName);
        }
    }

    static InputException outOfMemory(String fileName) {
        return InputException.inFile(
                fileName, TEXT.text("tooLarge", Runtime.getRuntime().maxMemory() / MEGA));
    }

    private static byte[] whole(Path path) throws IOException {
        long size = Files.size(path);
        requireRoom(size, path.toString());
        try (InputStream in = Files.newInputStream(path)) {
            return fill(in, (int) size);
        }
    }

    /** A stream of unknown length is held twice while it is read. */
    private static byte[] piped(Path path) throws IOException {
        byte[] bytes = start(path, (int) Math.min(MAX_BYTES, room() / 2) + 1);
        if (bytes.length > room() / 2) {
            throw outOfMemory(path.toString());
        }
        requireRoom(bytes.length, path.toString());
        return bytes;
    }

    private static byte[] start(Path path, int length) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return in.readNBytes(length);
        }
    }

    private static InputException unreadable(String fileName, IOException cause) {
        return InputException.inFile(fileName, TEXT.text("unreadableFile", cause.toString()));
    }

    private static long room() {
        return Runtime.getRuntime().maxMemory() / 10 * 6;
    }
}
