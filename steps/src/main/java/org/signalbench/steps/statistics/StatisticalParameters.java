package org.signalbench.steps.statistics;

import io.cucumber.java.ParameterType;
import java.util.List;
import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.language.Parameter;
import org.signalbench.steps.language.Quantities;
import org.signalbench.steps.language.Words;
import org.signalbench.steps.monitors.Breach;

/** The values that statistical steps take. */
public final class StatisticalParameters {
    private static final String PROBABILITY = Quantities.SCIENTIFIC + "(?:\\h*%)?";
    private static final int MAX_RUNS = 1_000_000_000;
    private static final double LEAST_CONFIDENCE = 0.5;

    @ParameterType(name = "run-count", value = Quantities.NUMBER)
    @Parameter("A number of runs, such as 5000")
    public Integer runs(String text) {
        if (!text.matches("0*[1-9]\\d{0,9}") || Long.parseLong(text) > MAX_RUNS) {
            throw new BadValue(
                    text + " is not a number of runs",
                    "Give a whole number from 1 to " + MAX_RUNS + ", with no thousands separator.");
        }
        return Integer.valueOf(text);
    }

    @ParameterType(name = "hazard", value = "of .+|that [\"“”„].+[\"“”]")
    @Parameter("\"of\" and a breach, such as of passing the danger point; a wrong one gets the list of all. Or \"that\""
            + " and any Then step in quotes, such as that \"train A has refused balise V1\"")
    public Hazard hazard(String text) {
        if (text.startsWith("that")) {
            return new Hazard.Holds(text.substring("that \"".length(), text.length() - 1));
        }
        return new Hazard.Breached(
                Words.choose(text.substring("of ".length()), List.of(Breach.values()), Breach::hazard, "a hazard"));
    }

    @ParameterType(
            name = "claim",
            value = "(?:below|above) " + PROBABILITY + "|between " + PROBABILITY + " and " + PROBABILITY)
    @Parameter("below 0.001, above 0.9, or between 0.08 and 0.13. A probability may also be written as 1e-3 or 0.1 %")
    public Claim claim(String text) {
        String limits = text.substring(text.indexOf(' ') + 1);
        if (text.startsWith("below")) {
            return new Claim(0, probability(limits));
        }
        if (text.startsWith("above")) {
            return new Claim(probability(limits), 1);
        }
        String[] both = limits.split(" and ", -1);
        Claim claim = new Claim(probability(both[0]), probability(both[1]));
        if (claim.above() >= claim.below()) {
            throw new BadValue("no probability lies " + text, "Give the lower limit first.");
        }
        return claim;
    }

    @ParameterType(name = "confidence", value = Quantities.NUMBER + "\\h*%")
    @Parameter("A confidence level from 50 % to below 100 %, such as 95 %")
    public Double confidence(String text) {
        double level = share(text);
        if (level < LEAST_CONFIDENCE || level >= 1) {
            throw new BadValue(text + " cannot be a confidence level", "Give one from 50 % to below 100 %.");
        }
        return level;
    }

    private static double probability(String text) {
        double limit = share(text);
        if (limit <= 0 || limit >= 1) {
            throw new BadValue(
                    text + " cannot be the limit of a probability",
                    "Give one above 0 and below 1. No number of runs shows that something never or always happens.");
        }
        return limit;
    }

    private static double share(String text) {
        return Quantities.parseNumber(text.replaceFirst("\\h*%$", ""))
                .movePointLeft(text.endsWith("%") ? 2 : 0)
                .doubleValue();
    }
}
