package org.slabcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A key that is used and not defined would fail only when its message is shown. */
class MessagesTest {
    private static final Pattern USE = Pattern.compile("TEXT\\s*\\.text\\(\\s*\"([^\"]+)\"");

    @Test
    void everyPackageDefinesTheKeysThatItUsesAndNoOthers() throws IOException {
        Map<Path, StringBuilder> sources = new TreeMap<>();
        for (String module : List.of("core", "plugin")) {
            try (Stream<Path> files = Files.walk(Path.of(System.getProperty("project.root"), module))) {
                for (Path file : files.filter(path -> path.toString().matches(".*src.main.java.*\\.java"))
                        .toList()) {
                    sources.computeIfAbsent(file.getParent(), key -> new StringBuilder())
                            .append(Files.readString(file));
                }
            }
        }
        assertThat(sources).hasSizeGreaterThan(20);
        for (Map.Entry<Path, StringBuilder> each : sources.entrySet()) {
            Path catalog = Path.of(
                    each.getKey().toString().replaceFirst("(src.main.)java", "$1resources"), "messages.properties");
            Properties defined = new Properties();
            if (Files.exists(catalog)) {
                try (Reader reader = Files.newBufferedReader(catalog)) {
                    defined.load(reader);
                }
            }
            String source = each.getValue().toString();
            String templates = templatesIn(catalog.getParent());
            assertThat(USE.matcher(source).results().map(use -> use.group(1)))
                    .as("used in %s", each.getKey())
                    .allMatch(defined::containsKey);
            assertThat(defined.stringPropertyNames())
                    .as("defined in %s", catalog)
                    .allMatch(key -> source.contains('"' + key + '"') || templates.contains("t." + key + "}"));
        }
    }

    @Test
    void everyMessageHasAVietnameseOneWithTheSameArguments() throws IOException {
        List<Path> catalogs = new ArrayList<>();
        for (String module : List.of("core", "plugin")) {
            try (Stream<Path> files = Files.walk(Path.of(System.getProperty("project.root"), module))) {
                files.filter(path -> path.toString().matches(".*src.main.resources.*messages\\.properties"))
                        .forEach(catalogs::add);
            }
        }

        assertThat(catalogs).hasSizeGreaterThan(20);
        for (Path catalog : catalogs) {
            assertThat(argumentsByKey(catalog.resolveSibling("messages_vi.properties")))
                    .as("%s", catalog)
                    .isEqualTo(argumentsByKey(catalog));
        }
    }

    private static Map<String, Set<String>> argumentsByKey(Path catalog) throws IOException {
        Properties messages = new Properties();
        try (Reader reader = Files.newBufferedReader(catalog)) {
            messages.load(reader);
        }
        Map<String, Set<String>> arguments = new TreeMap<>();
        for (String key : messages.stringPropertyNames()) {
            arguments.put(
                    key,
                    Pattern.compile("\\{\\d}")
                            .matcher(messages.getProperty(key))
                            .results()
                            .map(found -> found.group())
                            .collect(Collectors.toSet()));
        }
        return arguments;
    }

    private static String templatesIn(Path folder) throws IOException {
        StringBuilder text = new StringBuilder();
        if (Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.filter(path -> path.toString().endsWith(".mustache"))
                        .toList()) {
                    text.append(Files.readString(file));
                }
            }
        }
        return text.toString();
    }
}
