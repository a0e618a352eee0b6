package org.signalbench.runner.plan;

import io.cucumber.tagexpressions.Expression;
import io.cucumber.tagexpressions.TagExpressionException;
import io.cucumber.tagexpressions.TagExpressionParser;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.signalbench.reports.catalogue.Catalogue;
import org.signalbench.reports.input.Nearest;
import org.signalbench.reports.input.Place;
import org.signalbench.reports.input.Problems;
import org.signalbench.reports.result.Scenario;

/** --tags and --req. A scenario must meet every tag expression, and have a requirement that fits some glob. */
final class Filters implements Predicate<Scenario> {
    private final List<Expression> expressions = new ArrayList<>();
    private final Set<String> wantedIds = new HashSet<>();

    Filters(Request.Narrowing request, Catalogue catalogue, Problems problems) {
        request.tagExpressions().forEach(expression -> addExpression(expression, problems));
        request.requirementGlobs().forEach(glob -> addGlob(glob, catalogue, problems));
    }

    @Override
    public boolean test(Scenario scenario) {
        return expressions.stream().allMatch(expression -> expression.evaluate(scenario.tags()))
                && (wantedIds.isEmpty() || scenario.requirements().stream().anyMatch(wantedIds::contains));
    }

    private void addExpression(String expression, Problems problems) {
        String remedy = "Join tags with and, or, not and brackets, such as \"@smoke and not @slow\".";
        try {
            expressions.add(TagExpressionParser.parse(expression));
        } catch (TagExpressionException invalid) {
            problems.add(Place.of("--tags"), String.valueOf(invalid.getMessage()), remedy);
        }
    }

    private void addGlob(String glob, Catalogue catalogue, Problems problems) {
        List<String> ids = catalogue.idsMatching(glob);
        wantedIds.addAll(ids);
        if (ids.isEmpty()) {
            problems.add(
                    Place.of("--req"),
                    "no scenario is selected by " + glob + ": it fits no requirement",
                    "Use * for any text and ? for one character. " + Nearest.hint(glob, catalogue.ids()));
        }
    }
}
