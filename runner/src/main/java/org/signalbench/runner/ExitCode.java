package org.signalbench.runner;

import org.signalbench.reports.result.Verdict;

/** The exit codes that scripts rely on. */
final class ExitCode {
    static final int OK = 0;
    static final int NOT_SHOWN_TO_CONFORM = 1;
    static final int BAD_INPUT = 2;
    static final int HARNESS_BROKE = 3;

    private ExitCode() {}

    static int of(Verdict runVerdict) {
        return switch (runVerdict) {
            case PASSED -> OK;
            case ERROR -> HARNESS_BROKE;
            default -> NOT_SHOWN_TO_CONFORM;
        };
    }
}
