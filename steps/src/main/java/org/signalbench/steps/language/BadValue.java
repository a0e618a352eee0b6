package org.signalbench.steps.language;

/** Something written in a step cannot be used. The check before a run adds the place. */
public final class BadValue extends RuntimeException {
    private final String problem;
    private final String remedy;

    public BadValue(String problem, String remedy) {
        super(problem + ". " + remedy, null, false, false);
        this.problem = problem;
        this.remedy = remedy;
    }

    public String problem() {
        return problem;
    }

    public String remedy() {
        return remedy;
    }
}
