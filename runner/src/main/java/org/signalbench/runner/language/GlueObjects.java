package org.signalbench.runner.language;

import io.cucumber.core.backend.Container;
import io.cucumber.core.backend.Lookup;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lets definitions that were loaded once find the step objects of whichever scenario is on the calling thread. */
final class GlueObjects implements Lookup, Container {
    private static final ThreadLocal<@Nullable Lookup> OF_THIS_THREAD = new ThreadLocal<>();

    private final Set<Class<?>> classes = new LinkedHashSet<>();

    static void enter(Lookup objects) {
        OF_THIS_THREAD.set(objects);
    }

    static void leave() {
        OF_THIS_THREAD.remove();
    }

    void addClassesTo(Container container) {
        classes.forEach(container::addClass);
    }

    @Override
    public boolean addClass(Class<?> glueClass) {
        classes.add(glueClass);
        return true;
    }

    @Override
    public <T> T getInstance(Class<T> glueClass) {
        return Objects.requireNonNull(OF_THIS_THREAD.get()).getInstance(glueClass);
    }
}
