package org.sinew.tests;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** Data moves from the text through the configuration and the engine to the report, and never back. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.sinew");

    @Test
    void dependenciesPointOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInAnyPackage("org.sinew..")
                .layer("config")
                .definedBy("org.sinew.config..")
                .layer("numerics")
                .definedBy("org.sinew.numerics..")
                .layer("io")
                .definedBy("org.sinew.io..")
                .layer("mechanics")
                .definedBy("org.sinew.mechanics..")
                .layer("elastic")
                .definedBy("org.sinew.elastic..")
                .layer("analysis")
                .definedBy("org.sinew.analysis..")
                .layer("report")
                .definedBy("org.sinew.report..")
                .layer("opensim")
                .definedBy("org.sinew.opensim..")
                .layer("language")
                .definedBy(resideInAnyPackage("org.sinew.model..", "org.sinew.dsl..", "org.sinew.library..")
                        .and(resideOutsideOfPackage("org.sinew.dsl.ide..")))
                .layer("services")
                .definedBy("org.sinew.dsl.ide..")
                .layer("export")
                .definedBy("org.sinew.export..")
                .layer("run")
                .definedBy("org.sinew.run..")
                .layer("api")
                .definedBy("org.sinew.api..")
                .optionalLayer("spark")
                .definedBy("org.sinew.spark..")
                .layer("cli")
                .definedBy("org.sinew.cli..")
                .whereLayer("config")
                .mayNotAccessAnyLayer()
                .whereLayer("numerics")
                .mayNotAccessAnyLayer()
                .whereLayer("io")
                .mayOnlyAccessLayers("config")
                .whereLayer("mechanics")
                .mayOnlyAccessLayers("config", "numerics", "io")
                .whereLayer("elastic")
                .mayOnlyAccessLayers("config", "numerics", "io", "mechanics")
                .whereLayer("analysis")
                .mayOnlyAccessLayers("elastic", "config", "numerics", "io", "mechanics")
                .whereLayer("report")
                .mayOnlyAccessLayers("config", "numerics", "io", "analysis")
                .whereLayer("opensim")
                .mayOnlyAccessLayers("config", "numerics", "io")
                .whereLayer("language")
                .mayOnlyAccessLayers("config", "numerics", "io", "opensim")
                .whereLayer("services")
                .mayOnlyAccessLayers("config", "io", "analysis", "opensim", "language")
                .whereLayer("export")
                .mayOnlyAccessLayers("config", "numerics", "io", "mechanics", "analysis")
                .whereLayer("run")
                .mayOnlyAccessLayers(
                        "config",
                        "numerics",
                        "io",
                        "mechanics",
                        "analysis",
                        "report",
                        "opensim",
                        "language",
                        "services")
                .whereLayer("api")
                .mayOnlyAccessLayers("config", "io", "analysis", "report", "opensim", "language", "services", "run")
                .whereLayer("spark")
                .mayOnlyAccessLayers("config", "io", "analysis", "run")
                .whereLayer("spark")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .ensureAllClassesAreContainedInArchitecture()
                .check(PRODUCT);
    }

    @Test
    void onlyTheLanguageKnowsEclipse() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.sinew.model..", "org.sinew.dsl..", "org.sinew.library..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.eclipse..", "com.google.inject..", "org.antlr..", "org.sinew.model..")
                .check(PRODUCT);
    }

    @Test
    void onlyProgramsEndTheirProcess() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.sinew.cli..", "org.sinew.spark.relay..")
                .should()
                .callMethod(System.class, "exit", int.class)
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandPrints() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.sinew.cli..")
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .check(PRODUCT);
    }
}
