package org.signalbench.reports.result;

import java.nio.file.Path;

/** A trace or chart. It waits in a file, so that a large run does not hold them all in memory. */
public record Attachment(String name, String mediaType, Path file) {
    public static final String SVG = "image/svg+xml";
    public static final String TEXT = "text/plain";

    /** Where attachments lie in a report. It is Allure's folder, since Allure looks nowhere else. */
    public static final String FOLDER = "allure-results";

    public String fileName() {
        return String.valueOf(file.getFileName());
    }

    public String pathInReport() {
        return FOLDER + "/" + fileName();
    }

    public boolean isChart() {
        return mediaType.equals(SVG);
    }
}
