package io.ninepoint;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.ninepoint.store.Chore;
import io.quarkus.scheduler.Scheduled;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> ORDER = List.of(
            "time",
            "input",
            "optics",
            "panel",
            "scoring",
            "link",
            "instrument",
            "recipe",
            "station",
            "engine",
            "simulator",
            "store",
            "access",
            "line",
            "quality",
            "api",
            "web",
            "monitoring",
            "cli");
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.ninepoint");

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "io.ninepoint." + name + "..").toArray(String[]::new);
    }

    @Test
    void eachPackageUsesOnlyThoseBeforeIt() {
        classes().should().resideInAnyPackage(packages(ORDER)).check(PRODUCT);
        for (int i = 1; i < ORDER.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(ORDER.subList(0, i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(ORDER.subList(i, i + 1)))
                    .check(PRODUCT);
        }
    }

    @Test
    void theSimulatorsPartsDependOneWay() {
        slices().matching("io.ninepoint.simulator.(*)..")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void scheduledWorkEndsBeforeTheDatabaseCloses() {
        methods()
                .that()
                .areAnnotatedWith(Scheduled.class)
                .should()
                .beAnnotatedWith(Chore.class)
                .check(PRODUCT);
    }

    @Test
    void quarkusBeginsAtTheStore() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(ORDER.subList(0, ORDER.indexOf("store"))))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.quarkus..", "jakarta..")
                .check(PRODUCT);
    }

    @Test
    void theSimulatorSharesNoCodeWithTheDrivers() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(List.of("simulator")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(List.of("link", "instrument")))
                .check(PRODUCT);
    }
}
