package org.signalbench.sut.rbc;

import org.signalbench.sut.etcs.MovementAuthority;

/** What the RBC tells trains and the VSS logic. */
public sealed interface RbcOutput {
    String train();

    record Granted(MovementAuthority authority) implements RbcOutput {
        @Override
        public String train() {
            return authority.train();
        }
    }

    /** The train has given its authority up. */
    record Withdrawn(String train) implements RbcOutput {}
}
