package org.slabcheck.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.slabcheck.check.help.Ids;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Language;
import picocli.CommandLine.Model.CommandSpec;

/** {@code slabcheck ids}: writes what a model needs to reach PASS, for a model checker to test. */
final class IdsCommand implements Callable<Integer> {
    private static final Catalog TEXT = Catalog.of(IdsCommand.class);

    private final Language language;
    private final NewFile file;

    private IdsCommand(Host host, Language language) {
        this.language = language;
        file = new NewFile(host, language, TEXT.text("help.idsOut"));
    }

    static CommandSpec spec(Host host, Language language) {
        IdsCommand command = new IdsCommand(host, language);
        CommandSpec spec = command.file.addTo(CommandSpec.wrapWithoutInspection(command));
        spec.usageMessage().description(TEXT.text("help.ids").in(language));
        return spec;
    }

    @Override
    public Integer call() {
        return file.write("slabcheck.ids", List.of(), () -> Ids.of(language));
    }
}
