package org.slabcheck.revision;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.bimserver.interfaces.objects.SBooleanType;
import org.bimserver.interfaces.objects.SObjectType;
import org.bimserver.interfaces.objects.SParameter;
import org.bimserver.interfaces.objects.SStringType;
import org.jspecify.annotations.Nullable;
import org.slabcheck.check.output.bcf.BcfVersion;
import org.slabcheck.check.settings.Settings;
import org.slabcheck.check.settings.SettingsReader;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;
import org.slabcheck.core.text.Language;

/** What a project's plugin configuration holds. A configuration may lack any option, which then has its default. */
public final class Options {
    private static final Catalog TEXT = Catalog.of(Options.class);

    /** The keys are stored in users' configurations. */
    public enum Option {
        SETTINGS("settings", ""),
        SETTINGS_NAME("settingsName", "settings"),
        SETTINGS_FILES("settingsFiles", ""),
        CODE("code", ""),
        LANGUAGE("language", ""),
        BCF("bcf", "2.1"),
        WRITE_BACK("writeBack", "true"),
        SUB_PROJECTS("subProjects", "true"),
        COMPARE("compare", "false"),
        /** No choice of the user's: the {@link Numbering} of the latest upload, in Base64, on its way to the revision. */
        NUMBERS("numbers", "");

        private final String key;
        private final String standard;

        Option(String key, String standard) {
            this.key = key;
            this.standard = standard;
        }

        public String key() {
            return key;
        }

        public static List<Option> chosenByUsers() {
            return Arrays.stream(values()).filter(option -> option != NUMBERS).toList();
        }

        public boolean isSwitch() {
            return this == WRITE_BACK || this == SUB_PROJECTS || this == COMPARE;
        }
    }

    private final Map<Option, String> values = new EnumMap<>(Option.class);

    private Options() {}

    public static Options defaults() {
        return new Options();
    }

    public static Options of(@Nullable SObjectType stored) {
        Options options = new Options();
        for (SParameter parameter : stored == null ? List.<SParameter>of() : stored.getParameters()) {
            String key = Objects.requireNonNullElse(parameter.getIdentifier(), String.valueOf(parameter.getName()));
            for (Option option : Option.values()) {
                if (option.key.equals(key) && parameter.getValue() instanceof SStringType text) {
                    options.values.put(option, Objects.requireNonNullElse(text.getValue(), ""));
                } else if (option.key.equals(key) && parameter.getValue() instanceof SBooleanType flag) {
                    options.values.put(option, String.valueOf(flag.isValue()));
                }
            }
        }
        return options;
    }

    public Options with(Map<Option, String> changes) {
        Options changed = new Options();
        changed.values.putAll(values);
        changed.values.putAll(changes);
        return changed;
    }

    public String text(Option option) {
        String value = values.getOrDefault(option, "");
        return value.isBlank() ? option.standard : value;
    }

    public boolean isOn(Option option) {
        String word = text(option).strip().toLowerCase(Locale.ROOT);
        if (!word.equals("true") && !word.equals("false")) {
            throw bad(option, List.of("true", "false"));
        }
        return word.equals("true");
    }

    /** With the option {@code code} in place of the settings' own. */
    public Settings settings() {
        String text = text(Option.SETTINGS);
        Settings given = text.isEmpty()
                ? Settings.none()
                : SettingsReader.read(text.getBytes(StandardCharsets.UTF_8), text(Option.SETTINGS_NAME), this::file);
        return text(Option.CODE).isEmpty()
                ? given
                : given.withCode(text(Option.CODE).strip());
    }

    /** The option's, or else that of the settings. */
    public Language language(Settings settings) {
        String key = text(Option.LANGUAGE).strip();
        return key.isEmpty()
                ? settings.language()
                : Language.parse(key)
                        .orElseThrow(() -> bad(
                                Option.LANGUAGE,
                                Arrays.stream(Language.values())
                                        .map(Language::key)
                                        .toList()));
    }

    public BcfVersion bcf() {
        return BcfVersion.parse(text(Option.BCF).strip())
                .orElseThrow(() -> bad(
                        Option.BCF,
                        Arrays.stream(BcfVersion.values())
                                .map(BcfVersion::number)
                                .toList()));
    }

    public boolean isSameAs(Options other) {
        return Arrays.stream(Option.values()).allMatch(option -> text(option).equals(other.text(option)));
    }

    public SObjectType stored() {
        SObjectType stored = new SObjectType();
        for (Option option : Option.values()) {
            SParameter parameter = new SParameter();
            parameter.setIdentifier(option.key);
            parameter.setName(option.key);
            if (option.isSwitch()) {
                SBooleanType flag = new SBooleanType();
                flag.setValue(isOn(option));
                parameter.setValue(flag);
            } else {
                SStringType text = new SStringType();
                text.setValue(text(option));
                parameter.setValue(text);
            }
            stored.getParameters().add(parameter);
        }
        return stored;
    }

    /** The value of {@link Option#SETTINGS_FILES}, for files by the names that the settings give them. */
    public static String files(Map<String, byte[]> files) {
        return files.isEmpty()
                ? ""
                : Json.MAPPER.valueToTree(new TreeMap<>(files)).toString();
    }

    /** Settings on a server never reach the server's own files. */
    private Optional<byte[]> file(String name) {
        try {
            return Optional.ofNullable(
                    Json.MAPPER.readTree(text(Option.SETTINGS_FILES)).path(name).binaryValue());
        } catch (IOException e) {
            throw new InputException(TEXT.text("badFiles", Option.SETTINGS_FILES.key));
        }
    }

    private InputException bad(Option option, List<String> words) {
        return new InputException(TEXT.text("badOption", option.key, text(option), words));
    }
}
