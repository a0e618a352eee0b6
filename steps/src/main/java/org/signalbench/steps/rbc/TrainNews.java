package org.signalbench.steps.rbc;

import org.signalbench.sut.etcs.IncidentPacket;
import org.signalbench.sut.rbc.RbcInput;
import org.signalbench.sut.track.Heading;

/** What the RBC can be told about a train, besides its position. */
public enum TrainNews {
    START_OF_MISSION("starts its mission"),
    END_OF_MISSION("ends its mission"),
    TRACK_AHEAD_FREE("sees free track ahead"),
    ON_SIGHT_REQUEST("asks to go on sight"),
    AUTHORITY_REQUEST("asks for its authority again"),
    EMERGENCY_CALL("makes an emergency call"),
    CONNECTION_LOST("has lost its connection");

    static final String PATTERN = "starts its mission|ends its mission|sees free track ahead|asks to go on sight"
            + "|asks for its authority again|makes an emergency call|has lost its connection";

    private final String words;

    TrainNews(String words) {
        this.words = words;
    }

    String words() {
        return words;
    }

    RbcInput from(String train) {
        return switch (this) {
            case START_OF_MISSION -> new RbcInput.StartOfMission(train);
            case END_OF_MISSION -> new RbcInput.EndOfMission(train);
            case TRACK_AHEAD_FREE -> new RbcInput.TrackAheadFree(train);
            case ON_SIGHT_REQUEST -> new RbcInput.OnSightRequest(train);
            case AUTHORITY_REQUEST -> new RbcInput.AuthorityRequest(train);
            case EMERGENCY_CALL -> new RbcInput.Telegram(train, Heading.UP, new IncidentPacket.EmergencyCall(), null);
            case CONNECTION_LOST -> new RbcInput.ConnectionLost(train);
        };
    }
}
