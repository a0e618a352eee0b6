package org.signalbench.runner;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.signalbench.reports.mutation.Figures;
import org.signalbench.reports.mutation.Finding;
import org.signalbench.reports.mutation.Measurement;
import org.signalbench.reports.text.TextTable;
import org.signalbench.runner.mutation.Checkout;

/** A measurement on the terminal. */
final class MutationReport {
    private static final int FAULTS_SHOWN = 30;
    private static final long PROGRESS_PERIOD_MS = 10_000;

    private MutationReport() {}

    static Runnable progress(int pieces, String what, Environment environment) {
        AtomicInteger done = new AtomicInteger();
        AtomicLong lastShown = new AtomicLong(System.nanoTime());
        return () -> {
            int count = done.incrementAndGet();
            long last = lastShown.get();
            long now = System.nanoTime();
            if (TimeUnit.NANOSECONDS.toMillis(now - last) >= PROGRESS_PERIOD_MS && lastShown.compareAndSet(last, now)) {
                environment.err().println(count + " of " + pieces + " " + what);
            }
        };
    }

    static void print(Measurement measurement, PrintWriter out) {
        List<Finding> missed = measurement.missed();
        for (Finding finding : missed.stream().limit(FAULTS_SHOWN).toList()) {
            out.println(Checkout.SOURCES + finding.fault().place() + ": "
                    + finding.fate().words() + ": " + finding.fault().description());
            out.println("    " + finding.fault().code());
        }
        if (missed.size() > FAULTS_SHOWN) {
            out.println("The page has " + (missed.size() - FAULTS_SHOWN) + " more.");
        }
        measurement.listProblems().forEach(out::println);
        measurement
                .flagged()
                .forEach(strength ->
                        out.println(strength.id() + ": " + strength.flag().orElseThrow()));
        List<List<String>> rows = new ArrayList<>(List.of(row("Subsystem", Figures.HEADINGS)));
        measurement.bySubsystem().forEach(figures -> rows.add(row(figures.name(), figures.cells())));
        out.println();
        out.println(TextTable.of(rows));
        out.println();
        out.println(measurement.howCaught());
        if (measurement.isPartial()) {
            out.println("This measurement is partial: " + measurement.narrowing());
        }
    }

    private static List<String> row(String first, List<String> others) {
        return Stream.concat(Stream.of(first), others.stream()).toList();
    }
}
