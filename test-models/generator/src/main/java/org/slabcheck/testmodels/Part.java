package org.slabcheck.testmodels;

import static org.slabcheck.testmodels.Step.UNSET;
import static org.slabcheck.testmodels.Step.enumeration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slabcheck.testmodels.Step.Token;

/** An element of any IFC class, with any shape. */
public final class Part extends Element<Part> {
    /** Classes that end with one enumeration in IFC2X3 too. */
    private static final Set<String> TYPED_IN_IFC2X3 =
            Set.of("IfcSlab", "IfcCovering", "IfcRoof", "IfcFooting", "IfcStair", "IfcRamp", "IfcRailing");

    /** Classes that end with their tag in every schema. */
    private static final Set<String> NEVER_TYPED =
            Set.of("IfcFurnishingElement", "IfcFlowSegment", "IfcFlowTerminal", "IfcFlowFitting");

    private record Cut(String kind, Body body) {}

    private final String ifcClass;
    private final List<Body> bodies;
    private final List<Cut> cuts = new ArrayList<>();
    private final List<Part> children = new ArrayList<>();
    private final Map<String, Map<String, Object>> typeSets = new LinkedHashMap<>();
    private String predefinedType = "NOTDEFINED";
    private String typeName = "";
    private String tag = "";
    private @Nullable Function<Entities, List<Object>> tail;

    Part(String ifcClass, String name, Body... bodies) {
        super(name);
        this.ifcClass = ifcClass;
        this.bodies = new ArrayList<>(List.of(bodies));
    }

    /** Adds one more solid. */
    public Part body(Body solid) {
        bodies.add(solid);
        return this;
    }

    public Part predefinedType(String value) {
        predefinedType = value;
        return this;
    }

    /** Gives the element a type object of this name, whose class is the element's with "Type" added. */
    public Part typeName(String value) {
        typeName = value;
        return this;
    }

    /** A property of the type object. The first element of a type decides its properties. */
    public Part typeProperty(String set, String property, Object value) {
        typeSets.computeIfAbsent(set, unused -> new LinkedHashMap<>()).put(property, value);
        return this;
    }

    /** The element's Tag, or a space's LongName. */
    public Part tag(String value) {
        tag = value;
        return this;
    }

    /** All the attributes after Tag, for a class that has more than a predefined type, such as IfcReinforcingBar. */
    public Part attributes(Function<Entities, List<Object>> afterTag) {
        tail = afterTag;
        return this;
    }

    /** An IfcOpeningElement of type OPENING. Let it run past the faces that it cuts. */
    public Part opening(Body hole) {
        cuts.add(new Cut("OPENING", hole));
        return this;
    }

    /** An IfcOpeningElement of type RECESS. */
    public Part recess(Body pocket) {
        cuts.add(new Cut("RECESS", pocket));
        return this;
    }

    /** Adds an element that this one aggregates, and returns the new element. */
    public Part child(String childClass, String childName, Body... childBodies) {
        Part child = new Part(childClass, childName, childBodies);
        children.add(child);
        return child;
    }

    boolean isSpace() {
        return ifcClass.equals("IfcSpace");
    }

    @Override
    Part self() {
        return this;
    }

    @Override
    Token write(Entities out, Floor floor) {
        Token placement = out.placement(floor.placement(), 0, 0, -floor.elevation(), 0);
        Token shape = bodies.isEmpty() ? UNSET : Body.shape(out, bodies);
        List<Object> attributes = new ArrayList<>(List.of(objectType(), placement, shape, Step.optional(tag)));
        attributes.addAll(tail == null ? usualTail(out.schema() == Schema.IFC2X3) : tail.apply(out));
        Token product = writeProduct(out, ifcClass, attributes.toArray());
        if (!typeName.isEmpty()) {
            out.setType(product, out.once(ifcClass + " " + typeName + predefinedType, () -> writeType(out)));
        }
        for (Cut cut : cuts) {
            Token hole = Body.shape(out, List.of(cut.body()));
            Object[] rest =
                    out.sinceIfc4(1, UNSET, out.placement(placement, 0, 0, 0, 0), hole, UNSET, enumeration(cut.kind()));
            out.rooted("IfcRelVoidsElement", "", product, out.rooted("IfcOpeningElement", "Opening", rest));
        }
        if (!children.isEmpty()) {
            Floor inside = new Floor(placement, 0);
            List<Token> parts =
                    children.stream().map(child -> child.write(out, inside)).toList();
            out.rooted("IfcRelAggregates", "", product, parts);
        }
        return product;
    }

    private List<Object> usualTail(boolean ifc2x3) {
        Token kind = enumeration(predefinedType);
        return switch (ifcClass) {
            case "IfcSpace" -> List.of(enumeration("ELEMENT"), kind, UNSET);
            case "IfcElementAssembly" -> List.of(UNSET, kind);
            case "IfcPile" -> List.of(kind, UNSET);
            case "IfcBuildingElementProxy" -> List.of(ifc2x3 ? UNSET : kind);
            default ->
                NEVER_TYPED.contains(ifcClass) || (ifc2x3 && !TYPED_IN_IFC2X3.contains(ifcClass))
                        ? List.of()
                        : List.of(kind);
        };
    }

    private Token writeType(Entities out) {
        List<Token> sets = new ArrayList<>();
        typeSets.forEach((set, values) -> sets.add(writeSet(out, set, values)));
        Object[] rest = {UNSET, sets.isEmpty() ? UNSET : sets, UNSET, UNSET, UNSET, enumeration(predefinedType), UNSET};
        boolean longName = isSpace() && out.schema() != Schema.IFC2X3;
        return out.rooted(ifcClass + "Type", typeName, longName ? rest : Arrays.copyOf(rest, 6));
    }
}
