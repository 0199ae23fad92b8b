package org.slabcheck.remote;

import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;

/** The jars that a server needs, which the build puts beside this program's own. */
final class Bundles {
    private static final Catalog TEXT = Catalog.of(Bundles.class);

    private Bundles() {}

    static Path service() {
        return find("slabcheck-service.jar");
    }

    static Path ifcPlugins() {
        return find("ifcplugins.jar");
    }

    private static Path find(String name) {
        URL code = Bundles.class.getProtectionDomain().getCodeSource().getLocation();
        Path jar =
                Path.of(URI.create(code.toString())).resolveSibling("bundles").resolve(name);
        if (!Files.isRegularFile(jar)) {
            throw new InputException(TEXT.text("noBundle", jar));
        }
        return jar;
    }
}
