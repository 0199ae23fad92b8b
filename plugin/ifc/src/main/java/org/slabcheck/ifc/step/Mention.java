package org.slabcheck.ifc.step;

import java.util.ArrayList;
import java.util.List;

/**
 * A reference to entity {@code id}, and the bytes that spell it.
 *
 * @param opening the offset of the bracket of a list that starts with this reference, or -1
 */
record Mention(int id, int start, int end, int opening) {
    static List<Mention> allIn(Entity entity) {
        StepBytes source = entity.file.source;
        int limit = entity.file.index.limit(entity.slot);
        List<Mention> mentions = new ArrayList<>();
        int brackets = 0;
        int opening = -1;
        int p = entity.file.index.start(entity.slot) + 1;
        while (p < limit) {
            int c = source.bytes[p];
            int next = p + 1;
            if (c == '#') {
                next = source.endOfDigits(next);
                if (next > p + 1) {
                    boolean first = opening >= 0 && source.skipBlank(opening + 1) == p;
                    mentions.add(new Mention(source.integer(p + 1, next), p, next, first ? opening : -1));
                }
                opening = -1;
            } else if (c == '(') {
                // The first bracket holds the attributes, and is no list.
                opening = brackets++ == 0 ? -1 : p;
            } else if (c == '/') {
                next = Math.max(next, source.skipBlank(p));
            } else if (c == '\'') {
                // A stray quote must not hide the references behind it.
                int end = source.endOfString(p);
                boolean closes = end > 0 && end <= limit && ",)".indexOf(source.at(source.skipBlank(end))) >= 0;
                next = closes ? end : next;
            }
            p = next;
        }
        return mentions;
    }
}
