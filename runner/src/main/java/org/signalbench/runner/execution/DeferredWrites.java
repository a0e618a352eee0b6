package org.signalbench.runner.execution;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.signalbench.reports.text.FileWork;

/**
 * Writing that waits until the scenario on its thread has ended. Cucumber tells its listeners under one lock, so writing
 * there would hold up every other thread.
 */
final class DeferredWrites implements TestExecutionListener {
    private static final ThreadLocal<List<FileWork.Job>> WAITING = ThreadLocal.withInitial(ArrayList::new);

    private volatile @Nullable Throwable failure;

    void add(FileWork.Job job) {
        WAITING.get().add(job);
    }

    // JUnit would only log what a listener throws.
    @Override
    public void executionFinished(TestIdentifier identifier, TestExecutionResult result) {
        try {
            for (FileWork.Job job : WAITING.get()) {
                job.run();
            }
        } catch (IOException | RuntimeException | Error unwritten) {
            failure = unwritten;
        } finally {
            WAITING.remove();
        }
    }

    void checkAllWritten() throws IOException {
        Throwable unwritten = failure;
        if (unwritten != null) {
            throw unwritten instanceof IOException ofDisk ? ofDisk : new IOException(unwritten);
        }
    }
}
