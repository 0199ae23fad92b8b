package org.slabcheck.ifc.step;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;
import org.slabcheck.core.text.Text;

/** An IFC file in STEP form. It never changes, and any number of threads may read it. */
public final class StepFile {
    private static final Catalog TEXT = Catalog.of(StepFile.class);
    private static final int MAX_UNKNOWN_CLASSES = 10;

    final StepBytes source;
    final Index index;
    private final Header header;
    private final String fileName;

    private StepFile(byte[] bytes, String fileName, String nameInMessages) {
        this.fileName = fileName;
        source = new StepBytes(Container.unpack(bytes, nameInMessages), nameInMessages);
        header = Header.read(source);
        index = new Index(source, header);
    }

    /** Reads a plain or zipped model. A fault that spoils the whole file is an {@link InputException}. */
    public static StepFile read(Path path) {
        return new StepFile(Container.read(path), String.valueOf(path.getFileName()), path.toString());
    }

    /** As {@link #read}. The array is kept, not copied, and must not change afterwards. */
    public static StepFile parse(byte[] bytes, String fileName) {
        return new StepFile(bytes, fileName, fileName);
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

    /** A fault for each of the first few classes that IFC does not define. {@link #all} never finds such entities. */
    public List<EntityException> unknownClasses() {
        return index.firstOfUnknownClasses()
                .limit(MAX_UNKNOWN_CLASSES)
                .mapToObj(slot -> new Entity(this, slot).fault(TEXT.text("unknownClass")))
                .toList();
    }

    /** Refuses the whole file because of one entity. */
    public InputException refusal(Entity entity, Text cause) {
        return InputException.atLine(source.fileName, entity.line(), cause);
    }

    public InputException refusal(Text cause) {
        return InputException.inFile(source.fileName, cause);
    }
}
