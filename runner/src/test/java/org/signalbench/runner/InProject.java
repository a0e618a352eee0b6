package org.signalbench.runner;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a fresh project whose catalogue has the one requirement A. */
abstract class InProject {
    static final String FEATURE = "features/a.feature";

    Project project;

    @BeforeEach
    void createProject(@TempDir Path folder) {
        project = new Project(folder).requirements("A");
    }
}
