package org.slabcheck.check.settings;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slabcheck.core.input.Accepted;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.input.Spelling;
import org.slabcheck.core.spec.Keys;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;

/** Reads a CSV file with one product in each row and input keys as headers. */
final class ProductTable {
    private static final Catalog TEXT = Catalog.of(ProductTable.class);
    private static final String NAME = "name";
    private static final String NOTE = "note";
    private static final Pattern NAME_HEADER =
            Pattern.compile("(?im)(?:^|([,;\\t|])) *\"?(?:name|product)\"? *(?:([,;\\t|])|$)");
    /** With three digits after it, a mark may as well part thousands. */
    private static final Pattern UNCLEAR = Pattern.compile("[1-9]\\d{0,2}([.,])\\d{3}");

    private static final Pattern DECIMAL = Pattern.compile("\\d+([.,])\\d+");

    private final TextFile file;
    private final char separator;
    private final List<Row> rows;

    private record Row(int line, List<String> cells) {}

    private ProductTable(TextFile file) {
        this.file = file;
        // The header tells the separator, and anything above it is a title.
        Matcher header = NAME_HEADER.matcher(file.text());
        if (!header.find()) {
            throw InputException.inFile(file.name(), TEXT.text("noHeader"));
        }
        separator = Stream.of(header.group(2), header.group(1), ",")
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow()
                .charAt(0);
        int start = file.text().lastIndexOf('\n', header.start()) + 1;
        rows = parse(file.text().substring(start), (int)
                file.text().substring(0, start).lines().count());
    }

    static List<Product> read(TextFile file) {
        return new ProductTable(file).products();
    }

    private List<Row> parse(String text, int linesAbove) {
        List<Row> parsed = new ArrayList<>();
        int line = linesAbove + 1;
        try (CsvParser parser =
                new CsvFactory().enable(CsvParser.Feature.TRIM_SPACES).createParser(text)) {
            parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
            while (parser.nextToken() == JsonToken.START_ARRAY) {
                List<String> cells = new ArrayList<>();
                int first = line;
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    line += (int)
                            parser.getText().chars().filter(c -> c == '\n').count();
                    cells.add(Spelling.plain(parser.getText()));
                }
                line++;
                if (cells.stream().anyMatch(cell -> !cell.isEmpty())
                        && !cells.get(0).startsWith("#")) {
                    parsed.add(new Row(first, cells));
                }
            }
        } catch (IOException e) {
            throw file.fault(line, TEXT.text("badQuotes"));
        }
        if (parsed.isEmpty()) {
            throw InputException.inFile(file.name(), TEXT.text("noHeader"));
        }
        return parsed;
    }

    private List<Product> products() {
        Row header = rows.get(0);
        List<String> keys = new ArrayList<>();
        for (String cell : header.cells) {
            String key = keyOf(cell, header.line);
            if (!key.isEmpty() && !key.equals(NOTE) && keys.contains(key)) {
                throw file.fault(header.line, TEXT.text("twice", key));
            }
            keys.add(key);
        }
        Set<String> decimalMarks = rows.stream()
                .flatMap(row -> row.cells.stream())
                .filter(UNCLEAR.asMatchPredicate().negate())
                .map(DECIMAL::matcher)
                .filter(Matcher::matches)
                .map(number -> number.group(1))
                .collect(Collectors.toSet());
        return rows.stream()
                .skip(1)
                .filter(row -> !row.cells.equals(header.cells) && !holdsUnits(row, keys))
                .map(row -> product(row, keys, decimalMarks))
                .toList();
    }

    /** A row under the header with no name, and nothing but dashes and the keys' own units. */
    private static boolean holdsUnits(Row row, List<String> keys) {
        return row.cells.size() <= keys.size()
                && IntStream.range(0, row.cells.size()).allMatch(column -> {
                    String unit = row.cells
                            .get(column)
                            .replaceAll("[-()\\[\\]]", "")
                            .replace('²', '2')
                            .replace('³', '3');
                    return unit.isEmpty()
                            || Keys.ALL.stream()
                                    .anyMatch(key -> key.name().equals(keys.get(column))
                                            && key.unit().equals(unit));
                });
    }

    /** A header may have any case, and its key's unit in brackets. */
    private String keyOf(String header, int line) {
        String typed = header.replaceAll("[\\s_-]", "");
        if (typed.equalsIgnoreCase(NAME) || typed.equalsIgnoreCase(InputKeys.PRODUCT.name())) {
            return NAME;
        }
        if (typed.isEmpty()) {
            return typed;
        }
        if (typed.matches("(?iu)(note|remark|comment|description)s?|ghichú")) {
            return NOTE;
        }
        return Keys.ALL.stream()
                .filter(key -> Stream.of("", "(" + key.unit() + ")", "[" + key.unit() + "]")
                        .anyMatch(unit -> typed.equalsIgnoreCase(key.name() + unit)))
                .findFirst()
                .orElseGet(() -> file.at(line, () -> Keys.named(header)))
                .name();
    }

    private Product product(Row row, List<String> keys, Set<String> decimalMarks) {
        String name = "";
        List<Node.Pair> pairs = new ArrayList<>();
        for (int column = 0; column < row.cells.size(); column++) {
            String cell = row.cells.get(column);
            String key = column < keys.size() ? keys.get(column) : "";
            // Even an empty cell too many shows that the others may have slipped.
            if ((key.isEmpty() && !cell.isEmpty())
                    || (column >= keys.size() && separator == ',' && hasSplitNumber(row))) {
                throw file.fault(row.line, TEXT.text("noColumn", column + 1));
            }
            if (key.equals(NAME)) {
                name = cell;
            } else if (!cell.isEmpty() && !key.equals(NOTE)) {
                boolean isNumber = Keys.named(key).accepts() instanceof Accepted.Range;
                pairs.add(new Node.Pair(
                        row.line,
                        key,
                        new Node.Scalar(row.line, isNumber ? number(cell, row.line, decimalMarks) : cell)));
            }
        }
        return Product.read(new InputReader(file), row.line, name, pairs);
    }

    private static boolean hasSplitNumber(Row row) {
        return IntStream.range(1, row.cells.size())
                .anyMatch(i -> (row.cells.get(i - 1) + "," + row.cells.get(i)).matches("\\d+,\\d+"));
    }

    /** The table's other numbers show which mark is the decimal one. With commas between cells it is the point. */
    private String number(String cell, int line, Set<String> decimalMarks) {
        Matcher unclear = UNCLEAR.matcher(cell);
        if (!unclear.matches()) {
            return cell;
        }
        String mark = unclear.group(1);
        if (decimalMarks.equals(Set.of(mark))
                || (mark.equals(".") && separator == ',' && !decimalMarks.contains(","))) {
            return cell.replace(',', '.');
        }
        throw file.fault(line, TEXT.text("unclearNumber", cell));
    }
}
