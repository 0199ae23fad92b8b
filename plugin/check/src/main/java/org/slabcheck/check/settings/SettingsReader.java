package org.slabcheck.check.settings;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.slabcheck.check.finding.Waiver;
import org.slabcheck.core.code.CodeOptions;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.input.Spelling;
import org.slabcheck.core.input.Wildcards;
import org.slabcheck.core.result.Parameter;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;
import org.slabcheck.core.text.Language;

/** Reads settings strictly: a key or value that it does not know is an error with its line, never skipped. */
public final class SettingsReader {
    private static final Catalog TEXT = Catalog.of(SettingsReader.class);
    private static final InputKey<Double> UTILISATION = InputKey.number("utilisation", "", 0, 100);
    private static final List<String> SECTIONS =
            List.of("parameters", "defaults", "slabs", "products", "productTables", "waivers", "$schema");

    private final TextFile file;
    private final InputReader reader;
    private final Function<String, Optional<byte[]>> tables;
    private final List<Node.Pair> productNames = new ArrayList<>();

    private SettingsReader(TextFile file, Function<String, Optional<byte[]>> tables) {
        this.file = file;
        this.tables = tables;
        reader = new InputReader(file);
    }

    /** Product tables are looked for beside the file. */
    public static Settings read(Path path) {
        byte[] bytes = bytesOf(path).orElseThrow(() -> InputException.inFile(path.toString(), TEXT.text("noFile")));
        return read(bytes, String.valueOf(path.getFileName()), beside(path));
    }

    /** For settings that lie in no folder, and so can have no product tables. */
    public static Settings read(byte[] bytes, String name) {
        return read(bytes, name, table -> Optional.empty());
    }

    /**
     * Reads no file itself.
     *
     * @param name appears in errors, and as the source of each input
     * @param tables gives a product table by the name that the settings have for it
     */
    public static Settings read(byte[] bytes, String name, Function<String, Optional<byte[]>> tables) {
        TextFile file = TextFile.of(bytes, name);
        return new SettingsReader(file, tables).settings(NodeParser.parse(file.text(), name));
    }

    /** The text of settings or of a product table, whatever its encoding. */
    public static String text(byte[] bytes, String name) {
        return TextFile.of(bytes, name).text();
    }

    /** Finds product tables from the folder of a settings file. */
    public static Function<String, Optional<byte[]>> beside(Path settings) {
        return table -> {
            try {
                return bytesOf(settings.resolveSibling(table.replace('\\', '/')));
            } catch (InvalidPathException e) {
                return Optional.empty();
            }
        };
    }

    private static Optional<byte[]> bytesOf(Path path) {
        try (InputStream in = Files.newInputStream(path)) {
            return Optional.of(in.readNBytes(TextFile.LARGEST_BYTES + 1));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw InputException.inFile(path.toString(), TEXT.text("unreadable", String.valueOf(e.getMessage())));
        }
    }

    private Settings settings(Node root) {
        Map<String, Node.Pair> top = byKey(
                root,
                Stream.concat(Options.KEYS.stream().map(InputKey::name), SECTIONS.stream())
                        .toList());
        CodeOptions options = new CodeOptions(
                option(top, Options.ANNEX).orElse(CodeOptions.NONE.annex()),
                option(top, Options.COMBINATION)
                        .filter(name -> name.endsWith("b"))
                        .isPresent(),
                option(top, Options.CONSEQUENCE_CLASS)
                        .map(name -> Integer.parseInt(name.replace("C", "")))
                        .orElse(CodeOptions.NONE.consequenceClass()),
                reader.pairs(section(top, "parameters")).stream()
                        .map(this::parameter)
                        .toList());
        Node code = section(top, Options.CODE.name());
        String codeKey =
                top.containsKey(Options.CODE.name()) ? String.join(", ", reader.texts(code)) : Options.DEFAULT_CODE;
        Settings settings = new Settings(
                file.at(code.line(), () -> Options.code(codeKey, options)),
                options,
                option(top, Options.LANGUAGE).orElse(Language.EN),
                inputs(reader.pairs(section(top, "defaults"))),
                reader.items(section(top, "slabs")).stream().map(this::rule).toList(),
                products(section(top, "products"), section(top, "productTables")),
                reader.items(section(top, "waivers")).stream().map(this::waiver).toList());
        productNames.forEach(pair -> file.at(
                pair.line(),
                () -> settings.product(reader.value(InputKeys.PRODUCT, pair).value())));
        return settings;
    }

    private <T> Optional<T> option(Map<String, Node.Pair> top, InputKey<T> key) {
        return Optional.ofNullable(top.get(key.name()))
                .map(pair -> reader.value(key, pair).value());
    }

    private Parameter parameter(Node.Pair pair) {
        return new Parameter(
                pair.key(),
                (Double)
                        reader.value(reader.key(Options.PARAMETERS, pair), pair).value(),
                file.name() + ":" + pair.line());
    }

    private List<Sourced<?>> inputs(List<Node.Pair> pairs) {
        pairs.stream()
                .filter(pair -> pair.key().equals(InputKeys.PRODUCT.name()))
                .forEach(productNames::add);
        return reader.inputs(pairs);
    }

    private Rule rule(Node node) {
        List<Node.Pair> pairs = reader.pairs(node);
        return new Rule(
                match(node, Rule.Field.class),
                inputs(pairs.stream()
                        .filter(pair -> !pair.key().equals("match"))
                        .toList()),
                file.place(node.line()));
    }

    /** The constant GLOBAL_ID is the condition globalId. */
    private <F extends Enum<F>> Map<F, Wildcards> match(Node node, Class<F> fields) {
        Node match = reader.pairs(node).stream()
                .filter(pair -> pair.key().equals("match"))
                .map(Node.Pair::value)
                .findFirst()
                .orElse(new Node.Scalar(node.line(), ""));
        if (!(match instanceof Node.Mapping)) {
            throw file.fault(match.line(), TEXT.text("noMatch"));
        }
        List<String> keys = Arrays.stream(fields.getEnumConstants())
                .map(field -> Spelling.word(field).replace("-id", "Id"))
                .toList();
        Map<F, Wildcards> patterns = new EnumMap<>(fields);
        byKey(match, keys)
                .forEach((key, pair) ->
                        patterns.put(fields.getEnumConstants()[keys.indexOf(key)], reader.patterns(pair.value())));
        return patterns;
    }

    private Waiver waiver(Node node) {
        Map<String, Node.Pair> given = byKey(node, List.of("match", "check", UTILISATION.name(), "reason"));
        Map<Waiver.Field, Wildcards> match = match(node, Waiver.Field.class);
        Wildcards check = reader.patterns(section(given, "check"));
        String reason = TextFile.composed(reader.text(section(given, "reason")).strip());
        if (reason.isEmpty() || check.patterns().stream().allMatch(String::isBlank)) {
            throw file.fault(node.line(), TEXT.text("wantWaiver"));
        }
        return new Waiver(
                match,
                check,
                option(given, UTILISATION).map(OptionalDouble::of).orElse(OptionalDouble.empty()),
                reason,
                file.place(node.line()));
    }

    private List<Product> products(Node listed, Node tableNames) {
        List<Product> products = new ArrayList<>();
        for (Node.Pair pair : reader.pairs(listed)) {
            products.add(Product.read(reader, pair.line(), pair.key(), reader.pairs(pair.value())));
        }
        for (String table : reader.texts(tableNames)) {
            if (!table.isEmpty()) {
                byte[] bytes = tables.apply(table)
                        .orElseThrow(() -> file.fault(tableNames.line(), TEXT.text("noTable", table)));
                products.addAll(ProductTable.read(TextFile.of(bytes, table)));
            }
        }
        Map<String, Product> byName = new HashMap<>();
        for (Product product : products) {
            Product earlier = byName.put(product.name().toLowerCase(Locale.ROOT), product);
            if (earlier != null) {
                throw new InputException(TEXT.text("productTwice", product.place(), product.name(), earlier.place()));
            }
        }
        return List.copyOf(products);
    }

    private Map<String, Node.Pair> byKey(Node node, List<String> keys) {
        Map<String, Node.Pair> pairs = new LinkedHashMap<>();
        for (Node.Pair pair : reader.pairs(node)) {
            if (!keys.contains(pair.key())) {
                throw reader.unknown(pair, keys);
            }
            pairs.put(pair.key(), pair);
        }
        return pairs;
    }

    /** One that is absent is empty. */
    private static Node section(Map<String, Node.Pair> pairs, String key) {
        Node.Pair pair = pairs.get(key);
        return pair == null ? new Node.Scalar(1, "") : pair.value();
    }
}
