package org.signalbench.runner.gherkin;

import org.signalbench.reports.input.InputFile;

/**
 * A file of the suite. {@code inSuite} is its path from the suite's folder, and {@code inReports} the same with that
 * folder's name in front. Neither depends on the working directory.
 */
public record SuiteFile(InputFile input, String inSuite, String inReports, String subsystem) {}
