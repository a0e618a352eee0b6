package org.signalbench.reports.text;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;

/** Writes CSV whose cells a spreadsheet takes as text, never as a formula. */
public final class Csv {
    private static final Pattern FORMULA_START = Pattern.compile("[\\s\\h]*[=+\\-@＝＋－＠]|[\\t\\r]");

    private Csv() {}

    public static void writeRow(Appendable out, List<String> cells) throws IOException {
        CSVFormat.RFC4180
                .builder()
                // All quoted, so that a spreadsheet that splits at semicolons cannot find a formula inside a cell.
                .setQuoteMode(QuoteMode.ALL)
                .get()
                .printRecord(out, cells.stream().map(Csv::asText).toArray());
    }

    private static String asText(String cell) {
        return FORMULA_START.matcher(cell).lookingAt() ? "'" + cell : cell;
    }
}
