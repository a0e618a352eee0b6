package org.signalbench.reports.input;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.events.NodeEvent;

/**
 * Jackson's YAML parser, made to show the anchor of every value. By itself it gives an alias's name in place of its
 * value, and its anchor-replaying form drops an alias that stands inside another anchor.
 */
final class Yaml extends YAMLParser {
    private Yaml(IOContext context, int features, int yamlFeatures, LoaderOptions options, Reader reader) {
        super(context, features, yamlFeatures, options, null, reader);
    }

    static JsonParser parser(String text) throws IOException {
        LoaderOptions options = new LoaderOptions();
        // InputFile has limited the size already.
        options.setCodePointLimit(Integer.MAX_VALUE);
        return new YAMLFactory() {
            @Override
            protected YAMLParser _createParser(Reader reader, IOContext context) {
                return new Yaml(context, _parserFeatures, _yamlParserFeatures, options, reader);
            }
        }.createParser(text);
    }

    @Nullable
    String anchor() {
        return _lastEvent instanceof NodeEvent node ? node.getAnchor() : null;
    }
}
