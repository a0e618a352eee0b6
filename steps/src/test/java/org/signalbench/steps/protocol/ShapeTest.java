package org.signalbench.steps.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.signalbench.steps.Glue;
import org.signalbench.sut.kernel.SubsystemType;

class ShapeTest {
    private static List<String> fieldsOf(Class<?> sealed) {
        return ((Shape.Union) Shape.of(sealed))
                .byName().values().stream()
                        .flatMap(record -> ((Shape.Fields) Shape.of(record)).fields().stream())
                        .map(Shape.Field::name)
                        .toList();
    }

    @Test
    void noMessageHasAFieldThatTheFrameUses() {
        for (SubsystemType<?, ?, ?> type : Glue.SUBSYSTEMS) {
            assertThat(fieldsOf(type.inputs())).as(type.name()).doesNotContain("type");
            assertThat(fieldsOf(type.outputs())).as(type.name()).doesNotContain("type", "rule", "time_ms");
        }
    }
}
