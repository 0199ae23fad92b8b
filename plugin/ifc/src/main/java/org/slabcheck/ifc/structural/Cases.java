package org.slabcheck.ifc.structural;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slabcheck.ifc.building.Vocabulary;
import org.slabcheck.ifc.model.IfcModel;
import org.slabcheck.ifc.model.Links;
import org.slabcheck.ifc.step.Entity;

/** The load cases that actions belong to, and the combinations of those cases. */
public final class Cases {
    private static final Vocabulary DEAD = Vocabulary.of(Cases.class, "DEAD");
    private static final Vocabulary OWN_WEIGHT = Vocabulary.of(Cases.class, "OWN_WEIGHT");
    private static final Vocabulary LIVE = Vocabulary.of(Cases.class, "LIVE");
    private static final Vocabulary SNOW = Vocabulary.of(Cases.class, "SNOW");
    private static final Vocabulary OTHER = Vocabulary.of(Cases.class, "OTHER");
    private static final int MAX_DEPTH = 8;

    /** How the loads of a case act. */
    public enum Kind {
        PERMANENT,
        IMPOSED,
        SNOW,
        /** The model does not say. */
        UNKNOWN,
        /** Wind, earthquake, accident, prestress and the like, which no combination here holds. */
        OTHER
    }

    /**
     * One load case.
     *
     * @param id 0 for actions that are in none
     * @param ownWeight whether its name says that it is the structure's own weight
     */
    public record Case(int id, String name, Kind kind, boolean ownWeight, Set<Integer> combinations) {
        static final Case NONE = new Case(0, "", Kind.UNKNOWN, false, Set.of());
    }

    /** An action's place in a case, with the product of the factors on the way to it. */
    record Membership(Case loadCase, double factor) {}

    private final Links groups;

    Cases(IfcModel model) {
        groups = model.links("IfcRelAssignsToGroup", "RelatedObjects", "RelatingGroup");
    }

    /** At least one. */
    List<Membership> of(Entity action) {
        Map<Integer, Membership> found = new TreeMap<>();
        climb(List.of(action), 1, found);
        // Some programs put an action both into its case and into a group that is in none.
        if (found.values().stream().anyMatch(each -> each.loadCase().kind() != Kind.UNKNOWN)) {
            found.values().removeIf(each -> each.loadCase().kind() == Kind.UNKNOWN);
        }
        return found.isEmpty() ? List.of(new Membership(Case.NONE, 1)) : List.copyOf(found.values());
    }

    private void climb(List<Entity> path, double factor, Map<Integer, Membership> found) {
        Entity last = path.get(path.size() - 1);
        boolean top = path.size() > 1;
        for (Entity relation : groups.relations(last)) {
            Entity group = relation.entity("RelatingGroup");
            if (group.isA("IfcStructuralLoadGroup")
                    && !isCombination(group)
                    && !path.contains(group)
                    && path.size() < MAX_DEPTH) {
                top = false;
                // A coefficient of 0 is how some programs leave it unset, and one under 1 belongs to a combination.
                double own = relation.number("Factor", 1) * Math.max(1, group.number("Coefficient", 1));
                climb(Stream.concat(path.stream(), Stream.of(group)).toList(), factor * own, found);
            }
        }
        if (top) {
            List<Entity> chain = path.subList(1, path.size());
            String name = last.text("Name");
            Kind kind = chain.stream()
                    .map(Cases::kind)
                    .filter(each -> each != Kind.UNKNOWN)
                    .reduce((inner, outer) -> outer)
                    .orElse(Kind.UNKNOWN);
            Set<Integer> combinations = groups.from(last).stream()
                    .filter(Cases::isCombination)
                    .map(Entity::id)
                    .collect(Collectors.toSet());
            found.putIfAbsent(
                    last.id(),
                    new Membership(new Case(last.id(), name, kind, OWN_WEIGHT.isIn(name), combinations), factor));
        }
    }

    private static boolean isCombination(Entity group) {
        return group.text("PredefinedType").startsWith("LOAD_COMBINATION");
    }

    /** The source counts for more than the type: ETABS calls finishes variable. */
    private static Kind kind(Entity group) {
        return switch (group.text("ActionSource")) {
            case "DEAD_LOAD_G", "COMPLETION_G1" -> Kind.PERMANENT;
            case "LIVE_LOAD_Q", "TRANSPORT" -> Kind.IMPOSED;
            case "SNOW_S", "ICE", "RAIN" -> Kind.SNOW;
            case "", "NOTDEFINED", "USERDEFINED" -> byTypeAndName(group.text("ActionType"), group.text("Name"));
            default -> Kind.OTHER;
        };
    }

    private static Kind byTypeAndName(String type, String name) {
        if (type.equals("EXTRAORDINARY_A") || OTHER.isIn(name)) {
            return Kind.OTHER;
        }
        if (type.equals("PERMANENT_G")) {
            return Kind.PERMANENT;
        }
        if (SNOW.isIn(name)) {
            return Kind.SNOW;
        }
        if (DEAD.isIn(name) || OWN_WEIGHT.isIn(name)) {
            return Kind.PERMANENT;
        }
        return type.equals("VARIABLE_Q") || LIVE.isIn(name) ? Kind.IMPOSED : Kind.UNKNOWN;
    }
}
