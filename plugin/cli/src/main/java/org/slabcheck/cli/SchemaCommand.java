package org.slabcheck.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.Callable;
import org.slabcheck.check.schema.Schemas;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;
import org.slabcheck.core.text.Language;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** {@code slabcheck schema}: prints a JSON Schema. */
final class SchemaCommand implements Callable<Integer> {
    private static final Catalog TEXT = Catalog.of(SchemaCommand.class);

    private final Host host;
    private final PositionalParamSpec subject = PositionalParamSpec.builder()
            .index("0")
            .required(true)
            .paramLabel("results|settings")
            .type(String.class)
            .build();

    private SchemaCommand(Host host) {
        this.host = host;
    }

    static CommandSpec spec(Host host, Language language) {
        SchemaCommand command = new SchemaCommand(host);
        CommandSpec spec = CommandSpec.wrapWithoutInspection(command).addPositional(command.subject);
        spec.usageMessage().description(TEXT.text("help.schema").in(language));
        return spec;
    }

    @Override
    public Integer call() throws IOException {
        String typed = subject.getValue();
        byte[] schema =
                switch (typed) {
                    case "results" -> Schemas.results();
                    case "settings" -> Schemas.settings();
                    default ->
                        throw new InputException(
                                TEXT.text("badChoice", "schema", typed, List.of("results", "settings")));
                };
        host.out().print(new String(schema, StandardCharsets.UTF_8));
        return ExitCode.CLEAR;
    }
}
