package org.slabcheck.ifc.write;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import org.slabcheck.ifc.step.Entity;
import org.slabcheck.ifc.step.StepFile;

/** Makes GlobalIds that are new to a file and the same in every run. */
final class GlobalIds {
    private static final String DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";
    private static final int LENGTH = 22;

    private final Set<String> taken = new HashSet<>();

    GlobalIds(StepFile file, Set<Integer> removed) {
        for (Entity entity : file.all("IfcRoot")) {
            if (!removed.contains(entity.id())) {
                taken.add(entity.salvagedText("GlobalId"));
            }
        }
    }

    /** The same seed gives another id each time, because elements may share a GlobalId. */
    String next(String seed) {
        String id = compress(seed);
        while (!taken.add(id)) {
            id = compress(seed + id);
        }
        return id;
    }

    /** A name-based UUID as a number in base 64, which is IFC's form. */
    private static String compress(String name) {
        UUID uuid = UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8));
        BigInteger number = new BigInteger(uuid.toString().replace("-", ""), 16);
        StringBuilder id = new StringBuilder();
        for (int digit = LENGTH - 1; digit >= 0; digit--) {
            id.append(DIGITS.charAt(number.shiftRight(6 * digit).intValue() & 63));
        }
        return id.toString();
    }
}
