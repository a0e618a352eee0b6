package org.signalbench.sut.etcs;

import java.util.List;

/** The packets of shunting in level 1. */
public sealed interface ShuntingPacket extends TrackPacket {

    /** An authority up to the shunting area, and one on sight into it, at whose end shunting begins. */
    record SwitchToShunting(Authority authority, Authority onSight) implements ShuntingPacket {}

    /** The balises that a shunting movement must not pass. */
    record ShuntingBoundary(List<String> balises) implements ShuntingPacket {}
}
