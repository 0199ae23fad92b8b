package org.slabcheck.testmodels;

/** The IFC schemas that a model can be written in. */
public enum Schema {
    IFC2X3,
    IFC4,
    IFC4X3_ADD2
}
