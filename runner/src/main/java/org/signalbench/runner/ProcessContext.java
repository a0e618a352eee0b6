package org.signalbench.runner;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * The arguments and the working directory. In a locale without accents, Java has lost those of both before the program
 * starts. Linux still has them in /proc.
 */
final class ProcessContext {
    private static final char LOST = '\uFFFD';

    private ProcessContext() {}

    static String[] arguments(String[] given) {
        if (Stream.of(given).allMatch(argument -> argument.indexOf(LOST) < 0)) {
            return given;
        }
        try {
            String[] all = new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), StandardCharsets.UTF_8)
                    .split("\0", -1);
            int end = all.length - 1;
            return end > given.length ? Arrays.copyOfRange(all, end - given.length, end) : given;
        } catch (IOException notLinux) {
            return given;
        }
    }

    static Path workingDirectory() {
        try {
            if (System.getProperty("user.dir").indexOf(LOST) >= 0) {
                Path real = Path.of("/proc/self/cwd").toRealPath();
                // Parts of the JDK parse this property, and would fail on it.
                System.setProperty("user.dir", "/proc/self/cwd");
                return real;
            }
        } catch (IOException notLinux) {
            // The name stays as Java has it, and the first file that is not found says so.
        }
        return Path.of("").toAbsolutePath();
    }
}
