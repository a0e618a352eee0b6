package org.signalbench.reports.allure;

import io.qameta.allure.Aggregator2;
import io.qameta.allure.Reader;
import io.qameta.allure.ReportStorage;
import io.qameta.allure.allure2.Allure2Plugin;
import io.qameta.allure.core.Configuration;
import io.qameta.allure.core.LaunchResults;
import io.qameta.allure.core.ResultsVisitor;
import io.qameta.allure.entity.Attachment;
import io.qameta.allure.entity.TestResult;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Allure's own reader, with three changes. Results keep their ids, so that index.html can link to them. Attachments are
 * not sniffed for a type that they already state, which took a fifth of a run. An error is not swallowed.
 */
final class ResultsReader implements Reader, Aggregator2 {
    private final Map<String, Path> attachments = new ConcurrentHashMap<>();

    @Override
    public void readResults(Configuration configuration, ResultsVisitor visitor, Path directory) {
        new Allure2Plugin().readResults(configuration, new Visitor(visitor), directory);
    }

    @Override
    public void aggregate(Configuration configuration, List<LaunchResults> launches, ReportStorage storage) {
        attachments.forEach((name, file) -> storage.addDataFile("data/attachments/" + name, file));
    }

    private final class Visitor implements ResultsVisitor {
        private final ResultsVisitor allures;

        Visitor(ResultsVisitor allures) {
            this.allures = allures;
        }

        @Override
        public Attachment visitAttachmentFile(Path file) {
            String name = String.valueOf(file.getFileName());
            attachments.put(name, file);
            try {
                return new Attachment()
                        .setUid(name.replace('.', '-'))
                        .setSource(name)
                        .setSize(Files.size(file));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }

        @Override
        public void visitTestResult(TestResult result) {
            result.findOneLabel(AllureResults.ID_LABEL).ifPresent(result::setUid);
            allures.visitTestResult(result);
        }

        @Override
        public void visitExtra(String name, Object extra) {
            allures.visitExtra(name, extra);
        }

        @Override
        public void error(String message, Exception cause) {
            throw new IllegalStateException(message, cause);
        }

        @Override
        public void error(String message) {
            throw new IllegalStateException(message);
        }
    }
}
