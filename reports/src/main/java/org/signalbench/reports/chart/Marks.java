package org.signalbench.reports.chart;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Things that happen at one place on the axis. Equal marks at one place are drawn once, with their number. */
public record Marks(String label, List<Mark> marks) implements Panel {
    private static final int HEIGHT = 34;

    public record Mark(double x, String text, Tone tone) {}

    public Marks {
        marks = List.copyOf(marks);
    }

    @Override
    public int height() {
        return HEIGHT;
    }

    @Override
    public void draw(Svg svg, Frame frame) {
        frame.label(svg, label, frame.top() + 15);
        Map<Mark, Integer> counted = new LinkedHashMap<>();
        marks.forEach(mark -> counted.merge(mark, 1, Integer::sum));
        LabelSpace space = new LabelSpace(frame);
        counted.keySet().forEach(mark -> space.reserve(frame.x(mark.x()), frame.top() + 11));
        counted.forEach((mark, count) -> {
            String text = count == 1 ? mark.text() : mark.text() + " ×" + count;
            double x = frame.x(mark.x());
            svg.dot(x, frame.top() + 11, mark.tone(), text);
            space.write(svg, x, text, mark.tone(), frame.top() + 15, frame.top() + 29);
        });
    }
}
