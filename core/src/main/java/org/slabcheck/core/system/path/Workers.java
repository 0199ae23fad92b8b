package org.slabcheck.core.system.path;

import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Runs a few jobs at a time, and hands each result back on the thread that waits for it. */
final class Workers implements AutoCloseable {
    /** The heap that the analysis of a large floor needs. */
    private static final long BYTES_PER_JOB = 400L << 20;

    private final int count = (int) Math.max(
            1,
            Math.min(
                    Runtime.getRuntime().availableProcessors(),
                    Runtime.getRuntime().maxMemory() / BYTES_PER_JOB));

    private final ExecutorService threads = Executors.newFixedThreadPool(count, job -> {
        Thread thread = new Thread(job, "slabcheck-floor");
        thread.setDaemon(true);
        return thread;
    });

    private final CompletionService<Runnable> finished = new ExecutorCompletionService<>(threads);
    private int running;

    boolean hasRoom() {
        return running < count;
    }

    boolean isIdle() {
        return running == 0;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The future comes back through the queue.
    <T> void start(Supplier<T> job, Consumer<T> whenDone) {
        running++;
        finished.submit(() -> {
            T result = job.get();
            return () -> whenDone.accept(result);
        });
    }

    /** Waits for one job, and throws what it threw. */
    void awaitOne() {
        try {
            running--;
            finished.take().get().run();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted while floors were being checked", e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }
}
