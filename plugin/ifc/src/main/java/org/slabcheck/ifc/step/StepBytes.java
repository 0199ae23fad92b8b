package org.slabcheck.ifc.step;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.slabcheck.core.text.InputException;
import org.slabcheck.core.text.Text;

/** The bytes of a file, with the lexical rules that the index, the parser and the editor share. */
final class StepBytes {
    private static final int BLOCK = 1 << 12;

    final byte[] bytes;
    final String fileName;
    private int @Nullable [] linesBeforeBlock;

    /** Two offsets between which no comment closes. */
    private volatile long longComment;

    StepBytes(byte[] bytes, String fileName) {
        this.bytes = bytes;
        this.fileName = fileName;
    }

    /** The byte at an offset, or -1 outside the file. */
    int at(int offset) {
        return offset >= 0 && offset < bytes.length ? bytes[offset] & 0xFF : -1;
    }

    /** The first offset from here that is neither white space nor in a comment. */
    int skipBlank(int from) {
        int p = from;
        while (true) {
            int c = at(p);
            if (c >= 0 && c <= ' ') {
                p++;
            } else if (c == '/' && at(p + 1) == '*') {
                p = endOfComment(p + 2);
            } else {
                return p;
            }
        }
    }

    /** A long search is remembered: in a file full of comments that never close, each would repeat it. */
    private int endOfComment(int from) {
        long known = longComment;
        int p = from;
        while (p < bytes.length && !(bytes[p] == '*' && at(p + 1) == '/')) {
            p = p >= (int) (known >>> 32) && p < (int) known ? (int) known : p + 1;
        }
        if (p - from > BLOCK) {
            longComment = (long) from << 32 | p;
        }
        return Math.min(p + 2, bytes.length);
    }

    boolean startsWith(String latin1, int offset) {
        for (int i = 0; i < latin1.length(); i++) {
            if (at(offset + i) != latin1.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    int count(char wanted, int from, int to) {
        int count = 0;
        for (int p = from; p < to; p++) {
            count += bytes[p] == wanted ? 1 : 0;
        }
        return count;
    }

    /** Line breaks mean nothing in STEP, and writers with a fixed line length put them inside tokens. */
    int skipBreaks(int from) {
        int p = from;
        while (isBreak(at(p))) {
            p++;
        }
        return p;
    }

    /** The offset after the string that opens here, or -1 if it never closes. */
    int endOfString(int opening) {
        for (int p = opening + 1; p < bytes.length; p++) {
            if (bytes[p] == ';' && endsEntity(p)) {
                return -1;
            }
            if (bytes[p] != '\'') {
                continue;
            }
            int next = skipBreaks(p + 1);
            if (bytes[p - 1] == '\\' && at(p - 2) == 'S' && at(p - 3) == '\\') {
                // The apostrophe of \S\' is doubled by some writers and not by others.
                while (at(p + 1) == '\'') {
                    p++;
                }
                if (at(p + 1) == ',' || at(p + 1) == ')') {
                    return p + 1;
                }
            } else if (at(next) == '\'') {
                p = next;
            } else {
                return p + 1;
            }
        }
        return -1;
    }

    /** No true string holds the end of an entity and, on a new line, the start of another. */
    private boolean endsEntity(int semicolon) {
        int next = skipBreaks(semicolon + 1);
        return at(semicolon - 1) == ')' && next > semicolon + 1 && at(next) == '#' && at(endOfDigits(next + 1)) == '=';
    }

    int endOfDigits(int from) {
        int p = from;
        for (int next = from; next < bytes.length; next++) {
            if (isDigit(bytes[next])) {
                p = next + 1;
            } else if (!isBreak(bytes[next])) {
                break;
            }
        }
        return p;
    }

    /** The number that some digits spell, or -1 if it is too large. */
    int integer(int from, int to) {
        long value = 0;
        for (int p = from; p < to; p++) {
            if (isDigit(bytes[p])) {
                value = value * 10 + bytes[p] - '0';
                if (value > Integer.MAX_VALUE) {
                    return -1;
                }
            }
        }
        return (int) value;
    }

    int endOfWord(int from) {
        int end = from;
        for (int p = from; p < bytes.length; p++) {
            int c = bytes[p];
            if (isLetter(c) || isDigit(c) || c == '_' || c == '-') {
                end = p + 1;
            } else if (!isBreak(c)) {
                break;
            }
        }
        return end;
    }

    /** A keyword in upper case. */
    String word(int from, int to) {
        return token(from, to).toUpperCase(Locale.ROOT);
    }

    String token(int from, int to) {
        return new String(bytes, from, to - from, StandardCharsets.ISO_8859_1)
                .replace("\r", "")
                .replace("\n", "");
    }

    /** Counts from 1. Only messages need lines, so they are counted on first use. */
    synchronized int line(int offset) {
        if (linesBeforeBlock == null) {
            linesBeforeBlock = new int[bytes.length / BLOCK + 1];
            for (int i = 1; i < linesBeforeBlock.length; i++) {
                linesBeforeBlock[i] = linesBeforeBlock[i - 1] + breaks((i - 1) * BLOCK, i * BLOCK);
            }
        }
        return 1 + linesBeforeBlock[offset / BLOCK] + breaks(offset / BLOCK * BLOCK, offset);
    }

    InputException refusal(int offset, Text cause) {
        return InputException.atLine(fileName, line(Math.max(0, Math.min(offset, bytes.length - 1))), cause);
    }

    private int breaks(int from, int to) {
        int count = 0;
        for (int p = from; p < to; p++) {
            if (bytes[p] == '\n' || (bytes[p] == '\r' && at(p + 1) != '\n')) {
                count++;
            }
        }
        return count;
    }

    static boolean isBreak(int c) {
        return c == '\n' || c == '\r';
    }

    static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    static boolean isLetter(int c) {
        return (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z');
    }
}
