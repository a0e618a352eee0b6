package org.signalbench.runner.language;

import io.cucumber.core.backend.DataTableTypeDefinition;
import io.cucumber.core.backend.DefaultDataTableCellTransformerDefinition;
import io.cucumber.core.backend.DefaultDataTableEntryTransformerDefinition;
import io.cucumber.core.backend.DefaultParameterTransformerDefinition;
import io.cucumber.core.backend.DocStringTypeDefinition;
import io.cucumber.core.backend.Glue;
import io.cucumber.core.backend.HookDefinition;
import io.cucumber.core.backend.ParameterTypeDefinition;
import io.cucumber.core.backend.StaticHookDefinition;
import io.cucumber.core.backend.StepDefinition;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Keeps what Cucumber's backend finds, so that the class path is searched once for the check and all threads. */
final class LoadedGlue implements Glue {
    final List<StepDefinition> steps = new ArrayList<>();
    final List<ParameterTypeDefinition> parameterTypes = new ArrayList<>();
    final List<DataTableTypeDefinition> tableTypes = new ArrayList<>();
    private final List<Consumer<Glue>> others = new ArrayList<>();

    void addAllButStepsTo(Glue glue) {
        parameterTypes.forEach(glue::addParameterType);
        tableTypes.forEach(glue::addDataTableType);
        others.forEach(other -> other.accept(glue));
    }

    @Override
    public void addStepDefinition(StepDefinition definition) {
        steps.add(definition);
    }

    @Override
    public void addParameterType(ParameterTypeDefinition definition) {
        parameterTypes.add(definition);
    }

    @Override
    public void addDataTableType(DataTableTypeDefinition definition) {
        tableTypes.add(definition);
    }

    @Override
    public void addBeforeAllHook(StaticHookDefinition hook) {
        others.add(glue -> glue.addBeforeAllHook(hook));
    }

    @Override
    public void addAfterAllHook(StaticHookDefinition hook) {
        others.add(glue -> glue.addAfterAllHook(hook));
    }

    @Override
    public void addBeforeHook(HookDefinition hook) {
        others.add(glue -> glue.addBeforeHook(hook));
    }

    @Override
    public void addAfterHook(HookDefinition hook) {
        others.add(glue -> glue.addAfterHook(hook));
    }

    @Override
    public void addBeforeStepHook(HookDefinition hook) {
        others.add(glue -> glue.addBeforeStepHook(hook));
    }

    @Override
    public void addAfterStepHook(HookDefinition hook) {
        others.add(glue -> glue.addAfterStepHook(hook));
    }

    @Override
    public void addDefaultParameterTransformer(DefaultParameterTransformerDefinition transformer) {
        others.add(glue -> glue.addDefaultParameterTransformer(transformer));
    }

    @Override
    public void addDefaultDataTableEntryTransformer(DefaultDataTableEntryTransformerDefinition transformer) {
        others.add(glue -> glue.addDefaultDataTableEntryTransformer(transformer));
    }

    @Override
    public void addDefaultDataTableCellTransformer(DefaultDataTableCellTransformerDefinition transformer) {
        others.add(glue -> glue.addDefaultDataTableCellTransformer(transformer));
    }

    @Override
    public void addDocStringType(DocStringTypeDefinition type) {
        others.add(glue -> glue.addDocStringType(type));
    }
}
