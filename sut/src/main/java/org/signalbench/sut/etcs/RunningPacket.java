package org.signalbench.sut.etcs;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The packets of ordinary running. */
public sealed interface RunningPacket extends TrackPacket {
    record RadioAuthority(Authority authority, boolean acknowledge) implements RunningPacket {}

    /** It is acknowledged if the authority before it had to be. */
    record OptimisedAuthority(Authority authority) implements RunningPacket {}

    record TrackAheadQuestion() implements RunningPacket {}

    /** An order that is carried out when the front reaches a place. */
    record AtPosition(double atM, TrackPacket order) implements RunningPacket {}

    record TextMessage(CodedText text, boolean acknowledge) implements RunningPacket {}

    /** Asks the train to give back its authority beyond a place. */
    record ShorteningRequest(double endM) implements RunningPacket {}

    /** Takes back what lies beyond a place, at once. Unlike a shorter authority it waits for nothing, and grants nothing. */
    record AuthorityCut(double endM) implements RunningPacket {}

    /** No train with a greater axle load may run on this stretch. */
    record AxleLoadLimit(double fromM, double toM, double axleLoadT) implements RunningPacket {}

    record ShuntingPermission(double fromM, double toM) implements RunningPacket {}

    record NonLeadingPermission() implements RunningPacket {}

    /** Answers a request to shunt, or to run non-leading. */
    record ModeRefusal() implements RunningPacket {}

    record EndOfBanking() implements RunningPacket {}

    record EndOfMissionOrder() implements RunningPacket {}

    /** What an axle counter has counted as the train passed it. */
    record AxleCount(int axles) implements RunningPacket {}

    /** When to report the position. They replace all earlier ones. */
    record ReportParameters(
            @Nullable Long cycleMs,
            @Nullable Double cycleM,
            List<Double> placesM,
            List<Occasion> occasions,
            boolean optimised)
            implements RunningPacket {
        public static final ReportParameters NONE = new ReportParameters(null, null, List.of(), List.of(), false);

        public enum Occasion {
            AT_ONCE,
            NEXT_BALISE,
            EVERY_BALISE,
            EVERY_AUTHORITY,
            /** Each authority that asks for no acknowledgement. */
            UNACKNOWLEDGED_AUTHORITY
        }
    }
}
