package org.signalbench.runner.execution;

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
import org.signalbench.runner.language.CheckedSteps;

/** Gives Cucumber the steps that the check loaded. Under a Cucumber that Signalbench did not start, it adds nothing. */
public final class RunBackend implements BackendProviderService {
    @Override
    public Backend create(Lookup lookup, Container container, Supplier<ClassLoader> classes) {
        return new Backend() {
            @Override
            public void loadGlue(Glue glue, List<URI> packages) {
                packages.stream()
                        .flatMap(
                                uri -> Handover.find(uri.getSchemeSpecificPart().replace("/", "")).stream())
                        .forEach(handover -> handover.steps().addTo(glue, container));
            }

            @Override
            public void buildWorld() {
                CheckedSteps.enter(lookup);
            }

            @Override
            public void disposeWorld() {
                CheckedSteps.leave();
            }

            @Override
            public Snippet getSnippet() {
                return new JavaBackendProviderService()
                        .create(lookup, container, classes)
                        .getSnippet();
            }
        };
    }
}
