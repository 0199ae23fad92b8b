package org.slabcheck.core.system.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.slabcheck.core.analysis.AnalysisException;
import org.slabcheck.core.code.ConcreteRules;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.floor.BarZone;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.input.Axis;
import org.slabcheck.core.input.Bars;
import org.slabcheck.core.input.Input;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.input.InputLog;
import org.slabcheck.core.input.PunchingLinks;
import org.slabcheck.core.input.ShearLinks;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.Details;
import org.slabcheck.core.result.Findings;
import org.slabcheck.core.system.plate.Deflections;
import org.slabcheck.core.system.plate.Flexibility;
import org.slabcheck.core.system.plate.Layer;
import org.slabcheck.core.system.plate.PlateSlab;
import org.slabcheck.core.system.plate.SlabEffects;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** The bars of a slab's solid panels, given or designed, and the checks and remedies that follow from them. */
public final class SolidDesign implements PlateSlab.Design {
    private static final Catalog TEXT = Catalog.of(SolidDesign.class);
    /** Moments that are nearly equal leave X outside, so that the mesh does not decide. */
    private static final double CLEARLY_BUSIER = 1.07;

    private final Basis basis;
    private final SlabEffects effects;
    private final InputLog log;
    private final SlabChecks checks;
    private final Reinforcement given;
    private final Set<Layer> givenLayers = EnumSet.noneOf(Layer.class);
    private final Designer designer;
    private final Reinforcement forStrength;

    /**
     * What a design starts from.
     *
     * @param log has the code's defaults, and records the inputs that are used and designed
     * @param loads all that act on the slab
     * @param strengthened whether given bars may be made heavier, as in the search for a remedy
     */
    public record Basis(Slab slab, DesignCode code, InputLog log, List<Load> loads, boolean strengthened) {}

    /** Throws {@link AnalysisException} if the bars do not fit in the slab. The effects must have a demand. */
    public SolidDesign(Basis basis, SlabEffects effects) {
        this.basis = basis;
        this.effects = effects;
        log = basis.log();
        ConcreteRules rules = basis.code().rules(log).underLasting(LoadShares.lasting(basis.loads(), basis.code()));
        ModelledBars modelled = basis.strengthened()
                ? ModelledBars.NONE
                : new ModelledBars(
                        basis.slab().features(BarZone.class), basis.slab().xAxisRad());
        checks = new SlabChecks(effects, rules, modelled, log.useIfGiven(InputKeys.FIRE_RATING));
        given = readGiven();
        if (!given.fits(checks.layers.thinnestMm())) {
            throw new AnalysisException(TEXT.text("barsDoNotFit", given.coverMm(), checks.layers.thinnestMm()));
        }
        designer = new Designer(checks, basis.strengthened() ? allFree() : freedom(), given);
        forStrength = designer.forStrength();
    }

    @Override
    public Flexibility flexibility() {
        return checks.flexibility(forStrength);
    }

    @Override
    public Findings findings(Deflections deflections) {
        Reinforcement bars = designer.forDeflection(forStrength, deflections);
        List<Check> found = checks.all(bars, designed(bars), deflections);
        changes(bars).forEach(log::add);
        if (!basis.strengthened() && !found.stream().allMatch(Check::holds)) {
            found = withRemedy(found, bars, deflections);
        }
        List<MissingCheck> missing = new ArrayList<>(missing(found));
        checks.punching
                .overloadedCorner(checks.modelled.orElse(bars), bars.punchingLinks())
                .ifPresent(missing::add);
        missing.addAll(basis.slab().missing());
        double xAxisDeg = Math.toDegrees(Math.IEEEremainder(basis.slab().xAxisRad(), Math.PI));
        Details details = basis.strengthened()
                ? Details.NONE
                : new SolidDetails(effects, checks.rules, bars)
                        .details(checks.modelled.isEmpty())
                        .withFigures(Slenderness.of(checks, effects, bars, deflections))
                        .withLoads(basis.loads());
        return new Findings(
                basis.slab().system().name(), xAxisDeg, log.used(), effects.totals(), found, missing, details);
    }

    private Reinforcement readGiven() {
        Map<Layer, Bars> layers = new EnumMap<>(Layer.class);
        for (Layer layer : Layer.values()) {
            log.useIfGiven(Reinforcement.keyOf(layer)).ifPresent(bars -> layers.put(layer, bars));
        }
        givenLayers.addAll(layers.keySet());
        Optional<Axis> outer = log.useIfGiven(InputKeys.OUTER_LAYER);
        return new Reinforcement(
                layers,
                outer.orElseGet(() -> busier(false)),
                outer.orElseGet(() -> busier(true)),
                log.use(InputKeys.COVER),
                log.useIfGiven(InputKeys.LINKS).orElse(ShearLinks.none()),
                log.useIfGiven(InputKeys.PUNCHING_LINKS).orElse(PunchingLinks.NONE));
    }

    private Axis busier(boolean top) {
        return checks.layers.greatestMoment(Layer.of(top, Axis.Y))
                        > CLEARLY_BUSIER * checks.layers.greatestMoment(Layer.of(top, Axis.X))
                ? Axis.Y
                : Axis.X;
    }

    /** A slab whose bars were given is checked as it is, so only one with none given can be given links. */
    private Designer.Freedom freedom() {
        Set<Layer> free = EnumSet.allOf(Layer.class);
        free.removeAll(givenLayers);
        boolean bare = givenLayers.isEmpty() && checks.modelled.isEmpty();
        boolean links = bare
                && log.useIfGiven(InputKeys.LINKS).isEmpty()
                && log.useIfGiven(InputKeys.PUNCHING_LINKS).isEmpty();
        boolean cover = log.used().stream()
                .anyMatch(input -> input.name().equals(InputKeys.COVER.name()) && input.source() == Source.DEFAULT);
        // Where a model has bars and shows none, there may rightly be none.
        return new Designer.Freedom(free, checks.modelled.isEmpty() ? Set.of() : free, links, cover);
    }

    private Designer.Freedom allFree() {
        return new Designer.Freedom(EnumSet.allOf(Layer.class), givenLayers, true, true);
    }

    private Set<Layer> designed(Reinforcement bars) {
        return Arrays.stream(Layer.values())
                .filter(layer -> !bars.bars(layer).equals(given.bars(layer)))
                .collect(Collectors.toSet());
    }

    private List<Input> changes(Reinforcement bars) {
        List<Sourced<?>> changes = new ArrayList<>();
        Text how = TEXT.text("designed");
        Arrays.stream(Layer.values())
                .filter(designed(bars)::contains)
                .forEach(layer ->
                        changes.add(new Sourced<>(Reinforcement.keyOf(layer), bars.bars(layer), Source.DESIGNED, how)));
        if (bars.coverMm() != given.coverMm()) {
            changes.add(new Sourced<>(InputKeys.COVER, bars.coverMm(), Source.DESIGNED, TEXT.text("coverDesigned")));
        }
        if (!bars.links().equals(given.links())) {
            changes.add(new Sourced<>(InputKeys.LINKS, bars.links(), Source.DESIGNED, TEXT.text("linksDesigned")));
        }
        if (!bars.punchingLinks().equals(given.punchingLinks())) {
            changes.add(new Sourced<>(
                    InputKeys.PUNCHING_LINKS, bars.punchingLinks(), Source.DESIGNED, TEXT.text("linksDesigned")));
        }
        return changes.stream().map(Sourced::shown).toList();
    }

    /** The analysis does not depend on the bars, so checking other bars against it confirms them in full. */
    private List<Check> withRemedy(List<Check> found, Reinforcement failed, Deflections deflections) {
        SlabChecks plain = checks.modelled.isEmpty()
                ? checks
                : new SlabChecks(effects, checks.rules, ModelledBars.NONE, log.useIfGiven(InputKeys.FIRE_RATING));
        Designer free = new Designer(plain, allFree(), given);
        Reinforcement cured = free.forDeflection(free.forStrength(), deflections);
        if (cured.equals(failed)
                || !plain.all(cured, designed(cured), deflections).stream().allMatch(Check::holds)) {
            return found;
        }
        Text remedy = TEXT.text(
                "useBars",
                changes(cured).stream()
                        .map(input -> input.name() + " " + input.value())
                        .toList());
        return found.stream()
                .map(check -> check.holds() ? check : check.withRemedy(remedy))
                .toList();
    }

    private List<MissingCheck> missing(List<Check> found) {
        List<MissingCheck> missing = new ArrayList<>();
        Arrays.stream(Layer.values())
                .filter(layer -> !checks.layers.hasSection(layer))
                .forEach(layer -> missing.add(new MissingCheck(
                        "bending." + layer.suffix(),
                        TEXT.text("noBendingSection", Reinforcement.keyOf(layer).name()))));
        if (found.stream().noneMatch(check -> check.family().equals("shear"))) {
            missing.add(new MissingCheck("shear.oneWay", TEXT.text("noShearSection")));
        }
        if (LoadShares.concentratedMayGovern(basis.loads(), basis.code(), found)) {
            missing.add(new MissingCheck("loading.concentrated", TEXT.text("concentrated")));
        }
        return missing;
    }
}
