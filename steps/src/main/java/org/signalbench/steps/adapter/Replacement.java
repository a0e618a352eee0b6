package org.signalbench.steps.adapter;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.signalbench.reports.input.BadInput;
import org.signalbench.reports.input.Nearest;
import org.signalbench.reports.input.Place;
import org.signalbench.steps.Glue;
import org.signalbench.sut.kernel.SubsystemType;

/** One {@code --sut} argument: a subsystem, and what takes its place. */
public final class Replacement {
    final String subsystem;
    final String command;
    final Duration patience;
    final Supplier<Channel> opener;

    private Replacement(String subsystem, String command, Duration patience, Supplier<Channel> opener) {
        this.subsystem = subsystem;
        this.command = command;
        this.patience = patience;
        this.opener = opener;
    }

    /** Starts nothing. {@code teamClasses} is where a class is looked for. */
    public static Replacement parse(
            String argument, Duration patience, Path workingDirectory, ClassLoader teamClasses) {
        String[] parts = argument.split("=", 2);
        List<String> words = parts.length == 2 ? ShellWords.split(parts[1]) : List.of();
        if (words.isEmpty()) {
            throw new BadInput(
                    Place.of("--sut"),
                    "\"" + argument + "\" is not SUBSYSTEM=COMMAND",
                    "For example: --sut atp='python3 my_atp.py'");
        }
        String subsystem = typeNamed(parts[0], "--sut").name();
        Supplier<Channel> opener = words.size() == 1 && JavaChannel.isJava(words.get(0))
                ? JavaChannel.opener(words.get(0), workingDirectory, teamClasses)
                : () -> new ProcessChannel(words, workingDirectory);
        return new Replacement(subsystem, parts[1], patience, opener);
    }

    public static SubsystemType<?, ?, ?> typeNamed(String name, String option) {
        return Glue.SUBSYSTEMS.stream()
                .filter(type -> type.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        Place.of(option),
                        "there is no subsystem called \"" + name + "\"",
                        Nearest.hint(
                                name,
                                Glue.SUBSYSTEMS.stream()
                                        .map(SubsystemType::name)
                                        .toList())));
    }

    public String subsystem() {
        return subsystem;
    }
}
