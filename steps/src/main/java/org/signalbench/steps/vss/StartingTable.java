package org.signalbench.steps.vss;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.language.Quantities;
import org.signalbench.steps.language.Reference;
import org.signalbench.sut.etcs.VssState;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Way;
import org.signalbench.sut.vss.StartingState;

/** A starting state as a table: VSS names, their states, and the trains on them. */
public record StartingTable(SectionRow row, Map<String, Standing> trains) implements Reference {
    private static final Pattern TRAIN = Pattern.compile(
            "train ([A-Z0-9][A-Za-z0-9-]*)(?: of (" + Quantities.DISTANCE + "))?(?: facing (up|down))?");

    /** A train, and the VSSs under which the table names it. */
    record Standing(String written, double lengthM, Heading heading, List<String> vss) {}

    static StartingTable of(List<List<String>> rows) {
        SectionRow row = SectionRow.of(rows.get(0), rows.get(1));
        Map<String, Standing> trains = new LinkedHashMap<>();
        for (int column = 0; column < rows.get(0).size(); column++) {
            String vss = rows.get(0).get(column);
            String cell = rows.size() > 2 ? rows.get(2).get(column) : "";
            VssState state = row.states().get(vss);
            if (!cell.isEmpty()) {
                Stream.of(cell.split(",\\h+", -1)).forEach(train -> add(train, vss, trains));
            } else if (state == VssState.OCCUPIED || state == VssState.AMBIGUOUS) {
                throw new BadValue(
                        vss + " is " + state + ", which needs a reporting train on it",
                        "Name one under it in a third row, such as train A.");
            }
        }
        return new StartingTable(row, trains);
    }

    private static void add(String written, String vss, Map<String, Standing> trains) {
        Matcher parts = TRAIN.matcher(written);
        if (!parts.matches()) {
            throw new BadValue("\"" + written + "\" is not a train", "Write train A, or train A of 400 m facing down.");
        }
        Standing standing = trains.computeIfAbsent(
                parts.group(1),
                id -> new Standing(
                        written,
                        parts.group(2) == null ? ScriptedTrain.STANDARD_LENGTH_M : ReportDetails.length(parts.group(2)),
                        "down".equals(parts.group(3)) ? Heading.DOWN : Heading.UP,
                        new ArrayList<>()));
        if (!standing.written().equals(written)) {
            throw new BadValue(
                    "\"" + standing.written() + "\" and \"" + written + "\" are one train",
                    "Write it the same way under each VSS.");
        }
        standing.vss().add(vss);
    }

    @Override
    public void checkAgainst(List<Object> earlier) {
        row.checkAgainst(earlier);
        MainWay.among(earlier)
                .ifPresent(way -> trains.forEach((id, standing) -> {
                    List<Integer> indices = indices(standing, way);
                    if (indices.get(indices.size() - 1) - indices.get(0) >= indices.size()) {
                        throw new BadValue(
                                "train " + id + " is on VSSs that do not adjoin",
                                "Name it under those between as well.");
                    }
                }));
    }

    private static List<Integer> indices(Standing standing, Way way) {
        return standing.vss().stream()
                .map(way.vss()::indexOf)
                .distinct()
                .sorted()
                .toList();
    }

    /** A VSS that the table leaves out is free, and so is a TTD with no other VSS and no train. */
    StartingState on(Way way) {
        Map<String, VssState> sections = new HashMap<>();
        way.vss().all().forEach(vss -> sections.put(vss.id(), row.states().getOrDefault(vss.id(), VssState.FREE)));
        Set<Integer> occupied = Stream.concat(
                        sections.keySet().stream().filter(vss -> sections.get(vss) != VssState.FREE),
                        trains.values().stream().flatMap(standing -> standing.vss().stream()))
                .map(vss -> way.ttdOf(way.vss().indexOf(vss)))
                .collect(Collectors.toSet());
        List<String> freeTtds = IntStream.range(0, way.ttds().size())
                .filter(ttd -> !occupied.contains(ttd))
                .mapToObj(ttd -> way.ttds().get(ttd).id())
                .toList();
        List<StartingState.KnownTrain> known = new ArrayList<>();
        trains.forEach((id, standing) -> known.add(known(id, standing, way)));
        return new StartingState(sections, freeTtds, known);
    }

    private static StartingState.KnownTrain known(String id, Standing standing, Way way) {
        List<Integer> indices = indices(standing, way);
        String low = way.vss().get(indices.get(0)).id();
        String high = way.vss().get(indices.get(indices.size() - 1)).id();
        boolean up = standing.heading() == Heading.UP;
        return new StartingState.KnownTrain(
                id, standing.heading(), up ? low : high, up ? high : low, standing.lengthM());
    }
}
