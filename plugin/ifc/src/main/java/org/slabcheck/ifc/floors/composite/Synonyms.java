package org.slabcheck.ifc.floors.composite;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.spec.composite.CompositeKeys;
import org.slabcheck.core.spec.composite.DeckKeys;
import org.slabcheck.core.spec.composite.TrcKeys;
import org.slabcheck.ifc.model.Property;

/** The names that makers and modellers give to the properties of a deck or a plank. */
final class Synonyms {
    private static final String SHEET = "(steel|metal)?(deck|decking|sheet|sheeting|profile)";

    private static final Map<InputKey<?>, Pattern> USUAL = Map.ofEntries(
            entry(DeckKeys.DEPTH, SHEET + "(depth|height)|ribheight|hp"),
            entry(DeckKeys.PITCH, SHEET + "pitch|rib(pitch|spacing)"),
            entry(DeckKeys.TOP_FLAT, "(" + SHEET + ")?(topflat|crest)(width)?"),
            entry(DeckKeys.BOTTOM_FLAT, "(" + SHEET + ")?(bottomflat|trough)(width)?"),
            entry(DeckKeys.THICKNESS, SHEET + "(thickness|gauge)|steelthickness"),
            entry(DeckKeys.YIELD, SHEET + "yield(strength|stress)?|fyp"),
            entry(DeckKeys.AREA, "ape?"),
            entry(DeckKeys.TAU, "tauu?rd"),
            entry(CompositeKeys.PROPS, "proprows|numberofprops|propsperspan"),
            entry(TrcKeys.RIB_HEIGHT, "ribheight"),
            entry(TrcKeys.RIB_WIDTH, "ribwidth"),
            entry(TrcKeys.MODULE, "rib(pitch|spacing)|modulewidth"),
            entry(TrcKeys.FLANGE, "flangethickness"),
            entry(TrcKeys.FINE_STRENGTH, "fineconcrete(compressive)?strength|fcf"),
            entry(TrcKeys.FINE_TENSILE, "fineconcretetensilestrength|fcr"),
            entry(TrcKeys.TEXTILE_MODULUS, "textile(elastic|youngs)?modulus|ef"),
            entry(TrcKeys.TEXTILE_STRENGTH, "textile(tensile|rupture)?strength|ffu"));

    /** Names so short that they count only in a property set about the deck. */
    private static final Map<InputKey<?>, Pattern> SHORT =
            Map.ofEntries(entry(DeckKeys.M, "m(value)?"), entry(DeckKeys.K, "k(value)?"));

    private static final Pattern ABOUT_DECK = Pattern.compile("deck|composite|shearbond");

    private static final Pattern DECK_DEPTH =
            Pattern.compile("((steel|metal)deck(ing)?(depth|height)|deck(ing|profile)?height|sheet(ing)?depth)(mm)?");

    private Synonyms() {}

    static String folded(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }

    /** For a name that is {@link #folded}, and may end with the key's unit. */
    static boolean names(InputKey<?> key, String name, String set) {
        String bare = name.replaceFirst("(?<=.)" + folded(key.unit()) + "$", "");
        Pattern usual = USUAL.get(key);
        Pattern brief = SHORT.get(key);
        return name.equals(folded(key.name()))
                || (usual != null && usual.matcher(bare).matches())
                || (brief != null
                        && brief.matcher(bare).matches()
                        && ABOUT_DECK.matcher(folded(set)).find());
    }

    /** Whether a property gives the depth of a deck in so many words, and not as zero. */
    static boolean isOfDeck(Property property) {
        return property.value() instanceof Double number
                && number > 0
                && DECK_DEPTH.matcher(folded(property.name())).matches();
    }

    private static Map.Entry<InputKey<?>, Pattern> entry(InputKey<?> key, String names) {
        return Map.entry(key, Pattern.compile(names));
    }
}
