package org.slabcheck.revision;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** BIMserver writes the header's strings unescaped, so that an author named O'Neil spoils the whole file. */
final class DownloadHeader {
    private static final int LONGEST_HEADER = 1 << 20;
    private static final Pattern TIMESTAMP = Pattern.compile("', '(\\d{4}-\\d\\d-\\d\\dT[\\d:]{8})', \\(");

    private DownloadHeader() {}

    /** Keeps only what a check reads of the header: the time and the schema. */
    static byte[] repair(byte[] step) {
        String start = new String(step, 0, Math.min(step.length, LONGEST_HEADER), StandardCharsets.ISO_8859_1);
        int schema = start.indexOf("\nFILE_SCHEMA ((");
        if (schema < 0) {
            return step;
        }
        Matcher time = TIMESTAMP.matcher(start).region(0, schema);
        String header = "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','"
                + (time.find() ? time.group(1) : "") + "',(''),(''),'','','');";
        ByteArrayOutputStream repaired = new ByteArrayOutputStream(header.length() + step.length - schema);
        repaired.writeBytes(header.getBytes(StandardCharsets.US_ASCII));
        repaired.write(step, schema, step.length - schema);
        return repaired.toByteArray();
    }
}
