package org.signalbench.sut.vss;

import java.util.BitSet;
import java.util.List;
import org.signalbench.sut.etcs.VssState;
import org.signalbench.sut.kernel.BoundExceeded;

/**
 * Runs the transitions in the order of 5.1.1.2. A run looks only at the VSSs that the event or the last run has
 * touched, because every event leaves all others settled.
 */
final class StateMachine {
    private static final int MAX_RUNS_IN_ONE_EVENT = 100;

    private final Knowledge knowledge;
    private final Line line;
    private final Trains trains;
    private final Locator locator;
    private final BitSet touched = new BitSet();

    StateMachine(Knowledge knowledge, Locator locator) {
        this.knowledge = knowledge;
        this.line = knowledge.line();
        this.trains = knowledge.trains();
        this.locator = locator;
    }

    void touch(Span vss) {
        vss.intersection(line.extent()).forEach(touched::set);
    }

    /** Remembers what #2A and #12B ask: whether the train's front was on an occupied VSS before the event. */
    void noteOrigin(Train train, Event event) {
        Location location = train.location();
        if (!location.span().isEmpty() && line.state(location.front()) == VssState.OCCUPIED) {
            event.trainsFromOccupiedVss.add(train.id());
        }
    }

    /** Returns the train as it now stands. */
    Train moveFront(Train train) {
        Train moved = train.at(locator.moveFront(train.location()));
        touch(train.location().span().hull(moved.location().span()));
        trains.put(moved);
        return moved;
    }

    /** Runs, moves these trains' rears, runs again, and repeats the last two until nothing changes. */
    void process(List<String> moving, Event event) {
        run(event);
        do {
            moving.forEach(id -> trains.find(id).ifPresent(this::moveRear));
            run(event);
        } while (!touched.isEmpty());
    }

    /** Processes the loss of a location. {@code train} is as it was before; a mute one has lost it already. */
    void giveUp(Train train, Event event) {
        event.memorised = train.connected() ? train.location().span() : Span.EMPTY;
        touch(train.location().span());
        process(List.of(), event);
    }

    private void moveRear(Train train) {
        Location moved = locator.moveRear(train);
        if (moved.equals(train.location())) {
            return;
        }
        touch(train.location().span());
        touch(moved.span());
        if (line.isBeyondEnd(moved.rear(), moved.heading())) {
            knowledge.forget(train.id());
        } else {
            trains.put(train.at(moved));
        }
    }

    /** One pass, with at most one transition for each VSS. */
    private void run(Event event) {
        if (event.runsDone == MAX_RUNS_IN_ONE_EVENT) {
            throw new BoundExceeded("the VSS states do not settle at " + event.out.nowMs() + " ms");
        }
        for (int vss : touchedNow()) {
            touchWhatDependsOn(vss);
        }
        int[] due = touchedNow();
        touched.clear();
        for (int vss : due) {
            Transition.firstThatHolds(line.state(vss), new Situation(knowledge, event, vss))
                    .ifPresent(transition -> fire(transition, vss, event));
        }
        event.runsDone++;
    }

    private int[] touchedNow() {
        int[] all = new int[touched.cardinality()];
        for (int i = 0, vss = -1; i < all.length; i++) {
            vss = touched.nextSetBit(vss + 1);
            all[i] = vss;
        }
        return all;
    }

    private void touchWhatDependsOn(int vss) {
        trains.locatedOn(vss).forEach(train -> touch(train.location().span()));
        if (knowledge.settings().firstFormOf1A()) {
            touch(line.wholeTtdOf(vss));
        }
    }

    private void fire(Transition transition, int vss, Event event) {
        event.statesBefore.putIfAbsent(vss, line.state(vss));
        line.setState(vss, transition.to());
        event.out.send(new VssOutput.Section(line.vss().get(vss).id(), transition.to()), transition.label());
        touch(Span.of(vss));
        if (transition.isPropagation()) {
            event.unknownByPropagation.add(vss);
            touchWithNeighbours(Span.of(vss));
        } else if (transition == Transition.T10A) {
            knowledge.shadow().ambiguousVssLeft(vss, event);
        }
        knowledge.propagation().changed(vss, transition, event);
    }

    /** #8B looks at the VSS behind a train. */
    void touchWithNeighbours(Span vss) {
        touch(new Span(vss.low() - 1, vss.high() + 1));
    }
}
