package org.slabcheck.remote;

import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.slabcheck.check.output.summary.TerminalText;
import org.slabcheck.cli.CheckOptions;
import org.slabcheck.cli.ExitCode;
import org.slabcheck.cli.Host;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;
import org.slabcheck.core.text.Language;
import org.slabcheck.core.text.Text;
import org.slabcheck.remote.client.Credentials;
import org.slabcheck.remote.server.LocalServer;
import picocli.CommandLine.Model.CommandSpec;

/** {@code slabcheck serve}: runs a local BIMserver until the process is told to stop. */
final class ServeCommand implements Callable<Integer> {
    private static final Catalog TEXT = Catalog.of(ServeCommand.class);
    private static final int DEFAULT_PORT = 8080;

    private final Host host;
    private final Language language;
    private final Arguments arguments;

    ServeCommand(Host host, Language language) {
        this.host = host;
        this.language = language;
        arguments = new Arguments(this, TEXT.text("help.serve"), language);
        arguments.optional("--port", "P", TEXT.text("help.port", DEFAULT_PORT));
        arguments.optional("--home", "DIR", TEXT.text("help.home"));
        arguments.optional("--host", "ADDRESS", TEXT.text("help.host"));
        arguments.optional("--lang", "en|vi", TEXT.text("help.lang"));
    }

    CommandSpec spec() {
        return arguments.spec();
    }

    @Override
    public Integer call() throws InterruptedException {
        LocalServer.Plan plan = new LocalServer.Plan(
                arguments
                        .value("--home")
                        .map(CheckOptions::path)
                        .orElseGet(() -> Path.of(System.getProperty("user.home"), ".slabcheck", "server")),
                address(),
                arguments.number("--port", 0, 0xFFFF).orElse(DEFAULT_PORT),
                variable(Credentials.USER).map(String::strip),
                variable(Credentials.PASSWORD),
                Bundles.ifcPlugins(),
                Bundles.service());
        say(TEXT.text("serve.starting", plan.home().toAbsolutePath()));
        LocalServer server = LocalServer.start(plan);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(server)));
        server.generatedLogin().ifPresent(file -> say(TEXT.text("serve.login", file)));
        if (!plan.address().isLoopbackAddress()) {
            say(TEXT.text("serve.open", plan.address().getHostAddress()));
        }
        int resumed = server.resumeChecks();
        if (resumed > 0) {
            say(TEXT.text("serve.resumed", resumed));
        }
        // Scripts wait for this line, so it starts with the same word in every language.
        say(TEXT.text("serve.ready", server.url()));
        new CountDownLatch(1).await();
        return ExitCode.CLEAR;
    }

    private void stop(LocalServer server) {
        int exit = ExitCode.FAULT;
        try {
            server.close();
            say(TEXT.text("serve.stopped"));
            exit = ExitCode.CLEAR;
        } catch (IOException e) {
            host.complain(Text.verbatim(e.toString()), language);
        } finally {
            // A signal is the ordinary way to end this command, and Java would report it as a failure.
            Runtime.getRuntime().halt(exit);
        }
    }

    private InetAddress address() {
        String typed = arguments.value("--host").orElse("127.0.0.1");
        try {
            return InetAddress.getAllByName(typed)[0];
        } catch (UnknownHostException e) {
            throw new InputException(TEXT.text("badHost", typed));
        }
    }

    private Optional<String> variable(String name) {
        return Optional.ofNullable(host.environment().get(name)).filter(value -> !value.isBlank());
    }

    private void say(Text news) {
        host.out().println(TerminalText.safe(news.in(language)));
        host.out().flush();
    }
}
