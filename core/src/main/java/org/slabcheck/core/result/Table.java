package org.slabcheck.core.result;

import java.util.List;
import org.slabcheck.core.text.Text;

/**
 * Numbers that are reported in rows, such as the actions on each unit.
 *
 * @param rows each cell is a {@code Double}, a {@code String} or a {@link Text}
 * @param curve whether the second column is to be drawn against the first
 */
public record Table(String id, Text title, List<Column> columns, List<List<Object>> rows, boolean curve) {
    /** The id is its name in the results; the unit is empty for a column with none. */
    public record Column(String id, Text title, String unit) {}
}
