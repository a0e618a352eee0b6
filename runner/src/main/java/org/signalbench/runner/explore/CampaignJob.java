package org.signalbench.runner.explore;

import java.util.function.Consumer;
import org.signalbench.reports.text.Numbers;
import org.signalbench.steps.fixtures.Fixtures;
import org.signalbench.sut.kernel.Implementations;

/** A random campaign for the command line. */
public record CampaignJob(RandomCampaign campaign, Fixtures fixtures, RandomCampaign.Size size) implements Job {
    @Override
    public String title() {
        return "Random campaign on the whole railway";
    }

    @Override
    public Report perform(Implementations tested, Consumer<String> progress) {
        RandomCampaign.Findings found = campaign.run(new Stage(fixtures, tested), size, progress);
        StringBuilder text = new StringBuilder("Bounds:\n");
        campaign.bounds(size).forEach(bound -> text.append("  ").append(bound).append('\n'));
        text.append(found.runs() + " of " + Numbers.count(size.runs(), "run") + ": "
                + Numbers.rounded(found.virtualMs() / 3_600_000.0, 1) + " h of virtual time, "
                + Numbers.rounded(found.trainMetres() / 1_000, 1) + " km run by trains.\n");
        if (!found.unjudged().isEmpty()) {
            text.append(Numbers.count(found.unjudged().size(), "run") + " could not be judged to the end. The first is "
                    + found.unjudged().get(0) + "\n");
        }
        text.append(conclusion(found)).append('\n');
        return new Report(
                text.toString(),
                found.runs() == size.runs() && found.unjudged().isEmpty() && found.trainMetres() > 0,
                found.counterexample().stream().toList(),
                "Found in run " + found.runs() + " of a random campaign with seed " + size.seed()
                        + ", and then shrunk.");
    }

    private String conclusion(RandomCampaign.Findings found) {
        if (found.counterexample().isPresent()) {
            return "  FOUND  " + found.counterexample().get().violation();
        }
        if (found.runs() < size.runs()) {
            return "The campaign was cut short at its limit of time.";
        }
        return found.trainMetres() > 0
                ? "No monitor saw a breach. Random runs are a sample, and prove nothing."
                : "No train moved, so the monitors had nothing to judge.";
    }
}
