package org.signalbench.runner.gherkin;

import io.cucumber.gherkin.GherkinParser;
import io.cucumber.messages.types.Envelope;
import io.cucumber.messages.types.Feature;
import io.cucumber.messages.types.GherkinDocument;
import io.cucumber.messages.types.Location;
import io.cucumber.messages.types.ParseError;
import io.cucumber.messages.types.Pickle;
import io.cucumber.messages.types.Source;
import io.cucumber.messages.types.SourceMediaType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.signalbench.reports.input.BadInput;
import org.signalbench.reports.input.Problem;

/** A parsed feature file. {@code text} is what was checked, and is what will run. */
public record FeatureFile(SuiteFile file, String text, Feature feature, List<WrittenScenario> scenarios) {
    public static FeatureFile parse(SuiteFile file, String written) {
        String text = Typography.straighten(written);
        AtomicLong ids = new AtomicLong();
        Optional<Feature> feature = Optional.empty();
        List<Pickle> pickles = new ArrayList<>();
        List<Problem> errors = new ArrayList<>();
        List<Envelope> envelopes = GherkinParser.builder()
                .includeSource(false)
                .idGenerator(() -> Long.toString(ids.incrementAndGet()))
                .build()
                .parse(Envelope.of(new Source(file.inReports(), text, SourceMediaType.TEXT_X_CUCUMBER_GHERKIN_PLAIN)))
                .toList();
        for (Envelope envelope : envelopes) {
            if (envelope.getGherkinDocument().isPresent()) {
                feature = envelope.getGherkinDocument().flatMap(GherkinDocument::getFeature);
            }
            envelope.getPickle().ifPresent(pickles::add);
            envelope.getParseError().ifPresent(error -> errors.add(problem(file, error)));
        }
        if (!errors.isEmpty()) {
            throw new BadInput(errors);
        }
        Feature parsed = feature.orElseThrow(() -> new BadInput(
                file.input().at(1), "the file has no feature", "Start it with \"Feature:\", or delete it."));
        return new FeatureFile(file, text, parsed, new ScenarioReader(file, parsed).read(pickles));
    }

    static int line(Location location) {
        return Math.toIntExact(location.getLine());
    }

    private static Problem problem(SuiteFile file, ParseError error) {
        int line = error.getSource().getLocation().map(FeatureFile::line).orElse(1);
        String message = error.getMessage().replaceFirst("^\\(\\d+:\\d+\\): ", "");
        String cause = message;
        String remedy = "Start the line with a keyword, in its right case: Feature:, Rule:, Background:, Scenario:,"
                + " Examples:, Given, When, Then or And. A comment starts with #.";
        if (message.startsWith("expected:") && message.contains(", got ")) {
            cause = "Gherkin cannot place this line: " + message.substring(message.indexOf(", got ") + 6);
            if (message.contains("#FeatureLine")) {
                remedy =
                        "Start with \"Feature:\". For German or French keywords, make the first line \"# language: de\" or \"# language: fr\".";
            }
        } else if (message.startsWith("unexpected end of file")) {
            cause = "the file ends too early";
            remedy = "Close the doc string, or put a scenario under the last tag.";
            line--;
        } else if (message.contains("cell count")) {
            remedy = "Give each row of the table the same number of cells, and end each row with |.";
        } else if (message.contains("whitespace")) {
            remedy = "Write a tag without spaces, such as @req:ATP-1.1.2.";
        } else if (message.contains("Language")) {
            remedy = "Use a Gherkin language code, such as en, de or fr.";
        }
        return new Problem(file.input().at(Math.max(1, line)), cause, remedy);
    }
}
