package org.slabcheck.check.output.bcf;

import java.util.Arrays;
import java.util.Optional;

/** The versions of BCF-XML that can be written. */
public enum BcfVersion {
    V2_1("2.1"),
    V3_0("3.0");

    private final String number;

    BcfVersion(String number) {
        this.number = number;
    }

    /** As users and the archive write it. */
    public String number() {
        return number;
    }

    public static Optional<BcfVersion> parse(String number) {
        return Arrays.stream(values())
                .filter(each -> each.number.equals(number))
                .findFirst();
    }
}
