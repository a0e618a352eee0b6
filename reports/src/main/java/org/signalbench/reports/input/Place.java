package org.signalbench.reports.input;

/** A file as the user would name it, and a line in it. Line 0 stands for the whole of a file, folder or option. */
public record Place(String file, int line) {
    public static Place of(String fileOrOption) {
        return new Place(fileOrOption, 0);
    }

    @Override
    public String toString() {
        return line == 0 ? file : file + ":" + line;
    }
}
