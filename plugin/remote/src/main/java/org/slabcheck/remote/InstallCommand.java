package org.slabcheck.remote;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.bimserver.interfaces.objects.SProject;
import org.slabcheck.check.output.summary.TerminalText;
import org.slabcheck.cli.CheckOptions;
import org.slabcheck.cli.ExitCode;
import org.slabcheck.cli.Host;
import org.slabcheck.cli.OutputFiles;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;
import org.slabcheck.core.text.Language;
import org.slabcheck.core.text.Text;
import org.slabcheck.remote.client.Installation;
import org.slabcheck.revision.Options;
import picocli.CommandLine.Model.CommandSpec;

/** {@code slabcheck install-plugin}: installs the service on a running server, or replaces the version there. */
final class InstallCommand implements Callable<Integer> {
    private static final Catalog TEXT = Catalog.of(InstallCommand.class);

    private final Host host;
    private final Language language;
    private final Arguments arguments;
    private final Connection connection;

    InstallCommand(Host host, Language language) {
        this.host = host;
        this.language = language;
        arguments = new Arguments(this, TEXT.text("help.install"), language);
        connection = new Connection(host, arguments);
        arguments.optional("--out", "DIR", TEXT.text("help.backup"));
        arguments.optional("--lang", "en|vi", TEXT.text("help.lang"));
    }

    CommandSpec spec() {
        return arguments.spec();
    }

    @Override
    public Integer call() throws IOException {
        byte[] jar = Files.readAllBytes(Bundles.service());
        Text outcome = connection.exchange(client -> {
            Installation installation = new Installation(client);
            if (!installation.exists()) {
                installation.install(jar);
                return TEXT.text("installed");
            }
            Map<SProject, Options> attachments = installation.attachments();
            Path backup = backUp(attachments);
            try {
                installation.upgrade(jar, attachments);
            } catch (InputException e) {
                throw new InputException(TEXT.text("upgradeFailed", e.reason(), backup));
            }
            return TEXT.text("upgraded", attachments.size(), backup);
        });
        host.out().println(TerminalText.safe(outcome.in(language)));
        return ExitCode.CLEAR;
    }

    /** For a moment the server holds no project's settings, so they are on disk first. */
    private Path backUp(Map<SProject, Options> attachments) {
        ArrayNode projects = JsonNodeFactory.instance.arrayNode();
        attachments.forEach((project, options) -> {
            ObjectNode entry =
                    projects.addObject().put("project", project.getName()).put("poid", project.getOid());
            for (Options.Option option : Options.Option.chosenByUsers()) {
                entry.put(option.key(), options.text(option));
            }
        });
        Path file = CheckOptions.path(arguments.value("--out").orElse(""))
                .resolve("slabcheck-options-" + host.now().getEpochSecond() + ".json");
        try (OutputFiles files = new OutputFiles(List.of())) {
            files.add(file, out -> out.write((projects.toPrettyString() + "\n").getBytes(StandardCharsets.UTF_8)));
            files.publish();
        }
        return file;
    }
}
