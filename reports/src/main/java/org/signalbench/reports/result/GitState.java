package org.signalbench.reports.result;

/** The commit of the repository that holds the suite, and whether any file differed from it. */
public record GitState(String commit, boolean dirty) {}
