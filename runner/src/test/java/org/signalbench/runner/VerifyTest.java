package org.signalbench.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.signalbench.runner.Samples.atpWhoseAnswers;
import static org.signalbench.runner.Samples.failing;
import static org.signalbench.runner.Samples.feature;
import static org.signalbench.runner.Samples.passing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.signalbench.reports.evidence.Ed25519;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.output.Folders;
import org.signalbench.reports.text.Sha256;
import org.signalbench.sut.kernel.Reply;

class VerifyTest extends InProject {
    private static final String LATEST = "reports/latest";
    // The keys of test 1 in RFC 8032, section 7.1, behind the DER prefixes of RFC 8410, and the public key of test 2.
    private static final String PRIVATE =
            "302e020100300506032b657004220420" + "9d61b19deffd5a60ba844af492ec2cc44449c5697b326919703bac031cae7f60";
    private static final String PUBLIC =
            "302a300506032b6570032100" + "d75a980182b10ab7d54bfed3c964073a0ee172f3daa62325af021a68f707511a";
    private static final String OTHER_PUBLIC =
            "302a300506032b6570032100" + "3d4017c3e843895a92b70aa74d1b7ebc9c982ccf2ec4968cc0cd55f12af4660c";

    private Outcome run;

    @BeforeEach
    void runOnce() {
        String withFixture = passing("@req:A", "Good").replace("Given", "Given the ATP settings \"ours\"\nAnd");
        run = project.write(
                        FEATURE, feature(withFixture, failing("@req:A", "Bad")).getBytes(StandardCharsets.UTF_16))
                .write("fixtures/atp/ours.yaml", "warning_ms: 2500")
                .write("private.pem", pem("PRIVATE KEY", PRIVATE))
                .write("public.pem", pem("PUBLIC KEY", PUBLIC))
                .write("other.der", HexFormat.of().parseHex(OTHER_PUBLIC))
                .run();
    }

    private static String pem(String kind, String hex) {
        return "-----BEGIN " + kind + "-----\r\n"
                + Base64.getEncoder().encodeToString(HexFormat.of().parseHex(hex)) + "\r\n-----END " + kind
                + "-----\r\n";
    }

    /** Edits a file of the report, and mends the checksums as a forger would. */
    private void forge(String name, UnaryOperator<String> edit) {
        String old = run.read(name);
        String forged = edit.apply(old);
        project.write(LATEST + "/SHA256SUMS", run.read("SHA256SUMS").replace(Sha256.of(old), Sha256.of(forged)))
                .write(LATEST + "/" + name, forged);
    }

    @Test
    void aReportHoldsItsInputsAsTheyWereSaved() {
        assertThat(run.summary().get("inputs").findValuesAsText("file"))
                .containsExactly(
                        "inputs/features/a.feature",
                        "inputs/features/requirements.yaml",
                        "inputs/fixtures/atp/ours.yaml");
        assertThat(run.report().resolve("inputs/features/a.feature")).hasSameBinaryContentAs(project.path(FEATURE));
    }

    @Test
    void eachChangedMissingAndAddedFileIsNamed() throws IOException {
        project.write(LATEST + "/junit.xml", "<ok/>").write(LATEST + "/inputs/.extra", "");
        Files.delete(run.report().resolve("traceability.csv"));
        Path copy = Files.move(run.report().resolve("messages.ndjson"), project.path("moved"));
        Files.createSymbolicLink(run.report().resolve("messages.ndjson"), copy);

        Outcome outcome = project.signalbench("verify", LATEST);

        assertThat(outcome.exit()).isEqualTo(1);
        assertThat(outcome.out().lines())
                .containsExactly(
                        "changed: junit.xml",
                        "changed: messages.ndjson",
                        "missing: traceability.csv",
                        "added: inputs/.extra",
                        "NOT VERIFIED: 4 findings in reports/latest.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"SHA256SUMS", "summary.json", "junit.xml", "inputs/fixtures/atp/ours.yaml"})
    void aFileTakenAwayWithItsChecksumIsStillMissed(String name) throws IOException {
        project.write(LATEST + "/SHA256SUMS", run.read("SHA256SUMS").replaceAll(".*  " + name + "\n", ""));
        Files.delete(run.report().resolve(name));

        Outcome outcome = project.signalbench("verify", LATEST);

        assertThat(outcome.exit()).isEqualTo(1);
        assertThat(outcome.out()).contains("missing: " + name);
    }

    @Test
    void aReportReplaysElsewhereWithoutItsProject() throws IOException {
        Files.createDirectories(project.path("assessor/features"));
        Files.move(run.report(), project.path("assessor/features/handed over"));
        Folders.delete(project.path("features"));
        Folders.delete(project.path("fixtures"));

        Outcome outcome = project.signalbench("verify", "assessor/features/handed over", "--replay");

        assertThat(outcome.out())
                .contains("VERIFIED: the", "same verdicts and traces in 2 scenarios", "verdict was FAILED");
        assertThat(outcome.exit()).isZero();
    }

    @Test
    void aPartialRunWithACatalogueFromElsewhereReplaysToo() {
        project.write("doors/export.csv", "id,text\nA,Elsewhere.")
                .write("features/broken.feature", "Not Gherkin")
                .run(FEATURE + ":3", "--requirements", "doors/export.csv");

        assertThat(project.signalbench("verify", LATEST, "--replay").out()).contains("in 1 scenario.");
    }

    @Test
    void aForgedVerdictFoolsTheHashesAndNotTheReplay() {
        forge("summary.json", summary -> summary.replace("\"failed\"", "\"passed\""));

        assertThat(project.signalbench("verify", LATEST).out()).contains("Hashes alone do not show who wrote it");
        Outcome replay = project.signalbench("verify", LATEST, "--replay");
        assertThat(replay.exit()).isEqualTo(1);
        assertThat(replay.out())
                .contains("differs: the verdict of features/a.feature:9 Bad\n  report: passed\n  replay: failed");
    }

    @Test
    void aReplayComparesTracesWhereVerdictsAgree() {
        project.testing(atpWhoseAnswers(reply -> new Reply<>(reply.outputs(), List.of())));

        Outcome replay = project.signalbench("verify", LATEST, "--replay");

        assertThat(replay.out())
                .contains("differs: line 3 of \"Message trace\"")
                .doesNotContain("the verdict of");
    }

    @Test
    void aReportCannotMakeTheReplayReadOutsideItsFolder() {
        forge(
                "summary.json",
                summary -> summary.replace("inputs/features/requirements", "../../features/requirements"));

        assertThat(project.signalbench("verify", LATEST, "--replay").out()).contains("leads out of the report");
    }

    @Test
    void theSignatureIsThatOfTheRfc() {
        InputFile key = InputFile.of(project.path("private.pem"), project.path(""));

        assertThat(HexFormat.of().formatHex(Ed25519.sign(new byte[0], key)))
                .isEqualTo("e5564300c360ac729086e2cc806e828a84877f1eb8e5d974d873e06522490155"
                        + "5fb8821590a33bacc61e39701cf9b46bd25bf5f0595bbe24655141438e7a100b");
    }

    @Test
    void onlyTheSignersKeyVerifiesAndOnlyWhatWasSigned() {
        assertThat(project.signalbench("verify", LATEST, "--key", "public.pem").out())
                .contains("missing: SHA256SUMS.sig");

        assertThat(project.signalbench("sign", LATEST, "--key", "private.pem").exit())
                .isZero();
        assertThat(project.signalbench("verify", LATEST, "--key", "public.pem").exit())
                .isZero();
        assertThat(project.signalbench("verify", LATEST, "--key", "other.der").exit())
                .isEqualTo(1);
        assertThat(project.signalbench("verify", LATEST).out()).contains("The signature was not checked");

        forge("junit.xml", xml -> "<ok/>");
        assertThat(project.signalbench("verify", LATEST, "--key", "public.pem").out())
                .contains("signature: not by");
    }

    @Test
    void neitherAChangedReportNorTheWrongKeySigns() {
        assertThat(project.signalbench("sign", LATEST, "--key", "public.pem").err())
                .contains("public.pem:1: this is not an Ed25519 private key");

        project.write(LATEST + "/junit.xml", "<ok/>");
        assertThat(project.signalbench("sign", LATEST, "--key", "private.pem").exit())
                .isEqualTo(2);
        assertThat(run.report().resolve("SHA256SUMS.sig")).doesNotExist();
    }
}
