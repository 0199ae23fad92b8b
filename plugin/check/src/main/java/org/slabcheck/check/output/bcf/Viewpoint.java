package org.slabcheck.check.output.bcf;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slabcheck.check.finding.NameGuid;
import org.slabcheck.check.output.snapshot.Snapshots;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.result.SlabGeometry;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.Status;
import org.slabcheck.core.result.SupportResult;
import org.slabcheck.core.text.Numbers;

/**
 * What a topic shows: its slabs, selected, with their supports and nothing else.
 *
 * @param guid follows the content, because BCF allows no viewpoint to change
 * @param spot where the worst check fails
 * @param closeUp whether it shows only the surroundings of the spot
 */
record Viewpoint(
        String guid,
        List<ElementRef> selected,
        List<ElementRef> visible,
        Camera camera,
        Optional<Point3> spot,
        boolean closeUp) {
    /** BCF asks for lists of fewer than 1000 components. */
    private static final int MOST_COMPONENTS = 999;

    /** The first shows the slabs whole. A second one shows where a large slab fails. */
    static List<Viewpoint> of(Topic topic, ModelResult result) {
        List<SlabResult> slabs = topic.finding().slabs();
        if (slabs.isEmpty()) {
            return List.of();
        }
        Optional<Point3> spot = slabs.get(0)
                .governing()
                .filter(check -> topic.finding().trace().status() == Status.FAIL && !check.holds())
                .map(Check::at);
        List<SlabGeometry> own = bodies(slabs);
        Camera whole = Camera.fitting(own, spot)
                .or(() -> Camera.fitting(bodies(result.slabs()), Optional.empty()))
                .orElseGet(() -> Camera.around(new Point3(0, 0, 0), Snapshots.CLOSE_UP_M));
        boolean large = own.stream()
                .anyMatch(body -> body.plan().getEnvelopeInternal().getDiameter() > 2 * Snapshots.CLOSE_UP_M);
        Viewpoint first = of(topic, whole, spot, false);
        return large && spot.isPresent()
                ? List.of(first, of(topic, Camera.around(spot.get(), Snapshots.CLOSE_UP_M), spot, true))
                : List.of(first);
    }

    private static Viewpoint of(Topic topic, Camera camera, Optional<Point3> spot, boolean closeUp) {
        List<SlabResult> slabs = topic.finding().slabs();
        List<ElementRef> selected =
                slabs.stream().map(SlabResult::element).limit(MOST_COMPONENTS).toList();
        List<ElementRef> visible = Stream.concat(
                        selected.stream(),
                        slabs.stream().flatMap(slab -> slab.supports().stream()).map(SupportResult::element))
                .distinct()
                .limit(MOST_COMPONENTS)
                .toList();
        Point3 at = camera.eye();
        String eye = Numbers.fixed(at.x(), 4) + " " + Numbers.fixed(at.y(), 4) + " " + Numbers.fixed(at.z(), 4);
        String shown = visible.stream().map(ElementRef::globalId).collect(Collectors.joining(" "));
        // The facts hold the utilisation and the spot, which the snapshot draws.
        String drawn = slabs.get(0).status() + String.join("\n", topic.finding().facts());
        return new Viewpoint(NameGuid.of(topic.guid(), eye, shown, drawn), selected, visible, camera, spot, closeUp);
    }

    private static List<SlabGeometry> bodies(List<SlabResult> slabs) {
        return slabs.stream().flatMap(slab -> slab.geometry().stream()).toList();
    }

    /** Viewers look for these names in a topic's first viewpoint. */
    String file() {
        return closeUp ? "spot.bcfv" : "viewpoint.bcfv";
    }

    String snapshotFile() {
        return closeUp ? "spot.png" : "snapshot.png";
    }
}
