package org.slabcheck.core.code.en;

import java.util.ArrayList;
import java.util.List;
import org.slabcheck.core.code.ConcreteRules;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.input.ConcreteGrade;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.input.SteelGrade;
import org.slabcheck.core.result.Parameter;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** The first-generation Eurocodes, with combination 6.10. */
public record Eurocode(NationalParameters national) implements DesignCode {
    private static final Catalog TEXT = Catalog.of(Eurocode.class);

    @Override
    public String key() {
        return "en";
    }

    @Override
    public String standards() {
        return "EN 1990, EN 1991-1-1, EN 1992-1-1:2004";
    }

    @Override
    public List<Parameter> parameters() {
        List<Parameter> parameters = new ArrayList<>(national.listed());
        parameters.add(new Parameter("concreteWeightKnM3", concreteWeightKnM3(), "EN 1991-1-1 Table A.1"));
        parameters.add(new Parameter("poisson", Concrete.POISSON, "EN 1992-1-1 3.1.3(4)"));
        return parameters;
    }

    @Override
    public List<Sourced<?>> defaults() {
        Text builtIn = TEXT.text("builtIn");
        return List.of(
                InputKeys.CONCRETE.read("C25/30", Source.DEFAULT, builtIn),
                InputKeys.STEEL.read("B500B", Source.DEFAULT, builtIn),
                InputKeys.COVER.read("25", Source.DEFAULT, builtIn),
                InputKeys.SUPERIMPOSED_DEAD.read("1.5", Source.DEFAULT, builtIn),
                InputKeys.IMPOSED.read("3.0", Source.DEFAULT, TEXT.text("offices")));
    }

    @Override
    public double concreteWeightKnM3() {
        return Material.CONCRETE.weightKnM3();
    }

    @Override
    public double ultimateFactor(Action action) {
        return action.isPermanent() ? national.gammaG() : national.gammaQ();
    }

    @Override
    public ConcreteRules rules(ConcreteGrade concrete, SteelGrade steel) {
        return new Resistances(new Concrete(concrete.fckMpa()), steel.fykMpa(), national);
    }
}
