package org.slabcheck.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.result.Findings;
import org.slabcheck.testmodels.Entities;
import org.slabcheck.testmodels.IfcBuilder;
import org.slabcheck.testmodels.Step;

/** Models in kN and m, with no unit declared for loads per length or area. */
class AnalysisModelTest {
    private static final Step.Token NONE = Step.UNSET;

    /** Writes the entities of an analysis model. */
    private record Writer(Entities out) {
        Step.Token shape(Step.Token item) {
            return out.shape(
                    out.step.add("IfcTopologyRepresentation", out.context, "Reference", "Undefined", List.of(item)));
        }

        Step.Token face(double x0, double x1, double z) {
            Step.Token loop = out.step.add(
                    "IfcPolyLoop",
                    List.of(out.point(x0, 0, z), out.point(x1, 0, z), out.point(x1, 4, z), out.point(x0, 4, z)));
            return shape(out.step.add("IfcFace", List.of(out.step.add("IfcFaceOuterBound", loop, true))));
        }

        Step.Token vertex(double... at) {
            return out.step.add("IfcVertexPoint", out.point(at));
        }

        Step.Token line(double x, double z) {
            return shape(out.step.add("IfcEdge", vertex(x, 0, z), vertex(x, 4, z)));
        }

        Step.Token floor(double z, Object thickness) {
            return out.rooted(
                    "IfcStructuralSurfaceMember",
                    "F",
                    NONE,
                    out.placement(NONE, 0, 0, 0, 0),
                    face(0, 6, z),
                    Step.enumeration("SHELL"),
                    thickness);
        }

        void support(double x) {
            Step.Token fixed = Step.typed("IfcBoolean", true);
            out.rooted(
                    "IfcStructuralCurveConnection",
                    "Edge",
                    NONE,
                    NONE,
                    line(x, 3),
                    out.step.add("IfcBoundaryEdgeCondition", NONE, fixed, fixed, fixed, NONE, NONE, NONE),
                    out.direction(0, 0, 1));
        }

        Step.Token area(Step.Token shape, double down) {
            return action(
                    "IfcStructuralPlanarAction",
                    shape,
                    out.step.add("IfcStructuralLoadPlanarForce", NONE, NONE, NONE, -down));
        }

        Step.Token along(Step.Token shape, double down) {
            return action("IfcStructuralLinearAction", shape, linear(down));
        }

        Step.Token linear(double down) {
            return out.step.add("IfcStructuralLoadLinearForce", NONE, NONE, NONE, -down, NONE, NONE, NONE);
        }

        Step.Token action(String type, Step.Token shape, Step.Token load) {
            return out.rooted(type, "", NONE, NONE, shape, load, Step.enumeration("GLOBAL_COORDS"), NONE, NONE, NONE);
        }

        Step.Token group(String kind, String name, String source, Step.Token... members) {
            Step.Token group = out.rooted(
                    "IfcStructuralLoadGroup",
                    name,
                    NONE,
                    Step.enumeration(kind),
                    Step.enumeration("NOTDEFINED"),
                    Step.enumeration(source),
                    NONE,
                    NONE);
            out.rooted("IfcRelAssignsToGroup", "", List.of(members), NONE, group);
            return group;
        }

        Step.Token loadCase(String name, String source, Step.Token... actions) {
            return group("LOAD_CASE", name, source, actions);
        }
    }

    private static String written(IfcBuilder model, Consumer<Writer> entities) {
        return model.raw((out, at) -> entities.accept(new Writer(out)))
                .text()
                .replace(".PLANEANGLEUNIT.,$,.RADIAN.", ".FORCEUNIT.,.KILO.,.NEWTON.");
    }

    private static Loaded onBay(String settings, Consumer<Writer> entities) {
        return Loaded.of(written(new Bay().model, entities), settings, "S");
    }

    @Test
    void casesAddUpUnlessTheCombinationsKeepThemApart() {
        Loaded slab = onBay("defaults: {imposedKnM2: 9, superimposedDeadKnM2: 9}", w -> {
            Step.Token dead =
                    w.loadCase("G", "COMPLETION_G1", w.area(w.face(0, 6, 2.9), 1), w.area(w.face(0, 3, 2.9), 0.5));
            w.loadCase("Self weight", "DEAD_LOAD_G", w.area(w.face(0, 6, 2.9), 5));
            w.loadCase("Hoạt tải", "NOTDEFINED", w.area(w.face(0, 6, 2.9), 0.8));
            w.group(
                    "LOAD_COMBINATION",
                    "1",
                    "NOTDEFINED",
                    dead,
                    w.loadCase("Q1", "LIVE_LOAD_Q", w.area(w.face(0, 6, 2.9), 2)));
            w.group(
                    "LOAD_COMBINATION",
                    "2",
                    "NOTDEFINED",
                    dead,
                    w.loadCase("Q2", "LIVE_LOAD_Q", w.area(w.face(0, 3, 2.9), 4)));
            w.loadCase("Upstairs", "LIVE_LOAD_Q", w.area(w.face(0, 6, 5.9), 50));
        });
        assertThat(new double[] {
                    slab.at(1, 2, Action.FINISHES),
                    slab.at(5, 2, Action.FINISHES),
                    slab.at(1, 2, Action.IMPOSED),
                    slab.at(5, 2, Action.IMPOSED)
                })
                .containsExactly(new double[] {1.5, 1, 4.8, 2.8}, within(1e-9));
        assertThat(slab.missing()).isEmpty();
    }

    @Test
    void aRuleBeatsTheAreaActionsAndLeavesTheLineActions() {
        Loaded slab = onBay(
                "slabs: [{match: {name: S}, imposedKnM2: 1}]",
                w -> w.loadCase("Q", "LIVE_LOAD_Q", w.area(w.face(0, 6, 2.9), 5), w.along(w.line(3, 2.9), 2)));
        assertThat(slab.totalKn(Action.IMPOSED)).isCloseTo(24 + 8, within(1e-6));
    }

    @Test
    void aLoadThatVariesAlongALineKeepsItsTotal() {
        Loaded slab = onBay(
                "",
                w -> w.loadCase(
                        "G",
                        "DEAD_LOAD_G",
                        w.action(
                                "IfcStructuralCurveAction",
                                w.line(3, 2.9),
                                w.out()
                                        .step
                                        .add(
                                                "IfcStructuralLoadConfiguration",
                                                NONE,
                                                List.of(w.linear(0), w.linear(10)),
                                                List.of(List.of(1.0), List.of(3.0))))));
        assertThat(slab.totalKn(Action.PERMANENT)).isCloseTo(10, within(1e-6));
    }

    @Test
    void aWallThatIsAlsoAnActionCountsOnce() {
        Bay bay = new Bay();
        bay.storey.wall("P", 3, 0.2, 3, 3.8, 0.1, 3, 5.5).material("Brick");
        Loaded slab =
                Loaded.of(written(bay.model, w -> w.loadCase("G", "DEAD_LOAD_G", w.along(w.line(3, 2.9), 5))), "", "S");
        assertThat(slab.totalKn(Action.PERMANENT)).isCloseTo(20, within(1e-6));
    }

    @Test
    void whatIsUnclearOrLeftOutKeepsTheSlabFromPass() {
        String given = "defaults: {imposedKnM2: 3, superimposedDeadKnM2: 1}";
        Loaded unclear = onBay(given, w -> w.loadCase("ST1", "NOTDEFINED", w.area(w.face(0, 6, 2.9), 2)));
        assertThat(unclear.input("imposedKnM2")).isEqualTo("3 SETTINGS");
        assertThat(unclear.sources("action#")).containsExactly(Source.DEFAULT);
        assertThat(onBay(given, w -> w.loadCase("W", "WIND_W", w.area(w.face(0, 6, 2.9), 2)))
                        .missing())
                .containsExactly("loading.otherActions");
        assertThat(onBay(given, w -> w.area(NONE, 2)).missing()).containsExactly("loading.unreadActions");
    }

    @Test
    void aSurfaceMemberWhereASlabIsDrawnIsNoSecondFloor() {
        assertThat(Runs.check(written(new Bay().model, w -> w.floor(2.9, 0.2)), "")
                        .slabs())
                .singleElement()
                .matches(slab -> slab.element().type().equals("IfcSlab"));
    }

    @Test
    void aSurfaceOnLineSupportsIsChecked() {
        String step = written(new IfcBuilder(), w -> {
            Step.Token live = w.area(NONE, 4);
            w.out().rooted("IfcRelConnectsStructuralActivity", "", w.floor(3, 0.25), live);
            w.loadCase("Q", "LIVE_LOAD_Q", live);
            w.support(0);
            w.support(6);
        });
        Findings findings = Runs.findings(Runs.slab(Runs.check(step, "defaults: {superimposedDeadKnM2: 1}"), "F"));
        double load = 1.35 * (6.25 + 1) + 1.5 * 4;
        assertThat(findings.effects().totalDesignLoadKn()).isCloseTo(24 * load, withinPercentage(0.1));
        assertThat(findings.effects().maxSaggingKnmPerM()).isCloseTo(load * 36 / 8, withinPercentage(5));
        assertThat(findings.missing()).anyMatch(missing -> missing.id().equals("loading.bareSupports"));
    }
}
