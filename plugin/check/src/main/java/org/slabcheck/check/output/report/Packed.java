package org.slabcheck.check.output.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.zip.DeflaterOutputStream;

/** Bulky data as text that the page unpacks when it is asked for. */
final class Packed {
    private Packed() {}

    static String of(byte[] content) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (DeflaterOutputStream out = new DeflaterOutputStream(packed)) {
            out.write(content);
        } catch (IOException e) {
            throw new IllegalStateException("Data could not be packed in memory", e);
        }
        return Base64.getEncoder().encodeToString(packed.toByteArray());
    }
}
