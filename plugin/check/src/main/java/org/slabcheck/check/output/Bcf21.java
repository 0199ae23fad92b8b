package org.slabcheck.check.output;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Numbers;

/** The XML documents of BCF 2.1, with their elements in the order of its schemas. */
final class Bcf21 {
    /** Viewers look for these two names. */
    static final String VIEWPOINT_FILE = "viewpoint.bcfv";

    static final String SNAPSHOT_FILE = "snapshot.png";

    private static final Catalog TEXT = Catalog.of(Bcf21.class);
    private static final Pattern GLOBAL_ID = Pattern.compile("[0-9A-Za-z_$]{22}");
    private static final Pattern FOUR_DIGIT_YEAR = Pattern.compile("[1-8]\\d{3}-.*");

    private Bcf21() {}

    static byte[] version() throws XMLStreamException {
        XmlDocument xml = new XmlDocument();
        xml.open("Version", "VersionId", "2.1");
        xml.leaf("DetailedVersion", "2.1");
        return xml.finish();
    }

    static byte[] markup(ModelResult.Model model, Topic topic, int index, Viewpoint viewpoint, Instant created)
            throws XMLStreamException {
        String author = TEXT.text("product").toString();
        XmlDocument xml = new XmlDocument();
        xml.open("Markup");
        header(xml, model);

        xml.open("Topic", "Guid", topic.guid(), "TopicType", topic.kind().type, "TopicStatus", "Open");
        xml.leaf("Title", topic.title());
        xml.leaf("Priority", topic.kind().priority);
        xml.leaf("Index", Integer.toString(index));
        xml.leaf("Labels", "Structure");
        xml.leaf("Labels", topic.slab().status().name());
        xml.leaf("CreationDate", date(created));
        xml.leaf("CreationAuthor", author);
        xml.leaf("Description", topic.description());
        xml.close();

        // Some viewers reach a viewpoint only through a comment.
        xml.open("Comment", "Guid", NameGuid.of(viewpoint.guid(), topic.comment()));
        xml.leaf("Date", date(created));
        xml.leaf("Author", author);
        xml.leaf("Comment", topic.comment());
        xml.empty("Viewpoint", "Guid", viewpoint.guid());
        xml.close();

        xml.open("Viewpoints", "Guid", viewpoint.guid());
        xml.leaf("Viewpoint", VIEWPOINT_FILE);
        xml.leaf("Snapshot", SNAPSHOT_FILE);
        return xml.finish();
    }

    private static void header(XmlDocument xml, ModelResult.Model model) throws XMLStreamException {
        xml.open("Header");
        if (GLOBAL_ID.matcher(model.projectGlobalId()).matches()) {
            xml.open("File", "IfcProject", model.projectGlobalId(), "isExternal", "true");
        } else {
            xml.open("File", "isExternal", "true");
        }
        xml.leaf("Filename", model.fileName());
        Optional<Instant> saved = saved(model.timestamp().strip());
        if (saved.isPresent()) {
            xml.leaf("Date", date(saved.get()));
        }
        xml.close();
        xml.close();
    }

    /** An IFC header seldom names a zone, and is then taken as UTC. It may hold no date at all. */
    private static Optional<Instant> saved(String timestamp) {
        if (!FOUR_DIGIT_YEAR.matcher(timestamp).matches()) {
            return Optional.empty();
        }
        try {
            return Optional.of(
                    DateTimeFormatter.ISO_DATE_TIME.withZone(ZoneOffset.UTC).parse(timestamp, Instant::from));
        } catch (DateTimeParseException notADate) {
            return Optional.empty();
        }
    }

    private static String date(Instant instant) {
        return instant.truncatedTo(ChronoUnit.SECONDS).toString();
    }

    static byte[] viewpoint(Viewpoint viewpoint) throws XMLStreamException {
        XmlDocument xml = new XmlDocument();
        xml.open("VisualizationInfo", "Guid", viewpoint.guid());
        xml.open("Components");
        xml.empty(
                "ViewSetupHints",
                "SpacesVisible",
                "false",
                "SpaceBoundariesVisible",
                "false",
                "OpeningsVisible",
                "false");
        components(xml, "Selection", List.of(viewpoint.selected()));
        xml.open("Visibility", "DefaultVisibility", "false");
        components(xml, "Exceptions", viewpoint.visible());
        xml.close();
        xml.close();
        if (viewpoint.camera().isPresent()) {
            Camera camera = viewpoint.camera().get();
            xml.open("PerspectiveCamera");
            vector(xml, "CameraViewPoint", camera.eye(), 4);
            vector(xml, "CameraDirection", camera.direction(), 6);
            vector(xml, "CameraUpVector", camera.up(), 6);
            xml.leaf("FieldOfView", Integer.toString(Camera.FIELD_OF_VIEW_DEG));
        }
        return xml.finish();
    }

    private static void components(XmlDocument xml, String list, List<ElementRef> elements) throws XMLStreamException {
        xml.open(list);
        for (String id : elements.stream().map(ElementRef::globalId).distinct().toList()) {
            if (GLOBAL_ID.matcher(id).matches()) {
                xml.empty("Component", "IfcGuid", id);
            } else {
                // The schema refuses a malformed GlobalId, and a strict viewer would refuse the whole file.
                xml.open("Component");
                xml.leaf("AuthoringToolId", id);
                xml.close();
            }
        }
        xml.close();
    }

    private static void vector(XmlDocument xml, String name, Point3 vector, int decimals) throws XMLStreamException {
        xml.open(name);
        xml.leaf("X", Numbers.fixed(vector.x(), decimals));
        xml.leaf("Y", Numbers.fixed(vector.y(), decimals));
        xml.leaf("Z", Numbers.fixed(vector.z(), decimals));
        xml.close();
    }
}
