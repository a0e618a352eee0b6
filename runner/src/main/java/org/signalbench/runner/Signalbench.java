package org.signalbench.runner;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.signalbench.reports.input.BadInput;
import org.signalbench.reports.input.FileNames;
import org.signalbench.reports.text.Numbers;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. */
@Command(
        name = "signalbench",
        description = "Runs Gherkin features against railway signalling, and reports by requirement.",
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        usageHelpWidth = 100,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:Done. For a run: every requirement passed or is justified",
            "1:Not shown to conform: something failed, is inconclusive, uncovered or suspect. Or: not verified",
            "2:Bad usage or input. Nothing was run or written",
            "3:The harness or an implementation under test broke"
        })
public final class Signalbench {
    private static final List<Class<? extends Subcommand>> COMMANDS = List.of(
            RunCommand.class,
            CheckCommand.class,
            StepsCommand.class,
            InitCommand.class,
            RoutesCommand.class,
            CurvesCommand.class,
            ImportCommand.class,
            ExportCommand.class,
            AcceptCommand.class,
            VerifyCommand.class,
            SignCommand.class,
            DiffCommand.class,
            MutateCommand.class,
            ExploreCommand.class,
            MergeCommand.class,
            ServeCommand.class,
            CompletionCommand.class);

    final Environment environment;

    private Signalbench(Environment environment) {
        this.environment = environment;
    }

    public static void main(String[] arguments) {
        System.exit(execute(Environment.ofThisProcess(), ProcessContext.arguments(arguments)));
    }

    static int execute(Environment environment, String... arguments) {
        try {
            return configured(withCommands(new CommandLine(new Signalbench(environment)), arguments))
                    .setOut(environment.out())
                    .setErr(environment.err())
                    .setParameterExceptionHandler((failure, ignored) -> badUsage(failure, environment.err()))
                    .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, environment.err()))
                    .execute(arguments);
        } catch (Error fatal) {
            // Left alone, the JVM would exit with 1, which reads as a verdict.
            return report(fatal, environment.err());
        } finally {
            environment.out().flush();
            environment.err().flush();
        }
    }

    // Picocli takes a noticeable time over each command, so one that is named is the only one that it gets.
    private static CommandLine withCommands(CommandLine line, String[] arguments) {
        String first = arguments.length == 0 ? "" : arguments[0];
        List<Class<? extends Subcommand>> named = COMMANDS.stream()
                .filter(command -> command.getAnnotation(Command.class).name().equals(first))
                .toList();
        (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
        return named.isEmpty() ? line.addSubcommand(new CommandLine.HelpCommand()) : line;
    }

    static CommandLine withEveryCommand(Environment environment) {
        return withCommands(new CommandLine(new Signalbench(environment)), new String[0]);
    }

    static CommandLine configured(CommandLine line) {
        return line
                // Tags start with @, and must not be taken for the names of argument files.
                .setExpandAtFiles(false)
                .registerConverter(Path.class, FileNames::parse)
                .setCaseInsensitiveEnumValuesAllowed(true);
    }

    static int refuse(BadInput refused, PrintWriter err) {
        refused.problems().forEach(err::println);
        err.println();
        err.println(Numbers.count(refused.problems().size(), "problem") + " found.");
        return ExitCode.BAD_INPUT;
    }

    private static int badUsage(ParameterException failure, PrintWriter err) {
        CommandLine command = failure.getCommandLine();
        err.println("signalbench: " + failure.getMessage());
        UnmatchedArgumentException.printSuggestions(failure, err);
        if (command.getParent() == null) {
            command.usage(err);
        } else {
            err.println("See \"" + command.getCommandSpec().qualifiedName() + " --help\".");
        }
        return ExitCode.BAD_INPUT;
    }

    private static int report(Throwable failure, PrintWriter err) {
        if (failure instanceof BadInput refused) {
            return refuse(refused, err);
        }
        Throwable cause = failure;
        while (cause != null && !(cause instanceof IOException)) {
            cause = cause.getCause();
        }
        if (cause != null) {
            err.println("signalbench: a file could not be read or written: " + cause);
        } else {
            err.println("signalbench: the harness broke. This is a fault in Signalbench, not a verdict.");
            failure.printStackTrace(err);
        }
        return ExitCode.HARNESS_BROKE;
    }
}
