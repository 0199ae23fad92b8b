package org.slabcheck.core.code;

import java.util.List;
import java.util.Optional;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.input.ConcreteGrade;
import org.slabcheck.core.input.Exposure;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.input.InputLog;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.input.SteelGrade;
import org.slabcheck.core.result.Parameter;
import org.slabcheck.core.text.Text;

/** A family of standards: its loads, its combinations and its resistances. */
public interface DesignCode {
    /** As users write it in the settings and on the command line. */
    String key();

    String standards();

    List<Parameter> parameters();

    /** The parameters that a user may set, each with its range. */
    List<InputKey<?>> parameterKeys();

    /** The inputs to use where neither the model nor the settings give one. */
    List<Sourced<?>> defaults();

    double concreteWeightKnM3();

    /** The combinations of the ultimate limit state. A design must hold under each. */
    List<Combination> ultimate();

    /** All loads at their characteristic values. */
    default Combination characteristic() {
        return new Combination("characteristic", quasiPermanent().clause(), (action, category) -> 1);
    }

    /** For the cracking of prestressed members. */
    Combination frequent();

    /** The loads that last: the permanent ones and the long-term part of the imposed ones. */
    Combination quasiPermanent();

    /** The greatest factor that any ultimate combination gives to an action of no known category. */
    default double ultimateFactor(Action action) {
        return ultimate().stream()
                .mapToDouble(each -> each.factor(action, ""))
                .max()
                .orElseThrow();
    }

    Categories categories();

    /** See {@link Categories#of(String)}. */
    default UseCategory category(String nameOrUse) {
        return categories().of(nameOrUse);
    }

    ConcreteRules rules(Materials materials);

    default ConcreteRules rules(ConcreteGrade concrete, SteelGrade steel) {
        return rules(new Materials(concrete, steel, steel, Optional.empty()));
    }

    /** The rules for a slab's inputs. The log must have the defaults; it also records how the grades were converted. */
    default ConcreteRules rules(InputLog log) {
        ConcreteGrade concrete = log.use(InputKeys.CONCRETE);
        SteelGrade steel = log.use(InputKeys.STEEL);
        SteelGrade links = log.useIfGiven(InputKeys.LINK_STEEL).orElse(steel);
        converted(concrete).ifPresent(as -> log.derive(InputKeys.CONCRETE, "concreteTakenAs", as.value(), as.how()));
        converted(steel).ifPresent(as -> log.derive(InputKeys.STEEL, "steelTakenAs", as.value(), as.how()));
        if (!links.equals(steel)) {
            converted(links)
                    .ifPresent(as -> log.derive(InputKeys.LINK_STEEL, "linkSteelTakenAs", as.value(), as.how()));
        }
        return rules(new Materials(concrete, steel, links, log.useIfGiven(InputKeys.EXPOSURE)));
    }

    /** Empty for one of the code's own grades. */
    Optional<Conversion> converted(ConcreteGrade grade);

    /** Empty for one of the code's own grades. */
    Optional<Conversion> converted(SteelGrade grade);

    /** What a grade from elsewhere is taken as, and why. */
    record Conversion(String value, Text how) {}

    /** What the rules for one slab rest on. */
    record Materials(ConcreteGrade concrete, SteelGrade steel, SteelGrade linkSteel, Optional<Exposure> exposure) {}
}
