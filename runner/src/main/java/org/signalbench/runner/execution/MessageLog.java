package org.signalbench.runner.execution;

import io.cucumber.messages.ndjson.Serializer;
import io.cucumber.messages.types.Attachment;
import io.cucumber.messages.types.AttachmentContentEncoding;
import io.cucumber.messages.types.Envelope;
import io.cucumber.messages.types.GherkinDocument;
import io.cucumber.messages.types.Pickle;
import io.cucumber.messages.types.Source;
import io.cucumber.plugin.ConcurrentEventListener;
import io.cucumber.plugin.event.EventPublisher;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * messages.ndjson: Cucumber's own stream. Features have their real names in place of those of their copies, and an
 * attachment has the URL of its file in place of a second copy of it.
 */
final class MessageLog implements ConcurrentEventListener, Closeable {
    private static final Serializer JSON = new Serializer();
    private static final ThreadLocal<@Nullable List<Envelope>> OF_SCENARIO = new ThreadLocal<>();

    private final StagedFeatures features;
    private final Collector collector;
    private final OutputStream file;

    MessageLog(StagedFeatures features, Collector collector, Path path) throws IOException {
        this.features = features;
        this.collector = collector;
        file = new BufferedOutputStream(Files.newOutputStream(path), 1 << 16);
    }

    @Override
    public void setEventPublisher(EventPublisher publisher) {
        publisher.registerHandlerFor(Envelope.class, envelope -> add(adjusted(envelope)));
    }

    // A scenario's messages are written together when it has ended. All others are written at once, and so before them.
    private void add(Envelope envelope) {
        if (envelope.getTestCase().isPresent()) {
            List<Envelope> messages = new ArrayList<>();
            OF_SCENARIO.set(messages);
            collector.writes().add(() -> {
                OF_SCENARIO.remove();
                write(messages);
            });
        }
        List<Envelope> ofScenario = OF_SCENARIO.get();
        if (ofScenario != null) {
            ofScenario.add(envelope);
            return;
        }
        try {
            write(List.of(envelope));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void write(List<Envelope> messages) throws IOException {
        StringWriter lines = new StringWriter(512 * messages.size());
        for (Envelope message : messages) {
            JSON.writeValue(lines, message);
            lines.write('\n');
        }
        file.write(lines.toString().getBytes(StandardCharsets.UTF_8));
    }

    private Envelope adjusted(Envelope envelope) {
        return envelope.getSource()
                .map(this::renamed)
                .or(() -> envelope.getGherkinDocument().map(this::renamed))
                .or(() -> envelope.getPickle().map(this::renamed))
                .or(() -> envelope.getAttachment()
                        .flatMap(whole -> collector.takeAttachmentUrl().map(url -> linked(whole, url))))
                .orElse(envelope);
    }

    private static Envelope linked(Attachment attachment, String url) {
        return Envelope.of(new Attachment(
                "",
                AttachmentContentEncoding.IDENTITY,
                attachment.getFileName().orElse(null),
                attachment.getMediaType(),
                attachment.getSource().orElse(null),
                attachment.getTestCaseStartedId().orElse(null),
                attachment.getTestStepId().orElse(null),
                url,
                attachment.getTestRunStartedId().orElse(null),
                attachment.getTestRunHookStartedId().orElse(null),
                attachment.getTimestamp().orElse(null)));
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

    @Override
    public void close() throws IOException {
        file.close();
    }
}
