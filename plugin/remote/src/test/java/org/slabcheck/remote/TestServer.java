package org.slabcheck.remote;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.bimserver.interfaces.objects.SUserType;
import org.bimserver.shared.exceptions.ServiceException;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.slabcheck.remote.client.Credentials;

/** The one real server of a test run: {@code slabcheck serve} in a process of its own, on a fresh home. */
final class TestServer implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("project.root"));
    static final Path TARGET = ROOT.resolve("plugin/remote/target");
    static final Path BUNDLE = TARGET.resolve("bundles/slabcheck-service.jar");
    static final Path HOME = TARGET.resolve("server home");

    /** Only ends a test that hangs. */
    static final Duration PATIENCE = Duration.ofMinutes(10);

    private static final Path OUTPUT = TARGET.resolve("serve.out");

    private final Map<String, String> administrator = new HashMap<>();
    private Process process;
    private URI url = URI.create("http://127.0.0.1:0");
    private Api api;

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
                    .getOrComputeIfAbsent(TestServer.class, unused -> fresh());
        }
    }

    private static TestServer fresh() {
        try {
            if (Files.exists(HOME)) {
                try (Stream<Path> paths = Files.walk(HOME)) {
                    for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                        Files.delete(path);
                    }
                }
            }
            TestServer server = new TestServer();
            Runtime.getRuntime().addShutdownHook(new Thread(server::kill));
            server.start();
            return server;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** On the same port as before. The first start is given no login, so it generates one. */
    void start() throws IOException {
        ProcessBuilder serve = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Dfile.encoding=UTF-8",
                        "-jar",
                        TARGET.resolve("slabcheck-remote.jar").toString(),
                        "serve",
                        "--port",
                        String.valueOf(url.getPort()),
                        "--home",
                        HOME.toString())
                .redirectErrorStream(true)
                .redirectOutput(OUTPUT.toFile());
        serve.environment().keySet().removeIf(name -> name.startsWith("SLABCHECK_"));
        process = serve.start();
        String ready = await(() -> {
            assertThat(process.isAlive()).as(output()).isTrue();
            return output().lines().filter(line -> line.startsWith("Ready")).findFirst();
        });
        url = URI.create(ready.substring(ready.indexOf("http")));
        for (String line : Files.readAllLines(HOME.resolve("administrator.env"))) {
            String[] pair = line.replace("export ", "").replace("'", "").split("=");
            administrator.put(pair[0], pair[1]);
        }
        api = new Api(url, administrator);
    }

    URI url() {
        return url;
    }

    /** The administrator's login, as environment variables. */
    Map<String, String> administrator() {
        return Map.copyOf(administrator);
    }

    /** As the administrator. */
    Api api() {
        return api;
    }

    /** A new user who is no administrator, as environment variables. */
    Map<String, String> newUser(String name) throws ServiceException {
        String password = UUID.randomUUID().toString();
        api.service().addUserWithPassword(name + "@example.org", password, name, SUserType.USER, false, "");
        return Map.of(Credentials.USER, name + "@example.org", Credentials.PASSWORD, password);
    }

    /** Runs a command against this server, as the administrator. */
    Command slabcheck(Object... arguments) {
        return slabcheck(administrator, arguments);
    }

    Command slabcheck(Map<String, String> login, Object... arguments) {
        return Command.remote(
                login,
                Stream.concat(Arrays.stream(arguments), Stream.of("--server", url))
                        .toArray());
    }

    String output() throws IOException {
        return Files.readString(OUTPUT);
    }

    /** With no warning, as a crash would. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }

    /** Asks the server to stop, and gives its exit code. */
    int stop() {
        process.destroy();
        return process.onExit().join().exitValue();
    }

    @Override
    public void close() {
        stop();
    }

    static <T> T await(Callable<Optional<T>> poll) {
        long start = System.nanoTime();
        try {
            for (Optional<T> answer = poll.call(); ; answer = poll.call()) {
                if (answer.isPresent()) {
                    return answer.get();
                }
                assertThat(Duration.ofNanos(System.nanoTime() - start)).isLessThan(PATIENCE);
                Thread.sleep(50);
            }
        } catch (Exception e) {
            throw new AssertionError(e);
        }
    }
}
