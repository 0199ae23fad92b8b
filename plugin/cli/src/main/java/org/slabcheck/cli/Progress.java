package org.slabcheck.cli;

import java.util.Locale;
import org.slabcheck.check.output.summary.TerminalText;
import org.slabcheck.core.text.Language;
import org.slabcheck.core.text.Text;

/** One line that shows how far a run has come. It appears on a terminal only, and leaves nothing behind. */
public final class Progress implements AutoCloseable {
    private static final int BAR_COLUMNS = 24;

    /** A longer line could wrap, and then could not be wiped. */
    private static final int LABEL_COLUMNS = 44;

    private final Host host;
    private final Language language;
    private String line = "";
    private double furthest;

    public Progress(Host host, Language language) {
        this.host = host;
        this.language = language;
    }

    /** {@code done} is the share of the whole run, and never goes back. Any thread may call this. */
    public synchronized void show(Text activity, double done) {
        if (!host.terminal()) {
            return;
        }
        furthest = Math.min(1, Math.max(furthest, done));
        int filled = (int) (furthest * BAR_COLUMNS);
        String label = TerminalText.shorten(TerminalText.safe(activity.in(language)), LABEL_COLUMNS);
        draw(String.format(
                Locale.ROOT,
                "[%s%s] %3d%% %s",
                "#".repeat(filled),
                "-".repeat(BAR_COLUMNS - filled),
                (int) (100 * furthest),
                label));
    }

    @Override
    public synchronized void close() {
        draw("");
    }

    /** Spaces wipe the last line, since not every Windows console knows escape codes. */
    private void draw(String next) {
        if (!next.equals(line)) {
            host.out()
                    .print("\r" + next + " ".repeat(Math.max(0, TerminalText.width(line) - TerminalText.width(next)))
                            + "\r");
            host.out().flush();
            line = next;
        }
    }
}
