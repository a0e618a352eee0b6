package org.signalbench.reports.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.signalbench.reports.result.Attempt;
import org.signalbench.reports.result.Gap;
import org.signalbench.reports.result.RunResult;
import org.signalbench.reports.result.Scenario;
import org.signalbench.reports.result.ScenarioResult;
import org.signalbench.reports.result.Verdict;
import org.signalbench.reports.text.Numbers;
import org.signalbench.reports.text.Xml;

/**
 * junit.xml, for CI systems. They show a skipped case as harmless, so an inconclusive scenario and an uncovered or
 * suspect requirement are failures here.
 */
final class JunitXml {
    private record Case(Verdict verdict, long ms, String xml) {}

    private JunitXml() {}

    static void write(RunResult run, Path file) throws IOException {
        Map<String, List<Case>> suites = new LinkedHashMap<>();
        for (ScenarioResult result : run.scenarios()) {
            suites.computeIfAbsent(result.scenario().file(), key -> new ArrayList<>())
                    .add(scenario(result));
        }
        for (Gap gap : run.gaps()) {
            suites.computeIfAbsent(gap.kind().key() + " requirements", key -> new ArrayList<>())
                    .add(gap(gap));
        }
        List<Case> all = suites.values().stream().flatMap(List::stream).toList();
        String properties = "<properties>" + property("verdict", run.verdict().key())
                + property("partial", String.valueOf(run.isPartial()))
                + property("system_under_test", run.info().systemUnderTest()) + "</properties>\n";
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        xml.append(opening("testsuites", "Signalbench: " + run.headline(), all));
        suites.forEach((name, cases) -> {
            xml.append(opening("testsuite", name, cases)).append(properties);
            cases.forEach(testCase -> xml.append(testCase.xml()));
            xml.append("</testsuite>\n");
        });
        Files.writeString(file, xml.append("</testsuites>\n"));
    }

    private static String opening(String element, String name, List<Case> cases) {
        long errors = cases.stream().filter(c -> c.verdict() == Verdict.ERROR).count();
        long passed = cases.stream().filter(c -> c.verdict() == Verdict.PASSED).count();
        return "<" + element + attribute("name", name) + attribute("tests", cases.size())
                + attribute("failures", cases.size() - passed - errors) + attribute("errors", errors)
                + attribute("skipped", 0)
                + time(cases.stream().mapToLong(Case::ms).sum()) + ">\n";
    }

    private static Case scenario(ScenarioResult result) {
        Scenario scenario = result.scenario();
        Attempt attempt = result.attempt();
        long ms = attempt.duration().toMillis();
        StringBuilder xml = new StringBuilder("<testcase" + attribute("name", scenario.title())
                + attribute("classname", scenario.file()) + attribute("file", scenario.file())
                + attribute("line", scenario.line()) + time(ms) + "><properties>");
        xml.append(property("id", scenario.id()));
        scenario.requirements().forEach(id -> xml.append(property("requirement", id)));
        xml.append("</properties>");
        if (!attempt.passed()) {
            xml.append(fault(attempt.verdict() == Verdict.ERROR ? "error" : "failure", attempt));
        }
        // Surefire's names for earlier attempts, which CI systems know.
        result.earlier()
                .forEach(earlier -> xml.append(fault(attempt.passed() ? "flakyFailure" : "rerunFailure", earlier)));
        return new Case(attempt.verdict(), ms, xml + "</testcase>\n");
    }

    private static Case gap(Gap gap) {
        String kind = gap.kind().key();
        return new Case(
                Verdict.INCONCLUSIVE,
                0,
                "<testcase" + attribute("name", gap.title()) + attribute("classname", kind) + time(0) + ">"
                        + fault("failure", kind, gap.message()) + "</testcase>\n");
    }

    private static String fault(String element, Attempt attempt) {
        return fault(element, attempt.verdict().key(), Objects.requireNonNullElse(attempt.message(), ""));
    }

    private static String fault(String element, String type, String message) {
        return "<" + element + attribute("type", type) + attribute("message", message) + ">" + Xml.escape(message)
                + "</" + element + ">";
    }

    private static String property(String name, String value) {
        return "<property" + attribute("name", name) + attribute("value", value) + "/>";
    }

    private static String time(long ms) {
        return attribute("time", Numbers.exact(ms / 1000.0));
    }

    private static String attribute(String name, Object value) {
        return " " + name + "=\"" + Xml.escape(value.toString()) + "\"";
    }
}
