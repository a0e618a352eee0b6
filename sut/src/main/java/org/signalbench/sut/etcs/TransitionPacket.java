package org.signalbench.sut.etcs;

/** The packets that take a train from one level to another. {@code switchM} is the border. */
public sealed interface TransitionPacket extends TrackPacket {

    /** From the main balise at a border between levels 0 and 1. */
    record BorderOrder(Level level, double switchM, Authority authority) implements TransitionPacket {}

    /** From the balise before that one. Its order counts only if the main balise is missed. */
    record BorderAnnouncement(BorderOrder order, double mainBaliseM) implements TransitionPacket {}

    /** Tells a train in level 0 to register with the RBC, once a cycle until that answers. */
    record RbcAnnouncement(Level level, long cycleMs) implements TransitionPacket {}

    /** Tells a train in level 1 where to register with the RBC, where to report, and where to change level. */
    record RbcEntry(Level level, double registerM, double reportM, double switchM) implements TransitionPacket {}

    record EntryRefusal() implements TransitionPacket {}

    /** The RBC's last authority, with the places where the driver is told of the exit and asked to acknowledge it. */
    record ExitAuthority(
            Level level, double noticeM, double promptM, double switchM, Authority authority, boolean acknowledge)
            implements TransitionPacket {}

    /** The RBC has the report that the train sent from beyond its border. */
    record ReportAcknowledgement() implements TransitionPacket {}
}
