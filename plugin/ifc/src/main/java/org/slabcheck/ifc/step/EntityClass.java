package org.slabcheck.ifc.step;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * An entity class of a schema.
 *
 * @param lineage the upper-case names of the class and all its supertypes
 * @param attributes the explicit attributes in file order, inherited ones first
 */
record EntityClass(String name, Set<String> lineage, List<String> attributes) {
    static EntityClass unknown(String keyword) {
        return new EntityClass(keyword, Set.of(), List.of());
    }

    boolean isA(String ifcClass) {
        return name.equals(ifcClass) || lineage.contains(ifcClass.toUpperCase(Locale.ROOT));
    }
}
