package org.slabcheck.ifc.step;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;
import org.slabcheck.core.text.Text;

/** An IFC file in STEP form. Its content never changes, and any number of threads may read it. */
public final class StepFile {
    private static final Catalog TEXT = Catalog.of(StepFile.class);
    private static final int MAX_UNKNOWN_CLASSES = 10;

    final StepBytes source;
    final Index index;
    final StepStrings.Pages pages;
    final Map<Integer, Text> damaged = new ConcurrentHashMap<>();
    private final CodePages codePages;
    private final Header header;
    private final String fileName;

    private StepFile(byte[] bytes, String fileName, String nameInMessages) {
        this.fileName = fileName;
        source = new StepBytes(WideText.narrowed(bytes, nameInMessages), nameInMessages);
        header = Header.read(source);
        index = new Index(source, header);
        codePages = new CodePages(source, index);
        pages = codePages.pages();
    }

    /** Reads a plain or zipped model. A fault that spoils the whole file is an {@link InputException}. */
    public static StepFile read(Path path) {
        return open(() -> Container.read(path), String.valueOf(path.getFileName()), path.toString());
    }

    /** As {@link #read}. The array is kept, not copied, and must not change afterwards. */
    public static StepFile parse(byte[] bytes, String fileName) {
        return open(() -> Container.unpack(bytes, fileName), fileName, fileName);
    }

    /** Only this file's own arrays are lost with the memory, so the caller can go on. */
    private static StepFile open(Supplier<byte[]> bytes, String fileName, String nameInMessages) {
        try {
            return new StepFile(bytes.get(), fileName, nameInMessages);
        } catch (OutOfMemoryError e) {
            throw Container.outOfMemory(nameInMessages);
        }
    }

    /** The name without its folder. */
    public String fileName() {
        return fileName;
    }

    /** The schema as the header names it, such as {@code IFC4X3_ADD2}. */
    public String schema() {
        return header.schemaName();
    }

    public Schema schemaFamily() {
        return header.schema();
    }

    /** As the header gives it, which may be empty or no date at all. */
    public String timestamp() {
        return header.timestamp();
    }

    public Entity entity(int id) {
        return find(id).orElseThrow(() -> new EntityException(TEXT.text("noEntity", id)));
    }

    public Optional<Entity> find(int id) {
        int slot = index.find(id);
        return slot < 0 ? Optional.empty() : Optional.of(new Entity(this, slot));
    }

    /** The entities of a class and its subtypes, by number. None is decoded yet. */
    public List<Entity> all(String ifcClass) {
        return index.slotsOf(ifcClass).mapToObj(slot -> new Entity(this, slot)).toList();
    }

    /** Every entity in the file's order. */
    public Stream<Entity> entities() {
        return IntStream.range(0, index.size()).mapToObj(slot -> new Entity(this, slot));
    }

    /** The entities that refer to a wanted number, in the file's order. Each call is one pass over the bytes. */
    public List<Entity> referring(IntPredicate wanted) {
        List<Entity> found = new ArrayList<>();
        byte[] bytes = source.bytes;
        for (int slot = 0; slot < index.size(); slot++) {
            int limit = index.limit(slot);
            for (int p = index.start(slot) + 1; p < limit; p++) {
                if (bytes[p] == '#' && wanted.test(source.integer(p + 1, source.endOfDigits(p + 1)))) {
                    // The number may stand in a string or a comment.
                    Entity entity = new Entity(this, slot);
                    if (Arrays.stream(entity.mentions()).anyMatch(wanted)) {
                        found.add(entity);
                    }
                    break;
                }
            }
        }
        return found;
    }

    /** A fault for each of the first few classes that IFC does not define. {@link #all} never finds such entities. */
    public List<EntityException> unknownClasses() {
        Set<String> seen = new HashSet<>();
        return ofUnknownClasses()
                .filter(entity -> seen.add(entity.type()))
                .limit(MAX_UNKNOWN_CLASSES)
                .map(entity -> entity.fault(TEXT.text("unknownClass")))
                .toList();
    }

    /** Those of unknown classes that start with a GlobalId, as elements and relationships do. */
    public List<Entity> unknownObjects() {
        return ofUnknownClasses().filter(Entity::startsWithGlobalId).toList();
    }

    /** What is wrong with each entity that has been found damaged so far, by number. */
    public SortedMap<Integer, Text> damage() {
        return new TreeMap<>(damaged);
    }

    /** Says so if the names that have been read so far rest on an uncertain guess of their code page. */
    public List<Text> doubts() {
        return codePages.doubts();
    }

    private Stream<Entity> ofUnknownClasses() {
        return index.slotsOfUnknownClasses().mapToObj(slot -> new Entity(this, slot));
    }

    /** Refuses the whole file because of one entity. */
    public InputException refusal(Entity entity, Text cause) {
        return InputException.atLine(source.fileName, entity.line(), cause);
    }

    public InputException refusal(Text cause) {
        return InputException.inFile(source.fileName, cause);
    }
}
