package org.signalbench.reports.html;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import gg.jte.output.WriterOutput;
import java.io.Writer;
import java.util.Map;

/** The templates in src/main/jte, which are compiled with the code and escape whatever they are given. */
public final class Templates {
    private static final TemplateEngine ENGINE = TemplateEngine.createPrecompiled(ContentType.Html);

    private Templates() {}

    public static String render(String template, Object model) {
        StringOutput out = new StringOutput(1024);
        ENGINE.render(template, model, out);
        return out.toString();
    }

    static void render(String template, Map<String, Object> model, Writer out) {
        ENGINE.render(template, model, new WriterOutput(out));
    }
}
