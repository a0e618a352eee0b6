package org.signalbench.steps.adapter;

import java.util.ArrayDeque;
import java.util.Deque;

/** The last lines of something, each cut short, so that a flood costs no memory. */
final class Tail {
    static final int LINE_LENGTH = 400;

    private final int count;
    private final Deque<String> lines = new ArrayDeque<>();

    Tail(int count) {
        this.count = count;
    }

    synchronized void add(String line) {
        if (lines.size() == count) {
            lines.removeFirst();
        }
        lines.addLast(line.length() > LINE_LENGTH ? line.substring(0, LINE_LENGTH) + "…" : line);
    }

    /** Control characters are replaced, so that a program cannot write on the user's terminal. */
    synchronized String under(String heading) {
        return lines.isEmpty()
                ? ""
                : "\n" + heading + "\n  " + String.join("\n  ", lines).replaceAll("[\\p{Cc}&&[^\\n\\t]]", "\uFFFD");
    }
}
