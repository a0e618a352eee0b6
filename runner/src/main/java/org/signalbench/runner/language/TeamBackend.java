package org.signalbench.runner.language;

import io.cucumber.core.backend.Backend;
import io.cucumber.core.backend.BackendProviderService;
import io.cucumber.core.backend.Container;
import io.cucumber.core.backend.Glue;
import io.cucumber.core.backend.Lookup;
import io.cucumber.core.backend.Snippet;
import io.cucumber.java.JavaBackendProviderService;
import java.net.URI;
import java.util.List;
import java.util.function.Supplier;

/**
 * Loads a team's own steps. Cucumber's engine looks for steps only through its own class loader, which does not see
 * {@code --classpath}, so they come through a second backend. It learns of them from the thread's class loader.
 */
public final class TeamBackend implements BackendProviderService {
    @Override
    public Backend create(Lookup lookup, Container container, Supplier<ClassLoader> cucumbersLoader) {
        TeamCode code = Thread.currentThread().getContextClassLoader() instanceof TeamCode team ? team : TeamCode.NONE;
        Backend java = new JavaBackendProviderService().create(lookup, container, () -> code);
        return new Backend() {
            @Override
            public void loadGlue(Glue glue, List<URI> builtIn) {
                java.loadGlue(glue, code.glue());
            }

            @Override
            public void buildWorld() {
                java.buildWorld();
            }

            @Override
            public void disposeWorld() {
                java.disposeWorld();
            }

            @Override
            public Snippet getSnippet() {
                return java.getSnippet();
            }
        };
    }
}
