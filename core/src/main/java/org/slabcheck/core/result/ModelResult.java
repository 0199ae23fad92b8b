package org.slabcheck.core.result;

import java.util.List;
import java.util.stream.Stream;
import org.slabcheck.core.text.Text;

/**
 * The result of checking one model.
 *
 * @param code the design code's settings key, such as {@code en}
 * @param standards the standards behind that key, for display
 * @param slabs from the lowest to the highest
 * @param warnings what the user should know that belongs to no one slab
 */
public record ModelResult(
        Model model,
        String code,
        String standards,
        List<Parameter> parameters,
        List<SlabResult> slabs,
        List<Text> warnings) {

    /**
     * The file that was checked.
     *
     * @param projectGlobalId empty if the file has no project
     * @param timestamp as the file's header gives it, which may be empty or no date at all
     */
    public record Model(String fileName, String schema, String projectGlobalId, String projectName, String timestamp) {}

    public ModelResult withWarnings(List<Text> more) {
        return new ModelResult(
                model,
                code,
                standards,
                parameters,
                slabs,
                Stream.concat(warnings.stream(), more.stream()).toList());
    }

    public long count(Status status) {
        return slabs.stream().filter(slab -> slab.status() == status).count();
    }
}
