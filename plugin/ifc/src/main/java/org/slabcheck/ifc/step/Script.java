package org.slabcheck.ifc.step;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A language as one legacy code page writes it.
 *
 * @param likeness from 0 to 1: how much a word looks like one of the language
 */
record Script(Charset page, ToDoubleFunction<String> likeness) {
    /** A word, or one sign beyond ASCII. */
    private static final Pattern TOKEN = Pattern.compile("[\\p{L}\\p{M}&&[^ªºµ]]++|[^\\x00-\\x7F]");

    private static final String SIGNS = "°²³¹±µ©®™§ªº€£¼½¾«»“”„‘•…№‰Øø、。，：；（）【】「」・～";
    private static final String SIGNS_IN_WORDS = "’´–—×·\u00A0\u3000・（）、，：";
    private static final Pattern ODD_CASE =
            Pattern.compile("\\p{Ll}[\\p{Lu}&&[^A-Z]]|[\\p{Ll}&&[^a-zß]]\\p{Lu}\\p{Lu}");
    private static final Pattern CROWDED = Pattern.compile("[^a-zA-Z]{4}|^[^a-zA-Z]{3}$");
    private static final Pattern SYLLABLE = Pattern.compile("(?:ngh?|[cgknpt]h|tr|qu|gi|[bcdđghklmnprstvx])?"
            + "(?:[aeiouy][\\u0302\\u0306\\u031B\\u0323]{0,2}[\\u0300\\u0301\\u0303\\u0309]?){1,3}"
            + "(?:ng|[cn]h|[cmnpt])?");

    /** Where two read a text equally well, the earlier is taken. */
    static final List<Script> ALL = Stream.of(
                    latin("1252", "äöüßé", "àâçéèêëîïôùûœ", "áéíñóúü", "áàâãçéêíóôõú", "àèéìòù", "åäöæøé"),
                    of("windows-1258", Script::vietnamese),
                    latin("1250", "ąćęłńóśźż", "áčďéěíňóřšťúůýžľôä", "áéíóöőúüű", "ăâîşţ", "čćđšž"),
                    latin("1254", "çğıİöşü"),
                    latin("1257", "ąčęėįšųūž", "āčēģīķļņšūž", "äöõüšž"),
                    of("windows-1251", word -> alphabetic(word, "[а-яёіїє]+", "аеёиоуыэюяіїє")),
                    of("windows-1253", Script::greek),
                    wide("windows-31j", code -> code >= 0x8140 && code <= 0x9872, "階床壁柱梁構造屋根基礎鉄筋スラブコンクリート"),
                    wide("GBK", code -> isPair(code, 0xB0, 0xD7), "楼板墙柱梁层混凝土结构标高基础屋面钢筋常规矩形"),
                    wide("x-windows-949", code -> isPair(code, 0xB0, 0xC8), "슬래브바닥벽기둥보층콘크리트구조철근지붕초"),
                    wide("x-windows-950", code -> code >= 0xA440 && code <= 0xC67E, "樓板版牆柱樑梁層混凝土結構基礎屋頂鋼筋"))
            .flatMap(scripts -> scripts)
            .toList();

    /** From 0 to 1: the share of the characters beyond ASCII that are in likely words or signs. */
    double fit(List<String> texts) {
        double likely = 0;
        long all = 0;
        for (String text : texts) {
            Matcher token = TOKEN.matcher(text);
            while (token.find()) {
                long weight = token.group().chars().filter(c -> c > 127).count();
                all += weight;
                likely += weight == 0 ? 0 : weight * likeness(text, token.start(), token.end());
            }
        }
        return all == 0 ? 1 : likely / all;
    }

    private double likeness(String text, int from, int to) {
        String token = text.substring(from, to);
        boolean inWord = from > 0
                && to < text.length()
                && Character.isLetter(text.charAt(from - 1))
                && Character.isLetter(text.charAt(to));
        if (token.length() == 1 && (SIGNS_IN_WORDS.contains(token) || (SIGNS.contains(token) && !inWord))) {
            return 1;
        }
        return ODD_CASE.matcher(token).find() ? 0 : likeness.applyAsDouble(token);
    }

    /** A trimmed Java runtime may lack a code page. */
    private static Stream<Script> of(String page, ToDoubleFunction<String> likeness) {
        return Charset.isSupported(page) ? Stream.of(new Script(Charset.forName(page), likeness)) : Stream.empty();
    }

    /** One script for each alphabet, since a file seldom mixes languages. */
    private static Stream<Script> latin(String number, String... alphabets) {
        return Stream.of(alphabets)
                .flatMap(letters -> of("windows-" + number, word -> {
                    boolean spelt = word.chars()
                            .allMatch(c -> c < 128
                                    || letters.indexOf(c) >= 0
                                    || letters.indexOf(Character.toLowerCase(c)) >= 0);
                    if (!spelt || CROWDED.matcher(word).find()) {
                        return 0;
                    }
                    return word.chars().anyMatch(c -> c < 128) ? 1 : 0.6;
                }));
    }

    private static double vietnamese(String word) {
        String parts = Normalizer.normalize(word.toLowerCase(Locale.ROOT), Normalizer.Form.NFD);
        // Names are often run together, as in SànTầng.
        return SYLLABLE.matcher(parts).replaceAll("").isEmpty()
                ? (SYLLABLE.matcher(parts).matches() ? 1 : 0.7)
                : 0;
    }

    /** Unless it is short or in capitals, a word has one accent. */
    private static double greek(String word) {
        boolean accented = word.length() < 4 || word.matches("\\p{Lu}+|[Α-Ωα-ω]*[Ά-Ώά-ίό-ώ][α-ω]*");
        return accented ? alphabetic(word, "[ά-ώ]+", "αεηιουωάέήίόύώ") : 0;
    }

    private static double alphabetic(String word, String letters, String vowels) {
        String lower = word.toLowerCase(Locale.ROOT);
        if (!lower.matches(letters)) {
            return 0;
        }
        return lower.length() > 2 && lower.chars().anyMatch(c -> vowels.indexOf(c) >= 0) ? 1 : 0.55;
    }

    /** The everyday characters of these scripts lie in one range of codes. Those of building terms settle a tie. */
    private static Stream<Script> wide(String name, IntPredicate everyday, String terms) {
        return of(
                name,
                word -> word.chars()
                        .filter(c -> c > 127)
                        .mapToDouble(c -> {
                            byte[] code = Character.toString(c).getBytes(Charset.forName(name));
                            if (code.length == 2 && everyday.test((code[0] & 0xFF) << 8 | (code[1] & 0xFF))) {
                                return terms.indexOf(c) >= 0 ? 1 : 0.9;
                            }
                            boolean halfWidthKana = c >= 0xFF66 && c <= 0xFF9F;
                            return halfWidthKana ? 0.8 : 0;
                        })
                        .average()
                        .orElse(0));
    }

    private static boolean isPair(int code, int firstLead, int lastLead) {
        return code >> 8 >= firstLead && code >> 8 <= lastLead && (code & 0xFF) >= 0xA1;
    }
}
