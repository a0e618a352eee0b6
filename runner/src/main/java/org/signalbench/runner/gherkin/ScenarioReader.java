package org.signalbench.runner.gherkin;

import static org.signalbench.runner.gherkin.FeatureFile.line;

import io.cucumber.messages.types.Background;
import io.cucumber.messages.types.Examples;
import io.cucumber.messages.types.Feature;
import io.cucumber.messages.types.Pickle;
import io.cucumber.messages.types.PickleDocString;
import io.cucumber.messages.types.PickleStep;
import io.cucumber.messages.types.PickleStepArgument;
import io.cucumber.messages.types.PickleTable;
import io.cucumber.messages.types.Rule;
import io.cucumber.messages.types.Step;
import io.cucumber.messages.types.TableRow;
import io.cucumber.messages.types.Tag;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.signalbench.reports.result.Scenario;
import org.signalbench.reports.text.Sha256;
import org.signalbench.reports.text.TextTable;

/** Joins Cucumber's pickles, which are what runs, to the syntax tree, which knows the lines. */
final class ScenarioReader {
    private static final int ID_LENGTH = 16;

    private record Definition(io.cucumber.messages.types.Scenario scenario, Optional<Rule> rule) {}

    private record Row(TableRow cells, Examples examples) {}

    private final SuiteFile file;
    private final Feature feature;
    private final Map<String, Object> nodes = new HashMap<>();
    private final Map<String, Integer> timesSeen = new HashMap<>();

    ScenarioReader(SuiteFile file, Feature feature) {
        this.file = file;
        this.feature = feature;
        indexTags(feature.getTags());
        feature.getChildren().forEach(child -> {
            child.getBackground().map(Background::getSteps).ifPresent(this::indexSteps);
            child.getScenario().ifPresent(scenario -> index(new Definition(scenario, Optional.empty())));
            child.getRule().ifPresent(this::index);
        });
    }

    List<WrittenScenario> read(List<Pickle> pickles) {
        return pickles.stream().map(this::read).toList();
    }

    private WrittenScenario read(Pickle pickle) {
        List<String> ids = pickle.getAstNodeIds();
        Definition definition = node(ids.get(0), Definition.class);
        Optional<Row> row = ids.size() > 1 ? Optional.of(node(ids.get(1), Row.class)) : Optional.empty();
        List<Scenario.ExampleValue> example = row.map(
                        present -> values(present, definition.scenario().getName()))
                .orElse(List.of());
        List<Tag> tags = pickle.getTags().stream()
                .map(tag -> node(tag.getAstNodeId(), Tag.class))
                .toList();
        List<String> tagNames = tags.stream().map(Tag::getName).distinct().toList();
        int headingLine = line(definition.scenario().getLocation());
        Scenario scenario = new Scenario(
                id(definition, example),
                pickle.getName().isBlank() ? "(no name)" : pickle.getName(),
                example,
                file.subsystem(),
                feature.getName().isBlank() ? file.inSuite() : feature.getName(),
                file.inReports(),
                row.map(present -> line(present.cells().getLocation())).orElse(headingLine),
                RequirementTags.ids(tagNames),
                tagNames,
                pickle.getSteps().stream().map(this::step).toList());
        int backgroundSteps =
                pickle.getSteps().size() - definition.scenario().getSteps().size();
        return new WrittenScenario(
                file, scenario, pickle, headingLine, backgroundSteps, tags, selectingLines(definition, row));
    }

    // From names and values and never from lines, so that it survives edits elsewhere in the file.
    private String id(Definition definition, List<Scenario.ExampleValue> example) {
        List<String> parts = new ArrayList<>(List.of(
                file.inSuite(),
                definition.rule().map(Rule::getName).orElse(""),
                definition.scenario().getName()));
        example.forEach(cell -> parts.add(cell.value()));
        String identity = String.join("\0", parts);
        return Sha256.of(identity + "\0" + timesSeen.merge(identity, 1, Integer::sum))
                .substring(0, ID_LENGTH);
    }

    private Set<Integer> selectingLines(Definition definition, Optional<Row> row) {
        Set<Integer> lines = new HashSet<>(List.of(line(feature.getLocation())));
        definition.rule().ifPresent(rule -> lines.add(line(rule.getLocation())));
        lines.add(line(definition.scenario().getLocation()));
        definition.scenario().getTags().forEach(tag -> lines.add(line(tag.getLocation())));
        definition.scenario().getSteps().forEach(step -> lines.add(line(step.getLocation())));
        row.ifPresent(present -> lines.addAll(List.of(
                line(present.cells().getLocation()), line(present.examples().getLocation()))));
        return lines;
    }

    private static List<Scenario.ExampleValue> values(Row row, String outlineName) {
        TableRow header = row.examples().getTableHeader().orElseThrow();
        List<Scenario.ExampleValue> values = new ArrayList<>();
        for (int i = 0; i < header.getCells().size(); i++) {
            String column = header.getCells().get(i).getValue();
            values.add(new Scenario.ExampleValue(
                    column, row.cells().getCells().get(i).getValue(), outlineName.contains("<" + column + ">")));
        }
        return values;
    }

    private Scenario.Step step(PickleStep step) {
        Step written = node(step.getAstNodeIds().get(0), Step.class);
        Optional<PickleStepArgument> argument = step.getArgument();
        return new Scenario.Step(
                written.getKeyword(),
                step.getText(),
                line(written.getLocation()),
                argument.flatMap(PickleStepArgument::getDataTable)
                        .map(ScenarioReader::layOut)
                        .or(() -> argument.flatMap(PickleStepArgument::getDocString)
                                .map(PickleDocString::getContent))
                        .orElse(null));
    }

    private static String layOut(PickleTable table) {
        return TextTable.of(table.getRows().stream()
                .map(row -> Stream.concat(row.getCells().stream().map(cell -> "| " + cell.getValue()), Stream.of("|"))
                        .toList())
                .toList());
    }

    private void index(Rule rule) {
        indexTags(rule.getTags());
        rule.getChildren().forEach(child -> {
            child.getBackground().map(Background::getSteps).ifPresent(this::indexSteps);
            child.getScenario().ifPresent(scenario -> index(new Definition(scenario, Optional.of(rule))));
        });
    }

    private void index(Definition definition) {
        nodes.put(definition.scenario().getId(), definition);
        indexTags(definition.scenario().getTags());
        indexSteps(definition.scenario().getSteps());
        for (Examples examples : definition.scenario().getExamples()) {
            indexTags(examples.getTags());
            examples.getTableBody().forEach(row -> nodes.put(row.getId(), new Row(row, examples)));
        }
    }

    private void indexTags(List<Tag> tags) {
        tags.forEach(tag -> nodes.put(tag.getId(), tag));
    }

    private void indexSteps(List<Step> steps) {
        steps.forEach(step -> nodes.put(step.getId(), step));
    }

    private <T> T node(String id, Class<T> type) {
        return type.cast(Objects.requireNonNull(nodes.get(id)));
    }
}
