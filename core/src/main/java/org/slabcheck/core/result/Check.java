package org.slabcheck.core.result;

import java.util.List;
import java.util.Optional;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.text.Text;

/**
 * One comparison of a demand with a resistance, at the place where it is worst. A slab has each id at most once.
 *
 * @param id starts with its family, as in {@code bending.sagging.x}
 * @param title what is checked, in a few words: "Sagging moment along X"
 * @param resistance above zero
 * @param note whole sentences on what the resistance rests on
 * @param working how the two numbers come about
 * @param remedy for a check that fails: the change that would make it hold, or that none was found
 */
public record Check(
        String id,
        Text title,
        String clause,
        double demand,
        double resistance,
        String unit,
        Point3 at,
        Text note,
        List<Step> working,
        Optional<Text> remedy) {
    public Check {
        if (!(demand >= 0 && Double.isFinite(demand) && resistance > 0 && Double.isFinite(resistance))) {
            throw new IllegalArgumentException(id + " compares " + demand + " with " + resistance);
        }
    }

    public Check(
            String id, Text title, String clause, double demand, double resistance, String unit, Point3 at, Text note) {
        this(id, title, clause, demand, resistance, unit, at, note, List.of(), Optional.empty());
    }

    public Check withWorking(List<Step> steps) {
        return new Check(id, title, clause, demand, resistance, unit, at, note, steps, remedy);
    }

    public Check withRemedy(Text change) {
        return new Check(id, title, clause, demand, resistance, unit, at, note, working, Optional.of(change));
    }

    public String family() {
        int dot = id.indexOf('.');
        return dot < 0 ? id : id.substring(0, dot);
    }

    public double utilisation() {
        return demand / resistance;
    }

    public boolean holds() {
        return demand <= resistance;
    }
}
