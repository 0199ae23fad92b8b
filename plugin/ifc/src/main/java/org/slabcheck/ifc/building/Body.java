package org.slabcheck.ifc.building;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Material;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.model.MaterialLayer;
import org.slabcheck.ifc.shape.Solid;

/** An element whose shape could be read. A building has one of these for each element, so identity is equality. */
public final class Body {
    private static final double THINNEST_BEARING_WALL_M = 0.099;

    private static final double THICKEST_PARTITION_M = 0.139;
    private static final Vocabulary PARTITION = Vocabulary.of(Body.class, "PARTITION");

    /** How far a member can be relied on to carry a floor that it reaches. */
    public enum Trust {
        NONE,
        /** Thin, or marked as not load-bearing, and yet of a material that could bear. */
        DOUBTFUL,
        /** Masonry with no mark, which in a frame is infill. */
        LIKELY,
        SURE
    }

    private final boolean namedPartition;
    private final Element element;
    private final ElementRef ref;
    private final Solid solid;
    private final Material material;
    private final Role role;
    private final List<MaterialLayer> layers;
    private final boolean fromMesh;
    private final Optional<Boolean> flag;
    private volatile double thicknessM = Double.NaN;

    Body(Element element, Solid solid, Material material, Role role, List<MaterialLayer> layers, boolean fromMesh) {
        this.element = element;
        this.ref = element.ref();
        this.solid = solid;
        this.material = material;
        this.role = role;
        this.layers = layers;
        this.fromMesh = fromMesh;
        namedPartition =
                role == Role.WALL && PARTITION.firstIn(namesOf(element)).isPresent();
        flag = role == Role.WALL ? loadBearing(element) : Optional.empty();
    }

    /** A body for an element that has none in the model, such as a member of an analysis model. */
    public static Body of(Element element, Solid solid, Material material, Role role) {
        return new Body(element, solid, material, role, element.materials(), false);
    }

    /** An element's name, its type's name, its object type and its description. */
    public static List<String> namesOf(Element element) {
        return List.of(element.ref().name(), element.typeName(), element.objectType(), element.description());
    }

    /** What an element's {@code LoadBearing} property says. Exporters get it wrong both ways. */
    public static Optional<Boolean> loadBearing(Element element) {
        return element.properties().stream()
                .filter(property -> property.name().equals("LoadBearing") && property.value() instanceof Boolean)
                .map(property -> (Boolean) property.value())
                .findFirst();
    }

    public Element element() {
        return element;
    }

    public ElementRef ref() {
        return ref;
    }

    public Solid solid() {
        return solid;
    }

    /** Of the layer that carries the load. */
    public Material material() {
        return material;
    }

    public Role role() {
        return role;
    }

    /** Its materials, or those of the parts that hold its shape. */
    public List<MaterialLayer> layers() {
        return layers;
    }

    /** Whether its shape is a mesh from another program, because its own could not be evaluated. */
    public boolean isFromMesh() {
        return fromMesh;
    }

    /** Its own {@link #namesOf names}, then those of its materials. */
    public List<String> names() {
        return Stream.concat(namesOf(element).stream(), layers.stream().map(MaterialLayer::name))
                .toList();
    }

    /** The depth that covers most of its plan, normal to the top face. */
    public double thicknessM() {
        if (Double.isNaN(thicknessM)) {
            thicknessM = SlabShape.thicknessM(solid);
        }
        return thicknessM;
    }

    public boolean isUpright() {
        return role == Role.WALL || role == Role.COLUMN;
    }

    public Envelope bounds() {
        return solid.plan().getEnvelopeInternal();
    }

    public boolean canBear(double widthM) {
        return trust(widthM) != Trust.NONE;
    }

    /** Exporters often mark real concrete structure as not load-bearing, so the flag counts only against masonry and thin walls. */
    public Trust trust(double widthM) {
        if (material == Material.LIGHT) {
            // Some exporters give a member the material of its surface.
            boolean stout = widthM > THICKEST_PARTITION_M && (role == Role.COLUMN || flag.orElse(false));
            return stout ? Trust.DOUBTFUL : Trust.NONE;
        }
        if (role != Role.WALL) {
            return Trust.SURE;
        }
        if (widthM < THINNEST_BEARING_WALL_M || (namedPartition && !flag.orElse(false))) {
            return Trust.NONE;
        }
        boolean thick = widthM > THICKEST_PARTITION_M;
        if (isSurelyStructural()) {
            return isMarkedNotBearing() && !thick ? Trust.DOUBTFUL : Trust.SURE;
        }
        if ((material != Material.MASONRY && material != Material.UNKNOWN) || (flag.isPresent() && !thick)) {
            return Trust.NONE;
        }
        if (flag.isPresent() || !thick) {
            return Trust.DOUBTFUL;
        }
        return material == Material.MASONRY ? Trust.LIKELY : Trust.SURE;
    }

    public boolean isMarkedBearing() {
        return flag.orElse(false);
    }

    public boolean isMarkedNotBearing() {
        return !flag.orElse(true);
    }

    /** Whether the model says more for it than that it is not a partition. */
    public boolean isSurelyStructural() {
        return role != Role.WALL || material == Material.CONCRETE || flag.orElse(false);
    }

    @Override
    public String toString() {
        return ref.label();
    }
}
