package org.slabcheck.ifc.step;

import java.util.ArrayList;
import java.util.List;

/** A reference to entity {@code id}, and the bytes that spell it. */
record Mention(int id, int start, int end) {
    static List<Mention> allIn(Entity entity) {
        StepBytes source = entity.file.source;
        int limit = entity.file.index.limit(entity.slot);
        List<Mention> mentions = new ArrayList<>();
        int p = entity.file.index.start(entity.slot) + 1;
        while (p < limit) {
            int c = source.bytes[p];
            int next = p + 1;
            if (c == '#') {
                next = source.endOfDigits(next);
                if (next > p + 1) {
                    mentions.add(new Mention(source.integer(p + 1, next), p, next));
                }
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
