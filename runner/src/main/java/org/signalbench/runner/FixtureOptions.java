package org.signalbench.runner;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.signalbench.reports.input.BadInput;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.input.Place;
import org.signalbench.steps.fixtures.FixtureKind;
import org.signalbench.steps.fixtures.Fixtures;
import org.signalbench.steps.language.BadValue;
import picocli.CommandLine.Option;

/** Finds the one fixture that a command works on, which the user gives as a file or by its name. */
final class FixtureOptions {
    @Option(
            names = "--fixtures",
            paramLabel = "DIR",
            description = "Where to look for a named fixture before the bundled ones. Default: fixtures/.")
    @Nullable
    Path fixtures;

    <T> T read(FixtureKind<T> kind, String fileOrName, Place command, Environment environment) {
        return find(open(kind, environment), kind, fileOrName, command, environment);
    }

    Fixtures open(FixtureKind<?> kind, Environment environment) {
        return new Fixtures(List.of(folder(kind, environment)));
    }

    /** A file becomes one of the fixtures, under a name that a step can hold. */
    static <T> T find(Fixtures among, FixtureKind<T> kind, String fileOrName, Place command, Environment environment) {
        try {
            InputFile file = environment.file(Path.of(fileOrName));
            if (Files.isRegularFile(file.path()) || fileOrName.matches("(?i).*([/\\\\].*|\\.json|\\.ya?ml)")) {
                String name = file.name().replaceFirst("(?<=.)\\.[^.]*$", "").replaceAll("[^\\p{L}\\p{N}_-]", "-");
                return among.adopt(kind, name, file);
            }
            return among.get(kind, fileOrName);
        } catch (BadValue unknown) {
            throw new BadInput(command, unknown.problem() + ", and no such file", unknown.remedy());
        } catch (InvalidPathException unusable) {
            throw new BadInput(
                    Place.of(fileOrName), "this is not a usable path", "Rename the file, or use a UTF-8 locale.");
        }
    }

    private InputFile folder(FixtureKind<?> kind, Environment environment) {
        InputFile folder = environment.file(fixtures == null ? Path.of("fixtures") : fixtures);
        if (fixtures != null && !Files.isDirectory(folder.path())) {
            throw new BadInput(
                    folder.at(0), "there is no such folder", "Name the folder that holds " + kind.folder() + "/.");
        }
        return folder;
    }
}
