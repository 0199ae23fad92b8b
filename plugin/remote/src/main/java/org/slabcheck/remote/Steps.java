package org.slabcheck.remote;

import org.slabcheck.check.output.summary.TerminalText;
import org.slabcheck.cli.Host;
import org.slabcheck.cli.Progress;
import org.slabcheck.core.text.Language;
import org.slabcheck.core.text.Text;
import org.slabcheck.remote.client.Watcher;

/** Shows what a command is waiting for: as a bar on a terminal, and elsewhere as one line for each step. */
final class Steps implements Watcher, AutoCloseable {
    private final Host host;
    private final Language language;
    private final Progress bar;
    private String last = "";

    Steps(Host host, Language language) {
        this.host = host;
        this.language = language;
        this.bar = new Progress(host, language);
    }

    @Override
    public synchronized void show(Text step, int percent) {
        if (host.terminal()) {
            bar.show(step, Math.max(0, percent) / 100.0);
        } else if (!step.in(language).equals(last)) {
            say(step);
        }
    }

    /** A line that stays. */
    synchronized void say(Text news) {
        bar.close();
        last = news.in(language);
        host.err().println(TerminalText.safe(last));
        host.err().flush();
    }

    @Override
    public void close() {
        bar.close();
    }
}
