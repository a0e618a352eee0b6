package org.signalbench.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.signalbench.runner.Processes.jarCommand;
import static org.signalbench.runner.Samples.feature;
import static org.signalbench.runner.Samples.passing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A team's jar, compiled against the shaded jar alone. */
class TeamCodeIT extends InProject {
    @TempDir
    static Path build;

    @BeforeAll
    static void buildJar() throws Exception {
        Path example = Project.CHECKOUT.resolve("examples/java/src");
        Project sources = new Project(build)
                .write(
                        "Atp.java",
                        Files.readString(example.resolve("main/java/org/signalbench/example/BeaconAtp.java"))
                                .replace("public final class BeaconAtp", "public final class Atp")
                                .replace("Object type = ", """
                                if (Long.valueOf(97).equals(message.get("kmh"))) throw new IllegalStateException("fuse");
                                while (Long.valueOf(98).equals(message.get("kmh"))) java.util.concurrent.locks.LockSupport.park();
                                if (Long.valueOf(99).equals(message.get("kmh"))) System.exit(0);
                                Object type ="""))
                .write("classes/META-INF/services/org.signalbench.api.Implementation", "org.signalbench.example.Atp");
        tool(
                "javac",
                "-proc:none",
                "-cp",
                Processes.JAR.toString(),
                "-d",
                sources.path("classes").toString(),
                sources.path("Atp.java").toString(),
                example.resolve("test/java/org/signalbench/example/BeaconSteps.java")
                        .toString());
        tool("jar", "-cf", jar(), "-C", sources.path("classes").toString(), ".");
    }

    private static void tool(String name, String... arguments) {
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }

    private static String jar() {
        return build.resolve("team.jar").toString();
    }

    @Test
    void itsImplementationAndItsStepsRunAndItsFaultsAreErrors() throws Exception {
        String ownSteps = """
        @req:A
        Scenario: S
        Given the ATP is in charge under Speed80
        When the train passes 2 stop beacons
        Then the emergency brake was requested 2 times
        """;
        project.write(
                FEATURE,
                feature(
                        ownSteps,
                        ownSteps.replace("2 times", "3 times"),
                        passing("@req:A", "throws").replace("85", "97"),
                        passing("@req:A", "hangs").replace("85", "98"),
                        ownSteps));

        Outcome outcome = Processes.run(
                project.path(""),
                Map.of(),
                jarCommand(
                        "run",
                        "--no-html",
                        "--sut",
                        "atp=" + jar(),
                        "--sut-timeout",
                        "3",
                        "--classpath",
                        jar(),
                        "--glue",
                        "org.signalbench.example"));

        assertThat(outcome.exit()).isEqualTo(3);
        assertThat(outcome.scenarios("verdict")).containsExactly("passed", "failed", "error", "error", "passed");
        assertThat(outcome.out())
                .contains(
                        "Observed: 2 requests",
                        "IllegalStateException: fuse",
                        "Atp.input",
                        "did not reply",
                        "Beacon ATP 0.1");
    }

    @Test
    void callingExitIsNoPass() throws Exception {
        project.write(FEATURE, feature(passing("@req:A", "exits").replace("85", "99")));

        Outcome outcome = Processes.run(project.path(""), Map.of(), jarCommand("run", "--sut", "atp=" + jar()));

        assertThat(outcome.exit()).isEqualTo(3);
        assertThat(outcome.err()).contains("called System.exit");
    }
}
