package org.signalbench.runner;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.signalbench.reports.input.BadInput;
import org.signalbench.reports.input.Place;
import org.signalbench.reports.text.Json;
import org.signalbench.steps.adapter.Replacement;
import org.signalbench.steps.protocol.Lines;
import org.signalbench.steps.protocol.ProtocolViolation;
import org.signalbench.steps.protocol.Schema;
import org.signalbench.steps.protocol.Server;
import org.signalbench.sut.kernel.BoundExceeded;
import org.signalbench.sut.kernel.SubsystemType;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "serve",
        description = {
            "Offers a built-in subsystem over the adapter protocol.",
            "It reads one request a line from standard input, and writes one reply a line, until the input ends."
        },
        footerHeading = "%nExample:%n",
        footer = "  signalbench serve atp < requests.ndjson")
final class ServeCommand extends Subcommand {
    @Parameters(paramLabel = "SUBSYSTEM", description = "atp, vss, rbc, interlocking, onboard or positioning.")
    String subsystem = "";

    @Option(names = "--schema", description = "Print the JSON Schema of its messages instead.")
    boolean schema;

    @Override
    int execute(Environment environment) throws IOException {
        SubsystemType<?, ?, ?> type = Replacement.typeNamed(subsystem, "serve");
        PrintWriter out = environment.out();
        if (schema) {
            Json.write(Schema.of(type), out);
            return ExitCode.OK;
        }
        Server<?, ?, ?> server = new Server<>(type, Version.number());
        BufferedReader in = new BufferedReader(new InputStreamReader(environment.in(), StandardCharsets.UTF_8));
        int number = 0;
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            number++;
            try {
                if (!line.isBlank()) {
                    reply(server.answer(Lines.parse(line)), out);
                }
            } catch (ProtocolViolation | IllegalArgumentException | BoundExceeded refused) {
                String cause = String.valueOf(refused.getMessage());
                reply(Map.of("error", cause), out);
                throw new BadInput(
                        new Place("standard input", number),
                        cause,
                        "\"signalbench serve " + subsystem + " --schema\" shows what a request can be.");
            }
        }
        return ExitCode.OK;
    }

    private static void reply(Map<String, Object> reply, PrintWriter out) {
        out.print(Json.oneLine(reply) + "\n");
        out.flush();
    }
}
