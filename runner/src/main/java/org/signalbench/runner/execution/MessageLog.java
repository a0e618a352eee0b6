package org.signalbench.runner.execution;

import io.cucumber.core.plugin.MessageFormatter;
import io.cucumber.messages.types.Envelope;
import io.cucumber.messages.types.GherkinDocument;
import io.cucumber.messages.types.Pickle;
import io.cucumber.messages.types.Source;
import io.cucumber.plugin.ConcurrentEventListener;
import io.cucumber.plugin.event.EventHandler;
import io.cucumber.plugin.event.EventPublisher;
import java.io.OutputStream;

/** messages.ndjson: Cucumber's own stream, with the features' real names in place of those of their copies. */
final class MessageLog implements ConcurrentEventListener {
    private final StagedFeatures features;
    private final OutputStream out;

    MessageLog(StagedFeatures features, OutputStream out) {
        this.features = features;
        this.out = out;
    }

    @Override
    public void setEventPublisher(EventPublisher publisher) {
        new MessageFormatter(out).setEventPublisher(new EventPublisher() {
            @Override
            public <T> void registerHandlerFor(Class<T> type, EventHandler<T> handler) {
                publisher.registerHandlerFor(
                        type, event -> handler.receive(event instanceof Envelope e ? type.cast(renamed(e)) : event));
            }

            @Override
            public <T> void removeHandlerFor(Class<T> type, EventHandler<T> handler) {
                throw new UnsupportedOperationException("the formatter listens until the run ends");
            }
        });
    }

    private Envelope renamed(Envelope envelope) {
        return envelope.getSource()
                .map(this::renamed)
                .or(() -> envelope.getGherkinDocument().map(this::renamed))
                .or(() -> envelope.getPickle().map(this::renamed))
                .orElse(envelope);
    }

    private Envelope renamed(Source source) {
        return Envelope.of(new Source(features.originalName(source.getUri()), source.getData(), source.getMediaType()));
    }

    private Envelope renamed(GherkinDocument document) {
        return Envelope.of(new GherkinDocument(
                document.getUri().map(features::originalName).orElse(null),
                document.getFeature().orElse(null),
                document.getComments()));
    }

    private Envelope renamed(Pickle pickle) {
        return Envelope.of(new Pickle(
                pickle.getId(),
                features.originalName(pickle.getUri()),
                pickle.getName(),
                pickle.getLanguage(),
                pickle.getSteps(),
                pickle.getTags(),
                pickle.getAstNodeIds()));
    }
}
