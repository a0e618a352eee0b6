package org.signalbench.steps.onboard;

import java.util.List;
import java.util.stream.Stream;
import org.signalbench.steps.language.ForwardReference;
import org.signalbench.steps.language.Words;
import org.signalbench.steps.positioning.BaliseNames;
import org.signalbench.sut.etcs.Link;
import org.signalbench.sut.etcs.SupervisionPacket;

/** A balise that a step takes off the track. Under a mistyped name, the real one would stay there. */
public record MissingBalise(String id) implements ForwardReference {
    @Override
    public void checkBetween(List<Object> earlier, List<Object> later) {
        List<String> known = Stream.concat(earlier.stream(), later.stream())
                .flatMap(MissingBalise::namedBy)
                .distinct()
                .toList();
        Words.choose(id, known, name -> name, "a physical balise of this scenario");
    }

    private static Stream<String> namedBy(Object argument) {
        if (argument instanceof SupervisionPacket.Linking linking) {
            return linking.links().stream().map(Link::balise);
        }
        if (argument instanceof Carrier carrier && carrier.channel() == Carrier.Channel.BALISE) {
            return Stream.of(carrier.balise());
        }
        return BaliseNames.physicalIn(argument);
    }
}
