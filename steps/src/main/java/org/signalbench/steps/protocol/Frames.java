package org.signalbench.steps.protocol;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.signalbench.sut.kernel.Note;
import org.signalbench.sut.kernel.Output;
import org.signalbench.sut.kernel.Reply;
import org.signalbench.sut.kernel.SubsystemType;

/** The three requests of protocol version 1, and their replies. */
public final class Frames {
    public static final int VERSION = 1;

    /** How an implementation names itself. */
    public record Identity(String name, String version) {}

    private Frames() {}

    public static <C> Map<String, Object> start(SubsystemType<C, ?, ?> type, C config) {
        Map<String, Object> frame = frame("start");
        frame.put("protocol", VERSION);
        frame.put("subsystem", type.name());
        frame.put("config", Codec.encodeObject(config, type.config()));
        return frame;
    }

    public static <I> Map<String, Object> input(SubsystemType<?, I, ?> type, long timeMs, I message) {
        Map<String, Object> frame = frame("input");
        frame.put("time_ms", timeMs);
        frame.put("message", Codec.encodeObject(message, type.inputs()));
        return frame;
    }

    public static Map<String, Object> advance(long timeMs) {
        Map<String, Object> frame = frame("advance");
        frame.put("time_ms", timeMs);
        return frame;
    }

    public static Identity identity(Map<String, Object> reply) {
        refuseError(reply);
        Identity identity = Codec.decode(reply, Identity.class, "the reply to start");
        if (identity.name().isBlank() || identity.version().isBlank()) {
            throw new ProtocolViolation("The reply to start must give a name and a version.");
        }
        return identity;
    }

    static Map<String, Object> encode(Reply<?> reply, Class<?> outputs) {
        Map<String, Object> frame = new LinkedHashMap<>();
        frame.put(
                "outputs",
                reply.outputs().stream()
                        .map(output -> Codec.encode(output, outputs))
                        .toList());
        if (!reply.notes().isEmpty()) {
            frame.put(
                    "notes",
                    reply.notes().stream()
                            .map(note -> Codec.encodeObject(note, Note.class))
                            .toList());
        }
        return frame;
    }

    /** Its times must lie between those of the previous request and of this one, and never go back. */
    public static <O> Reply<O> reply(Map<String, Object> reply, Class<O> type, long fromMs, long toMs) {
        refuseError(reply);
        List<Output<O>> outputs = new ArrayList<>();
        for (Object item : Codec.list(reply.get("outputs"), "outputs")) {
            String where = "outputs[" + outputs.size() + "]";
            Map<?, ?> output = Codec.object(item, where);
            long timeMs = Codec.decode(output.get("time_ms"), Long.class, where + ".time_ms");
            checkTime(
                    timeMs,
                    outputs.isEmpty() ? fromMs : outputs.get(outputs.size() - 1).timeMs(),
                    toMs,
                    where);
            String rule =
                    output.get("rule") == null ? null : Codec.decode(output.get("rule"), String.class, where + ".rule");
            outputs.add(new Output<>(timeMs, Codec.decode(output, type, where), rule));
        }
        List<Note> notes = new ArrayList<>();
        for (Object item : Codec.list(Objects.requireNonNullElse(reply.get("notes"), List.of()), "notes")) {
            String where = "notes[" + notes.size() + "]";
            Note note = Codec.decode(item, Note.class, where);
            checkTime(note.timeMs(), fromMs, toMs, where);
            notes.add(note);
        }
        return new Reply<>(outputs, notes);
    }

    private static void checkTime(long timeMs, long earliestMs, long latestMs, String where) {
        if (timeMs < earliestMs) {
            throw new ProtocolViolation(where + " goes back in time, from " + earliestMs + " ms to " + timeMs + " ms.");
        }
        if (timeMs > latestMs) {
            throw new ProtocolViolation(where + " is at " + timeMs + " ms, and it is only " + latestMs + " ms.");
        }
    }

    private static void refuseError(Map<String, Object> reply) {
        if (reply.containsKey("error")) {
            throw new ProtocolViolation("It reported an error: " + reply.get("error"));
        }
    }

    private static Map<String, Object> frame(String op) {
        return new LinkedHashMap<>(Map.of("op", op));
    }
}
