package org.slabcheck.check.output.bcf;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.slabcheck.check.finding.NameGuid;
import org.slabcheck.check.output.xml.XmlDocument;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.text.Numbers;

/** The XML documents of BCF, with their elements in the order of each version's schemas. */
final class BcfXml {
    private static final Pattern GLOBAL_ID = Pattern.compile("[0-9A-Za-z_$]{22}");
    private static final Pattern FOUR_DIGIT_YEAR = Pattern.compile("[1-8]\\d{3}-.*");

    /** The length of the line that stands on a failing spot, in metres. */
    private static final double PIN_M = 1;

    private final BcfVersion version;
    private final boolean wrapsLists;
    private final ModelResult.Model model;
    private final Instant created;

    BcfXml(BcfVersion version, ModelResult.Model model, Instant created) {
        this.version = version;
        this.wrapsLists = version == BcfVersion.V3_0;
        this.model = model;
        this.created = created;
    }

    byte[] version() throws XMLStreamException {
        XmlDocument xml = new XmlDocument();
        if (version == BcfVersion.V3_0) {
            // Not even white space may stand inside it.
            xml.leaf("Version", "", "VersionId", version.number());
        } else {
            xml.open("Version", "VersionId", version.number());
            xml.leaf("DetailedVersion", version.number());
        }
        return xml.finish();
    }

    /** BCF 3.0 wants every word that its topics use to be listed. */
    static byte[] extensions(List<Topic> topics) throws XMLStreamException {
        XmlDocument xml = new XmlDocument();
        xml.open("Extensions");
        list(xml, "TopicTypes", "TopicType", List.of("Error", "Warning", "Info"));
        list(xml, "TopicStatuses", "TopicStatus", List.of("Open", "Waived", Topic.CLOSED));
        list(xml, "Priorities", "Priority", List.of("High", "Normal", "Low"));
        list(
                xml,
                "TopicLabels",
                "TopicLabel",
                topics.stream()
                        .flatMap(topic -> topic.labels().stream())
                        .distinct()
                        .toList());
        list(xml, "Users", "User", List.of(Topic.AUTHOR));
        return xml.finish();
    }

    byte[] markup(Topic topic, int index, List<Viewpoint> viewpoints) throws XMLStreamException {
        XmlDocument xml = new XmlDocument();
        xml.open("Markup");
        header(xml);
        xml.open("Topic", "Guid", topic.guid(), "TopicType", topic.type(), "TopicStatus", topic.status());
        xml.leaf("Title", topic.title());
        xml.leaf("Priority", topic.priority());
        if (wrapsLists) {
            list(xml, "Labels", "Label", topic.labels());
        } else {
            xml.leaf("Index", Integer.toString(index));
            for (String label : topic.labels()) {
                xml.leaf("Labels", label);
            }
        }
        xml.leaf("CreationDate", date(created));
        xml.leaf("CreationAuthor", Topic.AUTHOR);
        if (topic.finding().comparison().isPresent()) {
            // A viewer takes over the status of a topic that it has only from a later modification.
            xml.leaf("ModifiedDate", date(created));
            xml.leaf("ModifiedAuthor", Topic.AUTHOR);
        }
        xml.leaf("Description", topic.description());
        if (wrapsLists) {
            xml.open("Comments");
            comments(xml, topic, viewpoints);
            xml.close();
            xml.open("Viewpoints");
        } else {
            xml.close();
            comments(xml, topic, viewpoints);
        }
        for (Viewpoint viewpoint : viewpoints) {
            xml.open(wrapsLists ? "ViewPoint" : "Viewpoints", "Guid", viewpoint.guid());
            xml.leaf("Viewpoint", viewpoint.file());
            xml.leaf("Snapshot", viewpoint.snapshotFile());
            xml.close();
        }
        return xml.finish();
    }

    private void comments(XmlDocument xml, Topic topic, List<Viewpoint> viewpoints) throws XMLStreamException {
        // Some viewers reach a viewpoint only through a comment.
        for (Viewpoint viewpoint : viewpoints) {
            openComment(xml, NameGuid.of(viewpoint.guid(), topic.viewComment()), topic.viewComment());
            xml.empty("Viewpoint", "Guid", viewpoint.guid());
            xml.close();
        }
        for (String event : topic.events()) {
            openComment(xml, NameGuid.of(topic.guid(), date(created), event), event);
            xml.close();
        }
    }

    private void openComment(XmlDocument xml, String guid, String words) throws XMLStreamException {
        xml.open("Comment", "Guid", guid);
        xml.leaf("Date", date(created));
        xml.leaf("Author", Topic.AUTHOR);
        xml.leaf("Comment", words);
    }

    private void header(XmlDocument xml) throws XMLStreamException {
        xml.open("Header");
        if (wrapsLists) {
            xml.open("Files");
        }
        String external = wrapsLists ? "IsExternal" : "isExternal";
        if (GLOBAL_ID.matcher(model.projectGlobalId()).matches()) {
            xml.open("File", "IfcProject", model.projectGlobalId(), external, "true");
        } else {
            xml.open("File", external, "true");
        }
        xml.leaf("Filename", model.fileName());
        Optional<Instant> saved = saved(model.timestamp().strip());
        if (saved.isPresent()) {
            xml.leaf("Date", date(saved.get()));
        }
        xml.close();
        if (wrapsLists) {
            xml.close();
        }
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

    /** It has no colouring, because independent readers fail on that of 3.0. */
    byte[] viewpoint(Viewpoint viewpoint) throws XMLStreamException {
        XmlDocument xml = new XmlDocument();
        xml.open("VisualizationInfo", "Guid", viewpoint.guid());
        xml.open("Components");
        if (version == BcfVersion.V2_1) {
            hints(xml);
        }
        components(xml, "Selection", viewpoint.selected());
        xml.open("Visibility", "DefaultVisibility", "false");
        if (version == BcfVersion.V3_0) {
            hints(xml);
        }
        components(xml, "Exceptions", viewpoint.visible());
        xml.close();
        xml.close();

        xml.open("PerspectiveCamera");
        vector(xml, "CameraViewPoint", viewpoint.camera().eye(), 4);
        vector(xml, "CameraDirection", viewpoint.camera().direction(), 6);
        vector(xml, "CameraUpVector", viewpoint.camera().up(), 6);
        xml.leaf("FieldOfView", Integer.toString(Camera.FIELD_OF_VIEW_DEG));
        if (version == BcfVersion.V3_0) {
            xml.leaf("AspectRatio", "1");
        }
        xml.close();

        if (viewpoint.spot().isPresent()) {
            Point3 spot = viewpoint.spot().get();
            xml.open("Lines");
            xml.open("Line");
            vector(xml, "StartPoint", spot, 3);
            vector(xml, "EndPoint", new Point3(spot.x(), spot.y(), spot.z() + PIN_M), 3);
        }
        return xml.finish();
    }

    private static void hints(XmlDocument xml) throws XMLStreamException {
        xml.empty(
                "ViewSetupHints",
                "SpacesVisible",
                "false",
                "SpaceBoundariesVisible",
                "false",
                "OpeningsVisible",
                "false");
    }

    private static void components(XmlDocument xml, String list, List<ElementRef> elements) throws XMLStreamException {
        xml.open(list);
        for (String id : elements.stream().map(ElementRef::globalId).distinct().toList()) {
            if (GLOBAL_ID.matcher(id).matches()) {
                xml.empty("Component", "IfcGuid", id);
            } else {
                // The schema refuses a malformed GlobalId, and a strict viewer would refuse the whole file.
                xml.open("Component");
                xml.leaf("AuthoringToolId", id.isBlank() ? "$" : id);
                xml.close();
            }
        }
        xml.close();
    }

    private static void list(XmlDocument xml, String list, String item, List<String> words) throws XMLStreamException {
        xml.open(list);
        for (String word : words) {
            xml.leaf(item, word);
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
