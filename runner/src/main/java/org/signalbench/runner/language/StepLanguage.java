package org.signalbench.runner.language;

import io.cucumber.core.backend.JavaMethodReference;
import io.cucumber.core.backend.Located;
import io.cucumber.core.backend.ObjectFactory;
import io.cucumber.core.backend.ParameterTypeDefinition;
import io.cucumber.core.backend.StepDefinition;
import io.cucumber.cucumberexpressions.ExpressionFactory;
import io.cucumber.cucumberexpressions.ParameterTypeRegistry;
import io.cucumber.datatable.DataTable;
import io.cucumber.datatable.DataTableTypeRegistry;
import io.cucumber.datatable.DataTableTypeRegistryTableConverter;
import io.cucumber.java.JavaBackendProviderService;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.picocontainer.PicoFactory;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.signalbench.reports.input.Nearest;
import org.signalbench.steps.bench.BenchSettings;
import org.signalbench.steps.bench.Script;
import org.signalbench.steps.language.Parameter;

/** Every step and parameter type. They are loaded once, so a run has the very ones that were checked. */
public final class StepLanguage {
    private static final List<String> KEYWORD_ORDER = List.of("Given", "When", "Then");

    private final List<StepEntry> steps = new ArrayList<>();
    private final Map<String, String> parameterMeanings = new TreeMap<>();
    private final LoadedGlue glue = new LoadedGlue();
    private final GlueObjects objects = new GlueObjects();
    private final DataTable.TableConverter tables;

    public StepLanguage(TeamCode code) {
        new JavaBackendProviderService().create(objects, objects, code::classes).loadGlue(glue, code.glue());
        ParameterTypeRegistry parameterTypes = new ParameterTypeRegistry(Locale.ENGLISH);
        for (ParameterTypeDefinition definition : glue.parameterTypes) {
            parameterTypes.defineParameterType(definition.parameterType());
            Parameter doc = method(definition, code).getAnnotation(Parameter.class);
            parameterMeanings.put(definition.parameterType().getName(), doc == null ? "Your own" : doc.value());
        }
        DataTableTypeRegistry tableTypes = new DataTableTypeRegistry(Locale.ENGLISH);
        glue.tableTypes.forEach(definition -> tableTypes.defineDataTableType(definition.dataTableType()));
        tables = new DataTableTypeRegistryTableConverter(tableTypes);
        ExpressionFactory expressions = new ExpressionFactory(parameterTypes);
        glue.steps.forEach(definition -> steps.add(entry(definition, method(definition, code), expressions)));
        steps.sort(Comparator.comparing((StepEntry step) -> step.topic().rank())
                .thenComparing(step -> step.topic().name())
                .thenComparing(step -> KEYWORD_ORDER.indexOf(step.keyword()))
                .thenComparing(step -> step.doc().starts().isEmpty())
                .thenComparing(StepEntry::pattern));
    }

    private static StepEntry entry(StepDefinition definition, Method method, ExpressionFactory expressions) {
        String keyword = method.getAnnotationsByType(Then.class).length > 0
                ? "Then"
                : method.getAnnotationsByType(Given.class).length > 0 ? "Given" : "When";
        return new StepEntry(
                definition,
                method,
                keyword,
                Topic.ofPackage(method.getDeclaringClass().getPackageName()),
                StepDoc.of(method, definition.getPattern()),
                expressions);
    }

    private static Method method(Located definition, TeamCode code) {
        JavaMethodReference reference =
                (JavaMethodReference) definition.getSourceReference().orElseThrow();
        try {
            return Arrays.stream(Class.forName(reference.className(), false, code.classes())
                            .getMethods())
                    .filter(method -> method.getName().equals(reference.methodName())
                            && Arrays.stream(method.getParameterTypes())
                                    .map(Class::getName)
                                    .toList()
                                    .equals(reference.methodParameterTypes()))
                    .findFirst()
                    .orElseThrow();
        } catch (ClassNotFoundException justLoaded) {
            throw new IllegalStateException(justLoaded);
        }
    }

    /** By topic, then Given, When and Then, with those that start something first. */
    public List<StepEntry> steps() {
        return List.copyOf(steps);
    }

    public Map<String, String> parameterMeanings() {
        return new TreeMap<>(parameterMeanings);
    }

    public boolean defines(String text) {
        return steps.stream().anyMatch(step -> step.matches(text));
    }

    /** The steps whose examples are nearest to the text, numbers aside. */
    public List<StepEntry> nearest(String text, int count) {
        return Nearest.to(withoutNumbers(text), steps, step -> withoutNumbers(step.exampleText()), count);
    }

    private static String withoutNumbers(String text) {
        return text.replaceAll("\\d[\\d.,]*", "0");
    }

    List<StepEntry> matching(String text) {
        return steps.stream().filter(step -> step.matches(text)).toList();
    }

    CheckedSteps only(Set<StepEntry> used, Map<String, Script> scripts) {
        return new CheckedSteps(
                this,
                glue,
                objects,
                steps.stream()
                        .filter(used::contains)
                        .map(step -> step.definition)
                        .toList(),
                scripts);
    }

    DataTable.TableConverter tables() {
        return tables;
    }

    /** Parameter types can read their values only in here, where they have a bench to look up fixtures on. */
    void withBench(BenchSettings settings, Runnable work) {
        ObjectFactory scenario = new PicoFactory();
        objects.addClassesTo(scenario);
        settings.enterThread();
        GlueObjects.enter(scenario);
        scenario.start();
        try {
            work.run();
        } finally {
            scenario.stop();
            GlueObjects.leave();
            BenchSettings.leaveThread();
        }
    }
}
