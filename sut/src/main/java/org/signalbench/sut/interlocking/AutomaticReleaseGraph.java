package org.signalbench.sut.interlocking;

import org.signalbench.sut.kernel.Memory;

/** GRAPHE_DA_IT_AVEC_DPG (5.2): releases one route once a train has run over its wheel detector. */
final class AutomaticReleaseGraph {
    private final RouteGraph route;
    private final Zone zone;
    private final Memory.Flag hit;

    AutomaticReleaseGraph(RouteGraph route, Zone zoneOfDetector, Box box) {
        this.route = route;
        zone = zoneOfDetector;
        hit = box.memory().flag();
    }

    /** DPG_DA. A hit in a clear zone is no train, and must not release the route in front of one. */
    void wheelHit() {
        if (zone.isOccupied()) {
            hit.set(true);
        }
    }

    /** TRAITEMENT_DA while the route is formed in automatic mode, and otherwise REPOS_DA. */
    void step() {
        if (!hit.get()) {
            return;
        }
        boolean armed = route.isLocked() && route.mode() == RouteMode.AUTOMATIC;
        boolean passedOver = !zone.isOccupied();
        if (armed && passedOver) {
            route.release("5.2 wheel detector hit, and its zone clear");
        }
        hit.set(armed && !passedOver);
    }
}
