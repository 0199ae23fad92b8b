package org.slabcheck.check.settings;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.input.Wildcards;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.loads.SlabNames;

/**
 * An entry of the catalogue: a deck, a precast unit or any other set of inputs with a name.
 *
 * @param names the patterns by which a slab's own type or name picks it
 */
public record Product(String name, Wildcards names, List<Sourced<?>> inputs, Text place) {
    private static final Catalog TEXT = Catalog.of(Product.class);

    static Product read(InputReader reader, int line, String name, List<Node.Pair> pairs) {
        if (name.isBlank()) {
            throw reader.file().fault(line, TEXT.text("noProductName"));
        }
        for (Node.Pair pair : pairs) {
            if (pair.key().equals(InputKeys.PRODUCT.name())) {
                throw reader.file().fault(pair.line(), TEXT.text("nestedProduct"));
            }
        }
        List<String> readings = reader.file().readings(name);
        return new Product(
                readings.get(0),
                new Wildcards(readings),
                reader.inputs(pairs),
                reader.file().place(line));
    }

    boolean isCalled(String other) {
        return names.patterns().stream().anyMatch(TextFile.composed(other)::equalsIgnoreCase);
    }

    /** Revit joins the family, the type and a number with colons, so each part counts as a name too. */
    boolean fits(SlabNames slab) {
        return Stream.concat(Stream.of(slab.name()), slab.types().stream())
                .flatMap(whole -> Stream.concat(Stream.of(whole), Arrays.stream(whole.split(":", -1))))
                .anyMatch(each -> !each.isBlank() && names.matchName(each));
    }
}
