package org.slabcheck.core;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Spreads work over spare cores. Parallel streams are not used: the host program may have set the common pool to no
 * threads, and Java 17 can then spin for ever when two floors give it work at once.
 */
public final class Parallel {
    private static final Semaphore SPARE_CORES =
            new Semaphore(Runtime.getRuntime().availableProcessors() - 1);

    private Parallel() {}

    /** In the order of the items. The caller works too, and never waits for a core, so calls may be nested. */
    public static <T, R> List<R> map(List<T> items, Function<? super T, ? extends R> job) {
        AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
        AtomicInteger next = new AtomicInteger();
        AtomicReference<Throwable> fault = new AtomicReference<>();
        Runnable work = () -> {
            try {
                for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
                    results.set(i, job.apply(items.get(i)));
                }
            } catch (RuntimeException | Error e) {
                next.set(items.size());
                fault.compareAndSet(null, e);
            }
        };
        List<Thread> threads = new ArrayList<>();
        try {
            while (threads.size() + 1 < items.size() && SPARE_CORES.tryAcquire()) {
                Thread thread = new Thread(work, "slabcheck-parallel");
                threads.add(thread);
                thread.setDaemon(true);
                thread.start();
            }
            work.run();
            threads.forEach(Parallel::await);
        } finally {
            SPARE_CORES.release(threads.size());
        }
        if (fault.get() instanceof Error error) {
            throw error;
        }
        if (fault.get() instanceof RuntimeException exception) {
            throw exception;
        }
        return IntStream.range(0, items.size()).mapToObj(results::get).toList();
    }

    /** The same, with the results of each item joined. */
    public static <T, R> List<R> flatMap(List<T> items, Function<? super T, Stream<R>> job) {
        return Parallel.<T, List<R>>map(items, item -> job.apply(item).toList()).stream()
                .flatMap(List::stream)
                .toList();
    }

    private static void await(Thread thread) {
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted while waiting for parallel work", e);
        }
    }
}
