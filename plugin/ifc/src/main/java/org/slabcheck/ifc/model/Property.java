package org.slabcheck.ifc.model;

/**
 * One value of a property. A list or enumeration with several values gives one of these for each.
 *
 * @param value a String, Double or Boolean, as written; {@link IfcModel#inSi} converts a measure
 * @param measure the value's IFC type, such as {@code IfcLengthMeasure}
 * @param entityId the number of the property's entity
 */
public record Property(String set, String name, Object value, String measure, int entityId) {}
