package org.slabcheck.cli;

import java.io.Console;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Instant;
import java.util.Map;
import org.slabcheck.check.output.summary.TerminalText;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;
import org.slabcheck.core.text.Language;
import org.slabcheck.core.text.Text;

/**
 * What a command may use of the process that it runs in.
 *
 * @param terminal whether {@code out} is a terminal
 */
public record Host(PrintWriter out, PrintWriter err, Map<String, String> environment, Clock clock, boolean terminal) {
    private static final Catalog TEXT = Catalog.of(Host.class);
    private static final long YEAR_10000 = 253_402_300_800L;

    public static Host ofProcess() {
        boolean terminal = isTerminal() && !"dumb".equals(System.getenv("TERM"));
        return new Host(utf8(System.out), utf8(System.err), System.getenv(), Clock.systemUTC(), terminal);
    }

    /** Java 17 has a console only on a terminal. Java 22 may have one anywhere, and a method that tells. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Runtime.version().feature() < 22
                            || (Boolean) Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }

    private static PrintWriter utf8(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    }

    /** Writes one line to {@code err}. */
    public void complain(Text message, Language language) {
        err.println(TerminalText.safe(TEXT.text("error", message).in(language)));
        err.flush();
    }

    /** The time to stamp on outputs. {@code SOURCE_DATE_EPOCH} fixes it, so that a run can be repeated exactly. */
    public Instant now() {
        String epoch = environment.getOrDefault("SOURCE_DATE_EPOCH", "");
        if (epoch.isEmpty()) {
            return clock.instant();
        }
        if (!epoch.matches("\\d{1,12}") || Long.parseLong(epoch) >= YEAR_10000) {
            throw new InputException(TEXT.text("badEpoch", epoch));
        }
        return Instant.ofEpochSecond(Long.parseLong(epoch));
    }
}
