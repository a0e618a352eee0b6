package org.signalbench.sut.rbc;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.kernel.Outbox;
import org.signalbench.sut.kernel.Timers;
import org.signalbench.sut.track.Way;

/** The on-board units that the RBC talks to. It is also the RBC's outbox, so that dialogues learn of each authority. */
final class Contacts implements Outbox<RbcOutput> {
    /** Each is installed once for each train. */
    private static final List<Consumer<Contact>> DIALOGUES = List.of(
            ReportOrders::install,
            AuthorityDelivery::install,
            AuthorityCuts::install,
            AuthorityQuestions::install,
            EmergencyOrders::install,
            IncidentReports::install,
            ShorteningOrders::install,
            RestrictionOrders::install,
            ModePermissions::install,
            RelayedOrders::install,
            TrainDataCheck::install,
            AreaEntry::install,
            AreaExit::install);

    /** One timer of a dialogue. */
    final class Timer {
        private final int rank = timerCount++;
        private final Timers<Timer>.Handle handle = timers.handle(this);
        private final Runnable whenOver;

        private Timer(Runnable whenOver) {
            this.whenOver = whenOver;
        }

        /** Starts it, or starts it again. {@link Timers#NEVER} is a time without end. */
        void start(long durationMs) {
            handle.start(durationMs == Timers.NEVER ? Timers.NEVER : nowMs() + durationMs);
        }

        void stop() {
            handle.stop();
        }
    }

    private final RbcConfig config;

    private final Sessions sessions;
    private final Authorities authorities;
    private final Claims claims;
    private final BiConsumer<RbcInput.FromTrain, Outbox<RbcOutput>> core;
    private final Map<String, Contact> byTrain = new LinkedHashMap<>();
    private final Timers<Timer> timers = new Timers<>(Comparator.comparingInt(timer -> timer.rank));
    private final Map<String, RbcInput.Restrict> restrictions = new LinkedHashMap<>();
    private int timerCount;
    private @Nullable Outbox<RbcOutput> out;

    /** {@code core} takes what a train has said, in the layout's terms. */
    Contacts(
            RbcConfig config,
            Sessions sessions,
            Authorities authorities,
            Claims claims,
            BiConsumer<RbcInput.FromTrain, Outbox<RbcOutput>> core) {
        this.config = config;
        this.sessions = sessions;
        this.authorities = authorities;
        this.claims = claims;
        this.core = core;
    }

    Outbox<RbcOutput> listeningTo(Outbox<RbcOutput> outbox) {
        out = outbox;
        return this;
    }

    Contact of(String train) {
        return byTrain.computeIfAbsent(train, id -> {
            Contact contact = new Contact(this, sessions.train(id));
            DIALOGUES.forEach(dialogue -> dialogue.accept(contact));
            return contact;
        });
    }

    Collection<Contact> all() {
        return byTrain.values();
    }

    void restrict(RbcInput.Restrict restriction) {
        restrictions.put(restriction.id(), restriction);
        all().forEach(contact -> contact.publish(restriction));
    }

    void lift(RbcInput.LiftRestriction lifting) {
        if (restrictions.remove(lifting.id()) != null) {
            all().forEach(contact -> contact.publish(lifting));
        }
    }

    Collection<RbcInput.Restrict> restrictions() {
        return restrictions.values();
    }

    long nextDeadlineMs() {
        return timers.nextDeadlineMs();
    }

    void expire(Outbox<RbcOutput> outbox) {
        out = outbox;
        timers.takeEarliest().whenOver.run();
    }

    Timer timer(Runnable whenOver) {
        return new Timer(whenOver);
    }

    Way mainWay() {
        return sessions.mainWay();
    }

    RbcConfig config() {
        return config;
    }

    Authorities authorities() {
        return authorities;
    }

    Claims claims() {
        return claims;
    }

    void tellCore(RbcInput.FromTrain message) {
        core.accept(message, this);
    }

    @Override
    public long nowMs() {
        return outbox().nowMs();
    }

    @Override
    public void send(RbcOutput message, String rule) {
        outbox().send(message, rule);
        Contact contact = byTrain.get(message.train());
        if (contact != null) {
            contact.publish(message);
        }
    }

    @Override
    public void note(String subject, String state, String rule) {
        outbox().note(subject, state, rule);
    }

    private Outbox<RbcOutput> outbox() {
        return Objects.requireNonNull(out);
    }
}
