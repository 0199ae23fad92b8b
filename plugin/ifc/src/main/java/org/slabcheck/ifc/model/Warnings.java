package org.slabcheck.ifc.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.step.EntityException;

/** Collects what was skipped. The order does not depend on which thread met a fault first. */
final class Warnings {
    private static final Catalog TEXT = Catalog.of(Warnings.class);

    private final Map<String, Text> byWording = Collections.synchronizedMap(new TreeMap<>());

    void skipped(EntityException fault) {
        byWording.putIfAbsent(fault.reason().toString(), TEXT.text("skipped", fault.reason()));
    }

    List<Text> list() {
        return List.copyOf(byWording.values());
    }
}
