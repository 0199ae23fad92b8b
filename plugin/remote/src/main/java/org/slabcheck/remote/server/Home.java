package org.slabcheck.remote.server;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import org.bimserver.plugins.LocalMavenPluginBundle;
import org.bimserver.plugins.PluginBundleIdentifier;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;

/** The folder in which a local server keeps everything. One process at a time may have it open. */
final class Home implements AutoCloseable {
    private static final Catalog TEXT = Catalog.of(Home.class);

    private final Path folder;
    private final FileChannel lock;

    private Home(Path folder, FileChannel lock) {
        this.folder = folder;
        this.lock = lock;
    }

    static Home open(Path path) throws IOException {
        Path folder = path.toAbsolutePath().normalize();
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException(TEXT.text("home.notFolder", folder));
        }
        Files.createDirectories(folder.resolve("www"));
        if (!Files.exists(folder.resolve("database"))) {
            // The database holds the key that signs tokens.
            Files.createDirectory(folder.resolve("database"), ownerOnly(folder, "rwx------"));
            Files.createDirectories(folder.resolve("incoming"), ownerOnly(folder, "rwx------"));
            Files.createDirectories(folder.resolve("logs"), ownerOnly(folder, "rwx------"));
        }
        FileChannel lock =
                FileChannel.open(folder.resolve("slabcheck.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (lock.tryLock() == null) {
            lock.close();
            throw new InputException(TEXT.text("home.inUse", folder));
        }
        return new Home(folder, lock);
    }

    Path folder() {
        return folder;
    }

    Path log() {
        return folder.resolve("logs").resolve("bimserver.log");
    }

    /** Writes a generated login where only this user can read it, as lines that a shell can source. */
    Path keepLogin(String user, String password) throws IOException {
        Path file = folder.resolve("administrator.env");
        Files.deleteIfExists(file);
        Files.createFile(file, ownerOnly(folder, "rw-------"));
        return Files.writeString(
                file,
                "export SLABCHECK_USER='" + user.replace("'", "'\\''") + "'\nexport SLABCHECK_PASSWORD=" + password
                        + "\n");
    }

    /**
     * Puts this jar in the place of an installed version of the same bundle. Uninstalling would delete every project's
     * settings, so an upgrade goes this way, before the server starts.
     *
     * @return false if no version is installed
     */
    boolean replaceBundle(byte[] jar) throws IOException {
        PluginBundleIdentifier bundle =
                new LocalMavenPluginBundle(jar).getPluginVersionIdentifier().getPluginBundleIdentifier();
        Path plugins = Files.createDirectories(folder.resolve("plugins"));
        boolean found = false;
        String names = bundle.getGroupId() + "." + bundle.getArtifactId() + "-*.jar";
        try (DirectoryStream<Path> installed = Files.newDirectoryStream(plugins, names)) {
            for (Path file : installed) {
                found = true;
                if (!Arrays.equals(Files.readAllBytes(file), jar)) {
                    Path draft = Files.write(folder.resolve("bundle.new"), jar);
                    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
                }
            }
        }
        return found;
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    private static FileAttribute<?>[] ownerOnly(Path place, String permissions) {
        return place.getFileSystem().supportedFileAttributeViews().contains("posix")
                ? new FileAttribute<?>[] {
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(permissions))
                }
                : new FileAttribute<?>[0];
    }
}
