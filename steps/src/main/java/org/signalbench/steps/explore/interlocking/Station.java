package org.signalbench.steps.explore.interlocking;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.signalbench.steps.explore.search.Variable;
import org.signalbench.steps.explore.search.World;
import org.signalbench.sut.interlocking.RouteState;
import org.signalbench.sut.routes.Route;
import org.signalbench.sut.routes.RoutePlan;
import org.signalbench.sut.track.Lie;

/** The state of a station in a search: its trains and points as they really are, and what the interlocking has said. */
final class Station {
    static final int STOP = 0;
    static final int PROCEED = 1;

    /** The signal does not apply to the train that runs past it. */
    static final int STRADDLED = 2;

    /** What can be out of the ordinary. {@code Station.trouble} holds one at a time. */
    enum Trouble {
        NONE,
        POINT_UNDETECTED,
        STUCK_OCCUPIED,
        FALSE_CLEAR,
        DEAD_WHEEL_DETECTOR,
        POINT_BLOCKED,
        TRANSIT_BLOCKED,
        SPECIAL_MODE
    }

    final Cells cells;
    final List<Route> routes;

    /** Cell numbers. A train that is not there has no front, and one that stands in a single cell has no rear. */
    final Variable[] fronts;

    final Variable[] rears;

    /** Whether the last order of each point was "reverse", and the ticks that its blades still need. */
    final Variable[] reversed;

    final Variable[] ticksToRun;
    final Variable[] routeStates;
    final Variable[] aspects;

    /** Up and down for each zone. */
    final Variable[] transits;

    private final Variable trouble;
    private final Variable troubled;

    Station(World world, Cells cells, RoutePlan plan, int trains, int ticksToThrow) {
        this.cells = cells;
        routes = plan.routes();
        fronts = world.variables(trains, cells.all.size());
        rears = world.variables(trains, cells.all.size());
        reversed = world.variables(cells.points.size(), 1);
        ticksToRun = world.variables(cells.points.size(), ticksToThrow);
        routeStates = world.variables(routes.size(), RouteState.values().length - 1);
        aspects = world.variables(cells.signals.size(), STRADDLED);
        transits = world.variables(2 * cells.zones.size(), 1);
        trouble = world.variable(Trouble.values().length - 1);
        troubled =
                world.variable(Math.max(cells.all.size() + plan.wheelDetectors().size(), routes.size()));
    }

    boolean has(Trouble kind) {
        return trouble.is(kind);
    }

    /** {@code which} is the number of the point, zone or whatever else it concerns. */
    boolean has(Trouble kind, int which) {
        return has(kind) && troubled.get() == which;
    }

    void setTrouble(Trouble kind, int which) {
        trouble.set(kind);
        troubled.set(which);
    }

    boolean isOccupied(int zone) {
        for (int train = 0; train < fronts.length; train++) {
            if (isIn(fronts[train], zone) || isIn(rears[train], zone)) {
                return true;
            }
        }
        return false;
    }

    private boolean isIn(Variable end, int zone) {
        return end.isSet() && cells.get(end.get()).zone == zone;
    }

    boolean showsOccupied(int zone) {
        return has(Trouble.STUCK_OCCUPIED, zone) || (isOccupied(zone) && !has(Trouble.FALSE_CLEAR, zone));
    }

    boolean hasLockedTransit(int zone) {
        return transits[2 * zone].isSet() || transits[2 * zone + 1].isSet();
    }

    boolean is(int route, RouteState state) {
        return routeStates[route].is(state);
    }

    boolean isLocked(int route) {
        return is(route, RouteState.FORMED) || is(route, RouteState.RELEASING);
    }

    Lie order(int point) {
        return reversed[point].isSet() ? Lie.REVERSE : Lie.NORMAL;
    }

    /** Null while the blades run, or the detection is lost. */
    @Nullable
    Lie detected(int point) {
        return ticksToRun[point].isSet() || has(Trouble.POINT_UNDETECTED, point) ? null : order(point);
    }

    /** The one that the points are ordered to. Where they are ordered against it, there is still only that one. */
    Cells.Cell choose(List<Cells.Cell> ways) {
        return ways.size() == 1 || isSetFor(ways.get(0)) ? ways.get(0) : ways.get(1);
    }

    boolean isSetFor(Cells.Cell cell) {
        return cell.point == Cells.NO_POINT || order(cell.point) == cell.passage.lie();
    }

    /** Whether a signal at the end of the cell applies to a train, whatever it shows. */
    boolean endsAtASignal(Cells.Cell cell) {
        for (int signal : cell.signals) {
            if (aspects[signal].get() != STRADDLED) {
                return true;
            }
        }
        return false;
    }

    /** The first cell that fits, from these ways on as the points are ordered, as far as the next signal. */
    Cells.@Nullable Cell firstAlong(List<Cells.Cell> ways, Predicate<Cells.Cell> wanted) {
        List<Cells.Cell> ahead = ways;
        // A ring may have no signal.
        for (int left = cells.all.size(); left > 0 && !ahead.isEmpty(); left--) {
            Cells.Cell cell = choose(ahead);
            if (wanted.test(cell)) {
                return cell;
            }
            ahead = endsAtASignal(cell) || !isSetFor(cell) ? List.of() : cell.next;
        }
        return null;
    }

    /** Whether a train can get into the zone with no further signal to pass. */
    boolean isInTheWayOfATrain(int zone) {
        for (Variable front : fronts) {
            if (front.isSet()) {
                Cells.Cell at = cells.get(front.get());
                if (!endsAtASignal(at) && firstAlong(at.next, cell -> cell.zone == zone) != null) {
                    return true;
                }
            }
        }
        return false;
    }
}
