package org.signalbench.steps.atp;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.bench.Inconclusive;
import org.signalbench.steps.recording.Messages;
import org.signalbench.sut.atp.AtpInput;
import org.signalbench.sut.atp.AtpOutput;
import org.signalbench.sut.kernel.Output;
import org.signalbench.sut.kernel.Port;

/** Sends an ATP its inputs, and holds its outputs until a step has judged them. */
final class AtpMessages {
    private static final int LISTED_AT_MOST = 20;

    private final Bench bench;
    private final Port<AtpInput, AtpOutput> port;
    private final List<AtpOutput> requests = new ArrayList<>();
    private final List<AtpOutput> answersToLastReset = new ArrayList<>();
    private final List<AtpOutput> unaskedAnswers = new ArrayList<>();
    private boolean resetUnjudged;
    private boolean resetUnanswered;

    AtpMessages(Bench bench, Port<AtpInput, AtpOutput> port) {
        this.bench = bench;
        this.port = port;
        port.watch(this::sort);
    }

    void send(AtpInput input) {
        if (input instanceof AtpInput.Reset) {
            answersToLastReset.clear();
            resetUnjudged = true;
            resetUnanswered = true;
        }
        port.send(input);
        resetUnanswered = false;
    }

    void awaitRequests(int count, Duration limit) {
        bench.waitUntil(limit, () -> requests.size() >= count);
    }

    void expectRequests(List<AtpOutput> expected) {
        if (!requests.equals(expected)) {
            throw bench.mismatch("the ATP requests " + list(expected), "it requested " + list(requests));
        }
        requests.clear();
        expectNoUnaskedAnswer();
    }

    void expectResetAnswer(AtpOutput expected) {
        if (!resetUnjudged) {
            throw new Inconclusive("The last reset has been judged already. Put \"the driver resets the system\""
                    + " before this step.");
        }
        resetUnjudged = false;
        if (!answersToLastReset.equals(List.of(expected))) {
            throw bench.mismatch(
                    "the ATP answers " + list(List.of(expected)), "it answered " + list(answersToLastReset));
        }
        expectNoUnaskedAnswer();
    }

    private void expectNoUnaskedAnswer() {
        if (!unaskedAnswers.isEmpty()) {
            throw bench.mismatch(
                    "one answer to each reset, and no other", "the ATP also answered " + list(unaskedAnswers));
        }
    }

    private void sort(Output<AtpOutput> output) {
        AtpOutput message = output.message();
        if (AtpParameters.REQUESTS.contains(message)) {
            requests.add(message);
        } else {
            (resetUnanswered ? answersToLastReset : unaskedAnswers).add(message);
            resetUnanswered = false;
        }
    }

    private static String list(List<AtpOutput> messages) {
        if (messages.isEmpty()) {
            return "nothing";
        }
        String more = messages.size() > LISTED_AT_MOST ? " and " + (messages.size() - LISTED_AT_MOST) + " more" : "";
        return messages.stream()
                .limit(LISTED_AT_MOST)
                .map(Messages::describe)
                .collect(Collectors.joining(", ", "\"", "\"" + more));
    }
}
