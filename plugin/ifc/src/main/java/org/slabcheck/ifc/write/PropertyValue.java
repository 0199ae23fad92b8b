package org.slabcheck.ifc.write;

/** One property of a set that is written. */
public sealed interface PropertyValue {
    String name();

    /** An IfcLabel, or an IfcText if the value is longer than the 255 characters that a label holds. */
    record Label(String name, String value) implements PropertyValue {}

    /** An IfcText. */
    record LongText(String name, String value) implements PropertyValue {}

    /** An IfcReal, which has no unit. The value must be finite. */
    record Real(String name, double value) implements PropertyValue {}
}
