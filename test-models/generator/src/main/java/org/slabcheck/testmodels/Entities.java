package org.slabcheck.testmodels;

import static org.slabcheck.testmodels.Step.DERIVED;
import static org.slabcheck.testmodels.Step.UNSET;
import static org.slabcheck.testmodels.Step.enumeration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.slabcheck.testmodels.Step.Token;

/** The IFC entities that every kind of element needs, in one schema and one unit. */
public final class Entities {
    /** 2026-01-01T00:00:00Z, so that the same model gives the same bytes. */
    private static final int CREATED = 1_767_225_600;

    public final Step step = new Step();
    public final Token context;

    private final Schema schema;
    private final LengthUnit unit;
    private final String project;
    private final GlobalIds ids = new GlobalIds();
    private final Map<String, Token> types = new HashMap<>();
    private final Map<Token, List<Token>> typed = new LinkedHashMap<>();
    private final Map<Element<?>, Token> products = new HashMap<>();
    private final Token history;
    private final Token bodyContext;

    Entities(Schema schema, LengthUnit unit, String project) {
        this.schema = schema;
        this.unit = unit;
        this.project = project;
        Token person = step.add("IfcPerson", UNSET, "Generator", UNSET, UNSET, UNSET, UNSET, UNSET, UNSET);
        Token organisation = step.add("IfcOrganization", UNSET, "SlabCheck", UNSET, UNSET, UNSET);
        Token user = step.add("IfcPersonAndOrganization", person, organisation, UNSET);
        Token application = step.add("IfcApplication", organisation, "1", "SlabCheck test models", "test-models");
        history = step.add(
                "IfcOwnerHistory", user, application, UNSET, enumeration("NOCHANGE"), UNSET, UNSET, UNSET, CREATED);
        context =
                step.add("IfcGeometricRepresentationContext", UNSET, "Model", 3, length(1e-5), axes(0, 0, 0, 0), UNSET);
        bodyContext = step.add(
                "IfcGeometricRepresentationSubContext",
                "Body",
                "Model",
                DERIVED,
                DERIVED,
                DERIVED,
                DERIVED,
                context,
                UNSET,
                enumeration("MODEL_VIEW"),
                UNSET);
    }

    public Schema schema() {
        return schema;
    }

    /** The entity of an element that has been written. */
    public Token of(Element<?> element) {
        return Objects.requireNonNull(products.get(element), "The element has not been written yet");
    }

    void register(Element<?> element, Token product) {
        products.put(element, product);
    }

    public double length(double metres) {
        return unit.fromMetres(metres);
    }

    /** Drops the last {@code added} attributes in IFC2X3, which lacks them. */
    public Object[] sinceIfc4(int added, Object... attributes) {
        return schema == Schema.IFC2X3 ? Arrays.copyOf(attributes, attributes.length - added) : attributes;
    }

    /** An entity that starts with GlobalId, owner history, name and description. */
    public Token rooted(String type, String name, Object... rest) {
        return rootedAs("", type, name, "", rest);
    }

    /** An empty {@code globalId} is made from the project's name, the class and the name. */
    Token rootedAs(String globalId, String type, String name, String description, Object... rest) {
        String id = globalId.isEmpty() ? ids.next(project + "/" + type + "/" + name) : globalId;
        Stream<Object> head = Stream.of(id, history, Step.optional(name), Step.optional(description));
        return step.add(type, Stream.concat(head, Arrays.stream(rest)).toArray());
    }

    public Token point(double... metres) {
        return step.share(
                "IfcCartesianPoint",
                Arrays.stream(metres).map(this::length).boxed().toList());
    }

    public Token direction(double... ratios) {
        return step.share("IfcDirection", Arrays.stream(ratios).boxed().toList());
    }

    /** Upright axes, turned anticlockwise about z. */
    public Token axes(double x, double y, double z, double radians) {
        Token along = direction(StrictMath.cos(radians), StrictMath.sin(radians), 0);
        return step.share("IfcAxis2Placement3D", point(x, y, z), direction(0, 0, 1), along);
    }

    public Token placement(Token parent, double x, double y, double z, double radians) {
        return step.add("IfcLocalPlacement", parent, axes(x, y, z, radians));
    }

    public Token profile(Outline outline) {
        return profile(outline, List.of());
    }

    Token profile(Outline outline, List<Outline> holes) {
        if (holes.isEmpty()) {
            return step.add("IfcArbitraryClosedProfileDef", enumeration("AREA"), UNSET, ring(outline));
        }
        List<Token> inner = holes.stream().map(this::ring).toList();
        return step.add("IfcArbitraryProfileDefWithVoids", enumeration("AREA"), UNSET, ring(outline), inner);
    }

    private Token ring(Outline outline) {
        List<Token> points = new ArrayList<>();
        outline.corners().forEach(corner -> points.add(point(corner.x(), corner.y())));
        points.add(points.get(0));
        return step.add("IfcPolyline", points);
    }

    public Token rectangle(double centreX, double width, double depth) {
        return step.share(
                "IfcRectangleProfileDef", enumeration("AREA"), UNSET, centre(centreX), length(width), length(depth));
    }

    public Token circle(double diameter) {
        return step.share("IfcCircleProfileDef", enumeration("AREA"), UNSET, centre(0), length(diameter / 2));
    }

    Token centre(double x) {
        return step.share("IfcAxis2Placement2D", point(x, 0), UNSET);
    }

    /** A body that is a profile extruded along the z axis of {@code position}. */
    Token extrusion(Token profile, Token position, double depth) {
        Token solid = step.add("IfcExtrudedAreaSolid", profile, position, direction(0, 0, 1), length(depth));
        return body("SweptSolid", solid);
    }

    public Token body(String kind, Token item) {
        return body(kind, List.of(item));
    }

    Token body(String kind, List<Token> items) {
        return step.add("IfcShapeRepresentation", bodyContext, "Body", kind, items);
    }

    public Token shape(Token body) {
        return step.add("IfcProductDefinitionShape", UNSET, UNSET, List.of(body));
    }

    public Token material(String name) {
        return step.share("IfcMaterial", sinceIfc4(2, name, UNSET, UNSET));
    }

    /** Makes a type, or a type's shape, the first time that its key is asked for. */
    public Token once(String key, Supplier<Token> maker) {
        return types.computeIfAbsent(key, unused -> maker.get());
    }

    public void setType(Token element, Token type) {
        typed.computeIfAbsent(type, unused -> new ArrayList<>()).add(element);
    }

    /** Comes last, because the schema allows one relation for each type. */
    void relateTypes() {
        typed.forEach((type, elements) -> rooted("IfcRelDefinesByType", "", elements, type));
    }
}
