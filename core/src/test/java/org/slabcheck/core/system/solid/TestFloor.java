package org.slabcheck.core.system.solid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.code.en.Eurocode;
import org.slabcheck.core.code.tcvn.Tcvn;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Feature;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.floor.Support;
import org.slabcheck.core.input.Inputs;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.Findings;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.spec.Keys;
import org.slabcheck.core.system.Outcome;
import org.slabcheck.core.system.catalog.Systems;
import org.slabcheck.core.text.Text;

/** A floor built by hand. Its slabs are C30/37 with a design load of 1.35 (25 h + 1) + 1.5 x 2 kN/m2. */
final class TestFloor {
    private final List<Slab> slabs = new ArrayList<>();
    private final List<Support> supports = new ArrayList<>();
    private double meshScale = 1;
    private DesignCode code = Eurocode.RECOMMENDED;

    static double designLoad(double thicknessM) {
        return 1.35 * (25 * thicknessM + 1) + 1.5 * 2;
    }

    /** Settings are written as key=value. */
    TestFloor slab(Geometry area, double thicknessM, String... settings) {
        return slab(List.of(new Slab.Zone(area, thicknessM, 0)), List.of(), settings);
    }

    TestFloor slab(List<Slab.Zone> zones, List<Load> standing, String... settings) {
        Inputs inputs = new Inputs(List.of(layer(settings)))
                .orElse(layer(
                        "concrete=C30/37", "steel=B500B", "coverMm=25", "superimposedDeadKnM2=1", "imposedKnM2=2"));
        slabs.add(new Slab(element("slab"), zones, 0, inputs, standing, List.of(), List.of()));
        return this;
    }

    /** 200 mm thick. */
    TestFloor wall(double x0, double y0, double x1, double y1) {
        supports.add(new Support.Wall(element("wall"), strip(x0, y0, x1, y1, 0.2), 2.8, Material.CONCRETE));
        return this;
    }

    TestFloor wallsRound(double x, double y) {
        return wall(0, 0, x, 0).wall(x, 0, x, y).wall(0, y, x, y).wall(0, 0, 0, y);
    }

    /** Square, with nothing above it. */
    TestFloor column(double x, double y, double side, double lengthM, Material material) {
        Geometry square = Plan.rectangle(x - side / 2, y - side / 2, x + side / 2, y + side / 2);
        supports.add(new Support.Column(
                element("column"), square, new Support.Shaft(square, lengthM, material), Optional.empty()));
        return this;
    }

    /** 300 mm wide, with its top at the slab's. */
    TestFloor beam(double x0, double y0, double x1, double y1, double depthM) {
        supports.add(new Support.Beam(
                element("beam"), strip(x0, y0, x1, y1, 0.3), Plan.rectangle(0, -depthM, 0.3, 0), Material.CONCRETE));
        return this;
    }

    TestFloor code(String key) {
        code = key.equals("en") ? Eurocode.RECOMMENDED : Tcvn.STANDARD;
        return this;
    }

    TestFloor code(DesignCode own) {
        code = own;
        return this;
    }

    /** Adds to the last slab. */
    TestFloor showing(Feature feature) {
        Slab last = slabs.remove(slabs.size() - 1);
        slabs.add(new Slab(
                last.element(),
                last.zones(),
                0,
                last.inputs(),
                last.standing(),
                List.of(),
                List.of(),
                last.system(),
                Stream.concat(last.features().stream(), Stream.of(feature)).toList()));
        return this;
    }

    /** With no inputs but these. */
    TestFloor bareSlab(Geometry area, double thicknessM, List<String> settings) {
        Inputs inputs = new Inputs(List.of(layer(settings.toArray(String[]::new))));
        slabs.add(new Slab(
                element("slab"),
                List.of(new Slab.Zone(area, thicknessM, 0)),
                0,
                inputs,
                List.of(),
                List.of(),
                List.of()));
        return this;
    }

    /** Of the first slab. */
    SlabResult result() {
        return SlabResult.checked(new SlabResult.Subject(slabs.get(0).element(), "", null, List.of()), findings());
    }

    TestFloor meshScale(double scale) {
        meshScale = scale;
        return this;
    }

    List<Outcome> outcomes() {

        return List.copyOf(new Systems(meshScale)
                .check(new Floor(slabs, supports), code)
                .slabs()
                .values());
    }

    /** Of the first slab. */
    Findings findings() {
        return findings(outcomes().get(0));
    }

    static Findings findings(Outcome outcome) {
        assertThat(outcome).isInstanceOf(Outcome.Checked.class);
        return ((Outcome.Checked) outcome).findings();
    }

    String refusal() {
        return ((Outcome.Unchecked) outcomes().get(0)).reason().toString();
    }

    static Check check(Findings findings, String id) {
        return findings.checks().stream()
                .filter(check -> check.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private ElementRef element(String name) {
        int id = slabs.size() + supports.size();
        return new ElementRef(id, "id" + id, "Element", name);
    }

    private static Geometry strip(double x0, double y0, double x1, double y1, double width) {
        LineSegment axis = new LineSegment(x0, y0, x1, y1);
        LineSegment left = axis.offset(width / 2);
        LineSegment right = axis.offset(-width / 2);
        return Plan.polygon(left.p0.x, left.p0.y, left.p1.x, left.p1.y, right.p1.x, right.p1.y, right.p0.x, right.p0.y);
    }

    private static List<Sourced<?>> layer(String... settings) {
        List<Sourced<?>> layer = new ArrayList<>();
        for (String setting : settings) {
            String[] pair = setting.split("=");
            layer.add(Keys.named(pair[0]).read(pair[1], Source.SETTINGS, Text.verbatim("test")));
        }
        return layer;
    }
}
