package org.signalbench.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.signalbench.runner.Samples.atpWhoseAnswers;
import static org.signalbench.runner.Samples.failing;
import static org.signalbench.runner.Samples.feature;
import static org.signalbench.runner.Samples.passing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.signalbench.reports.output.Folders;
import org.signalbench.reports.text.Sha256;

class OutputFolderTest extends InProject {
    @BeforeEach
    void writeFeature() {
        project.write(FEATURE, feature(passing("@req:A", "Kept"), failing("@req:A", "Removed")));
    }

    @Test
    void aFolderThatIsUsedAgainHoldsThisRunOnly() throws IOException {
        project.signalbench("run");

        Outcome outcome =
                project.write(FEATURE, feature(passing("@req:A", "Kept"))).run();

        assertThat(outcome.exit()).isZero();
        assertThat(outcome.report().resolve("index.html")).doesNotExist();
        assertThat(Folders.files(outcome.report()))
                .allSatisfy(file -> assertThat(file).content().doesNotContain("Removed"));
        assertThat(project.path("reports").toFile().list()).containsExactly("latest");
    }

    @Test
    void theChecksumsCoverEveryOtherFile() throws IOException {
        Outcome outcome = project.run();

        List<String> lines = outcome.read("SHA256SUMS").lines().toList();
        assertThat(lines).hasSize(Folders.files(outcome.report()).size() - 1);
        for (String line : lines) {
            assertThat(line).startsWith(Sha256.of(outcome.report().resolve(line.substring(66))) + "  ");
        }
        // The test vector of FIPS 180-2.
        assertThat(Sha256.of("abc")).isEqualTo("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    }

    @Test
    void aFolderOfTheUsersIsNeverReplacedEvenIfItLooksLikeAReport() {
        project.write("mine/summary.json", "{\"format\": 1}").write("mine/SHA256SUMS", "0  summary.json");

        Outcome outcome = project.run("--out", "mine");

        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.err()).contains("mine: the folder holds files that Signalbench did not write");
        assertThat(project.path("mine/summary.json")).hasContent("{\"format\": 1}");
    }

    @Test
    void aFileThatTheUserAddedToAReportIsNotLost() {
        project.run();

        Outcome outcome = project.write("reports/latest/notes.txt", "mine").run();

        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.err()).contains("such as notes.txt");
        assertThat(project.path("reports/latest/notes.txt")).hasContent("mine");
    }

    @Test
    void norIsOneThatIsAddedDuringTheRun() {
        project.testing(atpWhoseAnswers(reply -> {
            project.write("reports/latest/notes.txt", "mine");
            return reply;
        }));

        assertThat(project.run("--threads", "1").exit()).isEqualTo(2);
        assertThat(project.path("reports/latest/notes.txt")).hasContent("mine");
    }

    @Test
    void aRefusedRunLeavesTheEarlierReportAndSaysThatItIsOld() {
        String earlier = project.run().read("SHA256SUMS");

        Outcome refused = project.run("--tags", "@nothing");

        assertThat(refused.err()).contains("The report in reports/latest is from an earlier run");
        assertThat(refused.read("SHA256SUMS")).isEqualTo(earlier);
    }

    @Test
    void aLinkStaysALink() throws IOException {
        Path real = Files.createDirectory(project.path("real"));
        Files.createSymbolicLink(project.path("link"), real);

        project.run("--out", "link");
        project.run("--out", "link");

        assertThat(project.path("link")).isSymbolicLink();
        assertThat(real.resolve("summary.json")).exists();
    }

    @Test
    void theWorkingDirectoryIsFilledWhereItIs() throws IOException {
        Path here = Files.createDirectory(project.path("here"));
        Object identity = Files.getAttribute(here, "fileKey");

        new Project(here).run("../features", "--out", ".");
        Outcome again = new Project(here).run("../features", "--out", ".");

        assertThat(again.exit()).isEqualTo(1);
        assertThat(Files.getAttribute(here, "fileKey")).isEqualTo(identity);
        assertThat(here.toFile().list()).hasSize(7).contains("summary.json", "SHA256SUMS");
    }
}
