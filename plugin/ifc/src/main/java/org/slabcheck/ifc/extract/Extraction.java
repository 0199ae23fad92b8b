package org.slabcheck.ifc.extract;

import java.util.List;
import java.util.Map;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.building.Building;
import org.slabcheck.ifc.loads.Loading;
import org.slabcheck.ifc.loads.Overrides;
import org.slabcheck.ifc.loads.SlabNames;
import org.slabcheck.ifc.model.IfcModel;
import org.slabcheck.ifc.shape.Meshes;

/**
 * A model, read as floors. Every slab is among the subjects, and either in one floor or among the refusals.
 *
 * @param wholes for each concrete slab that is only a part of others, those others; it shares the worst of their
 *     verdicts, and its refusal says what it is part of
 * @param neighbours for each slab of a floor, the slabs that adjoin it or might
 * @param names of the slabs whose names could be read
 */
public record Extraction(
        List<SlabResult.Subject> subjects,
        List<Floor> floors,
        Map<ElementRef, Refusal> refusals,
        Map<ElementRef, List<ElementRef>> wholes,
        Map<ElementRef, List<ElementRef>> neighbours,
        List<SlabNames> names,
        List<Text> warnings) {

    public static Extraction of(IfcModel model, Overrides overrides) {
        return of(model, overrides, Meshes.NONE);
    }

    public static Extraction of(IfcModel model, Overrides overrides, Meshes meshes) {
        Loading loading = new Loading(model, overrides);
        return new Extractor(loading).run(new Building(model, meshes, loading.extraBodies()));
    }
}
