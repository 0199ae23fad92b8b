package org.slabcheck.ifc.loads;

import java.util.regex.Pattern;
import org.slabcheck.ifc.building.Vocabulary;
import org.slabcheck.ifc.model.Property;

/** The words of this package's {@code vocabulary.txt}. */
final class Terms {
    private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");

    private Terms() {}

    static Vocabulary of(String term) {
        return Vocabulary.of(Terms.class, term);
    }

    /** A property's name with its words parted: "LiveLoad" gives "Live Load". */
    static String name(Property property) {
        return HUMP.matcher(property.name()).replaceAll(" ");
    }
}
