package org.signalbench.runner;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The train brakes with 1 m/s² after 2 s, or 3 s for its service brake, so the expected values are easy by hand. */
class CurvesCommandTest {
    private static final String CASE = """
            train:
              brake_position: passenger_P
              length_m: 200
              T_traction_cut_off_s: 0
              service_brake_interface: true
              traction_cut_off_interface: true
              brakes: {model: gamma, A_brake_emergency: [[null, 1]], A_brake_service: 1, Kdry_rst: 1, Kwet_rst: 1,
                T_brake_emergency_s: 2, T_brake_service_s: 3}
            national_values: {Q_NVINHSMICPERM: true, Kv_int: null}
            track: {gradients: [[0, 0]], line_speed_kmh: 144}
            target: {type: EOA_SvL, location_m: 4000, svl_beyond_eoa_m: 600, release_speed_kmh: calculated}
            """;

    @TempDir
    Path folder;

    private Outcome curves(String text, String format) {
        return new Project(folder).write("case.yaml", text).signalbench("curves", "case.yaml", "--format", format);
    }

    private JsonNode rows(String text) {
        return Outcome.json(curves(text, "json").out()).get("rows");
    }

    @Test
    void jsonHasARowForEveryTenKmhWithEachLimit() {
        JsonNode rows = rows(CASE);

        assertThat(rows).hasSize(21);
        assertThat(rows.get(18)).isEqualTo(Outcome.json("""
                {"v_kmh": 180, "EBD": 650.0, "SBD": 1250.0, "EBI": 750.0, "SBI1": 1400.0, "SBI2": 900.0,
                 "W": 1500.0, "P": 1600.0, "I": 1850.0}"""));
    }

    @Test
    void aCurveToALowerSpeedEndsAtThatSpeed() {
        JsonNode rows = rows(
                CASE.replaceFirst("target: .*", "target: {type: speed_decrease, location_m: 4000, speed_kmh: 90}"));

        assertThat(rows.get(8).fieldNames()).toIterable().containsExactly("v_kmh");
        assertThat(rows.get(9).fieldNames()).toIterable().containsExactly("v_kmh", "EBD", "EBI", "SBI2", "W", "P", "I");
        // (25² - 27.083²) / 2
        assertThat(rows.get(9).get("EBD").asDouble()).isEqualTo(-54.253);
    }

    @Test
    void theStateGivesAccelerationAndSpeedError() {
        String text = CASE.replace("Q_NVINHSMICPERM: true", "Q_NVINHSMICPERM: false")
                + "state: {A_est_mps2: 0.25, V_ura_kmh: 3.6}";

        // 51.5² / 2 + 2 s × 51.25 m/s - 600 m
        assertThat(rows(text).get(18).get("EBI").asDouble()).isEqualTo(828.625);
    }

    @Test
    void theTableAlsoGivesCeilingAndReleaseSpeed() {
        assertThat(curves(CASE, "table").out())
                .containsPattern(" 180 +650.0 +1250.0 +750.0 +1400.0 +900.0 +1500.0 +1600.0 +1850.0\n")
                .contains("P 144, W 149, SBI 151.03, EBI 154.05 km/h")
                .contains("Target monitoring from 1560.0 m before the target")
                .contains("Release speed 58 km/h from 178.1 m before the target");
    }

    @Test
    void aCalculatedReleaseSpeedAllowsForTheGivenSpeedError() {
        String text = CASE.replace("Q_NVINHSMICPERM: true", "Q_NVINHSMICPERM: false") + "state: {V_ura_kmh: 10}";

        // u² / 2 + 2 s × u fits into 600 m - 434 m up to u = 58.8 km/h.
        assertThat(curves(text, "table").out()).contains("Release speed 48 km/h");
    }

    @Test
    void theTableOfAFastLineGoesUpToItsSpeed() {
        String text = CASE.replace("line_speed_kmh: 144", "line_speed_kmh: 360")
                .replace("[[null, 1]]", "[[288, 1], [null, 0.5]]");

        // 80² / 2 + (100² - 80²) / 1 - 600 m, and 100² / 2
        assertThat(curves(text, "table").out()).containsPattern(" 360 +6200.0 +5000.0 ");
        assertThat(rows(text)).hasSize(21);
    }

    @Test
    void aTopSpeedBelowTheLineSpeedIsTheCeiling() {
        String text = CASE.replace("length_m: 200", "length_m: 200\n  max_speed_kmh: 100");

        assertThat(curves(text, "table").out()).contains("P 100, W 104, SBI 105.5, EBI 107.5 km/h");
    }

    @Test
    void aDescentCountsOnlyAtSpeedsThatTheTrainCanReach() {
        // 52 ‰ takes 0.500 m/s² away, which is more than is left above 180 km/h.
        String text = CASE.replace("[[null, 1]]", "[[180, 1], [null, 0.4]]").replace("[[0, 0]]", "[[0, -52]]");

        JsonNode rows = rows(text);
        // 25² / (2 × (1 - 9.81 × 52 / 1020))
        assertThat(rows.get(9).get("SBD").asDouble()).isEqualTo(625.147);
        assertThat(rows.get(20).fieldNames()).toIterable().containsExactly("v_kmh");
        assertThat(curves(text, "table").out()).contains("Higher speeds are left out");
        assertThat(curves(text.replace("line_speed_kmh: 144", "line_speed_kmh: 190"), "table")
                        .err())
                .contains("cannot hold the train on the descent of 52.0 ‰ above 180 km/h");
    }

    @Test
    void aBundledCaseIsFoundByNameAndPlotted() {
        Outcome plot = new Project(folder).signalbench("curves", "freight-to-stop", "--format", "svg");

        assertThat(plot.out())
                .contains("<svg", "EBI: emergency brake", "supervised location")
                .doesNotContain("NaN");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "length_m: 200|lenght_m: 200|case.yaml:3: unknown field \"lenght_m\"",
                "length_m: 200|length_m: -5|case.yaml:3: \"length_m\" cannot be -5",
                "[[null, 1]]|[[100, 1]]|case.yaml:7: the last step of a table has no upper bound",
                "[[null, 1]]|[[100, 1], [90, 1], [null, 1]]|case.yaml:7: the upper bounds of a table must rise",
                "[[null, 1]]|[]|case.yaml:7: a table has 1 to 7 steps",
                "Kdry_rst: 1|Kdry_rst: [{confidence_pct: 99, factor: 1}]|no Kdry_rst for a confidence level of 99.9999999 %",
                "Kv_int: null|Q_NVGUIPERM: true|case.yaml:9: the guidance curve is not modelled",
                "[[0, 0]]|[[500, 0], [500, 1]]|case.yaml:10: this gradient does not start before the next one",
                "[[0, 0]]|[0, 0]|case.yaml:10: a gradient is a pair",
                "[[0, 0]]|[[0, 0], [3500, -120]]|case.yaml:10: the emergency brake cannot hold the train on the descent of 120.0 ‰",
                "svl_beyond_eoa_m: 600|speed_kmh: 40|case.yaml:11: a train must stop at a target of type EOA_SvL",
                "EOA_SvL|SR_distance|case.yaml:11: only an end of authority has a supervised location"
            })
    void impossibleInputIsRefusedWithItsPlace(String good, String bad, String message) {
        Outcome refused = curves(CASE.replace(good, bad), "json");

        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.out()).isEmpty();
        assertThat(refused.err()).contains(message);
    }

    @Test
    void aMisspeltModelIsOneProblem() {
        Outcome refused = curves(CASE.replaceFirst("\\{model[^}]*}", "{model: lamda, brake_percentage: 90}"), "table");

        assertThat(refused.err()).contains("gamma, lambda", "1 problem found");
    }

    @Test
    void aTrainOutsideTheLambdaModelIsRefused() {
        Outcome refused = curves(CASE.replaceFirst("\\{model[^}]*}", "{model: lambda, brake_percentage: 20}"), "table");

        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.err())
                .containsPattern("case.yaml:\\d: the lambda model holds for brake percentages from 30 to 250");
    }
}
