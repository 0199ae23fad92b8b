package org.slabcheck.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.slabcheck.check.help.SettingsTemplate;
import org.slabcheck.check.settings.Settings;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Language;
import org.slabcheck.ifc.step.StepFile;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** {@code slabcheck init}: writes a settings file for a model, with the gaps to fill. */
final class InitCommand implements Callable<Integer> {
    private static final Catalog TEXT = Catalog.of(InitCommand.class);

    private final Language language;
    private final NewFile file;
    private final PositionalParamSpec model;
    private final OptionSpec code;

    private InitCommand(Host host, Language language) {
        this.language = language;
        file = new NewFile(host, language, TEXT.text("help.initOut"));
        model = PositionalParamSpec.builder()
                .index("0")
                .arity("1")
                .required(true)
                .paramLabel("MODEL")
                .type(String.class)
                .description(TEXT.text("help.model").in(language))
                .build();
        code = OptionSpec.builder("--code")
                .paramLabel("en|tcvn")
                .type(String.class)
                .description(TEXT.text("help.initCode").in(language))
                .build();
    }

    static CommandSpec spec(Host host, Language language) {
        InitCommand command = new InitCommand(host, language);
        CommandSpec spec = command.file.addTo(CommandSpec.wrapWithoutInspection(command)
                .addPositional(command.model)
                .addOption(command.code));
        spec.usageMessage().description(TEXT.text("help.init").in(language));
        return spec;
    }

    @Override
    public Integer call() {
        Path path = CheckOptions.path(model.getValue());
        Settings settings = Optional.<String>ofNullable(code.getValue())
                .map(Settings.none()::withCode)
                .orElseGet(Settings::none);
        return file.write(
                CheckOptions.baseName(String.valueOf(path.getFileName())) + ".yaml",
                List.of(path),
                () -> SettingsTemplate.of(StepFile.read(path), settings, language)
                        .getBytes(StandardCharsets.UTF_8));
    }
}
