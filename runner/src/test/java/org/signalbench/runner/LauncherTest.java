package org.signalbench.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher in a make-believe checkout, with scripts in the place of Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final String SOURCE = "a checkout/sut/src/main/A.java";

    private Project machine;

    @BeforeEach
    void install(@TempDir Path folder) throws Exception {
        machine = new Project(folder)
                .write("a checkout/pom.xml", "")
                .write("a checkout/sut/pom.xml", "")
                .write("a checkout/features/a.feature", "")
                .write(SOURCE, "");
        script("mvn", "echo building; touch runner/target/signalbench.jar");
        script("java", "pwd; printf '[%s]' \"$@\"; exit 1");
        Path launcher = machine.path("a checkout/signalbench");
        Files.copy(Project.CHECKOUT.resolve("signalbench"), launcher, StandardCopyOption.COPY_ATTRIBUTES);
        Files.createSymbolicLink(machine.path("link"), launcher);
    }

    private void script(String name, String body) {
        machine.write("bin/" + name, "#!/bin/sh\n" + body + "\n");
        machine.path("bin/" + name).toFile().setExecutable(true);
    }

    private Outcome launch() throws Exception {
        return Processes.run(
                machine.path(""),
                Map.of("PATH", machine.path("bin") + ":" + System.getenv("PATH"), "JAVA_HOME", ""),
                List.of("./link", "run", "two words", "*"));
    }

    private void buildLongAgo() throws Exception {
        launch();
        FileTime longAgo = FileTime.from(Instant.parse("2020-01-01T00:00:00Z"));
        try (Stream<Path> files = Files.walk(machine.path("a checkout"))) {
            for (Path file : files.toList()) {
                Files.setLastModifiedTime(file, longAgo);
            }
        }
    }

    @Test
    void itBuildsOnceOnStandardErrorThenHandsOverArgumentsAndExitCode() throws Exception {
        Outcome first = launch();

        assertThat(first.err()).contains("building");
        assertThat(first.out())
                .startsWith(machine.path("").toRealPath() + "\n")
                .endsWith("a checkout/runner/target/signalbench.jar][run][two words][*]");
        assertThat(first.exit()).isEqualTo(1);
        assertThat(launch().err()).isEmpty();
    }

    @Test
    void aChangedOrDeletedSourceMakesTheJarStaleAndAFeatureDoesNot() throws Exception {
        buildLongAgo();
        machine.write("a checkout/features/a.feature", "changed");
        assertThat(launch().err()).isEmpty();

        machine.write(SOURCE, "changed");
        assertThat(launch().err()).contains("building");

        buildLongAgo();
        Files.delete(machine.path(SOURCE));
        assertThat(launch().err()).contains("building");
    }

    @Test
    void afterAFailedBuildNoJarIsRun() throws Exception {
        script("mvn", "touch runner/target/signalbench.jar; exit 1");

        for (Outcome outcome : List.of(launch(), launch())) {
            assertThat(outcome.exit()).isEqualTo(3);
            assertThat(outcome.out()).isEmpty();
        }
    }
}
