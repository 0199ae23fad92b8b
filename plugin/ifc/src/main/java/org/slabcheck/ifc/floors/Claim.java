package org.slabcheck.ifc.floors;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.slabcheck.core.floor.Feature;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.floor.SystemKind;
import org.slabcheck.core.input.Input;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.model.Element;

/**
 * Says that an element of any class is a floor of some system.
 *
 * @param why a phrase that says how the system was told: {@code the name "Cobiax 300"}
 * @param parts elements that belong to it, and so are neither supports, loads nor finishes; several claims may share
 *     one. A concrete IfcSlab among them shares the verdict
 * @param inputs read from the model; they come after the user's rules and before the defaults
 * @param zones its concrete, the largest first, in place of what its body and layers give; or none
 * @param xAxisRad in place of the direction of its edges
 * @param refusal why it cannot be checked, in whole sentences
 */
public record Claim(
        Body body,
        SystemKind system,
        Text why,
        List<Element> parts,
        List<Sourced<?>> inputs,
        List<Feature> features,
        List<Input> measured,
        List<MissingCheck> missing,
        List<Slab.Zone> zones,
        OptionalDouble xAxisRad,
        Optional<Text> refusal) {

    public static Claim of(Body body, SystemKind system, Text why) {
        return new Claim(
                body,
                system,
                why,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                OptionalDouble.empty(),
                Optional.empty());
    }

    public Claim absorbing(List<Element> more) {
        return new Claim(
                body, system, why, both(parts, more), inputs, features, measured, missing, zones, xAxisRad, refusal);
    }

    public Claim withInputs(List<? extends Sourced<?>> more) {
        return new Claim(
                body, system, why, parts, both(inputs, more), features, measured, missing, zones, xAxisRad, refusal);
    }

    public Claim with(Feature feature) {
        return new Claim(
                body,
                system,
                why,
                parts,
                inputs,
                both(features, List.of(feature)),
                measured,
                missing,
                zones,
                xAxisRad,
                refusal);
    }

    /** Values that are listed with the inputs and have no key. */
    public Claim withMeasured(List<Input> more) {
        return new Claim(
                body, system, why, parts, inputs, features, both(measured, more), missing, zones, xAxisRad, refusal);
    }

    public Claim lacking(MissingCheck check) {
        return new Claim(
                body,
                system,
                why,
                parts,
                inputs,
                features,
                measured,
                both(missing, List.of(check)),
                zones,
                xAxisRad,
                refusal);
    }

    public Claim withZones(List<Slab.Zone> concrete) {
        return new Claim(body, system, why, parts, inputs, features, measured, missing, concrete, xAxisRad, refusal);
    }

    public Claim withXAxis(double angleRad) {
        return new Claim(
                body,
                system,
                why,
                parts,
                inputs,
                features,
                measured,
                missing,
                zones,
                OptionalDouble.of(angleRad),
                refusal);
    }

    public Claim refused(Text reason) {
        return new Claim(
                body, system, why, parts, inputs, features, measured, missing, zones, xAxisRad, Optional.of(reason));
    }

    private static <T> List<T> both(List<T> first, List<? extends T> second) {
        return Stream.<T>concat(first.stream(), second.stream()).toList();
    }
}
