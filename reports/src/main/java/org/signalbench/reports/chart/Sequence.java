package org.signalbench.reports.chart;

import java.util.List;

/** A sequence diagram: a lifeline for each party, and below each other the messages between them. */
public record Sequence(String title, List<String> parties, List<Row> rows) {
    private static final int WIDTH = 900;
    private static final int LEFT = 130;
    private static final int RIGHT = WIDTH - 70;
    private static final int HEAD_TOP = 34;
    private static final int HEAD_HEIGHT = 22;
    private static final int HEAD_WIDTH = 96;
    private static final int ROW_HEIGHT = 24;
    private static final int TIP = 7;
    private static final String LIFELINE = "#c4c9d4";

    /** {@code when} stands in the margin. */
    public sealed interface Row {
        String when();
    }

    /** {@code from} and {@code to} are names of parties. {@code detail} shows when the pointer rests on its start. */
    public record Message(String when, String from, String to, String label, String detail, Tone tone) implements Row {}

    /** A new state of one party, or a remark, in a box on its lifeline. */
    public record State(String when, String party, String label, String detail, Tone tone) implements Row {}

    public Sequence {
        parties = List.copyOf(parties);
        rows = List.copyOf(rows);
    }

    public String toSvg() {
        Svg svg = new Svg();
        int top = HEAD_TOP + HEAD_HEIGHT;
        int bottom = top + (rows.size() + 1) * ROW_HEIGHT;
        for (String party : parties) {
            double x = x(party);
            svg.line(x, top, x, bottom, LIFELINE, 1);
            svg.box(x - HEAD_WIDTH / 2.0, HEAD_TOP, HEAD_WIDTH, HEAD_HEIGHT, Tone.GREY, party);
            svg.text(x, top - 7, Svg.fit(party, HEAD_WIDTH), Svg.Anchor.MIDDLE, Tone.BLACK);
        }
        String lastWhen = "";
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            int y = top + (i + 1) * ROW_HEIGHT;
            if (!row.when().equals(lastWhen)) {
                lastWhen = row.when();
                svg.text(12, y + 4, lastWhen, Svg.Anchor.START, Tone.GREY);
            }
            if (row instanceof Message message) {
                draw(svg, message, y);
            } else if (row instanceof State state) {
                draw(svg, state, y);
            }
        }
        return svg.document(title, WIDTH, bottom + 12);
    }

    private void draw(Svg svg, Message message, int y) {
        double from = x(message.from());
        double to = x(message.to());
        double back = from < to ? -TIP : TIP;
        svg.line(from, y, to + back, y, message.tone().stroke(), 1.2);
        svg.polygon(
                new double[] {to, y, to + back, y - 4, to + back, y + 4},
                message.tone().stroke());
        svg.dot(from, y, message.tone(), message.detail());
        String label = Svg.fit(message.label(), Math.abs(to - from) - TIP);
        svg.text((from + to) / 2, y - 5, label, Svg.Anchor.MIDDLE, Tone.BLACK);
    }

    private void draw(Svg svg, State state, int y) {
        double x = x(state.party());
        double width = Svg.widthOf(state.label()) + 12;
        svg.box(x - width / 2, y - 13, width, 18, state.tone(), state.detail());
        svg.text(x, y, state.label(), Svg.Anchor.MIDDLE, Tone.BLACK);
    }

    private double x(String party) {
        int index = parties.indexOf(party);
        if (index < 0) {
            throw new IllegalArgumentException(party + " is none of the parties " + parties);
        }
        return LEFT + (RIGHT - LEFT) * index / Math.max(1.0, parties.size() - 1);
    }
}
