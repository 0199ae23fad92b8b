package org.slabcheck.check.output;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.check.output.bcf.BcfVersion;
import org.slabcheck.check.output.summary.Summary;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.floor.SupportKind;
import org.slabcheck.core.input.Input;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.Details;
import org.slabcheck.core.result.Effects;
import org.slabcheck.core.result.FieldMap;
import org.slabcheck.core.result.Figure;
import org.slabcheck.core.result.Findings;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.result.Parameter;
import org.slabcheck.core.result.SectionDrawing;
import org.slabcheck.core.result.SlabGeometry;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.Step;
import org.slabcheck.core.result.SupportResult;
import org.slabcheck.core.result.Table;
import org.slabcheck.core.text.Language;
import org.slabcheck.core.text.Text;

/** Results made by hand, so that the outputs are tested apart from the analysis. */
final class Results {
    static final String PROJECT = "0ye717FHioEPFX$LfA5Skr";
    static final String AWKWARD_NAME = "=<b>Sàn</b> & \"A\" 'B' ]]> \\ \u001b[31m\u0000\n\uD800";

    private Results() {}

    static String globalId(int id) {
        return String.format(Locale.ROOT, "1%021d", id);
    }

    static ElementRef element(int id, String name) {
        return new ElementRef(id, globalId(id), "IfcSlab", name);
    }

    /** 6 x 4 m from (x, 0), with a 1 m square hole centred on (x + 1.5, 2.5), on a wall and a column. */
    static SlabResult.Subject bay(ElementRef element, double x) {
        Geometry plan = Plan.difference(Plan.rectangle(x, 0, x + 6, 4), Plan.rectangle(x + 1, 2, x + 2, 3));
        List<SupportResult> supports = List.of(
                new SupportResult(
                        new ElementRef(901, globalId(901), "IfcWall", "W1"),
                        SupportKind.WALL,
                        Plan.rectangle(x, 0, x + 0.3, 4)),
                new SupportResult(
                        new ElementRef(902, globalId(902), "IfcColumn", "C1"),
                        SupportKind.COLUMN,
                        Plan.rectangle(x + 5.6, 0, x + 6, 0.4)));
        return new SlabResult.Subject(element, "Level 1", new SlabGeometry(plan, 4.6, 2.8, 3.0, 200), supports);
    }

    static Check check(String id, double demand) {
        return new Check(
                id,
                Text.verbatim("Moment"),
                "6.1",
                demand,
                50,
                "kNm/m",
                new Point3(4, 1, 3),
                Text.verbatim("d12@150."));
    }

    static SlabResult checked(SlabResult.Subject subject, Check check, MissingCheck... missing) {
        List<Input> inputs =
                List.of(new Input("coverMm", "25", "mm", Source.SETTINGS, Text.verbatim("a.yaml, line 3")));
        Effects effects = new Effects(300.12345, 300.12344, 41.5, 12.25);
        return SlabResult.checked(
                subject, new Findings("SOLID", 30, inputs, effects, List.of(check), List.of(missing)));
    }

    /** A slab whose one check has a resistance of 50. */
    static SlabResult withDemand(int id, String name, double demand) {
        return checked(bay(element(id, name), 0), check("bending.sagging.x", demand));
    }

    /** One of several that share a GlobalId. */
    static SlabResult twin(int id, double x, double demand) {
        return checked(bay(new ElementRef(id, globalId(7), "IfcSlab", "Twin"), x), check("bending.sagging.x", demand));
    }

    /** A failing slab with one of each kind of detail. */
    static SlabResult detailed(int id) {
        SlabResult.Subject subject = bay(element(id, "Detailed"), 0);
        Check check = check("bending.sagging.x", 60)
                .withWorking(List.of(
                        Step.of("M_Rd", 50, "kNm/m", "A_s*z^2", "{}*{}^2", 2, 5).by("6.1(2)")))
                .withRemedy(Text.verbatim("Use d16@150."));
        SectionDrawing section = new SectionDrawing(
                Text.verbatim("Section"),
                List.of(
                        new SectionDrawing.Part(
                                Plan.rectangle(0, 0, 1000, 200), SectionDrawing.Fill.CONCRETE, Text.verbatim("")),
                        new SectionDrawing.Part(
                                Plan.rectangle(494, 25, 506, 37),
                                SectionDrawing.Fill.STEEL,
                                Text.verbatim("Bars, 754 mm2/m"))));
        List<Table.Column> columns = List.of(
                new Table.Column("x", Text.verbatim("Place"), "m"),
                new Table.Column("m", Text.verbatim("Moment"), "kNm"));
        Geometry plan = subject.geometry().plan();
        Geometry wall =
                plan.getFactory().createLineString(new Coordinate[] {new Coordinate(5, 0), new Coordinate(5, 4)});
        Details details = new Details(
                List.of(new Figure("steelKg", Text.verbatim("Steel"), 12.5, "kg")),
                List.of(new Table(
                        "moments",
                        Text.verbatim("Moments"),
                        columns,
                        List.of(List.of(0.0, 0.0), List.of(2.0, 60.0)),
                        true)),
                List.of(Text.verbatim("A note.")),
                List.of(section),
                List.of(new FieldMap(
                        FieldMap.Kind.DEFLECTION, new FieldMap.Grid(0, 0, 2, 3, 1), new float[] {2, Float.NaN, 7.5f})),
                List.of(new Load(plan, 3, Action.IMPOSED, "B"), new Load(wall, 5, Action.PERMANENT)));
        Findings plain = checked(subject, check).findings().orElseThrow();
        return SlabResult.checked(
                subject,
                new Findings("SOLID", 30, plain.inputs(), plain.effects(), plain.checks(), List.of(), details));
    }

    static SlabResult provisional(int id, String name, double x) {
        MissingCheck punching = new MissingCheck("punching", Text.verbatim("punching"));
        return checked(bay(element(id, name), x), check("shear.one-way", 20), punching);
    }

    static SlabResult unreadable(int id, String name) {
        return SlabResult.notChecked(
                new SlabResult.Subject(element(id, name), "Level 1", null, List.of()), Text.verbatim("No shape."));
    }

    static ModelResult model(SlabResult... slabs) {
        return new ModelResult(
                new ModelResult.Model("a.ifc", "IFC4", PROJECT, "Project", "2025-03-04T05:06:07+07:00"),
                "en",
                "EN 1992-1-1",
                List.of(new Parameter("gammaC", 1.5, "2.4.2.4")),
                List.of(slabs),
                List.of(Text.verbatim("Mind the gap.")));
    }

    static Outputs outputs(ModelResult result) {
        return new Outputs(
                result,
                new Outputs.Options(Language.EN, BcfVersion.V2_1, BcfArchive.CREATED, List.of(), Optional.empty()));
    }

    static Summary summary(ModelResult result) {
        return Summary.read(outputs(result).render(Output.RESULTS), "a.results.json");
    }

    /** PASS, PROVISIONAL, FAIL, NOT_CHECKED and OUT_OF_SCOPE, in that order. */
    static ModelResult oneOfEach() {
        return model(
                checked(bay(element(1, "Holds"), -6), check("bending.sagging.x", 41.5)),
                provisional(2, "Doubtful", 6),
                withDemand(3, "Weak", 75),
                unreadable(4, "Broken"),
                SlabResult.outOfScope(bay(element(5, "Screed"), 0), Text.verbatim("A finish.")));
    }
}
