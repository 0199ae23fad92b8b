package org.slabcheck.ifc.extract;

import java.util.List;
import java.util.Map;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.model.IfcModel;

/**
 * A model, read as floors. Every slab is among the subjects, and either in one floor or among the refusals.
 *
 * @param neighbours for each slab of a floor, the slabs that adjoin it or might
 * @param names of the slabs whose names could be read
 */
public record Extraction(
        List<SlabResult.Subject> subjects,
        List<Floor> floors,
        Map<ElementRef, Refusal> refusals,
        Map<ElementRef, List<ElementRef>> neighbours,
        List<SlabNames> names,
        List<Text> warnings) {

    public static Extraction of(IfcModel model, Overrides overrides) {
        return new Extractor(model, overrides).run();
    }
}
