package org.signalbench.runner.execution;

import io.cucumber.messages.MessageToNdjsonWriter;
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
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * messages.ndjson: Cucumber's own stream. Features have their real names in place of those of their copies, and an
 * attachment has the URL of its file in place of a second copy of it.
 */
final class MessageLog implements ConcurrentEventListener, Closeable {
    private static final int BUFFER_BYTES = 1 << 16;

    private final StagedFeatures features;
    private final Supplier<Optional<String>> takeAttachmentUrl;
    private final OutputStream file;
    private final MessageToNdjsonWriter writer;

    MessageLog(StagedFeatures features, Supplier<Optional<String>> takeAttachmentUrl, Path path) throws IOException {
        this.features = features;
        this.takeAttachmentUrl = takeAttachmentUrl;
        file = new BufferedOutputStream(Files.newOutputStream(path), BUFFER_BYTES);
        writer = new MessageToNdjsonWriter(deafToFlush(file), new Serializer());
    }

    // Cucumber flushes after each message, and no one reads the file before the run has ended.
    private static OutputStream deafToFlush(OutputStream out) {
        return new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                out.write(b);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                out.write(bytes, offset, length);
            }
        };
    }

    @Override
    public void setEventPublisher(EventPublisher publisher) {
        publisher.registerHandlerFor(Envelope.class, this::write);
    }

    private void write(Envelope envelope) {
        try {
            writer.write(envelope.getSource()
                    .map(this::renamed)
                    .or(() -> envelope.getGherkinDocument().map(this::renamed))
                    .or(() -> envelope.getPickle().map(this::renamed))
                    .or(() -> envelope.getAttachment()
                            .flatMap(whole -> takeAttachmentUrl.get().map(url -> linked(whole, url))))
                    .orElse(envelope));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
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
