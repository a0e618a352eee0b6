package org.signalbench.reports.catalogue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;
import org.signalbench.reports.input.Archive;
import org.signalbench.reports.input.BadInput;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.input.Problems;

/** Reads every sheet of a workbook that has an id and a text column. A number is read as the cell shows it. */
final class XlsxItems {
    /** Marks a cell whose shown text cannot be known. No XML text can hold this character. */
    static final String UNREADABLE = "\0";

    private static final int MAX_COLUMNS = 1_000;
    private static final MathContext EXCEL_PRECISION = new MathContext(15);
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");
    private static final Pattern DIGITS_FORMAT = Pattern.compile("(?:\"([^\"]*)\")?(0+(?:\\.0+)?)");

    private XlsxItems() {}

    static Item.Batches read(InputFile input, CatalogueFile.Attributes named, Problems problems) {
        List<Sheet> sheets = sheets(input, named);
        List<Item.Batch> batches = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (Sheet sheet : sheets) {
            sheet.header()
                    .ifPresentOrElse(
                            header -> batches.add(sheet.batch(header, false, problems)),
                            () -> notes.add(
                                    "The sheet " + sheet.name() + " has no id and text column, and was left out."));
        }
        if (batches.isEmpty()) {
            throw sheets.stream()
                    .max(Comparator.comparing(Sheet::looksLikeRequirements))
                    .orElse(new Sheet(input.shownAs(), List.of(), named))
                    .noHeader();
        }
        return new Item.Batches(batches, notes);
    }

    private static List<Sheet> sheets(InputFile input, CatalogueFile.Attributes named) {
        // The library has no limit of its own on what a workbook unpacks to.
        Archive.unpack(input, name -> true);
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(new ByteArrayInputStream(input.bytes()), new ReadingOptions(true, true))) {
            List<Sheet> sheets = new ArrayList<>();
            for (var sheet : workbook.getSheets().toList()) {
                try (Stream<Row> rows = sheet.openStream()) {
                    String name = input.shownAs() + "[" + sheet.getName() + "]";
                    sheets.add(new Sheet(name, rows.map(XlsxItems::row).toList(), named));
                }
            }
            sheets.removeIf(sheet -> sheet.rows().isEmpty());
            return sheets;
        } catch (IOException | RuntimeException damaged) {
            throw new BadInput(
                    input.at(1),
                    "this cannot be read as an Excel workbook: " + damaged.getMessage(),
                    "Save it again as .xlsx.");
        }
    }

    private static Sheet.Row row(Row row) {
        return new Sheet.Row(
                row.getRowNum(),
                row.stream().limit(MAX_COLUMNS).map(XlsxItems::shown).toList());
    }

    private static String shown(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        Object value = cell.getValue();
        String raw = Objects.requireNonNullElse(cell.getRawValue(), "");
        if (cell.getType() == CellType.ERROR
                || (cell.getFormula() != null && (cell.getRawValue() == null || raw.matches("#[A-Z/0]+[!?]?")))) {
            return UNREADABLE + "a formula without a value";
        }
        if (value instanceof BigDecimal number) {
            return number(number, Objects.requireNonNullElse(cell.getDataFormatString(), "General"));
        }
        return ESCAPE.matcher(value == null ? "" : value.toString())
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    private static String number(BigDecimal number, String format) {
        Matcher digits = DIGITS_FORMAT.matcher(format);
        if (Math.abs(number.scale()) > 400) {
            return UNREADABLE + "a number out of range";
        }
        if (digits.matches()) {
            DecimalFormat asShown = new DecimalFormat(digits.group(2), DecimalFormatSymbols.getInstance(Locale.ROOT));
            asShown.setRoundingMode(RoundingMode.HALF_UP);
            return Objects.requireNonNullElse(digits.group(1), "") + asShown.format(number);
        }
        if (format.equalsIgnoreCase("General") || format.equals("@") || format.isEmpty()) {
            return number.round(EXCEL_PRECISION).stripTrailingZeros().toPlainString();
        }
        return UNREADABLE + "a date or number in the format " + format;
    }
}
