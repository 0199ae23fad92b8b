package org.slabcheck.testmodels;

import static org.slabcheck.testmodels.Step.DERIVED;
import static org.slabcheck.testmodels.Step.UNSET;
import static org.slabcheck.testmodels.Step.enumeration;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.slabcheck.testmodels.Step.Token;

/**
 * Describes a small building and writes it as IFC. Every length is given in metres. Options may be changed at any
 * time, so one description can be written in several schemas, units and positions.
 *
 * <pre>{@code
 * IfcBuilder model = new IfcBuilder().schema(Schema.IFC2X3).unit(LengthUnit.FOOT);
 * Storey first = model.storey("Level 1", 3.0);
 * first.slab("S1", Outline.rectangle(0, 0, 5, 4), 0.2).material("Concrete C30/37");
 * first.wall("W1", 0.1, 0, 0.1, 4, 0.2, 0, 2.8);
 * model.write(folder.resolve("model.ifc"));
 * }</pre>
 */
public final class IfcBuilder {
    private final List<Storey> storeys = new ArrayList<>();
    private final List<BiConsumer<Entities, Token>> extras = new ArrayList<>();
    private Schema schema = Schema.IFC4;
    private LengthUnit unit = LengthUnit.METRE;
    private String project = "Test model";
    private double rotationDeg;
    private double offsetX;
    private double offsetY;
    private double offsetZ;

    /** IFC4 unless set. */
    public IfcBuilder schema(Schema value) {
        schema = value;
        return this;
    }

    /** Metres unless set. */
    public IfcBuilder unit(LengthUnit value) {
        unit = value;
        return this;
    }

    public IfcBuilder project(String name) {
        project = name;
        return this;
    }

    /** Turns the building anticlockwise about its origin. */
    public IfcBuilder siteRotation(double degrees) {
        rotationDeg = degrees;
        return this;
    }

    /** Puts the building's origin at this world point. */
    public IfcBuilder siteOffset(double x, double y, double z) {
        offsetX = x;
        offsetY = y;
        offsetZ = z;
        return this;
    }

    public Storey storey(String name, double elevation) {
        Storey storey = new Storey(name, elevation);
        storeys.add(storey);
        return storey;
    }

    /**
     * Adds entities that the builder has no words for, after all the elements. The writer is given the building's
     * placement, and finds an element's entity by {@link Entities#of}.
     */
    public IfcBuilder raw(BiConsumer<Entities, Token> writer) {
        extras.add(writer);
        return this;
    }

    /** Writes the model and returns {@code file}. */
    public Path write(Path file) throws IOException {
        return Files.writeString(file, text(), StandardCharsets.US_ASCII);
    }

    /** The whole STEP file, which is ASCII. */
    public String text() {
        Entities out = new Entities(schema, unit, project);
        Token root = out.rooted("IfcProject", project, UNSET, UNSET, UNSET, List.of(out.context), units(out.step));
        Token whole = enumeration("ELEMENT");
        Token onSite = out.placement(UNSET, offsetX, offsetY, offsetZ, Math.toRadians(rotationDeg));
        Token site =
                out.rooted("IfcSite", "Site", UNSET, onSite, UNSET, UNSET, whole, UNSET, UNSET, UNSET, UNSET, UNSET);
        Token inBuilding = out.placement(onSite, 0, 0, 0, 0);
        Token building =
                out.rooted("IfcBuilding", "Building", UNSET, inBuilding, UNSET, UNSET, whole, UNSET, UNSET, UNSET);
        out.rooted("IfcRelAggregates", "", root, List.of(site));
        out.rooted("IfcRelAggregates", "", site, List.of(building));
        List<Token> levels = new ArrayList<>();
        storeys.forEach(storey -> levels.add(storey.write(out, inBuilding)));
        if (!levels.isEmpty()) {
            out.rooted("IfcRelAggregates", "", building, levels);
        }
        extras.forEach(writer -> writer.accept(out, inBuilding));
        out.relateTypes();
        return header() + "DATA;\n" + out.step.lines() + "ENDSEC;\nEND-ISO-10303-21;\n";
    }

    private String header() {
        String view = schema == Schema.IFC2X3 ? "CoordinationView" : "DesignTransferView";
        return "ISO-10303-21;\nHEADER;\n"
                + "FILE_DESCRIPTION(('ViewDefinition [" + view + "]'),'2;1');\n"
                + "FILE_NAME('model.ifc','2026-01-01T00:00:00',(''),(''),'SlabCheck test models','SlabCheck','');\n"
                + "FILE_SCHEMA(('" + schema + "'));\nENDSEC;\n";
    }

    private Token units(Step step) {
        Token prefix = unit == LengthUnit.MILLIMETRE ? enumeration("MILLI") : UNSET;
        Token length = step.add("IfcSIUnit", DERIVED, enumeration("LENGTHUNIT"), prefix, enumeration("METRE"));
        if (unit == LengthUnit.FOOT) {
            Token dimensions = step.add("IfcDimensionalExponents", 1, 0, 0, 0, 0, 0, 0);
            Token factor = step.add("IfcMeasureWithUnit", Step.typed("IfcLengthMeasure", 0.3048), length);
            length = step.add("IfcConversionBasedUnit", dimensions, enumeration("LENGTHUNIT"), "FOOT", factor);
        }
        return step.add(
                "IfcUnitAssignment",
                List.of(
                        length,
                        siUnit(step, "AREAUNIT", "SQUARE_METRE"),
                        siUnit(step, "VOLUMEUNIT", "CUBIC_METRE"),
                        siUnit(step, "PLANEANGLEUNIT", "RADIAN")));
    }

    private static Token siUnit(Step step, String kind, String name) {
        return step.add("IfcSIUnit", DERIVED, enumeration(kind), UNSET, enumeration(name));
    }
}
