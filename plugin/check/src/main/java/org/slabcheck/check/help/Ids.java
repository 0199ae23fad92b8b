package org.slabcheck.check.help;

import javax.xml.stream.XMLStreamException;
import org.slabcheck.check.output.xml.XmlDocument;
import org.slabcheck.core.input.Accepted;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Language;
import org.slabcheck.core.text.Numbers;
import org.slabcheck.core.text.Text;

/**
 * An Information Delivery Specification 1.0 of what a model needs to reach PASS with no settings. IDS cannot say "this
 * or that", so it asks for one way of giving each input and names the others in its instructions.
 */
public final class Ids {
    private static final Catalog TEXT = Catalog.of(Ids.class);
    private static final String INPUT_SET = "SlabCheck_Input";

    /** In the regular expressions of XML Schema, which match the whole text. */
    private static final String CONCRETE =
            "(.*[^A-Za-z0-9])?(C ?[1-9][0-9] ?/ ?[0-9]{2,3}|B ?([1-9][05]|22[.,]5|27[.,]5)|M ?[2-8][05]0|HA-[2-5][05])([^A-Za-z0-9].*)?";

    private static final String BARS = "none|[dDTHØø]?[0-9]{1,2}[@a\\-][0-9]{2,3}.*";

    private final XmlDocument xml;
    private final Language language;

    private Ids(Language language) throws XMLStreamException {
        this.language = language;
        xml = new XmlDocument();
    }

    public static byte[] of(Language language) {
        try {
            return new Ids(language).write();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    private byte[] write() throws XMLStreamException {
        xml.open(
                "ids",
                "xmlns",
                "http://standards.buildingsmart.org/IDS",
                "xmlns:xs",
                "http://www.w3.org/2001/XMLSchema",
                "xmlns:xsi",
                "http://www.w3.org/2001/XMLSchema-instance",
                "xsi:schemaLocation",
                "http://standards.buildingsmart.org/IDS http://standards.buildingsmart.org/IDS/1.0/ids.xsd");
        xml.open("info");
        xml.leaf("title", TEXT.text("ids.title").in(language));
        xml.leaf("description", TEXT.text("ids.description").in(language));
        xml.close();
        xml.open("specifications");
        floors("materials", TEXT.text("ids.materials"));
        xml.open(
                "material",
                "cardinality",
                "required",
                "instructions",
                TEXT.text("ids.concrete").in(language));
        restricted("value", "xs:pattern", CONCRETE);
        xml.close();
        input(InputKeys.STEEL, ".+", TEXT.text("ids.steel"));
        input(InputKeys.COVER, "", TEXT.text("ids.cover"));
        end();
        floors("loads", TEXT.text("ids.loads"));
        input(InputKeys.SUPERIMPOSED_DEAD, "", TEXT.text("ids.dead"));
        input(InputKeys.IMPOSED, "", TEXT.text("ids.imposed"));
        end();
        floors("bars", TEXT.text("ids.bars"));
        input(InputKeys.BOTTOM, BARS, TEXT.text("ids.barsHow"));
        input(InputKeys.TOP, BARS, TEXT.text("ids.barsHow"));
        end();
        floors("surroundings", TEXT.text("ids.surroundings"));
        property("Pset_ConcreteElementGeneral", "ExposureClass", "IFCLABEL", "optional", TEXT.text("ids.exposure"));
        restricted("value", "xs:pattern", "(X0|X[CDSFA][1-4])([ ,;+/]+X[CDSFA][1-4])*");
        xml.close();
        property("Pset_SlabCommon", "FireRating", "IFCLABEL", "optional", TEXT.text("ids.fire"));
        restricted("value", "xs:pattern", "none|(REI|R|F)? ?[0-9]{2,3}");
        xml.close();
        end();
        supportsAndRooms();
        return xml.finish();
    }

    private void supportsAndRooms() throws XMLStreamException {
        begin("supports", TEXT.text("ids.supports"), false, "IFCWALL", "IFCWALLSTANDARDCASE", "IFCCOLUMN", "IFCBEAM");
        xml.empty(
                "material",
                "cardinality",
                "required",
                "instructions",
                TEXT.text("ids.supportsHow").in(language));
        end();
        begin("walls", TEXT.text("ids.walls"), false, "IFCWALL", "IFCWALLSTANDARDCASE");
        property("Pset_WallCommon", "LoadBearing", "IFCBOOLEAN", "required", TEXT.text("ids.wallsHow"));
        xml.close();
        end();
        begin("rooms", TEXT.text("ids.rooms"), false, "IFCSPACE");
        xml.open(
                "attribute",
                "cardinality",
                "required",
                "instructions",
                TEXT.text("ids.roomsHow").in(language));
        simple("name", "LongName");
        xml.close();
        end();
    }

    private void floors(String identifier, Text name) throws XMLStreamException {
        begin(identifier, name, true, "IFCSLAB");
    }

    /** Opens a specification and its requirements. A model must have floors, but need have nothing else. */
    private void begin(String identifier, Text name, boolean floors, String... classes) throws XMLStreamException {
        xml.open(
                "specification",
                "name",
                name.in(language),
                "identifier",
                "slabcheck." + identifier,
                "ifcVersion",
                "IFC2X3 IFC4 IFC4X3_ADD2");
        xml.open("applicability", "minOccurs", floors ? "1" : "0", "maxOccurs", "unbounded");
        xml.open("entity");
        if (classes.length == 1) {
            simple("name", classes[0]);
        } else {
            restricted("name", "xs:enumeration", classes);
        }
        if (floors) {
            restricted("predefinedType", "xs:enumeration", "FLOOR", "ROOF");
        }
        xml.close();
        xml.close();
        xml.open("requirements");
    }

    private void end() throws XMLStreamException {
        xml.close();
        xml.close();
    }

    private void input(InputKey<?> key, String pattern, Text instructions) throws XMLStreamException {
        property(INPUT_SET, key.name(), key.type() == Double.class ? "IFCREAL" : "IFCLABEL", "required", instructions);
        if (key.accepts() instanceof Accepted.Range range) {
            xml.open("value");
            xml.open("xs:restriction", "base", "xs:double");
            xml.empty("xs:minInclusive", "value", Numbers.brief(range.least()));
            xml.empty("xs:maxInclusive", "value", Numbers.brief(range.most()));
            end();
        } else {
            restricted("value", "xs:pattern", pattern);
        }
        xml.close();
    }

    /** Leaves the property open for its value. */
    private void property(String set, String name, String dataType, String cardinality, Text instructions)
            throws XMLStreamException {
        xml.open(
                "property",
                "dataType",
                dataType,
                "cardinality",
                cardinality,
                "instructions",
                instructions.in(language));
        simple("propertySet", set);
        simple("baseName", name);
    }

    private void simple(String element, String value) throws XMLStreamException {
        xml.open(element);
        xml.leaf("simpleValue", value);
        xml.close();
    }

    private void restricted(String element, String facet, String... values) throws XMLStreamException {
        xml.open(element);
        xml.open("xs:restriction", "base", "xs:string");
        for (String value : values) {
            xml.empty(facet, "value", value);
        }
        end();
    }
}
