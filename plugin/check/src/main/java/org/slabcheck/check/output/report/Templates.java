package org.slabcheck.check.output.report;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Collectors;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Language;
import org.slabcheck.core.text.Text;

/** The page's templates in one language. They escape every value, and {@code t.KEY} is a message of this package. */
final class Templates {
    private static final Catalog TEXT = Catalog.of(Templates.class);

    private final Template page;
    private final Template sheet;
    private final Mustache.CustomContext labels;

    Templates(Language language) {
        Mustache.Compiler compiler = Mustache.compiler()
                .emptyStringIsFalse(true)
                .withEscaper(Markup::escaped)
                .withFormatter(value -> value instanceof Text text ? text.in(language) : String.valueOf(value))
                .withLoader(name -> new StringReader(template(name)));
        page = compiler.compile(template("page"));
        sheet = compiler.compile(template("sheet"));
        labels = key -> TEXT.text(key);
    }

    String page(View view) {
        return page.execute(
                view.with("t", labels).with("style", resource("report.css")).with("script", resource("report.js")));
    }

    String sheet(View view) {
        return sheet.execute(view.with("t", labels));
    }

    /** Without its indents, which would be repeated for every slab. */
    private static String template(String name) {
        return resource(name + ".mustache")
                .lines()
                .map(String::stripLeading)
                .collect(Collectors.joining("\n", "", "\n"));
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Templates.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new IllegalStateException("The resource " + name + " cannot be read", e);
        }
    }
}
