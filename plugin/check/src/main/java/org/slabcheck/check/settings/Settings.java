package org.slabcheck.check.settings;

import java.util.ArrayList;
import java.util.List;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.input.BadValueException;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.loads.Overrides;
import org.slabcheck.ifc.loads.SlabNames;

/** What the user says that the model does not. */
public record Settings(DesignCode code, List<Sourced<?>> defaults, List<Rule> rules) implements Overrides {
    private static final Catalog TEXT = Catalog.of(Settings.class);

    public static Settings none() {
        return new Settings(Codes.DEFAULT, List.of(), List.of());
    }

    /** Throws {@link InputException} for a code that does not exist. */
    public Settings withCode(String key) {
        try {
            return new Settings(Codes.named(key), defaults, rules);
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

    /** A warning for each rule that fits no slab, which is most often a mistyped name. */
    public List<Text> idleRules(List<SlabNames> slabs) {
        return rules.stream()
                .filter(rule -> slabs.stream().noneMatch(rule::fits))
                .map(rule -> TEXT.text("idleRule", rule.place()))
                .toList();
    }
}
