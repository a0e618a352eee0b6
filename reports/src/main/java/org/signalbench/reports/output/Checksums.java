package org.signalbench.reports.output;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.signalbench.reports.input.FileNames;
import org.signalbench.reports.text.FileWork;
import org.signalbench.reports.text.Sha256;

/** SHA256SUMS, in the format of {@code sha256sum}. It is written last, so it also marks a report as whole. */
public record Checksums(Map<String, String> byFile, List<Integer> badLines) {
    public static final String FILE_NAME = "SHA256SUMS";
    public static final String SIGNATURE_NAME = FILE_NAME + ".sig";

    private static final Pattern LINE = Pattern.compile("(\\\\?)([0-9a-f]{64}) [ *](.+)", Pattern.DOTALL);
    private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");

    static void write(Path folder) throws IOException {
        List<String> lines =
                FileWork.map(Folders.files(folder), file -> line(FileNames.relative(folder, file), Sha256.of(file)));
        Files.writeString(folder.resolve(FILE_NAME), String.join("", lines));
    }

    private static String line(String name, String sha256) {
        String escaped = name.replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r");
        return (escaped.equals(name) ? "" : "\\") + sha256 + "  " + escaped + "\n";
    }

    /** A line is bad if it is malformed, or names a file a second time. */
    public static Checksums parse(byte[] content) {
        Map<String, String> byFile = new TreeMap<>();
        List<Integer> badLines = new ArrayList<>();
        List<String> lines = new String(content, StandardCharsets.UTF_8).lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            Matcher line = LINE.matcher(lines.get(i));
            if (!line.matches() || byFile.putIfAbsent(name(line), line.group(2)) != null) {
                badLines.add(i + 1);
            }
        }
        return new Checksums(byFile, badLines);
    }

    public static boolean isSeal(String name) {
        return name.equals(FILE_NAME) || name.equals(SIGNATURE_NAME);
    }

    private static String name(Matcher line) {
        return line.group(1).isEmpty()
                ? line.group(3)
                : ESCAPE.matcher(line.group(3)).replaceAll(escape -> switch (escape.group(1)) {
                    case "n" -> "\n";
                    case "r" -> "\r";
                    default -> Matcher.quoteReplacement(escape.group(1));
                });
    }
}
