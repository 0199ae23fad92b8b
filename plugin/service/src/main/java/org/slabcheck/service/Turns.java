package org.slabcheck.service;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/** The order in which runs get the server. BIMserver starts a thread for each new revision, and those wait here. */
final class Turns {
    /** A check uses every core and holds a whole model in memory. A second keeps one big model from stalling all. */
    private static final int CHECKS_AT_ONCE = 2;

    private final Semaphore checking = new Semaphore(CHECKS_AT_ONCE, true);
    private final Lock writing = new ReentrantLock(true);
    private final Map<Long, Lock> byProject = new ConcurrentHashMap<>();

    /** Held for a whole run, so that a second run on a revision sees what the first has stored. */
    Lock project(long poid) {
        return byProject.computeIfAbsent(poid, unused -> new ReentrantLock(true));
    }

    Semaphore checking() {
        return checking;
    }

    /** Runs write one at a time: BIMserver lets two writers take the same revision number or schema name. */
    Lock writing() {
        return writing;
    }
}
