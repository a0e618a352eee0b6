package org.signalbench.sut.routes;

/** A route does not fit the track, or the routes of a layout cannot be derived within the bounds. */
public final class BadRoute extends RuntimeException {
    private final String problem;
    private final String remedy;

    BadRoute(String problem, String remedy) {
        super(problem + ". " + remedy);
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
