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

/** Takes from Cucumber's backend the definitions that decide what a step's text means. Hooks do not. */
final class GlueCollector implements Glue {
    final List<StepDefinition> steps = new ArrayList<>();
    final List<ParameterTypeDefinition> parameterTypes = new ArrayList<>();
    final List<DataTableTypeDefinition> tableTypes = new ArrayList<>();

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
    public void addBeforeAllHook(StaticHookDefinition hook) {}

    @Override
    public void addAfterAllHook(StaticHookDefinition hook) {}

    @Override
    public void addBeforeHook(HookDefinition hook) {}

    @Override
    public void addAfterHook(HookDefinition hook) {}

    @Override
    public void addBeforeStepHook(HookDefinition hook) {}

    @Override
    public void addAfterStepHook(HookDefinition hook) {}

    @Override
    public void addDefaultParameterTransformer(DefaultParameterTransformerDefinition transformer) {}

    @Override
    public void addDefaultDataTableEntryTransformer(DefaultDataTableEntryTransformerDefinition transformer) {}

    @Override
    public void addDefaultDataTableCellTransformer(DefaultDataTableCellTransformerDefinition transformer) {}

    @Override
    public void addDocStringType(DocStringTypeDefinition type) {}
}
