package org.signalbench.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.signalbench.runner.Samples.failing;
import static org.signalbench.runner.Samples.feature;
import static org.signalbench.runner.Samples.passing;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Both pages as the shaded jar writes them, opened from disk. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PagesIT {
    private static final String MARKUP = "<img src=x onerror=document.title=1><b>é</b>";

    private Path failedRun;
    private Path passedRun;
    private Browser browser;

    @BeforeAll
    void writeReports(@TempDir Path folder) throws Exception {
        new Project(folder)
                .write("features/atp/requirements.yaml", """
                requirements:
                  - {id: GOOD, title: Bell, text: A bell rings., sources: [Book 1.10], interpretation: Just one.}
                  - {id: 'BAD/<é>', title: '%1$s', text: '%1$s', sources: ['%1$s']}
                  - {id: OPEN, text: Nothing covers this.}
                """.formatted(MARKUP))
                .write(
                        "features/atp/a.feature",
                        feature(passing("@req:GOOD", "Rings"), failing("@req:BAD/<é>", MARKUP)));
        failedRun = folder.resolve("failed run");
        passedRun = folder.resolve("passed run");
        Processes.run(folder, Map.of(), Processes.jarCommand("run", "--out", "failed run"));
        Processes.run(folder, Map.of(), Processes.jarCommand("run", "--req", "GOOD", "--out", "passed run"));
    }

    // Not before all, so that each test is reported as skipped where there is no browser.
    @BeforeEach
    void startBrowser() {
        browser = browser == null ? new Browser() : browser;
    }

    @AfterEach
    void thePageWasSelfContained() {
        if (browser != null) {
            assertThat(browser.networkRequests()).isEmpty();
            assertThat(browser.errors()).isEmpty();
        }
    }

    @AfterAll
    void stopBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void theIndexShowsTheVerdictTheFailureAndItsChart() {
        browser.open(failedRun.resolve("index.html"), "");

        assertThat(browser.find("h1").getText()).isEqualTo("FAILED");
        assertThat(browser.driver.getTitle()).isEqualTo("Signalbench: FAILED");
        assertThat(browser.visibleTexts("#attention a")).containsExactly("BAD/<é>", "OPEN");
        browser.awaitText("built-in simulated railway", MARKUP, "Book 1.10", "Just one.", "it requested nothing");
        assertThat(browser.find("article img").getDomProperty("naturalWidth")).isEqualTo("900");
    }

    @Test
    void theMatrixCanBeSearchedAndFiltered() {
        browser.open(failedRun.resolve("index.html"), "");

        browser.find("#search").sendKeys("RINGS");
        assertThat(browser.visibleTexts("#matrix a")).containsExactly("GOOD");
        assertThat(browser.visibleTexts("article")).hasSize(1);
        browser.awaitText("Filtered: 1 of 3");

        browser.find("#attention a").click();
        assertThat(browser.find("article:target").getText()).contains("BAD/<é>");

        browser.find("option[value=uncovered]").click();
        assertThat(browser.visibleTexts("#matrix a")).containsExactly("OPEN");

        browser.find("option[value='']").click();
        browser.find("#interpreted-filter").click();
        assertThat(browser.visibleTexts("#matrix a")).containsExactly("GOOD");
    }

    @Test
    void printingOpensEveryScenario() {
        browser.open(passedRun.resolve("index.html"), "");
        assertThat(browser.find("h1").getText()).isEqualTo("PASSED (partial run)");
        assertThat(browser.find("article details").getDomProperty("open")).isEqualTo("false");

        browser.driver.executeScript("dispatchEvent(new Event('beforeprint'))");

        assertThat(browser.visibleTexts("li")).contains("When ERTMS reports a speed of 85 km/h");
    }

    @Test
    void aScenarioLinksToItsResultInAllureWithItsRequirementStepsAndAttachments() {
        browser.open(passedRun.resolve("index.html"), "");
        browser.find("article summary").click();

        browser.click("Open in Allure");

        browser.awaitText("Rings", "A bell rings.", "Book 1.10", "When ERTMS reports a speed of 85 km/h");
        assertThat(browser.find("body").getText()).doesNotContain("Unknown");
        browser.click("Message trace");
        browser.awaitText("speed kmh=85");
        browser.click("ATP time chart");
        browser.eventually(
                () -> assertThat(browser.find(".attachment__embed").getSize().getHeight())
                        .isGreaterThan(100));
    }

    @Test
    void alluresOverviewHasTheVerdictAndItsRequirementsTabHasEveryRequirement() {
        browser.open(failedRun.resolve("allure/index.html"), "");
        browser.awaitText("SIGNALBENCH: FAILED", "1 passed, 1 failed, 1 uncovered");

        browser.click("Requirements");
        browser.click("atp");
        browser.awaitText("GOOD Bell", "BAD/<é> " + MARKUP, "OPEN");
        browser.click("OPEN");
        browser.awaitText("No scenario covers OPEN");
        browser.click("BAD/<é> " + MARKUP);
        browser.click(MARKUP);

        browser.awaitText("Source: " + MARKUP, "it requested nothing");
        assertThat(browser.driver.getTitle()).isEqualTo("Signalbench: FAILED");
    }

    @Test
    void theWatchOnRequestsSeesOne(@TempDir Path folder) throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.start();
        String url = "http://localhost:" + server.getAddress().getPort() + "/missing.png";
        new Project(folder).write("leaky.html", "<img src='" + url + "'>");
        try {
            browser.open(folder.resolve("leaky.html"), "");
        } finally {
            server.stop(0);
        }

        assertThat(browser.networkRequests()).containsExactly(url);
        assertThat(browser.errors()).isNotEmpty();
    }
}
