package org.signalbench.sut.rbc;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.signalbench.sut.kernel.Outbox;
import org.signalbench.sut.kernel.Timers;
import org.signalbench.sut.track.Way;

/** Which trains are connected. A mission connects a train, and silence disconnects it until it next reports. */
final class Sessions {
    private final Map<String, KnownTrain> trains = new HashMap<>();
    private final Timers<String> muteTimers = new Timers<>(Comparator.naturalOrder());
    private final long muteMs;

    private final Way mainWay;

    Sessions(long muteMs, Way mainWay) {
        this.mainWay = mainWay;
        this.muteMs = muteMs;
    }

    Way mainWay() {
        return mainWay;
    }

    /** A train that has never had a mission is known from now on, as one whose mission has ended. */
    KnownTrain train(String id) {
        return trains.computeIfAbsent(id, key -> new KnownTrain(key, mainWay));
    }

    /** The sender of a message, or empty if it has no mission and is not starting one. */
    Optional<KnownTrain> hear(RbcInput.FromTrain message, Outbox<RbcOutput> out) {
        boolean starts = message instanceof RbcInput.StartOfMission;
        KnownTrain train = train(message.train());
        if (train.link == KnownTrain.Link.MISSION_ENDED && !starts) {
            out.note("train " + message.train(), "ignored", "it has no mission");
            return Optional.empty();
        }
        if (message instanceof RbcInput.EndOfMission) {
            train.link = KnownTrain.Link.MISSION_ENDED;
            muteTimers.stop(train.id);
            out.note("train " + train.id, "disconnected", "end of mission");
        } else if (starts) {
            train.located = false;
            connect(train, "start of mission", out);
        } else if (train.link == KnownTrain.Link.CONNECTED) {
            muteTimers.start(train.id, out.nowMs() + muteMs);
        } else if (message instanceof RbcInput.Report) {
            connect(train, "it reports again", out);
        }
        return Optional.of(train);
    }

    private void connect(KnownTrain train, String rule, Outbox<RbcOutput> out) {
        train.link = KnownTrain.Link.CONNECTED;
        muteTimers.start(train.id, out.nowMs() + muteMs);
        out.note("train " + train.id, "connected", rule);
    }

    long nextDeadlineMs() {
        return muteTimers.nextDeadlineMs();
    }

    void muteEarliest(Outbox<RbcOutput> out) {
        mute(muteTimers.takeEarliest(), "mute time over", out);
    }

    void mute(String id, String rule, Outbox<RbcOutput> out) {
        KnownTrain train = trains.get(id);
        if (train != null && train.link == KnownTrain.Link.CONNECTED) {
            muteTimers.stop(id);
            train.link = KnownTrain.Link.MUTE;
            train.blockSeenFree = null;
            out.note("train " + id, "disconnected", rule);
        }
    }
}
