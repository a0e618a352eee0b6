package org.signalbench.sut.kernel;

import java.util.List;

/** A subsystem's answer: messages, which scenarios judge, and notes, which only explain. Both are in time order. */
public record Reply<O>(List<Output<O>> outputs, List<Note> notes) {
    public Reply {
        outputs = List.copyOf(outputs);
        notes = List.copyOf(notes);
    }

    boolean isSilence() {
        return outputs.isEmpty() && notes.isEmpty();
    }
}
