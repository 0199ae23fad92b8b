package org.slabcheck.testmodels;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;

/** GlobalIds that depend on a key alone, so that an element keeps its id when others are added. */
final class GlobalIds {
    private static final String DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";

    private final Map<String, Integer> uses = new HashMap<>();

    /** A key that comes again gets another id. */
    String next(String key) {
        String unique = key + "/" + uses.merge(key, 1, Integer::sum);
        UUID uuid = UUID.nameUUIDFromBytes(unique.getBytes(StandardCharsets.UTF_8));
        BigInteger bits = new BigInteger(uuid.toString().replace("-", ""), 16);
        StringBuilder id = new StringBuilder();
        for (int shift = 126; shift >= 0; shift -= 6) {
            id.append(DIGITS.charAt(bits.shiftRight(shift).intValue() & 63));
        }
        return id.toString();
    }
}
