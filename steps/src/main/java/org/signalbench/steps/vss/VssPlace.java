package org.signalbench.steps.vss;

import java.util.List;
import java.util.Locale;
import org.signalbench.reports.text.Numbers;
import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.language.Quantities;
import org.signalbench.steps.language.Reference;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Stretch;
import org.signalbench.sut.track.Way;

/** A position as a train meets it: so far into, before or beyond a VSS. */
public record VssPlace(Relation relation, double distanceM, String vss) implements Reference {
    static final String PATTERN = "(?:" + Quantities.DISTANCE + " (?:into|before|beyond)|the end of) [^\\s,]+";

    enum Relation {
        INTO,
        BEFORE,
        BEYOND
    }

    static VssPlace parse(String text) {
        String vss = text.substring(text.lastIndexOf(' ') + 1);
        if (text.startsWith("the end of")) {
            return new VssPlace(Relation.BEYOND, 0, vss);
        }
        String rest = text.substring(0, text.lastIndexOf(' '));
        int word = rest.lastIndexOf(' ');
        return new VssPlace(
                Relation.valueOf(rest.substring(word + 1).toUpperCase(Locale.ROOT)),
                Quantities.parseDistance(rest.substring(0, word)).metres(),
                vss);
    }

    double positionM(Way way, Heading heading) {
        Stretch stretch = MainWay.vss(way, vss);
        return switch (relation) {
            case INTO -> heading.ahead(stretch.entryM(heading), distanceM);
            case BEFORE -> heading.ahead(stretch.entryM(heading), -distanceM);
            case BEYOND -> heading.ahead(stretch.exitM(heading), distanceM);
        };
    }

    @Override
    public void checkAgainst(List<Object> earlier) {
        MainWay.checkVss(vss, earlier);
        MainWay.among(earlier).map(way -> MainWay.vss(way, vss)).ifPresent(stretch -> {
            if (relation == Relation.INTO && stretch.fromM() + distanceM > stretch.toM()) {
                throw new BadValue(
                        vss + " is only " + Numbers.rounded(stretch.toM() - stretch.fromM(), 3) + " m long",
                        "Name the VSS that holds the position, or write how far it is beyond " + vss + ".");
            }
        });
    }
}
