package org.signalbench.runner.mutation;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.pitest.bytecode.analysis.ClassTree;
import org.pitest.classinfo.ClassByteArraySource;
import org.pitest.classinfo.ClassName;
import org.pitest.classpath.ClassFilter;
import org.pitest.classpath.ClassPath;
import org.pitest.classpath.ClassloaderByteArraySource;
import org.pitest.classpath.CodeSource;
import org.pitest.classpath.DefaultCodeSource;
import org.pitest.classpath.PathFilter;
import org.pitest.classpath.ProjectClassPaths;
import org.pitest.coverage.NoCoverage;
import org.pitest.mutationtest.build.InterceptorType;
import org.pitest.mutationtest.build.MutationInterceptor;
import org.pitest.mutationtest.config.PluginServices;
import org.pitest.mutationtest.config.ReportOptions;
import org.pitest.mutationtest.config.SettingsFactory;
import org.pitest.mutationtest.engine.Mutater;
import org.pitest.mutationtest.engine.MutationDetails;
import org.pitest.mutationtest.engine.gregor.GregorMutater;
import org.pitest.mutationtest.engine.gregor.config.Mutator;
import org.pitest.mutationtest.incremental.NullHistory;
import org.signalbench.reports.mutation.Fault;
import org.signalbench.sut.kernel.Simulation;

/** PIT's engine, with its default operators and filters. */
final class Pit {
    /** PIT would leave out code that runs only while a class is loaded, since it cannot test it. We can. */
    private static final String WITH_STATIC_INITIALISERS = "-FSTATI";

    private static final Pattern LAMBDA = Pattern.compile("lambda\\$(.*)\\$\\d+");

    private final Mutater mutater;
    private final MutationInterceptor filters;

    Pit() {
        ClassByteArraySource bytes = new ClassloaderByteArraySource(Simulation.class.getClassLoader());
        mutater = new GregorMutater(bytes, method -> true, Mutator.newDefaults());
        ReportOptions options = new ReportOptions();
        options.setFeatures(List.of(WITH_STATIC_INITIALISERS));
        CodeSource code = new DefaultCodeSource(new ProjectClassPaths(
                new ClassPath(List.of(Classes.homeOf(Simulation.class).toFile())),
                new ClassFilter(name -> false, name -> name.replace('.', '/').startsWith(Classes.RAILWAY)),
                new PathFilter(root -> true, root -> false)));
        filters = new SettingsFactory(options, PluginServices.makeForLoader(Pit.class.getClassLoader()))
                .getInterceptor()
                .createInterceptor(options, new NoCoverage(), bytes, mutation -> List.of(), code, new NullHistory())
                .filter(type -> type != InterceptorType.REPORT);
        filters.initialise(code);
    }

    /** The faults of the wanted source files, in the order of the source. */
    List<Mutant> mutants(Map<String, byte[]> classes, Predicate<String> wanted, Checkout checkout) throws IOException {
        Map<String, List<MutationDetails>> byFile = new TreeMap<>();
        classes.forEach((name, bytes) -> {
            String file = name.substring(Classes.RAILWAY.length()).replaceFirst("\\$.*", "") + ".java";
            if (wanted.test(file)) {
                filters.begin(ClassTree.fromBytes(bytes));
                byFile.computeIfAbsent(file, unused -> new ArrayList<>())
                        .addAll(filters.intercept(mutater.findMutations(ClassName.fromString(name)), mutater));
                filters.end();
            }
        });
        List<Mutant> mutants = new ArrayList<>();
        for (Map.Entry<String, List<MutationDetails>> file : byFile.entrySet()) {
            mutants.addAll(named(file.getKey(), checkout.linesOf(file.getKey()), file.getValue()));
        }
        return mutants;
    }

    synchronized byte[] classWith(Mutant mutant) {
        return mutater.getMutation(mutant.details().getId()).getBytes();
    }

    private static List<Mutant> named(String file, List<String> lines, List<MutationDetails> found) {
        Map<List<String>, Integer> seen = new HashMap<>();
        List<Mutant> mutants = new ArrayList<>();
        found.sort(Comparator.comparingInt(MutationDetails::getLineNumber)
                .thenComparing(MutationDetails::getMethod)
                .thenComparingInt(MutationDetails::getFirstIndex));
        for (MutationDetails details : found) {
            String method = LAMBDA.matcher(details.getMethod()).replaceFirst("$1");
            String code = lines.get(Math.max(0, details.getLineNumber() - 1)).strip();
            String change = wording(details.getDescription());
            int occurrence = seen.merge(List.of(method, code, change), 1, Integer::sum);
            mutants.add(
                    new Mutant(new Fault(file, details.getLineNumber(), method, code, change, occurrence), details));
        }
        return mutants;
    }

    // PIT's own wording has the numbers of lambdas in it, which move.
    private static String wording(String description) {
        String plain = description
                .replaceFirst(" for org/.*", "")
                .replaceAll("[\\w$]+/", "")
                .replace("&quot;", "\"");
        return Character.toLowerCase(plain.charAt(0)) + plain.substring(1);
    }
}
