package org.signalbench.steps.adapter;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.signalbench.reports.text.Json;
import org.signalbench.steps.protocol.Lines;
import org.signalbench.steps.protocol.ProtocolViolation;

/** A program that speaks the protocol on its standard input and output. */
final class ProcessChannel implements Channel {
    private static final int MAX_LINE_BYTES = 16 << 20;
    private static final Duration TIME_TO_EXIT = Duration.ofSeconds(2);
    private static final String ONLY_REPLIES =
            " Standard output is for replies alone: write anything else to standard error.";

    private final ProcessTree tree;
    private final OutputStream requests;
    private final InputStream replies;
    private final Tail errors = new Tail(20);
    private final Thread errorReader = new Thread(this::readErrors, "adapter errors");

    ProcessChannel(List<String> words, Path workingDirectory) {
        try {
            tree = new ProcessTree(words, workingDirectory);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        requests = tree.process.getOutputStream();
        replies = new BufferedInputStream(tree.process.getInputStream());
        errorReader.setDaemon(true);
        errorReader.start();
    }

    @Override
    public Map<String, Object> exchange(Map<String, Object> request, Tail log) throws IOException {
        checkSilent(log);
        String line = Json.oneLine(request);
        log.add("> " + line);
        try {
            requests.write((line + "\n").getBytes(StandardCharsets.UTF_8));
            requests.flush();
        } catch (IOException closed) {
            throw ended();
        }
        String reply = readLine(replies, MAX_LINE_BYTES);
        if (reply == null) {
            throw ended();
        }
        log.add("< " + reply);
        if (reply.length() >= MAX_LINE_BYTES / 4) {
            throw new ProtocolViolation("It floods: a reply is longer than 4 million characters.");
        }
        try {
            return Lines.parse(reply);
        } catch (ProtocolViolation nonsense) {
            throw new ProtocolViolation(nonsense.getMessage() + ONLY_REPLIES);
        }
    }

    @Override
    public void checkSilent(Tail log) throws IOException {
        String unasked = unasked();
        if (!unasked.isEmpty()) {
            log.add("< " + unasked);
            throw new ProtocolViolation("It wrote more than one line for a request." + ONLY_REPLIES);
        }
    }

    @Override
    public void finish(Tail log) throws IOException {
        checkSilent(log);
        try {
            requests.close();
        } catch (IOException goneAlready) {
            // It has answered all that it was asked.
        }
        BoundedWait.until(TIME_TO_EXIT, tree.process.onExit());
        // A farewell in words is harmless. A further reply means that replies and requests were out of step.
        String last = unasked();
        if (last.startsWith("{")) {
            log.add("< " + last);
            throw new ProtocolViolation("It wrote a reply that no request had asked for.");
        }
    }

    private String unasked() throws IOException {
        int waiting = replies.available();
        return waiting == 0
                ? ""
                : new String(replies.readNBytes(Math.min(waiting, Tail.LINE_LENGTH)), StandardCharsets.UTF_8)
                        .replace("\n", "\\n");
    }

    @Override
    public void kill() {
        tree.kill();
    }

    @Override
    public String evidence() {
        BoundedWait.until(Duration.ofSeconds(1), errorReader);
        return errors.under("Its standard error:");
    }

    private ProtocolViolation ended() {
        return new ProtocolViolation(
                BoundedWait.until(TIME_TO_EXIT, tree.process.onExit())
                        ? "It exited with code " + tree.process.exitValue() + " and did not reply."
                        : "It closed its input or output and did not reply.");
    }

    private void readErrors() {
        try (InputStream in = new BufferedInputStream(tree.process.getErrorStream())) {
            for (String line = readLine(in, Tail.LINE_LENGTH); line != null; line = readLine(in, Tail.LINE_LENGTH)) {
                errors.add(line);
            }
        } catch (IOException closed) {
            // The program has been killed.
        }
    }

    /** Up to the line's end or the limit, whichever comes first. Null at the end of the stream. */
    private static @Nullable String readLine(InputStream in, int limit) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        int next = in.read();
        while (next >= 0 && next != '\n') {
            line.write(next);
            next = line.size() < limit ? in.read() : '\n';
        }
        return next < 0 && line.size() == 0
                ? null
                : line.toString(StandardCharsets.UTF_8).stripTrailing();
    }
}
