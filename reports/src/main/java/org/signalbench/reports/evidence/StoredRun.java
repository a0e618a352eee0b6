package org.signalbench.reports.evidence;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.signalbench.reports.catalogue.Requirement;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.input.Place;
import org.signalbench.reports.result.Attachment;
import org.signalbench.reports.result.Attempt;
import org.signalbench.reports.result.PackedInput;
import org.signalbench.reports.result.RunInfo;
import org.signalbench.reports.result.Verdict;

/**
 * An earlier run, as its summary.json tells it. {@code facts} describes it to a reader, in order. {@code info} has the
 * report's copies as its inputs, and no campaign.
 */
public record StoredRun(
        InputFile folder,
        Verdict verdict,
        boolean partial,
        RunInfo info,
        String systemUnderTest,
        Map<String, String> facts,
        List<String> pages,
        List<Input> inputs,
        List<Entry> requirements,
        List<Scenario> scenarios) {

    public record Input(PackedInput.Role role, String file, String sha256) {}

    /** {@code scenarios} and {@code scenariosNotRun} hold ids. */
    public record Entry(
            Requirement requirement,
            Verdict verdict,
            boolean suspect,
            List<String> scenarios,
            List<String> scenariosNotRun) {}

    /** {@code place} is in summary.json. The attempts are oldest first. */
    public record Scenario(
            String id,
            String title,
            String file,
            int line,
            List<String> requirements,
            List<String> steps,
            List<Attempt> attempts,
            Place place) {

        public Attempt last() {
            return attempts.get(attempts.size() - 1);
        }

        public Verdict verdict() {
            return last().verdict();
        }

        public String description() {
            return file + ":" + line + " " + title;
        }
    }

    /** Every file of the report that the summary names. */
    public List<String> files() {
        Stream<String> attachments = scenarios.stream()
                .flatMap(scenario -> scenario.attempts().stream())
                .flatMap(attempt -> attempt.attachments().stream())
                .map(Attachment::pathInReport);
        return Stream.of(inputs.stream().map(Input::file), pages.stream(), attachments)
                .flatMap(names -> names)
                .toList();
    }

    static StoredRun read(InputFile folder) {
        return new SummaryReader(folder).read();
    }
}
