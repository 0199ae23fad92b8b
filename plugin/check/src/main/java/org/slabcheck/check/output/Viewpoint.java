package org.slabcheck.check.output;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.SupportResult;
import org.slabcheck.core.text.Numbers;

/**
 * What a topic shows: its slab, selected, with the supports and nothing else.
 *
 * @param guid follows the content, because BCF allows no viewpoint to change
 * @param camera empty only if no slab of the model has a shape
 */
record Viewpoint(String guid, ElementRef selected, List<ElementRef> visible, Optional<Camera> camera) {
    /** BCF asks for lists of fewer than 1000 components. */
    private static final int MOST_COMPONENTS = 999;

    static Viewpoint of(Topic topic, ModelResult result) {
        SlabResult slab = topic.slab();
        List<ElementRef> visible = Stream.concat(
                        Stream.of(slab.element()), slab.supports().stream().map(SupportResult::element))
                .distinct()
                .limit(MOST_COMPONENTS)
                .toList();
        Optional<Camera> camera = Camera.fitting(slab.geometry().stream().toList())
                .or(() -> Camera.fitting(result.slabs().stream()
                        .flatMap(other -> other.geometry().stream())
                        .toList()));
        String eye = camera.map(Camera::eye)
                .map(at -> Numbers.fixed(at.x(), 4) + " " + Numbers.fixed(at.y(), 4) + " " + Numbers.fixed(at.z(), 4))
                .orElse("");
        String shown = visible.stream().map(ElementRef::globalId).collect(Collectors.joining(" "));
        // The description holds the utilisation and the spot, which the snapshot draws.
        return new Viewpoint(
                NameGuid.of(topic.guid(), eye, shown, topic.description()), slab.element(), visible, camera);
    }
}
