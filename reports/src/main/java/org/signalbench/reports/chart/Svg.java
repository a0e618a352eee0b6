package org.signalbench.reports.chart;

import org.signalbench.reports.text.Xml;

/** A drawing in pixels. All text is escaped here, so no caller has to. */
public final class Svg {
    /** A generous mean width of a character, for deciding whether a label fits. */
    public static final double CHARACTER_WIDTH = 6.4;

    public enum Anchor {
        START,
        MIDDLE,
        END
    }

    private final StringBuilder body = new StringBuilder(4096);

    public static double widthOf(String text) {
        return text.length() * CHARACTER_WIDTH;
    }

    /** Cuts the text short, with an ellipsis, if it is wider than the room. */
    public static String fit(String text, double room) {
        int characters = (int) (room / CHARACTER_WIDTH);
        if (text.length() <= characters) {
            return text;
        }
        return characters < 2 ? "" : text.substring(0, characters - 1) + "…";
    }

    public void line(double x1, double y1, double x2, double y2, String colour, double width) {
        polyline(new double[] {x1, y1, x2, y2}, colour, width, false);
    }

    /** {@code xy} holds x and y of each point in turn. */
    public void polyline(double[] xy, String colour, double width, boolean dashed) {
        open("polyline").points(xy).set("fill", "none").set("stroke", colour).set("stroke-width", width);
        body.append(dashed ? " stroke-dasharray=\"6 4\"/>\n" : "/>\n");
    }

    public void polygon(double[] xy, String colour) {
        open("polygon").points(xy).set("fill", colour);
        body.append("/>\n");
    }

    public void box(double x, double y, double width, double height, Tone tone, String tooltip) {
        open("rect").set("x", x).set("y", y).set("width", width).set("height", height);
        set("fill", tone.fill()).set("stroke", tone.stroke()).set("stroke-width", 0.6);
        closeWithTooltip("rect", tooltip);
    }

    public void dot(double x, double y, Tone tone, String tooltip) {
        open("circle").set("cx", x).set("cy", y).set("r", 4).set("fill", tone.stroke());
        closeWithTooltip("circle", tooltip);
    }

    /** {@code y} is the baseline. */
    public void text(double x, double y, String text, Anchor anchor, Tone tone) {
        if (text.isEmpty()) {
            return;
        }
        open("text").set("x", x).set("y", y).set("fill", tone.stroke());
        if (anchor != Anchor.START) {
            set("text-anchor", anchor == Anchor.END ? "end" : "middle");
        }
        body.append('>').append(Xml.escape(text)).append("</text>\n");
    }

    /** The finished file, with the title in its top 30 pixels. */
    public String document(String title, int width, int height) {
        String escaped = Xml.escape(title);
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"" + width + "\" height=\"" + height
                + "\" viewBox=\"0 0 " + width + " " + height + "\" font-family=\"Arial, Helvetica, sans-serif\""
                + " font-size=\"12\">\n<title>" + escaped + "</title>\n"
                + "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n"
                + "<text x=\"12\" y=\"20\" font-size=\"14\" font-weight=\"bold\">" + escaped + "</text>\n"
                + body + "</svg>\n";
    }

    private Svg open(String element) {
        body.append('<').append(element);
        return this;
    }

    private void closeWithTooltip(String element, String tooltip) {
        body.append("><title>").append(Xml.escape(tooltip)).append("</title></");
        body.append(element).append(">\n");
    }

    private Svg points(double[] xy) {
        body.append(" points=\"");
        for (int i = 0; i < xy.length; i++) {
            body.append(i == 0 ? "" : " ");
            appendPixels(xy[i]);
        }
        body.append('"');
        return this;
    }

    private Svg set(String attribute, double value) {
        body.append(' ').append(attribute).append("=\"");
        appendPixels(value);
        body.append('"');
        return this;
    }

    private Svg set(String attribute, String value) {
        body.append(' ').append(attribute).append("=\"");
        body.append(Xml.escape(value)).append('"');
        return this;
    }

    // To a tenth, in whole numbers: a run draws millions of these.
    private void appendPixels(double value) {
        long tenths = (long) Math.rint(value * 10);
        body.append(tenths < 0 ? "-" : "").append(Math.abs(tenths) / 10);
        if (tenths % 10 != 0) {
            body.append('.').append(Math.abs(tenths) % 10);
        }
    }
}
