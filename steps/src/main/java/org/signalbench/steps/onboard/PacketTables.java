package org.signalbench.steps.onboard;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.DataTableType;
import java.util.List;
import java.util.stream.Stream;
import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.language.Quantities;
import org.signalbench.steps.language.Words;
import org.signalbench.sut.etcs.Authority;
import org.signalbench.sut.etcs.Link;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.SpeedLimit;
import org.signalbench.sut.etcs.SupervisionPacket;

/** The packets that are written as tables. An empty cell, like a column that is left out, gives the default. */
public final class PacketTables {
    public record Limits(List<SpeedLimit> all) {}

    @DataTableType
    public Authority authority(DataTable table) {
        Cells row = Cells.onlyRow(
                table,
                "end",
                "end speed",
                "danger point",
                "overlap end",
                "release speed",
                "valid for",
                "mode",
                "infill");
        Authority authority = new Authority(
                row.find("mode")
                        .map(text -> Words.choose(
                                text,
                                List.of(Mode.FS, Mode.OS, Mode.SR, Mode.SH),
                                Mode::name,
                                "a mode that an authority can give"))
                        .orElse(Mode.FS),
                Quantities.parseDistance(row.get("end")).metres(),
                row.find("end speed")
                        .map(text -> Quantities.parseSpeed(text).kmh())
                        .orElse(0.0),
                row.metres("danger point").orElse(null),
                row.metres("overlap end").orElse(null),
                row.find("release speed").map(PacketTables::release).orElse(Authority.Release.NONE),
                row.millis("valid for").orElse(null),
                row.isYes("infill", false));
        for (String beyond : List.of("danger point", "overlap end")) {
            if (row.metres(beyond).orElse(authority.endM()) < authority.endM()) {
                throw new BadValue(
                        "the " + beyond + " lies before the end of the authority",
                        "Give its position on the line, at or after the end.");
            }
        }
        if (authority.endSpeedKmh() > 0
                && Stream.of("danger point", "overlap end", "release speed")
                        .anyMatch(column -> row.find(column).isPresent())) {
            throw new BadValue(
                    "an authority with an end speed has no danger point, overlap or release speed",
                    "Leave those cells empty.");
        }
        return authority;
    }

    private static Authority.Release release(String text) {
        return switch (text) {
            case "national" -> new Authority.Release(Authority.Source.NATIONAL, 0);
            case "calculated" -> new Authority.Release(Authority.Source.CALCULATED, 0);
            default ->
                new Authority.Release(
                        Authority.Source.GIVEN, Quantities.parseSpeed(text).kmh());
        };
    }

    @DataTableType
    public Limits limits(DataTable table) {
        return new Limits(Cells.rows(table, "from", "to", "speed", "train class", "from axle load").stream()
                .map(PacketTables::limit)
                .toList());
    }

    private static SpeedLimit limit(Cells row) {
        Span span = Span.parse(row.get("from"), row.get("to"));
        return new SpeedLimit(
                span.fromM(),
                span.toM(),
                Quantities.parseSpeed(row.get("speed")).kmh(),
                row.find("train class").orElse(null),
                row.find("from axle load")
                        .map(text -> OnboardParameters.signed(text, "t", 40, "22.5 t"))
                        .orElse(0.0));
    }

    @DataTableType
    public SupervisionPacket.Linking linking(DataTable table) {
        return new SupervisionPacket.Linking(
                Cells.rows(table, "balise", "at", "tolerance", "recalibrates", "reaction", "auxiliary").stream()
                        .map(row -> new Link(
                                row.get("balise"),
                                Quantities.parseDistance(row.get("at")).metres(),
                                row.metres("tolerance").orElse(null),
                                row.isYes("recalibrates", true),
                                OnboardParameters.choose(row.get("reaction"), Link.Reaction.class, "a reaction"),
                                row.isYes("auxiliary", false)))
                        .toList());
    }

    @DataTableType
    public SupervisionPacket.RequestParameters requestParameters(DataTable table) {
        Cells row =
                Cells.onlyRow(table, "cycle", "before indication", "before time-out", "at balises", "after balises");
        SupervisionPacket.RequestParameters standard = SupervisionPacket.RequestParameters.STANDARD;
        return new SupervisionPacket.RequestParameters(
                row.find("cycle").map(Cells::period).orElse(standard.cycleMs()),
                row.millis("before indication").orElse(standard.curveLeadMs()),
                row.millis("before time-out").orElse(standard.timeOutLeadMs()),
                row.find("at balises")
                        .map(text -> List.of(text.split("\\s*,\\s*")))
                        .orElse(List.of()),
                row.find("after balises").map(OnboardParameters::parseCount).orElse(null));
    }
}
