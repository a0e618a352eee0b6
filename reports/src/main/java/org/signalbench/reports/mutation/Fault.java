package org.signalbench.reports.mutation;

import org.signalbench.reports.input.Node;

/**
 * One small change to the code.
 *
 * @param file the source file below the railway's top package, such as {@code atp/Atp.java}
 * @param code the text of the line
 * @param occurrence tells apart faults that agree in all but the line number, from 1 in the order of the file
 */
public record Fault(String file, int line, String method, String code, String change, int occurrence) {
    /** What names a fault when lines have moved. */
    public record Key(String file, String method, String code, String change, int occurrence) {
        static Key read(Node node) {
            return new Key(
                    node.get("file").text(),
                    node.get("method").text(),
                    node.get("code").text(),
                    node.get("change").text(),
                    node.find("occurrence")
                            .map(number -> (int) number.wholeNumber(1, 1000))
                            .orElse(1));
        }
    }

    public Key key() {
        return new Key(file, method, code, change, occurrence);
    }

    public String place() {
        return file + ":" + line;
    }

    public String topPackage() {
        return file.substring(0, file.indexOf('/'));
    }

    public String description() {
        return change + (occurrence == 1 ? "" : " (occurrence " + occurrence + ")");
    }
}
