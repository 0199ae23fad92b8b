package org.slabcheck.core.result;

import java.util.List;
import java.util.stream.Stream;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.text.Text;

/**
 * What explains a slab's checks to a reader. None of it changes the verdict.
 *
 * @param notes whole sentences: assumptions, warnings, what the method leaves out
 * @param loads characteristic, in world axes, as the analysis took them
 */
public record Details(
        List<Figure> figures,
        List<Table> tables,
        List<Text> notes,
        List<SectionDrawing> sections,
        List<FieldMap> maps,
        List<Load> loads) {
    public static final Details NONE = new Details(List.of(), List.of(), List.of(), List.of(), List.of(), List.of());

    public Details withFigures(List<Figure> more) {
        return new Details(both(figures, more), tables, notes, sections, maps, loads);
    }

    public Details withTables(List<Table> more) {
        return new Details(figures, both(tables, more), notes, sections, maps, loads);
    }

    public Details withNotes(List<Text> more) {
        return new Details(figures, tables, both(notes, more), sections, maps, loads);
    }

    public Details withSections(List<SectionDrawing> more) {
        return new Details(figures, tables, notes, both(sections, more), maps, loads);
    }

    public Details withMaps(List<FieldMap> more) {
        return new Details(figures, tables, notes, sections, both(maps, more), loads);
    }

    public Details withLoads(List<Load> more) {
        return new Details(figures, tables, notes, sections, maps, both(loads, more));
    }

    private static <T> List<T> both(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
