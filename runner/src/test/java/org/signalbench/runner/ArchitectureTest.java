package org.signalbench.runner;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Date;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.signalbench.sut.kernel.Subsystem;

class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption((ImportOption) location -> !location.contains("/test-classes/"))
            .importPackages("org.signalbench");
    private static final String SUT = "org.signalbench.sut.";
    private static final List<String> SUBSYSTEMS =
            List.of("atp", "vss", "rbc", "interlocking", "onboard", "positioning");

    static Stream<String> subsystemsBuilt() {
        return SUBSYSTEMS.stream().filter(name -> CODE.containPackage(SUT + name));
    }

    @Test
    void modulesDependInOneDirection() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("sut")
                .definedBy("org.signalbench.sut..")
                .layer("reports")
                .definedBy("org.signalbench.reports..")
                .layer("steps")
                .definedBy("org.signalbench.steps..", "org.signalbench.api..")
                .layer("runner")
                .definedBy("org.signalbench.runner..")
                .whereLayer("sut")
                .mayNotAccessAnyLayer()
                .whereLayer("reports")
                .mayNotAccessAnyLayer()
                .whereLayer("steps")
                .mayOnlyAccessLayers("sut", "reports")
                .check(CODE);
    }

    @Test
    void theRailwayUsesOnlyTheJdk() {
        classes()
                .that()
                .resideInAPackage(SUT + ".")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(SUT + ".", "java.lang..", "java.util..", "java.math..", "org.jspecify..")
                .check(CODE);
    }

    @Test
    void theRailwayHasNoWallClockThreadOrUnseededRandomness() {
        noClasses()
                .that()
                .resideInAPackage(SUT + ".")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(System.class, Thread.class, ThreadLocal.class, Date.class)
                .orShould()
                .dependOnClassesThat()
                .resideInAPackage("java.util.concurrent..")
                .orShould()
                .callMethod(Math.class, "random")
                .orShould()
                .callConstructor(Random.class)
                .check(CODE);
    }

    @Test
    void noStaticFieldCanBeAssigned() {
        fields().that().areStatic().should().beFinal().check(CODE);
    }

    @ParameterizedTest
    @MethodSource("subsystemsBuilt")
    void aSubsystemKnowsNoOtherAndNoHardware(String subsystem) {
        String[] others = Stream.concat(SUBSYSTEMS.stream(), Stream.of("hardware", "railway"))
                .filter(name -> !name.equals(subsystem))
                .map(name -> SUT + name + "..")
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage(SUT + subsystem + "..")
                .should()
                .dependOnClassesThat(resideInAnyPackage(others))
                .check(CODE);
    }

    @Test
    void stepsReachSubsystemsOnlyThroughPorts() {
        noClasses()
                .that()
                .resideInAPackage("org.signalbench.steps..")
                .and()
                .resideOutsideOfPackages("..protocol..", "..adapter..", "..explore.search..")
                .should()
                .callCodeUnitWhere(JavaCall.Predicates.target(owner(assignableTo(Subsystem.class))))
                .check(CODE);
    }

    @Test
    void stepsWriteNoReports() {
        noClasses()
                .that()
                .resideInAPackage("org.signalbench.steps..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "..reports.output..", "..reports.html..", "..reports.allure..", "..reports.catalogue..")
                .check(CODE);
    }
}
