package org.signalbench.example;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.signalbench.runner.SignalbenchTests;

class ConformanceTest {
    @TestFactory
    Stream<DynamicNode> features() {
        return SignalbenchTests.run(
                "features", "--sut", "atp=class:" + BeaconAtp.class.getName(), "--glue", "org.signalbench.example");
    }
}
