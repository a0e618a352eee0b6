package org.signalbench.runner.language;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.signalbench.api.StepContext;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.input.Place;
import org.signalbench.reports.input.Problems;
import org.signalbench.steps.Glue;

/** A team's own classes, and the packages among them that hold step definitions. */
public record TeamCode(ClassLoader classes, List<String> stepPackages) {
    public static final TeamCode NONE = new TeamCode(TeamCode.class.getClassLoader(), List.of());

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
        ClassLoader parent = Thread.currentThread().getContextClassLoader();
        ClassLoader classes = urls.isEmpty() ? parent : new URLClassLoader(urls.toArray(URL[]::new), parent);
        List<String> found = new ArrayList<>();
        for (String name : stepPackages) {
            if (name.matches("[\\w.]+") && classes.getResource(name.replace('.', '/')) != null) {
                found.add(name);
            } else {
                problems.add(
                        Place.of("--glue"),
                        "there is no package " + name,
                        "Write it like com.example.steps, and give its jar or folder with --classpath.");
            }
        }
        return new TeamCode(classes, List.copyOf(found));
    }

    /** Where the steps are. */
    List<URI> glue() {
        List<String> packages = new ArrayList<>(List.of(Glue.PACKAGE));
        if (!stepPackages.isEmpty()) {
            packages.add(StepContext.class.getPackageName());
            packages.addAll(stepPackages);
        }
        return packages.stream()
                .map(name -> URI.create("classpath:/" + name.replace('.', '/')))
                .toList();
    }
}
