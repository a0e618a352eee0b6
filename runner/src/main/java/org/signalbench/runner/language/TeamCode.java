package org.signalbench.runner.language;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.signalbench.api.StepContext;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.input.Place;
import org.signalbench.reports.input.Problems;

/** A team's own classes, and the packages among them that hold step definitions. */
public final class TeamCode extends URLClassLoader {
    public static final TeamCode NONE = new TeamCode(List.of(), TeamCode.class.getClassLoader(), List.of());

    private final List<String> stepPackages;

    private TeamCode(List<URL> classpath, ClassLoader parent, List<String> stepPackages) {
        super(classpath.toArray(URL[]::new), parent);
        this.stepPackages = stepPackages;
    }

    public static TeamCode of(List<InputFile> classpath, List<String> stepPackages, Problems problems) {
        List<URL> urls = new ArrayList<>();
        for (InputFile entry : classpath) {
            if (!Files.exists(entry.path())) {
                problems.add(entry.at(0), "there is no such jar or folder", "Check the path given to --classpath.");
            }
            try {
                urls.add(entry.path().toUri().toURL());
            } catch (IOException everyPathHasOne) {
                throw new UncheckedIOException(everyPathHasOne);
            }
        }
        stepPackages.stream()
                .filter(name -> !SourceVersion.isName(name))
                .forEach(name -> problems.add(
                        Place.of("--glue"), name + " is not a package", "Write it like com.example.steps."));
        return new TeamCode(
                urls,
                Thread.currentThread().getContextClassLoader(),
                stepPackages.stream().filter(SourceVersion::isName).toList());
    }

    public List<String> stepPackages() {
        return stepPackages;
    }

    /** Where Cucumber looks for steps, besides the built-in ones. */
    List<URI> glue() {
        return stepPackages.isEmpty()
                ? List.of()
                : Stream.concat(Stream.of(StepContext.class.getPackageName()), stepPackages.stream())
                        .distinct()
                        .map(TeamCode::uriOf)
                        .toList();
    }

    static URI uriOf(String javaPackage) {
        return URI.create("classpath:/" + javaPackage.replace('.', '/'));
    }
}
