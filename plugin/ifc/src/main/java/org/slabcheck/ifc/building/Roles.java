package org.slabcheck.ifc.building;

import java.util.List;
import java.util.Set;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.plan.CentreLine;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.shape.Solid;
import org.slabcheck.ifc.step.EntityException;

/** Tells walls, columns and beams by their shapes and names, since exporters put them under any class. */
final class Roles {
    /** Classes that hold structure only now and then. */
    static final List<String> LOOSE_CLASSES = List.of("IfcMember", "IfcPlate", "IfcBuildingElementProxy");

    private static final Vocabulary WALL = Vocabulary.of(Roles.class, "WALL");
    private static final Vocabulary COLUMN = Vocabulary.of(Roles.class, "COLUMN");
    private static final Vocabulary BEAM = Vocabulary.of(Roles.class, "BEAM");
    private static final Vocabulary FOOTING = Vocabulary.of(Roles.class, "FOOTING");
    private static final Vocabulary BRACE = Vocabulary.of(Roles.class, "BRACE");
    private static final Set<String> NO_SUPPORTS = Set.of("BRACE", "MULLION", "STRINGER", "STUD", "CURTAIN_PANEL");

    /** An element of this mean height, in metres, stands rather than spans. */
    private static final double STOREY_HIGH_M = 1.99;

    private static final double SHORTEST_BEAM_M = 0.29;

    private Roles() {}

    /** Whether an element of a loose class is worth reading. Most are furniture, glazing and fittings. */
    static boolean mayBeStructure(Element element, Materials materials) {
        try {
            return looksLikeStructure(element, materials);
        } catch (EntityException e) {
            return false;
        }
    }

    private static boolean looksLikeStructure(Element element, Materials materials) {
        if (NO_SUPPORTS.contains(element.predefinedType())
                || element.whole()
                        .filter(whole -> whole.isA("IfcElement") && !whole.isA("IfcElementAssembly"))
                        .isPresent()) {
            return false;
        }
        Material material = materials.of(element);
        if (material == Material.CONCRETE || (material == Material.STEEL && element.isA("IfcMember"))) {
            return true;
        }
        // "Wall lamp" and "post box" name no structure, so a name needs a material or the flag behind it.
        return material != Material.LIGHT
                && (material != Material.UNKNOWN
                        || Body.loadBearing(element).orElse(element.materials().isEmpty()))
                && (named(WALL, element) || named(COLUMN, element) || named(BEAM, element));
    }

    static Role of(Element element, Solid solid, Material material) {
        if (element.isA("IfcFooting") || element.isA("IfcPile")) {
            return Role.FOOTING;
        }
        if (element.isA("IfcWall")) {
            return Role.WALL;
        }
        double height = solid.top() - solid.bottom();
        CentreLine line = CentreLine.of(solid.plan());
        if (element.isA("IfcColumn")) {
            boolean lying = height < 1 && line.lengthM() > Math.max(2, 4 * line.widthM());
            return lying ? Role.BEAM : Role.COLUMN;
        }
        if (!element.isA("IfcBeam") && LOOSE_CLASSES.stream().noneMatch(element::isA)) {
            return Role.OTHER;
        }
        if (named(FOOTING, element) && !named(BEAM, element) && !named(WALL, element)) {
            return Role.FOOTING;
        }
        return byShape(element, material, line, solid.volume() / solid.plan().getArea(), height);
    }

    private static Role byShape(Element element, Material material, CentreLine line, double meanHeight, double height) {
        double width = line.widthM();
        double length = line.lengthM();
        boolean slender = material == Material.STEEL || material == Material.TIMBER;
        boolean sure = element.isA("IfcBeam") || material != Material.UNKNOWN;
        if (length <= Math.max(1.21, 4.01 * width) && height > 1.5 && height > 1.5 * length) {
            // Base plates and corbels widen a column's plan, and so lower its mean height.
            boolean stout = slender ? length > 0.059 : width > 0.139 && meanHeight > 0.25 * height;
            return stout && (sure || named(COLUMN, element) || named(WALL, element)) ? Role.COLUMN : Role.OTHER;
        }
        // A leg that is steeper than 45 degrees props a floor as a column does. Bracing is thinner, or says what it is.
        boolean raking = height > 1.5 && height > length && meanHeight < 0.6 * height && width > 0.139 && width < 0.61;
        if (raking && sure && material != Material.TIMBER && !named(BRACE, element) && !named(WALL, element)) {
            return Role.COLUMN;
        }
        if (named(COLUMN, element) && !element.isA("IfcBeam") && length < 2 * width && material == Material.CONCRETE) {
            return length < 3 && width > 0.19 ? Role.COLUMN : Role.OTHER;
        }
        boolean panel = meanHeight > STOREY_HIGH_M
                ? !named(BEAM, element) && (sure || named(WALL, element))
                : meanHeight > 0.6 && sure && named(WALL, element) && !named(BEAM, element);
        if (panel && !slender) {
            return width < 0.61 && length > width ? Role.WALL : Role.OTHER;
        }
        if (length < SHORTEST_BEAM_M || height < 0.049 || (!slender && width < 0.069)) {
            return Role.OTHER;
        }
        boolean beam = element.isA("IfcBeam")
                || ((element.isA("IfcMember") || material == Material.CONCRETE || named(BEAM, element))
                        && height > 0.099
                        && width < 1.01
                        && length > Math.max(1, 3 * width));
        return beam ? Role.BEAM : Role.OTHER;
    }

    private static boolean named(Vocabulary words, Element element) {
        return words.firstIn(Body.namesOf(element)).isPresent();
    }
}
