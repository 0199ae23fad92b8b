package org.slabcheck.remote;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** The one real server of a test run: fresh, with the bundle installed as an administrator would. */
final class TestServer implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("project.root"));
    static final Path BUNDLE = ROOT.resolve("plugin/service/target/slabcheck-service.jar");

    /** Only ends a test that hangs. */
    static final Duration PATIENCE = Duration.ofMinutes(3);

    private static final Path TARGET = ROOT.resolve("plugin/remote/target");

    final Credentials administrator =
            new Credentials("admin@example.org", UUID.randomUUID().toString());
    final LocalServer local;
    final ServerClient client;

    /** Gives test classes the server as a parameter, and stops it after the last. */
    static final class Shared implements ParameterResolver {
        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == TestServer.class;
        }

        @Override
        public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .getOrComputeIfAbsent(TestServer.class, unused -> new TestServer());
        }
    }

    private TestServer() {
        Path home = TARGET.resolve("bimserver-home");
        delete(home);
        local = LocalServer.start(home, 0, administrator, TARGET.resolve("bundles/ifcplugins.jar"));
        client = ServerClient.connect(local.url(), administrator);
        client.install(BUNDLE);
    }

    Project projectWithService(String name, Project.Schema schema, String settings) {
        Project project = client.createProject(name, schema);
        client.attachService(project, settings);
        return project;
    }

    Revision checkIn(Project project, byte[] step) {
        return client.checkIn(project, "model.ifc", step, PATIENCE);
    }

    @Override
    public void close() {
        client.close();
        local.close();
    }

    private static void delete(Path folder) {
        if (!Files.exists(folder)) {
            return;
        }
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
