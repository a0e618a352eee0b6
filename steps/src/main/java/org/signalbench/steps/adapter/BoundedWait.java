package org.signalbench.steps.adapter;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionTimeoutException;

/** Every wait on an outside implementation. A poll blocks for a moment, so an answer is seen at once and no core spins. */
final class BoundedWait {
    private static final long POLL_MS = 50;

    private BoundedWait() {}

    /** Returns whether the work ended within the limit, well or badly. */
    static boolean until(Duration limit, Future<?> work) {
        // Most replies come sooner than Awaitility can be set up.
        return endsSoon(work) || poll(limit, () -> endsSoon(work));
    }

    private static boolean endsSoon(Future<?> work) {
        try {
            work.get(POLL_MS, TimeUnit.MILLISECONDS);
        } catch (ExecutionException | TimeoutException seenBelow) {
            // The caller takes the outcome from the future.
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new AdapterFault("The wait for the implementation was interrupted.");
        }
        return work.isDone();
    }

    static boolean until(Duration limit, Thread thread) {
        return poll(limit, () -> {
            thread.join(POLL_MS);
            return !thread.isAlive();
        });
    }

    private static boolean poll(Duration limit, Callable<Boolean> done) {
        try {
            Awaitility.await()
                    .pollInSameThread()
                    .pollDelay(Duration.ZERO)
                    .pollInterval(Duration.ZERO)
                    .dontCatchUncaughtExceptions()
                    .atMost(limit)
                    .until(done);
            return true;
        } catch (ConditionTimeoutException tooLong) {
            return false;
        }
    }
}
