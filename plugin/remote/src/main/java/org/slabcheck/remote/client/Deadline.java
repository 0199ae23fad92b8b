package org.slabcheck.remote.client;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;

/** Limits a whole exchange with a server. BIMserver's client would wait for ever on one that has stopped answering. */
public final class Deadline {
    private static final Catalog TEXT = Catalog.of(Deadline.class);

    private Deadline() {}

    public static <T> T within(Duration limit, Supplier<T> exchange) {
        FutureTask<T> task = new FutureTask<>(exchange::get);
        Thread worker = new Thread(task, "slabcheck-client");
        worker.setDaemon(true);
        worker.start();
        try {
            return task.get(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw new InputException(TEXT.text("timeOut", limit.toSeconds()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InputException(TEXT.text("interrupted"));
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } finally {
            task.cancel(true);
        }
    }
}
