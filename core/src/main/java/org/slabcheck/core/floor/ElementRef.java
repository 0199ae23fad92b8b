package org.slabcheck.core.floor;

/**
 * Names a building element. Exporters repeat GlobalIds, so only {@code id} is unique within one file.
 *
 * @param id the element's number in its file
 * @param type the element's class, such as {@code IfcSlab}
 * @param name empty if the model gives none
 */
public record ElementRef(int id, String globalId, String type, String name) {
    /** The name if there is one, else the class, and always the number. */
    public String label() {
        return (name.isBlank() ? type : name) + " (#" + id + ")";
    }
}
