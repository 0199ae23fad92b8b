package org.slabcheck.remote.client;

import org.slabcheck.core.text.Text;

/** Hears what an exchange with a server is waiting for. It may hear the same many times. */
public interface Watcher {
    /** {@code percent} is negative if unknown. */
    void show(Text step, int percent);
}
