package org.slabcheck.check.output.bcf;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.slabcheck.check.finding.Previous;
import org.slabcheck.check.finding.SlabKey;
import org.slabcheck.check.finding.Trace;
import org.slabcheck.core.result.Status;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;

/** Reads SlabCheck's topics from a BCF of either version. Topics that others added are passed over. */
public final class StoredTopics {
    private static final Catalog TEXT = Catalog.of(StoredTopics.class);
    private static final int LARGEST_DOCUMENT = 1 << 20;
    private static final int LONGEST_END_RECORD = 22 + 0xFFFF;
    private static final int MOST_TWINS = 200;
    private static final Pattern GUID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
    private static final Pattern LAST_NUMBER = Pattern.compile(" (\\d{1,15}\\.\\d\\d)$");
    private static final Pattern CHECK_ID = Pattern.compile("[a-z][\\w.-]*");

    /** A topic names the inputs that were assumed, so the others of these were given. */
    private static final List<String> MAIN_INPUTS = List.of(
            "concrete",
            "steel",
            "coverMm",
            "superimposedDeadKnM2",
            "imposedKnM2",
            "bottomX",
            "bottomY",
            "topX",
            "topY");

    /** The texts of elements as {@code Parent/Name} and of attributes as {@code Parent/Name@attribute}. */
    private record Values(Map<String, List<String>> byPath) {
        List<String> all(String... paths) {
            return Arrays.stream(paths)
                    .flatMap(path -> byPath.getOrDefault(path, List.of()).stream())
                    .toList();
        }

        String first(String... paths) {
            return all(paths).stream().findFirst().orElse("");
        }
    }

    private StoredTopics() {}

    public static Previous read(byte[] archive, String name) {
        Map<String, Values> folders = new LinkedHashMap<>();
        boolean versioned = false;
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive), StandardCharsets.UTF_8)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                String path = entry.getName();
                versioned |= path.equals("bcf.version");
                if (path.endsWith("/markup.bcf") || path.endsWith("/viewpoint.bcfv")) {
                    Values values = folders.computeIfAbsent(
                            path.substring(0, path.lastIndexOf('/')), unused -> new Values(new HashMap<>()));
                    collect(zip.readNBytes(LARGEST_DOCUMENT), values.byPath());
                }
            }
        } catch (IOException | XMLStreamException | IllegalArgumentException e) {
            throw InputException.inFile(name, TEXT.text("damaged"));
        }
        if (!hasDirectory(archive)) {
            throw InputException.inFile(name, TEXT.text("damaged"));
        }
        if (!versioned) {
            throw InputException.inFile(name, TEXT.text("notBcf"));
        }
        List<Previous.Entry> entries = folders.values().stream()
                .flatMap(topic -> entry(topic).stream())
                .toList();
        Set<String> globalIds = entries.stream()
                .flatMap(entry -> entry.trace().slabs().stream())
                .map(SlabKey::globalId)
                .collect(Collectors.toSet());
        String project =
                folders.values().stream().map(StoredTopics::project).findFirst().orElse("");
        return new Previous(name, project, globalIds, entries);
    }

    /** A stream of entries ends quietly where a file was cut between two, so the record that ends a zip is sought. */
    private static boolean hasDirectory(byte[] archive) {
        int tail = Math.min(archive.length, LONGEST_END_RECORD);
        return new String(archive, archive.length - tail, tail, StandardCharsets.ISO_8859_1).contains("PK\5\6");
    }

    private static String project(Values topic) {
        return topic.first("Header/File@IfcProject", "Files/File@IfcProject");
    }

    private static Optional<Previous.Entry> entry(Values topic) {
        String guid = topic.first("Markup/Topic@Guid").toLowerCase(Locale.ROOT);
        List<String> labels = topic.all("Topic/Labels", "Labels/Label");
        List<String> selected = topic.all("Selection/Component@IfcGuid", "Selection/AuthoringToolId");
        Optional<Status> status = Stream.of(Status.FAIL, Status.NOT_CHECKED, Status.PROVISIONAL)
                .filter(each -> labels.contains(each.name()))
                .findFirst();
        if (status.isEmpty() || selected.isEmpty() || !GUID.matcher(guid).matches()) {
            return Optional.empty();
        }
        boolean fails = status.get() == Status.FAIL;
        Predicate<String> isMissing = label -> fails && label.startsWith(Topic.MISSING_PREFIX);
        List<String> missing = labels.stream()
                .filter(isMissing)
                .map(label -> label.substring(Topic.MISSING_PREFIX.length()))
                .toList();
        List<String> checks = labels.stream()
                .filter(CHECK_ID.asMatchPredicate().and(isMissing.negate()))
                .toList();
        boolean shared = labels.contains(Topic.SHARED_LABEL) && !checks.isEmpty();
        List<SlabKey> slabs = shared
                ? selected.stream().map(id -> new SlabKey(id, 0)).toList()
                : List.of(IntStream.range(0, MOST_TWINS)
                        .mapToObj(twin -> new SlabKey(selected.get(0), twin))
                        .filter(key ->
                                Trace.ownGuid(project(topic), key, status.get()).equals(guid))
                        .findFirst()
                        .orElse(new SlabKey(selected.get(0), 0)));

        String title = topic.first("Topic/Title");
        String description = topic.first("Topic/Description");
        List<String> given = MAIN_INPUTS.stream()
                .filter(key -> fails
                        && !Pattern.compile("\\b" + key + "\\b")
                                .matcher(description)
                                .find())
                .toList();
        Matcher number = LAST_NUMBER.matcher(title);
        OptionalDouble utilisation = fails && number.find()
                ? OptionalDouble.of(Double.parseDouble(number.group(1)))
                : OptionalDouble.empty();
        Trace trace = new Trace(
                guid, status.get(), shared ? checks.get(0) : "", title, slabs, checks, given, missing, utilisation);
        return Optional.of(new Previous.Entry(trace, Topic.CLOSED.equals(topic.first("Markup/Topic@TopicStatus")), 0));
    }

    private static void collect(byte[] document, Map<String, List<String>> values) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        XMLStreamReader xml = factory.createXMLStreamReader(new ByteArrayInputStream(document));
        List<String> open = new ArrayList<>(List.of("", ""));
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                open.add(xml.getLocalName());
                for (int i = 0; i < xml.getAttributeCount(); i++) {
                    values.computeIfAbsent(path(open) + "@" + xml.getAttributeLocalName(i), unused -> new ArrayList<>())
                            .add(xml.getAttributeValue(i));
                }
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                open.remove(open.size() - 1);
            } else if (event == XMLStreamConstants.CHARACTERS && !xml.isWhiteSpace()) {
                values.computeIfAbsent(path(open), unused -> new ArrayList<>()).add(xml.getText());
            }
        }
    }

    /** What a component holds is filed under the list that holds the component. */
    private static String path(List<String> open) {
        int last = open.size() - 1;
        int parent = open.get(last - 1).equals("Component") ? last - 2 : last - 1;
        return open.get(parent) + "/" + open.get(last);
    }
}
