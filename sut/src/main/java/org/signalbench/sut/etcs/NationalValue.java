package org.signalbench.sut.etcs;

/** A national value that is one number, with its default. Fixtures and steps use these names. */
public enum NationalValue {
    /** The limit in shunting. */
    V_NVSHUNT(30),
    /** The limit in staff responsible. */
    V_NVSTFF(40),
    /** The limit on sight. */
    V_NVONSIGHT(30),
    /** The release speed, where an authority points to it. */
    V_NVREL(40),
    /** How far a train may run in staff responsible. */
    D_NVSTFF(Double.POSITIVE_INFINITY),
    /** How exactly balises are placed, where linking does not say. */
    Q_NVLOCACC(12, Kind.DISTANCE),
    /** 0 lets the emergency brake go before standstill if the authority ends at a speed above zero. */
    Q_EMRRLS1(1),
    /** 0 lets the emergency brake go before standstill once a new authority has come. */
    Q_EMRRLS2(1),
    /** The time that the driver has to acknowledge a balise error. */
    T_NVACKNOW(5),
    /** The speed above which vigilance is checked. */
    V_NVVIGIL(0),
    /** The time after which the driver must react again. */
    T_NVVIGIL(Double.POSITIVE_INFINITY),
    /** The distance after which the driver must react again. */
    D_NVVIGIL(Double.POSITIVE_INFINITY),
    /** 1 lets the on-board react in the driver's place in full supervision. */
    Q_NVVIGILSIM(0),
    /** 1 lets the driver release the brake of an emergency alert before standstill. */
    Q_NVALERTRLS(0),
    /** 1 lets the revocation of a space-critical stop release its brake before standstill. */
    Q_NVSTOPRLS(0),
    /** 1 lets the driver override an emergency stop at standstill, when the radio is lost. */
    Q_NVOVERRIDE(0),
    /** How long the odometer may be silent. */
    T_NVODOMETER(Double.POSITIVE_INFINITY);

    /** Speeds are in km/h, distances in m and times in s. A flag is 0 or 1. */
    public enum Kind {
        SPEED,
        DISTANCE,
        TIME,
        FLAG
    }

    private final double standard;
    private final Kind kind;

    NationalValue(double standard, Kind kind) {
        this.standard = standard;
        this.kind = kind;
    }

    NationalValue(double standard) {
        this.standard = standard;
        this.kind = switch (name().charAt(0)) {
            case 'V' -> Kind.SPEED;
            case 'D' -> Kind.DISTANCE;
            case 'T' -> Kind.TIME;
            default -> Kind.FLAG;
        };
    }

    double standard() {
        return standard;
    }

    public Kind kind() {
        return kind;
    }
}
