package org.signalbench.runner;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;

/** The shipped features, each scenario as a test. */
class FeaturesTest {
    @TestFactory
    Stream<DynamicNode> features() {
        return SignalbenchTests.run("../features", "--no-html");
    }
}
