package org.slabcheck.check.output.summary;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.slabcheck.core.text.Numbers;

/** CSV by RFC 4180, with a row for each slab. */
public final class Csv {
    private static final String HEADER = "model,globalId,entityId,name,storey,status,system,"
            + "utilisation,governingCheck,clause,demand,resistance,unit,reason,remedy,change,waiver";
    private static final String LINE_END = "\r\n";

    /** A spreadsheet takes a cell that starts so as a formula. */
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@].*", Pattern.DOTALL);

    private Csv() {}

    /** UTF-8 with a byte-order mark, without which Excel garbles every letter outside ASCII. */
    public static byte[] of(List<Summary> models) {
        StringBuilder csv = new StringBuilder("\uFEFF").append(HEADER).append(LINE_END);
        for (Summary model : models) {
            model.rows().forEach(row -> csv.append(line(model, row)).append(LINE_END));
        }
        return csv.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static String line(Summary model, Summary.Row row) {
        Optional<Summary.Governing> check = row.governing();
        return String.join(
                ",",
                text(model.fileName()),
                text(row.element().globalId()),
                Integer.toString(row.element().id()),
                text(row.element().name()),
                text(row.storey()),
                row.status().name(),
                text(row.system()),
                check.map(each -> Numbers.fixed(each.utilisation(), 3)).orElse(""),
                text(check.map(Summary.Governing::id).orElse("")),
                text(check.map(Summary.Governing::clause).orElse("")),
                check.map(each -> Numbers.brief(each.demand())).orElse(""),
                check.map(each -> Numbers.brief(each.resistance())).orElse(""),
                text(check.map(Summary.Governing::unit).orElse("")),
                text(row.reason()),
                text(row.remedy()),
                text(row.change()),
                text(row.waiver().orElse("")));
    }

    private static String text(String words) {
        String line = TerminalText.safe(words);
        String plain = FORMULA.matcher(line).matches() ? "'" + line : line;
        // Where Excel parts cells at semicolons, one that is not quoted would start a cell of its own.
        return plain.chars().anyMatch(c -> c == ',' || c == ';' || c == '"')
                ? '"' + plain.replace("\"", "\"\"") + '"'
                : plain;
    }
}
