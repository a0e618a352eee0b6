package org.signalbench.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.signalbench.steps.Glue;
import org.signalbench.sut.kernel.SubsystemType;

class ServeTest extends InProject {
    static final String START = "{\"op\":\"start\",\"protocol\":1,\"subsystem\":\"atp\","
            + "\"config\":{\"delta_v_kmh\":10,\"warning_ms\":3000,\"tolerance_ms\":180000}}\n";

    static List<String> subsystems() {
        return Glue.SUBSYSTEMS.stream().map(SubsystemType::name).toList();
    }

    @Test
    void theAtpAnswersEachLineWithOne() {
        Outcome outcome = project.typing(START + """
                {"op":"input","time_ms":0,"message":{"type":"atp-signal","signal":"Speed80"}}
                {"op":"input","time_ms":0,"message":{"type":"speed","kmh":85}}
                {"op":"advance","time_ms":5000}
                """ + START + "{\"op\":\"advance\",\"time_ms\":10}")
                .signalbench("serve", "atp");

        assertThat(outcome.exit()).isZero();
        assertThat(outcome.out()
                        .replaceAll(",\"rule\":\"[^\"]*\"|,\"notes\":\\[.*]|\"version\":\"[^\"]*\"", "")
                        .lines())
                .containsExactly(
                        "{\"name\":\"Signalbench's built-in atp\",}",
                        "{\"outputs\":[{\"time_ms\":0,\"type\":\"ertms-standby\"}]}",
                        "{\"outputs\":[{\"time_ms\":0,\"type\":\"bell\"}]}",
                        "{\"outputs\":[{\"time_ms\":3000,\"type\":\"ebrake\"}]}",
                        "{\"name\":\"Signalbench's built-in atp\",}",
                        "{\"outputs\":[]}");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "hello|not valid JSON",
                "{\"op\":\"stop\"}|op cannot be \"stop\"",
                "{\"op\":\"advance\",\"time_ms\":-1}|time_ms goes back",
                "{\"op\":\"input\",\"time_ms\":0,\"message\":{\"type\":\"speed\",\"kmh\":\"85\"}}|message.kmh must be a number",
                "{\"op\":\"start\",\"protocol\":2}|protocol must be 1"
            })
    void aBadRequestIsRefusedWithItsLine(String request, String cause) {
        Outcome outcome = project.typing(START + request).signalbench("serve", "atp");

        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.err()).startsWith("standard input:2: ").contains(cause);
        assertThat(outcome.out()).contains("{\"error\":");
    }

    @ParameterizedTest
    @MethodSource("subsystems")
    void thePublishedSchemaIsThatOfTheCode(String subsystem) {
        String file = "docs/protocol/" + subsystem + ".schema.json";

        assertThat(Project.CHECKOUT.resolve(file))
                .as("if the change only adds, run: ./signalbench serve %s --schema > %s", subsystem, file)
                .hasContent(project.signalbench("serve", subsystem, "--schema").out());
    }
}
