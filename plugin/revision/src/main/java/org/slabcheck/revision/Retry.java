package org.slabcheck.revision;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import org.bimserver.shared.exceptions.ServiceException;

/** BIMserver fails a request that meets another on the same record, and asks to be tried again. */
public final class Retry {
    private static final int ATTEMPTS = 20;
    private static final Duration PAUSE = Duration.ofMillis(50);
    private static final Pattern CONFLICT =
            Pattern.compile("(?i)concurrent ?modification|Database error|too many conflicts");

    /** Requests that can be made again after a failure. */
    public interface Attempt<T> {
        T make() throws ServiceException;
    }

    private Retry() {}

    public static <T> T onConflict(Attempt<T> attempt) throws ServiceException {
        for (int count = 1; ; count++) {
            try {
                return attempt.make();
            } catch (ServiceException e) {
                if (count == ATTEMPTS
                        || !CONFLICT.matcher(String.valueOf(e.getMessage())).find()) {
                    throw e;
                }
                LockSupport.parkNanos(PAUSE.toNanos() * count);
            }
        }
    }
}
