package org.signalbench.runner;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.signalbench.reports.input.BadInput;
import org.signalbench.reports.input.Place;
import org.signalbench.reports.input.Problems;
import org.signalbench.reports.text.Numbers;
import org.signalbench.runner.explore.CampaignJob;
import org.signalbench.runner.explore.Job;
import org.signalbench.runner.explore.RandomCampaign;
import org.signalbench.runner.explore.SearchJob;
import org.signalbench.steps.atp.AtpSettings;
import org.signalbench.steps.bench.BenchSettings;
import org.signalbench.steps.explore.ExploreParameters;
import org.signalbench.steps.explore.atp.AtpModel;
import org.signalbench.steps.explore.interlocking.InterlockingModel;
import org.signalbench.steps.explore.search.Budget;
import org.signalbench.steps.explore.search.Model;
import org.signalbench.steps.explore.search.Property;
import org.signalbench.steps.explore.search.Subject;
import org.signalbench.steps.explore.search.Traffic;
import org.signalbench.steps.explore.vss.VssModel;
import org.signalbench.steps.fixtures.Fixtures;
import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.positioning.LayoutSurvey;
import org.signalbench.steps.track.LayoutFixture;
import org.signalbench.steps.vss.VssSettingsFile;
import org.signalbench.sut.atp.AtpConfig;
import org.signalbench.sut.kernel.Implementations;
import org.signalbench.sut.vss.VssSettings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of {@code explore} that say what is searched and how far, and the jobs that they come to. */
final class ExploreOptions {
    enum Target {
        ATP,
        INTERLOCKING,
        VSS,
        RAILWAY;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final int STANDARD_RUNS = 50;
    private static final int MOST_THREADS = 1_024;
    private static final int LONGEST_S = 1_000_000;
    private static final int BYTES_IN_A_MEGABYTE_BITS = 20;

    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "SUBSYSTEM",
            description = "atp, interlocking, vss or railway. Default: all four.")
    @Nullable
    Target target;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "LAYOUT",
            description =
                    "A layout file, or the name of a fixture. Default: junction, one-ttd-line or country-station.")
    @Nullable
    String layout;

    @Option(
            names = "--trains",
            paramLabel = "N",
            description = "How many trains at a time. Default: 2, or 3 on the railway.")
    @Nullable
    Integer trains;

    @Option(
            names = "--faults",
            description = "Add faults to a search of the interlocking or the VSS logic. That takes far more states.")
    boolean faults;

    @Option(
            names = "--settings",
            paramLabel = "FILE",
            description =
                    "Settings of the ATP or the VSS logic, as a file or a name. Default: the standard ATP, and short-timers.")
    @Nullable
    String settings;

    @Option(
            names = "--property",
            paramLabel = "TEXT",
            description = "Look only for this, in the words that a search prints. Can be repeated.")
    List<String> properties = new ArrayList<>();

    @Option(
            names = "--time",
            paramLabel = "SECONDS",
            description = "Give up each search or campaign after this long. Default: 120.")
    int seconds = 120;

    @Option(
            names = "--memory",
            paramLabel = "MB",
            description = "Give up a search at this much memory. Default and most: half of Java's heap.")
    @Nullable
    Integer megabytes;

    @Option(names = "--states", paramLabel = "N", description = "Give up a search after this many states.")
    @Nullable
    Integer states;

    @Option(
            names = "--depth",
            paramLabel = "N",
            description = "Give up a search after all sequences of this many moves.")
    @Nullable
    Integer depth;

    @Option(names = "--runs", paramLabel = "N", description = "How many random runs on the railway. Default: 50.")
    @Nullable
    Integer runs;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the random runs. Default: 1.")
    @Nullable
    Long seed;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many random runs at once. Results do not depend on it. Default: one for each processor.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Mixin
    FixtureOptions fixtures = new FixtureOptions();

    List<Target> targets() {
        return target == null ? List.of(Target.values()) : List.of(target);
    }

    List<Job> jobs(Environment environment, Problems problems) {
        new OptionRange("--trains", 1, Traffic.MOST_TRAINS).check(trains, problems);
        new OptionRange("--time", 1, LONGEST_S).check(seconds, problems);
        new OptionRange("--memory", 1, (int) (Budget.MOST_BYTES >> BYTES_IN_A_MEGABYTE_BITS))
                .check(megabytes, "JAVA_OPTS=-Xmx8g gives Java a larger heap.", problems);
        new OptionRange("--states", 1, Budget.MOST_STATES).check(states, problems);
        new OptionRange("--depth", 1, Integer.MAX_VALUE).check(depth, problems);
        new OptionRange("--runs", 1, Integer.MAX_VALUE).check(runs, problems);
        new OptionRange("--threads", 1, MOST_THREADS).check(threads, problems);
        checkUse("LAYOUT", layout != null, problems, Target.INTERLOCKING, Target.VSS, Target.RAILWAY);
        checkUse("--trains", trains != null, problems, Target.INTERLOCKING, Target.VSS, Target.RAILWAY);
        checkUse("--faults", faults, problems, Target.INTERLOCKING, Target.VSS, Target.RAILWAY);
        checkUse("--settings", settings != null, problems, Target.ATP, Target.VSS);
        checkUse("--property", !properties.isEmpty(), problems, Target.ATP, Target.INTERLOCKING, Target.VSS);
        checkUse("--memory", megabytes != null, problems, Target.ATP, Target.INTERLOCKING, Target.VSS);
        checkUse("--states", states != null, problems, Target.ATP, Target.INTERLOCKING, Target.VSS);
        checkUse("--depth", depth != null, problems, Target.ATP, Target.INTERLOCKING, Target.VSS);
        checkUse("--runs", runs != null, problems, Target.RAILWAY);
        checkUse("--seed", seed != null, problems, Target.RAILWAY);
        if (target == null && (settings != null || !properties.isEmpty())) {
            problems.add(
                    Place.of(settings != null ? "--settings" : "--property"),
                    "this belongs to one subsystem",
                    "Name it, as in: signalbench explore vss");
            return List.of();
        }
        return targets().stream()
                .flatMap(each -> problems.attempt(() -> job(each, environment)).stream())
                .toList();
    }

    private void checkUse(String option, boolean given, Problems problems, Target... users) {
        if (given && Collections.disjoint(targets(), List.of(users))) {
            problems.add(
                    Place.of(option),
                    "this has no meaning for " + target,
                    Stream.of(users)
                            .map(Target::toString)
                            .collect(Collectors.joining(", ", "Leave it out. It is for: ", ".")));
        }
    }

    private Job job(Target of, Environment environment) {
        Fixtures own = fixtures.open(LayoutFixture.KIND, environment);
        try {
            return of == Target.ATP ? atp(own, environment) : onALayout(of, own, environment);
        } catch (BadValue unusable) {
            throw new BadInput(
                    Place.of(Objects.requireNonNullElse(layout, "explore")), unusable.problem(), unusable.remedy());
        }
    }

    private Job atp(Fixtures own, Environment environment) {
        AtpConfig config = settings == null
                ? AtpConfig.STANDARD
                : FixtureOptions.find(own, AtpSettings.KIND, settings, Place.of("--settings"), environment);
        return search(Subject.ATP, new Fixtures(List.of()), tested -> new AtpModel(tested, config));
    }

    private Job onALayout(Target of, Fixtures own, Environment environment) {
        String standard = of == Target.VSS ? "one-ttd-line" : of == Target.RAILWAY ? "country-station" : "junction";
        LayoutFixture track = FixtureOptions.find(
                own,
                LayoutFixture.KIND,
                Objects.requireNonNullElse(layout, standard),
                Place.of("explore"),
                environment);
        track.part(LayoutSurvey.PART).checkEnvironments(own);
        String name = own.nameOf(track).orElseThrow();
        if (of == Target.RAILWAY) {
            return new CampaignJob(
                    new RandomCampaign(name, track),
                    own,
                    new RandomCampaign.Size(
                            Objects.requireNonNullElse(trains, RandomCampaign.STANDARD_TRAINS),
                            Objects.requireNonNullElse(runs, STANDARD_RUNS),
                            Objects.requireNonNullElse(seed, BenchSettings.DEFAULT_SEED),
                            threads,
                            Duration.ofSeconds(seconds)));
        }
        Traffic traffic = new Traffic(Objects.requireNonNullElse(trains, Traffic.STANDARD_TRAINS), faults);
        if (of == Target.INTERLOCKING) {
            InterlockingModel.requireRoutes(track);
            return search(
                    Subject.INTERLOCKING,
                    own,
                    tested -> new InterlockingModel(tested, name, track, InterlockingModel.SHORT_TIMES, traffic));
        }
        VssSettings timers = FixtureOptions.find(
                own,
                VssSettingsFile.KIND,
                Objects.requireNonNullElse(settings, "short-timers"),
                Place.of("--settings"),
                environment);
        return search(
                Subject.VSS,
                own,
                tested -> new VssModel(
                        tested, name, track, new VssModel.Settings(timers, own.nameOf(timers), timers), traffic));
    }

    private Job search(Subject subject, Fixtures own, Function<Implementations, Model> model) {
        Budget budget = new Budget(
                Objects.requireNonNullElse(states, Budget.MOST_STATES),
                Objects.requireNonNullElse(depth, Integer.MAX_VALUE),
                Duration.ofSeconds(seconds),
                megabytes == null ? Budget.MOST_BYTES : (long) megabytes << BYTES_IN_A_MEGABYTE_BITS);
        String traffic = subject == Subject.ATP
                ? ""
                : Numbers.count(Objects.requireNonNullElse(trains, Traffic.STANDARD_TRAINS), "train")
                        + (faults ? ", faults, " : ", ");
        return new SearchJob(subject, own, model, traffic, asked(subject), budget);
    }

    private List<Property> asked(Subject subject) {
        try {
            return properties.isEmpty()
                    ? Property.of(subject).stream().filter(Property::isPromised).toList()
                    : properties.stream()
                            .map(text -> ExploreParameters.property(text, subject))
                            .toList();
        } catch (BadValue unknown) {
            throw new BadInput(Place.of("--property"), unknown.problem(), unknown.remedy());
        }
    }
}
