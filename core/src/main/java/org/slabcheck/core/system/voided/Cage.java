package org.slabcheck.core.system.voided;

import java.util.EnumMap;
import java.util.Map;
import org.slabcheck.core.code.BarLayer;
import org.slabcheck.core.code.CrossSection;
import org.slabcheck.core.input.Axis;
import org.slabcheck.core.input.Bars;
import org.slabcheck.core.input.ShearLinks;
import org.slabcheck.core.spec.voided.Cells;
import org.slabcheck.core.spec.voided.Rib;
import org.slabcheck.core.spec.voided.Silhouette;
import org.slabcheck.core.system.plate.Layer;

/**
 * The cells of a slab with their bars, which gives the sections that the code's rules take. Lengths are in mm. A section
 * is one rib wide, or one metre across one-way ribs.
 *
 * @param outer the direction whose bars lie nearest to the faces
 */
record Cage(Cells cells, double coverMm, Axis outer, Map<Layer, Steel> layers, ShearLinks links) {
    /** More rows of bars than this do not go into a rib. */
    static final int MOST_ROWS = 3;

    private static final double GAP_MM = 25;
    private static final double USUAL_LINK_MM = 8;

    Steel steel(Layer layer) {
        return layers.getOrDefault(layer, Steel.NONE);
    }

    Cage with(Layer layer, Steel steel) {
        Map<Layer, Steel> changed = new EnumMap<>(Layer.class);
        changed.putAll(layers);
        changed.put(layer, steel);
        return new Cage(cells, coverMm, outer, changed, links);
    }

    Cage with(ShearLinks other) {
        return new Cage(cells, coverMm, outer, layers, other);
    }

    boolean hasRib(Axis axis) {
        return cells.along(axis).isPresent();
    }

    /** Across open one-way ribs there is only the topping, whose one mesh serves both signs of moment. */
    boolean isTopping(Layer layer) {
        return !hasRib(layer.axis) && !cells.isClosed();
    }

    /** The layer whose bars resist this one's moment. */
    Layer resisting(Layer layer) {
        return isTopping(layer) ? Layer.of(true, layer.axis) : layer;
    }

    /** The width of the section, in metres. */
    double widthM(Axis axis) {
        return CellStiffness.section(cells, axis).spacingMm() / 1000;
    }

    double areaMm2(Layer layer) {
        return steel(resisting(layer)).areaMm2(1000 * widthM(layer.axis));
    }

    /** With this layer in tension, and the whole width of the flanges. */
    CrossSection section(Layer layer) {
        if (isTopping(layer)) {
            return flange(layer);
        }
        Rib rib = CellStiffness.section(cells, layer.axis);
        double top = rib.topFlangeMm();
        double bottom = rib.bottomFlangeMm();
        if (cells.isClosed()) {
            // Haunches and the corners round a sphere count as flange, by the box that has the same second moment.
            Silhouette hollow = rib.hollow();
            double centre = hollow.moment(1, 0, rib.depthMm()) / hollow.areaMm2();
            double half = Math.cbrt(12 * hollow.moment(2, centre, rib.depthMm()) / hollow.widestMm()) / 2;
            top = Math.max(top, rib.depthMm() - centre - half);
            bottom = Math.max(bottom, centre - half);
        }
        CrossSection sagging = CrossSection.rectangle(Math.max(1, rib.webMm()), rib.depthMm())
                .withCompressedFlange(rib.spacingMm(), top)
                .withTensionFlange(rib.spacingMm(), bottom)
                .withTension(bars(Layer.of(false, layer.axis), rib.depthMm() - axisMm(Layer.of(false, layer.axis))))
                .withCompression(bars(Layer.of(true, layer.axis), axisMm(Layer.of(true, layer.axis))));
        return layer.top ? sagging.flipped() : sagging;
    }

    /** The same section, widened or narrowed to a metre of slab. */
    CrossSection perMetre(Layer layer) {
        CrossSection one = section(layer);
        double ribs = 1 / widthM(layer.axis);
        return CrossSection.rectangle(ribs * one.webMm(), one.heightMm())
                .withCompressedFlange(1000, one.compressedFlange().thicknessMm())
                .withTensionFlange(1000, one.tensionFlange().thicknessMm())
                .withTension(one.tension().withArea(ribs * one.tension().areaMm2()))
                .withCompression(
                        one.compression().withArea(ribs * one.compression().areaMm2()));
    }

    /** A metre of the top flange with its one mesh, which lies no deeper than the middle. */
    CrossSection flange(Layer layer) {
        double thickness = cells.main().topFlangeMm();
        Bars mesh = steel(Layer.of(true, layer.axis)).mesh();
        double fromTop = Math.min(coverMm + mesh.diameterMm(), thickness / 2);
        return CrossSection.slab(thickness).withTension(BarLayer.of(mesh, layer.top ? thickness - fromTop : fromTop));
    }

    /** From the face to the centroid of the layer. */
    double axisMm(Layer layer) {
        double diameter = steel(layer).largestMm();
        double rows = 0;
        if (isInRib(layer)) {
            double count = inRib(layer);
            int perRow = perRow(layer);
            for (int row = 1; row < MOST_ROWS; row++) {
                rows += Math.max(0, count - row * perRow) / count;
            }
        }
        return nearestAxisMm(layer) + rows * (diameter + Math.max(GAP_MM, diameter));
    }

    /** From the face to the bars that are nearest to it. */
    double nearestAxisMm(Layer layer) {
        double beneath = layer.axis == outer ? 0 : steel(layer.crossing()).largestMm();
        return coverMm
                + (isInRib(layer) ? linkMm() : 0)
                + beneath
                + steel(layer).largestMm() / 2;
    }

    /** Zero for bars that spread over a flange. */
    int rows(Layer layer) {
        return isInRib(layer) ? (int) Math.ceil(inRib(layer) / perRow(layer)) : 0;
    }

    int perRow(Layer layer) {
        double diameter = steel(layer).largestMm();
        double gap = Math.max(GAP_MM, diameter);
        double room = CellStiffness.section(cells, layer.axis).webMm() - 2 * (coverMm + linkMm());
        return Math.max(1, (int) ((room + gap + 0.01) / (diameter + gap)));
    }

    boolean isInRib(Layer layer) {
        return !layer.top
                && !cells.isClosed()
                && hasRib(layer.axis)
                && !steel(layer).isNone();
    }

    private double inRib(Layer layer) {
        return Math.max(1, Math.rint(steel(layer).count(1000 * widthM(layer.axis))));
    }

    private double linkMm() {
        if (links instanceof ShearLinks.Legs legs) {
            return legs.diameterMm();
        }
        return links.isNone() ? 0 : USUAL_LINK_MM;
    }

    private BarLayer bars(Layer layer, double depthMm) {
        Steel steel = steel(layer);
        Rib rib = CellStiffness.section(cells, layer.axis);
        if (steel.isNone()) {
            return BarLayer.none(depthMm);
        }
        double pitch = isInRib(layer)
                ? rib.webMm() / Math.min(perRow(layer), inRib(layer))
                : rib.spacingMm() / steel.count(rib.spacingMm());
        return new BarLayer(
                steel.areaMm2(rib.spacingMm()), depthMm, steel.equivalentDiameterMm(rib.spacingMm()), pitch);
    }
}
