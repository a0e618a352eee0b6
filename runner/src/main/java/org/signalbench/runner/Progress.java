package org.signalbench.runner;

import java.io.PrintWriter;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import org.signalbench.reports.result.Verdict;

/** Shows on standard error how far a long run has come. A short run shows nothing. */
final class Progress implements AutoCloseable {
    private static final long QUIET_MS = 2_000;
    private static final long TERMINAL_PERIOD_MS = 250;
    private static final long LOG_PERIOD_MS = 5_000;

    private final int total;
    private final PrintWriter err;
    private final boolean overwrite;
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    private int finished;
    private int notPassed;
    private int shownLength;
    private boolean closed;
    private String activity = "";

    Progress(int total, PrintWriter err, boolean overwrite) {
        this.total = total;
        this.err = err;
        this.overwrite = overwrite;
    }

    static Progress start(int total, Environment environment) {
        Progress progress = new Progress(total, environment.err(), environment.interactive());
        ScheduledFuture<?> unused = progress.clock.scheduleAtFixedRate(
                progress::show,
                QUIET_MS,
                environment.interactive() ? TERMINAL_PERIOD_MS : LOG_PERIOD_MS,
                TimeUnit.MILLISECONDS);
        return progress;
    }

    synchronized void scenarioFinished(Verdict verdict) {
        finished++;
        notPassed += verdict == Verdict.PASSED ? 0 : 1;
    }

    /** For work that is not a run of scenarios. The words take the place of the count. */
    synchronized void describe(String words) {
        activity = words;
    }

    synchronized void show() {
        if (closed) {
            return;
        }
        String line = !activity.isEmpty()
                ? activity
                : finished + " of " + total + " scenarios" + (notPassed == 0 ? "" : ", " + notPassed + " not passed")
                        + (finished == total ? "; writing the reports" : "");
        err.print(
                overwrite
                        ? "\r" + line + " ".repeat(Math.max(0, shownLength - line.length()))
                        : line + System.lineSeparator());
        err.flush();
        shownLength = line.length();
    }

    @Override
    public synchronized void close() {
        closed = true;
        clock.shutdownNow();
        if (overwrite && shownLength > 0) {
            err.print("\r" + " ".repeat(shownLength) + "\r");
            err.flush();
        }
    }
}
