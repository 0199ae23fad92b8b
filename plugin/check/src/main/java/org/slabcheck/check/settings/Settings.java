package org.slabcheck.check.settings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.slabcheck.check.finding.Waiver;
import org.slabcheck.core.code.CodeOptions;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.input.BadValueException;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.input.Spelling;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;
import org.slabcheck.core.text.Language;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.loads.Overrides;
import org.slabcheck.ifc.loads.SlabNames;

/** What the user says that the model does not. */
public record Settings(
        DesignCode code,
        CodeOptions options,
        Language language,
        List<Sourced<?>> defaults,
        List<Rule> rules,
        List<Product> products,
        List<Waiver> waivers)
        implements Overrides {
    private static final Catalog TEXT = Catalog.of(Settings.class);

    public static Settings none() {
        return new Settings(
                Options.code(Options.DEFAULT_CODE, CodeOptions.NONE),
                CodeOptions.NONE,
                Language.EN,
                List.of(),
                List.of(),
                List.of(),
                List.of());
    }

    /** Keeps the options that the other code has. Throws {@link InputException} for a code that does not exist. */
    public Settings withCode(String key) {
        try {
            return new Settings(Options.code(key, options), options, language, defaults, rules, products, waivers);
        } catch (BadValueException e) {
            throw new InputException(e.reason());
        }
    }

    @Override
    public List<List<Sourced<?>>> rulesFor(SlabNames slab) {
        List<List<Sourced<?>>> layers = new ArrayList<>();
        rules.stream().filter(rule -> rule.fits(slab)).forEach(rule -> layers.add(0, rule.inputs()));
        return layers;
    }

    @Override
    public List<Sourced<?>> product(String name) {
        return products.stream()
                .filter(product -> product.isCalled(name))
                .findFirst()
                .map(Product::inputs)
                .orElseThrow(() -> new BadValueException(Spelling.nearest(
                                name, products.stream().map(Product::name).toList())
                        .map(meant -> TEXT.text("mistypedProduct", name, meant))
                        .orElseGet(() -> TEXT.text("unknownProduct", name))));
    }

    /** Of several that fit, the one with the longest name says most about the slab. */
    @Override
    public Optional<Sourced<String>> productFor(SlabNames slab) {
        return products.stream()
                .filter(product -> product.fits(slab))
                .max(Comparator.comparingInt(
                        product -> product.name().replace("*", "").length()))
                .map(product -> new Sourced<>(InputKeys.PRODUCT, product.name(), Source.SETTINGS, product.place()));
    }

    /** Warnings for each rule that fits no slab, which is most often a mistyped name, and for options with no effect. */
    public List<Text> idleRules(List<SlabNames> slabs) {
        List<String> idle = Options.idle(code, options);
        return Stream.concat(
                        rules.stream()
                                .filter(rule -> slabs.stream().noneMatch(rule::fits))
                                .map(rule -> TEXT.text("idleRule", rule.place())),
                        idle.isEmpty() ? Stream.empty() : Stream.of(TEXT.text("idleOptions", code.key(), idle)))
                .toList();
    }
}
