package org.slabcheck.ifc.model;

/**
 * A material of an element: a layer, a constituent or the only one.
 *
 * @param name the material's, else the layer's
 * @param category the material's, else the layer's; always empty in IFC2X3
 * @param thicknessM 0 if the model gives none
 * @param entityId the number of the IfcMaterial, or of a layer that has none
 */
public record MaterialLayer(String name, String category, double thicknessM, int entityId) {}
