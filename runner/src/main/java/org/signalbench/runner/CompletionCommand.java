package org.signalbench.runner;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Prints a script that completes commands and options in bash and zsh.",
        footerHeading = "%nExample:%n",
        footer = {"  signalbench completion > ~/.signalbench.bash", "  source ~/.signalbench.bash"})
final class CompletionCommand extends Subcommand {
    @Override
    int execute(Environment environment) {
        environment.out().print(AutoComplete.bash("signalbench", Signalbench.withEveryCommand(environment)));
        return ExitCode.OK;
    }
}
