package org.slabcheck.ifc.step;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Derives the schema tables again. The derived ones are left in {@code target}, to copy over if they should change. */
class SchemaTableTest {
    private static final Pattern DECLARATION = Pattern.compile("(?ms)^(TYPE|ENTITY) (\\w+)(.*?)^END_\\1;");
    private static final Pattern SUPERTYPE = Pattern.compile("SUBTYPE OF\\s*\\((\\w+)\\)");
    private static final Pattern END_OF_EXPLICIT = Pattern.compile("(?m)^\\s*(DERIVE|INVERSE|UNIQUE|WHERE)\\s*$");
    private static final Pattern ATTRIBUTE = Pattern.compile("(?m)^\\s*(\\w+)\\s*:");

    @ParameterizedTest
    @CsvSource({"IFC2X3, IFC2X3_TC1, 653", "IFC4, IFC4_ADD2, 776", "IFC4X3, IFC4X3_ADD2, 876"})
    void tableMatchesTheExpressSchema(String table, String express, int publishedEntityCount) throws IOException {
        String derived = "# Derived from " + express + ".exp by SchemaTableTest. Do not edit.\n"
                + derive(resource("/schema/" + express + ".exp"));
        Files.writeString(Path.of("target", table + ".txt"), derived);

        assertThat(derived.lines().skip(1).filter(line -> line.contains(" "))).hasSize(publishedEntityCount);
        assertThat(resource(table + ".txt")).isEqualTo(derived);
    }

    private static String derive(String express) {
        StringBuilder table = new StringBuilder();
        Matcher declaration = DECLARATION.matcher(express);
        while (declaration.find()) {
            String body = declaration.group(3);
            if (declaration.group(1).equals("ENTITY")) {
                Matcher supertype = SUPERTYPE.matcher(body);
                table.append(declaration.group(2)).append(' ').append(supertype.find() ? supertype.group(1) : "-");
                ATTRIBUTE
                        .matcher(END_OF_EXPLICIT.split(body, 2)[0])
                        .results()
                        .forEach(attribute -> table.append(' ').append(attribute.group(1)));
                table.append('\n');
            } else if (!body.contains("ENUMERATION") && !body.contains("SELECT")) {
                table.append(declaration.group(2)).append('\n');
            }
        }
        return table.toString();
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = SchemaTableTest.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
        }
    }
}
