package org.slabcheck.remote;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slabcheck.check.settings.SettingsReader;
import org.slabcheck.cli.CheckOptions;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.revision.Options;

/** The options of a command whose check runs in the service. Those that are given become the project's. */
final class ServiceOptions {
    private static final Catalog TEXT = Catalog.of(ServiceOptions.class);

    private final Arguments arguments;
    private final CheckOptions check;

    ServiceOptions(Arguments arguments, CheckOptions check) {
        this.arguments = arguments;
        this.check = check;
        check.addTo(arguments.spec());
        arguments.spec().remove(arguments.spec().findOption("--previous"));
        arguments.optional("--write-back", "on|off", TEXT.text("help.writeBack"));
        arguments.optional("--sub-projects", "on|off", TEXT.text("help.subProjects"));
        arguments.optional("--compare", "on|off", TEXT.text("help.compare"));
    }

    /** Bad settings are refused here, since a revision cannot be taken back. */
    Map<Options.Option, String> changes() {
        check.settings();
        Map<Options.Option, String> changes = new EnumMap<>(Options.Option.class);
        check.settingsFile().ifPresent(file -> {
            putSettings(file, changes);
            // New settings mean what they say, whatever an earlier upload asked for.
            changes.put(Options.Option.CODE, "");
            changes.put(Options.Option.LANGUAGE, "");
        });
        check.code().ifPresent(code -> changes.put(Options.Option.CODE, code));
        check.language().ifPresent(language -> changes.put(Options.Option.LANGUAGE, language.key()));
        check.bcfVersion().ifPresent(version -> changes.put(Options.Option.BCF, version.number()));
        arguments.isOn("--write-back").ifPresent(on -> changes.put(Options.Option.WRITE_BACK, on.toString()));
        arguments.isOn("--sub-projects").ifPresent(on -> changes.put(Options.Option.SUB_PROJECTS, on.toString()));
        arguments.isOn("--compare").ifPresent(on -> changes.put(Options.Option.COMPARE, on.toString()));
        return changes;
    }

    /** Says what the check took from the project and not from this command, since {@code check} would not have. */
    static void sayWhatWasKept(Options used, Map<Options.Option, String> changes, Steps steps) {
        List<String> kept = Options.Option.chosenByUsers().stream()
                .filter(option -> !changes.containsKey(option) && option != Options.Option.SETTINGS_NAME)
                .filter(option -> !used.text(option).equals(Options.defaults().text(option)))
                .map(Options.Option::key)
                .toList();
        if (!kept.isEmpty()) {
            steps.say(TEXT.text("kept", kept));
        }
    }

    /** With the tables that they name, which reading them shows. */
    private static void putSettings(Path file, Map<Options.Option, String> changes) {
        String name = String.valueOf(file.getFileName());
        byte[] bytes;
        try {
            bytes = Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, byte[]> tables = new HashMap<>();
        SettingsReader.read(bytes, name, table -> {
            Optional<byte[]> content = SettingsReader.beside(file).apply(table);
            content.ifPresent(found -> tables.put(table, found));
            return content;
        });
        changes.put(Options.Option.SETTINGS, SettingsReader.text(bytes, name));
        changes.put(Options.Option.SETTINGS_NAME, name);
        changes.put(Options.Option.SETTINGS_FILES, Options.files(tables));
    }
}
