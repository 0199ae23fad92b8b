package org.slabcheck.core.system.voided;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.slabcheck.core.code.BarLayer;
import org.slabcheck.core.code.CrossSection;
import org.slabcheck.core.floor.BarZone;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.floor.SystemKind;
import org.slabcheck.core.input.Axis;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.input.InputLog;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.Details;
import org.slabcheck.core.result.Figure;
import org.slabcheck.core.result.Findings;
import org.slabcheck.core.result.SectionDrawing;
import org.slabcheck.core.result.Table;
import org.slabcheck.core.spec.voided.Cells;
import org.slabcheck.core.spec.voided.VoidedKeys;
import org.slabcheck.core.system.plate.Deflections;
import org.slabcheck.core.system.plate.Flexibility;
import org.slabcheck.core.system.plate.Layer;
import org.slabcheck.core.system.plate.Panel;
import org.slabcheck.core.system.plate.Placed;
import org.slabcheck.core.system.plate.PlateSlab;
import org.slabcheck.core.system.plate.Sections;
import org.slabcheck.core.system.plate.SlabEffects;
import org.slabcheck.core.system.solid.SolidDesign;
import org.slabcheck.core.system.waffle.Comparisons;
import org.slabcheck.core.system.waffle.WafflePanel;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** A slab with the bars of its ribs and of its solid zones, and all that is found of them. */
final class VoidedDesign implements PlateSlab.Design {
    private static final Catalog TEXT = Catalog.of(VoidedDesign.class);

    private static final List<String> ORDER =
            List.of("bending", "shear", "punching", "deflection", "cracking", "detailing", "fire");

    private final VoidedSlab slab;
    private final SlabEffects effects;
    private final InputLog log;
    private final Ribs ribs;
    private final Cage forStrength;
    private final Optional<SolidDesign> solid;

    VoidedDesign(VoidedSlab slab, SlabEffects effects) {
        this.slab = slab;
        this.effects = effects;
        log = slab.freshLog();
        ribs = new Ribs(slab, effects, log);
        forStrength = ribs.design.complete(ribs.shear);
        SlabEffects rest = effects.only(panel -> !VoidedSlab.isHollow(panel));
        solid = rest.demands().isEmpty() ? Optional.empty() : Optional.of(SolidZones.design(slab, rest, log));
    }

    @Override
    public Flexibility flexibility() {
        return flexibility(forStrength);
    }

    /** A solid scrap that has no design of its own is taken to have the bars of the ribs. */
    private Flexibility flexibility(Cage cage) {
        Sections hollow = ribs.sections(cage);
        Sections full = solid.map(design -> design.flexibility().sections())
                .orElse((panel, layer, place) -> CrossSection.slab(panel.thicknessMm())
                        .withTension(
                                BarLayer.of(cage.perMetre(layer).tension().areaMm2(), 0.85 * panel.thicknessMm())));
        return new Flexibility(
                (panel, layer, place) -> (VoidedSlab.isHollow(panel) ? hollow : full).at(panel, layer, place),
                ribs.rules.service());
    }

    @Override
    public Findings findings(Deflections deflections) {
        Cage cage = stiffened(ribs.design, forStrength, deflections);
        List<Check> own = ownChecks(ribs.design, cage, deflections);
        Optional<Findings> solidFindings = solid.map(design -> design.findings(Deflections.NONE));
        solidFindings.ifPresent(found -> SolidZones.inputs(found).forEach(log::add));
        ribs.design.changes(cage).forEach(log::add);
        Details details = Details.NONE;
        if (!slab.form().strengthened()) {
            SolidReach reach = ribs.reach(cage);
            own = withRemedies(own, cage, reach, deflections);
            details = details(cage, reach);
        }
        Map<String, Check> worst = new LinkedHashMap<>();
        Stream.concat(
                        own.stream(),
                        solidFindings.stream().flatMap(found -> SolidZones.checks(found, cage.cells()).stream()))
                .sorted(Comparator.comparingInt(check -> ORDER.indexOf(check.family())))
                .forEach(check -> worst.merge(check.id(), check, (a, b) -> b.utilisation() > a.utilisation() ? b : a));
        Slab subject = slab.slab();
        return new Findings(
                subject.system().name(),
                Math.toDegrees(Math.IEEEremainder(subject.xAxisRad(), Math.PI)),
                log.used(),
                effects.totals(),
                List.copyOf(worst.values()),
                missing(cage),
                details);
    }

    private Cage stiffened(CageDesign design, Cage cage, Deflections deflections) {
        return design.stiffened(cage, trial -> Placed.worst(deflections.check(flexibility(trial))) <= 1);
    }

    private List<Check> ownChecks(CageDesign design, Cage cage, Deflections deflections) {
        List<Check> checks = new ArrayList<>(ribs.checks(cage, design.designed(cage)));
        checks.addAll(Placed.checks(deflections.check(flexibility(cage))));
        return checks;
    }

    /** The analysis does not depend on the bars, so checking other bars against it confirms them in full. */
    private List<Check> withRemedies(List<Check> checks, Cage failed, SolidReach reach, Deflections deflections) {
        if (checks.stream().allMatch(Check::holds)) {
            return checks;
        }
        CageDesign free = ribs.design.unbound();
        Optional<Text> bars = Stream.<Supplier<Optional<Cage>>>of(
                        () -> ribs.shear.links(failed).map(failed::with),
                        () -> Optional.of(stiffened(free, free.complete(ribs.shear), deflections)))
                .flatMap(trial -> trial.get().stream())
                .filter(cage -> ownChecks(free, cage, deflections).stream().allMatch(Check::holds))
                .findFirst()
                .map(cage -> TEXT.text(
                        "useBars",
                        free.changes(cage).stream()
                                .map(input -> input.name() + " " + input.value())
                                .toList()));
        Layout.Reach wanted = reach.greatest();
        List<Text> forShear = new ArrayList<>(bars.stream().toList());
        if (wanted.headM() > 0) {
            forShear.add(TEXT.text("widenHeads", 1000 * wanted.headM()));
        }
        if (wanted.stripM() > 0) {
            forShear.add(TEXT.text("widenStrips", 1000 * wanted.stripM()));
        }
        return checks.stream().map(check -> remedied(check, bars, forShear)).toList();
    }

    private static Check remedied(Check check, Optional<Text> bars, List<Text> forShear) {
        if (check.holds()) {
            return check;
        }
        boolean ribShear = check.id().startsWith("shear.rib") || check.family().equals("punching");
        return ribShear && !forShear.isEmpty()
                ? check.withRemedy(Text.sentences(forShear))
                : bars.map(check::withRemedy).orElse(check);
    }

    private Proportions proportions() {
        boolean blocks = log.used().stream()
                .anyMatch(input -> input.name().equals(VoidedKeys.FILLER.name())
                        && !input.value().equals("0"));
        return new Proportions(slab.form().cells(), blocks);
    }

    private List<MissingCheck> missing(Cage cage) {
        List<MissingCheck> missing = new ArrayList<>(ribs.missing(cage));
        proportions().doubt().ifPresent(missing::add);
        if (!slab.slab().features(BarZone.class).isEmpty()) {
            missing.add(new MissingCheck("bending.modelledBars", TEXT.text("modelledBars")));
        }
        if (slab.mayHideVoids()) {
            missing.add(new MissingCheck("shear.otherThickness", TEXT.text("otherThickness")));
        }
        missing.addAll(slab.slab().missing());
        return missing;
    }

    private Details details(Cage cage, SolidReach reach) {
        Cells cells = cage.cells();
        List<Figure> figures = new ArrayList<>(Reports.concrete(slab.slab(), slab.layout(), slab.weightKn()));
        figures.addAll(Reports.reach(reach.greatest(), slab.supports()));
        List<Table> tables = new ArrayList<>(
                List.of(Reports.steel(cage, ribs.flexure, ribs.rules.strengths()), Reports.ribs(cells, ribs.shear)));
        List<Text> notes = new ArrayList<>(proportions().warnings(slab.layout().hollow()));
        if (cells.isClosed()) {
            tables.add(Reports.equivalents(cells, slab.form().code().concreteWeightKnM3()));
        }
        rigidPanel(cells).ifPresent(panel -> {
            tables.add(Comparisons.table(
                    panel,
                    ribs.flexure.onSection(cage, Layer.BOTTOM_X),
                    ribs.flexure.onSection(cage, Layer.BOTTOM_Y),
                    ribs.shear.knPerM(Axis.X) * cage.widthM(Axis.X),
                    ribs.shear.knPerM(Axis.Y) * cage.widthM(Axis.Y)));
            notes.add(Comparisons.caution());
        });
        tables.add(proportions().table());
        if (!reach.needs().isEmpty()) {
            tables.add(Reports.reach(reach));
        }
        List<SectionDrawing> drawings = cells.ribs().keySet().stream()
                .map(axis -> Drawings.of(cage, axis))
                .toList();
        Sections sections = flexibility(cage).sections();
        return new Details(
                figures,
                tables,
                notes,
                drawings,
                effects.maps((panel, layer) -> steel(sections, panel, layer)),
                slab.loads());
    }

    /** From a moment in kNm/m to the bars that it needs in mm2/m. */
    private DoubleUnaryOperator steel(Sections sections, Panel panel, Layer layer) {
        CrossSection section = sections.at(panel, layer, panel.zone().area().getCoordinate());
        Map<Long, Double> known = new HashMap<>();
        return moment -> Double.isNaN(moment)
                ? moment
                : known.computeIfAbsent(
                        Math.round(4 * moment),
                        quarters -> ribs.rules.required(section, quarters / 4.0).tensionMm2());
    }

    /** The hand methods take one load all over, and edges that are free to turn. */
    private Optional<WafflePanel> rigidPanel(Cells cells) {
        if (cells.kind() != SystemKind.WAFFLE
                || slab.slab().inputs().find(InputKeys.FIXED_EDGES).isPresent()) {
            return Optional.empty();
        }
        return Comparisons.rigidPanel(slab.form().floor(), slab.slab().xAxisRad())
                .map(spans -> new WafflePanel(
                        spans.getWidth(),
                        spans.getHeight(),
                        cells.main(),
                        cells.along(Axis.Y).orElseThrow(),
                        ribs.rules.modulusKnM2(),
                        ribs.rules.poisson(),
                        ribs.spreadLoadKnM2()));
    }
}
