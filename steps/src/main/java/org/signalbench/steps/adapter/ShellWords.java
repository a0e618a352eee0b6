package org.signalbench.steps.adapter;

import java.util.ArrayList;
import java.util.List;
import org.signalbench.reports.input.BadInput;
import org.signalbench.reports.input.Place;

/** Splits a command as a POSIX shell does, at spaces outside quotes. Nothing is expanded, and no shell ever sees it. */
final class ShellWords {
    private ShellWords() {}

    static List<String> split(String command) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean inWord = false;
        char quote = 0;
        int next = 0;
        while (next < command.length()) {
            char c = command.charAt(next++);
            if (c == '\\' && next < command.length() && escapes(quote, command.charAt(next))) {
                char escaped = command.charAt(next++);
                if (escaped == '\n') {
                    continue;
                }
                word.append(escaped);
            } else if (quote == 0 && Character.isWhitespace(c)) {
                if (inWord) {
                    words.add(word.toString());
                }
                word.setLength(0);
                inWord = false;
                continue;
            } else if (quote == 0 ? c == '\'' || c == '"' : c == quote) {
                quote = quote == 0 ? c : 0;
            } else {
                word.append(c);
            }
            inWord = true;
        }
        if (quote != 0) {
            throw new BadInput(
                    Place.of("--sut"), "a quote is not closed in: " + command, "Add the closing " + quote + ".");
        }
        if (inWord) {
            words.add(word.toString());
        }
        return words;
    }

    private static boolean escapes(char quote, char following) {
        return quote == 0 || (quote == '"' && "\"\\$`\n".indexOf(following) >= 0);
    }
}
