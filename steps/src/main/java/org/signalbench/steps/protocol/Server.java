package org.signalbench.steps.protocol;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.kernel.Reply;
import org.signalbench.sut.kernel.Subsystem;
import org.signalbench.sut.kernel.SubsystemType;

/** A built-in subsystem, on the program's side of the protocol. */
public final class Server<C, I, O> {
    private final SubsystemType<C, I, O> type;
    private final Frames.Identity identity;
    private @Nullable Subsystem<I, O> subsystem;
    private long nowMs;

    public Server(SubsystemType<C, I, O> type, String version) {
        this.type = type;
        identity = new Frames.Identity("Signalbench's built-in " + type.name(), version);
    }

    /** Throws {@link ProtocolViolation} for a request that it cannot follow. */
    public Map<String, Object> answer(Map<String, Object> request) {
        String op = Codec.decode(request.get("op"), String.class, "op");
        return switch (op) {
            case "start" -> start(request);
            case "input", "advance" -> Frames.encode(step(request, op.equals("input")), type.outputs());
            default -> throw new ProtocolViolation("op cannot be \"" + op + "\". Use start, input or advance.");
        };
    }

    private Map<String, Object> start(Map<String, Object> request) {
        if (Codec.decode(request.get("protocol"), Long.class, "protocol") != Frames.VERSION) {
            throw new ProtocolViolation("protocol must be " + Frames.VERSION + ".");
        }
        if (!type.name().equals(request.get("subsystem"))) {
            throw new ProtocolViolation("subsystem must be \"" + type.name() + "\", which is the one being served.");
        }
        subsystem = type.builtIn().apply(Codec.decode(request.get("config"), type.config(), "config"));
        nowMs = 0;
        return Codec.encodeObject(identity, Frames.Identity.class);
    }

    private Reply<O> step(Map<String, Object> request, boolean isInput) {
        if (subsystem == null) {
            throw new ProtocolViolation("The first request must be start.");
        }
        long timeMs = Codec.decode(request.get("time_ms"), Long.class, "time_ms");
        if (timeMs < nowMs) {
            throw new ProtocolViolation("time_ms goes back, from " + nowMs + " to " + timeMs + ".");
        }
        nowMs = timeMs;
        return isInput
                ? subsystem.input(timeMs, Codec.decode(request.get("message"), type.inputs(), "message"))
                : subsystem.advance(timeMs);
    }
}
