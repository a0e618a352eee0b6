package org.signalbench.steps.explore.search;

import java.time.Duration;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tries every move in every state, nearest states first, so that a counterexample has the fewest moves there are. */
public final class Search {
    private static final int MOVES_BETWEEN_LOOKS_AT_THE_BUDGET = 20_000;

    private final Model model;
    private final World world;
    private final long[] start;
    private final Budget budget;
    private final Set<Property> stopAt;
    private final Consumer<Extent> progress;
    private final long startedNs = System.nanoTime();
    private final Map<Property, List<Integer>> paths = new EnumMap<>(Property.class);
    private final BitSet active = new BitSet();
    private String crash = "";
    private int expanded;
    private int reached;
    private int depth;
    private long moves;
    private long collectAboveBytes;

    private Search(Model model, Budget budget, Set<Property> stopAt, Consumer<Extent> progress) {
        this.model = model;
        world = model.world();
        start = world.state.clone();
        this.budget = budget;
        this.stopAt = stopAt;
        this.progress = progress;
        collectAboveBytes = budget.memoryBytes();
    }

    /** Every property is judged. A violation of one in {@code stopAt} ends the search. A model serves one search. */
    public static Result of(Model model, Budget budget, Set<Property> stopAt, Consumer<Extent> progress) {
        return new Search(model, budget, stopAt, progress).run();
    }

    private Result run() {
        Ending ending;
        try {
            ending = explore(new StateGraph(world.state.length));
        } catch (OutOfMemoryError tooBig) {
            // The graph is garbage by now.
            ending = Ending.MEMORY;
        }
        Extent extent = extent();
        Map<Property, Counterexample> violations = new EnumMap<>(Property.class);
        paths.forEach((property, path) -> violations.put(property, tell(property, path)));
        List<String> unfired = model.rules().stream()
                .filter(rule -> !world.rulesFired.contains(rule))
                .toList();
        return new Result(ending, extent, model.bounds(), violations, unfired);
    }

    private Ending explore(StateGraph graph) {
        arrive(graph, StateGraph.NONE, StateGraph.NONE);
        World.Move[] all = world.moves.toArray(World.Move[]::new);
        long[] from = new long[world.state.length];
        int endOfLevel = reached;
        long triedSinceLook = 0;
        while (expanded < reached) {
            Ending limit = limitReached();
            triedSinceLook += all.length;
            if (limit == null && triedSinceLook > MOVES_BETWEEN_LOOKS_AT_THE_BUDGET) {
                triedSinceLook = 0;
                progress.accept(extent());
                limit = resourceUsedUp(graph);
            }
            if (limit != null) {
                return limit;
            }
            graph.states.read(expanded, from);
            if (!expand(graph, from, all)) {
                return Ending.VIOLATION;
            }
            if (++expanded == endOfLevel) {
                endOfLevel = reached;
                depth++;
            }
        }
        findTraps(graph);
        return Ending.FINISHED;
    }

    /** Returns false if the subsystem has crashed, after which nothing that it does can be trusted. */
    private boolean expand(StateGraph graph, long[] from, World.Move[] all) {
        load(from);
        world.subsystemActed = false;
        for (int move = 0; move < all.length; move++) {
            try {
                if (!all[move].make()) {
                    continue;
                }
            } catch (Probe.Crash thrown) {
                crash = String.valueOf(thrown.getCause());
                paths.put(Property.CRASH, pathOver(graph, expanded, move));
                return false;
            }
            moves++;
            arrive(graph, expanded, move);
            load(from);
        }
        active.set(expanded, world.subsystemActed);
        graph.expanded();
        return true;
    }

    private void arrive(StateGraph graph, int parent, int move) {
        if (graph.reach(world.state, parent, move)) {
            reached++;
            model.judge();
        }
        if (!world.violated.isEmpty()) {
            world.violated.forEach(property -> paths.computeIfAbsent(property, first -> pathOver(graph, parent, move)));
            world.violated.clear();
        }
    }

    private static List<Integer> pathOver(StateGraph graph, int state, int move) {
        List<Integer> path = graph.pathTo(state);
        if (state != StateGraph.NONE) {
            path.add(move);
        }
        return path;
    }

    private void findTraps(StateGraph graph) {
        BitSet home = new BitSet();
        // If it was never reached, it gets a number that no move leads to.
        home.set(graph.states.number(world.home));
        Map.of(Property.NO_RETURN, home, Property.DEADLOCK, active).forEach((property, goals) -> {
            int trapped = graph.firstCutOffFrom(goals);
            if (trapped != StateGraph.NONE) {
                paths.put(property, graph.pathTo(trapped));
            }
        });
    }

    private @Nullable Ending limitReached() {
        if (!paths.isEmpty() && !Collections.disjoint(paths.keySet(), stopAt)) {
            return Ending.VIOLATION;
        }
        if (expanded >= budget.states() || reached >= Budget.MOST_STATES) {
            return Ending.STATES;
        }
        return depth >= budget.depth() ? Ending.DEPTH : null;
    }

    private @Nullable Ending resourceUsedUp(StateGraph graph) {
        if (Duration.ofNanos(System.nanoTime() - startedNs).compareTo(budget.time()) >= 0) {
            return Ending.TIME;
        }
        if (usedBytes() > collectAboveBytes) {
            // Much of it is garbage. Collecting again only after a good deal more keeps this from taking all the time.
            System.gc();
            if (usedBytes() > budget.memoryBytes() * 0.9) {
                return Ending.MEMORY;
            }
            collectAboveBytes = Math.max(budget.memoryBytes(), usedBytes() + budget.memoryBytes() / 2);
        }
        return graph.isFull() ? Ending.MEMORY : null;
    }

    private static long usedBytes() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    private Extent extent() {
        return new Extent(expanded, reached - expanded, moves, depth);
    }

    private void load(long[] state) {
        System.arraycopy(state, 0, world.state, 0, state.length);
    }

    private Counterexample tell(Property property, List<Integer> path) {
        Story story = new Story(property);
        load(start);
        model.setUp().forEach(story::add);
        world.story = story;
        try {
            path.forEach(move -> world.moves.get(move).make());
            model.judge();
        } catch (Probe.Crash again) {
            // The step that causes it has been told.
        }
        world.story = null;
        String trap = switch (property) {
            case CRASH -> crash;
            case DEADLOCK -> "no moves can make the subsystem act again";
            case NO_RETURN -> "no moves can bring everything back to rest";
            default -> null;
        };
        if (trap != null) {
            story.add(new Line.Comment("This is that state. What follows would bring a sound subsystem to rest."));
            story.violated(property, trap, model.wayHome());
        }
        return story.finish();
    }
}
