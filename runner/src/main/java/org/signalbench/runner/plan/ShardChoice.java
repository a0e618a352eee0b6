package org.signalbench.runner.plan;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.signalbench.reports.input.BadInput;
import org.signalbench.reports.input.Place;
import org.signalbench.reports.input.Problems;
import org.signalbench.reports.result.Coverage;
import org.signalbench.reports.result.Shard;
import org.signalbench.reports.text.Numbers;
import org.signalbench.runner.gherkin.WrittenScenario;

/** --shard I/N. Scenarios are dealt out in the order of their ids, which no path, folder or machine changes. */
public record ShardChoice(int number, int count) {
    private static final Pattern WRITTEN = Pattern.compile("\\s*(\\d{1,6})\\s*/\\s*(\\d{1,6})\\s*");
    private static final Place OPTION = Place.of("--shard");

    public static ShardChoice parse(String text) {
        Matcher written = WRITTEN.matcher(text);
        if (written.matches()) {
            ShardChoice choice =
                    new ShardChoice(Integer.parseInt(written.group(1)), Integer.parseInt(written.group(2)));
            if (choice.number >= 1 && choice.number <= choice.count) {
                return choice;
            }
        }
        throw new BadInput(OPTION, "\"" + text + "\" names no shard", "Write I/N with I from 1 to N, such as 1/4.");
    }

    /** Every shard is refused if one would be empty, since they could not be merged. */
    List<WrittenScenario> partOf(List<WrittenScenario> all, Problems problems) {
        if (!all.isEmpty() && all.size() < count) {
            problems.add(
                    OPTION,
                    "no scenario is selected for some shards: " + count + " of them would share "
                            + Numbers.count(all.size(), "scenario"),
                    "Use at most " + Numbers.count(all.size(), "shard") + ".");
        }
        List<String> ids = ids(all).sorted().toList();
        Set<String> dealt = new HashSet<>();
        for (int i = number - 1; i < ids.size(); i += count) {
            dealt.add(ids.get(i));
        }
        return all.stream()
                .filter(written -> dealt.contains(written.scenario().id()))
                .toList();
    }

    Shard describe(List<WrittenScenario> all, String selection, Coverage coverage) {
        boolean wholeSuite = all.size() == coverage.scenarios().size()
                && coverage.problemsElsewhere().isEmpty();
        return new Shard(number, count, selection, Shard.fingerprint(ids(all)), wholeSuite);
    }

    private static Stream<String> ids(List<WrittenScenario> scenarios) {
        return scenarios.stream().map(written -> written.scenario().id());
    }
}
