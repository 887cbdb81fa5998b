package io.ninepoint;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.ninepoint.input.BadInput;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.station.Slot;
import io.ninepoint.station.Station;
import io.ninepoint.store.ScheduledJob;
import io.quarkus.scheduler.Scheduled;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    private static final List<String> ORDER = List.of(
            "time",
            "text",
            "input",
            "optics",
            "panel",
            "scoring",
            "readers",
            "link",
            "instrument",
            "recipe",
            "station",
            "engine",
            "safeguards",
            "steps",
            "simulator",
            "store",
            "access",
            "catalog",
            "mes",
            "unit",
            "line",
            "cluster",
            "campaign",
            "demo",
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
    void theManualNamesOnlyClassesThatExist() throws IOException {
        Set<String> known =
                PRODUCT.stream().map(JavaClass::getSimpleName).collect(Collectors.toCollection(HashSet::new));
        try (Stream<Path> tests = Files.walk(Path.of("src/test/java"))) {
            tests.forEach(file -> known.add(file.getFileName().toString().replace(".java", "")));
        }
        List<String> named = Pattern.compile("`@?(?:[a-z]+\\.)?([A-Z][a-z]\\w*)`")
                .matcher(Files.readString(Path.of("docs/architecture.md")))
                .results()
                .map(name -> name.group(1))
                .toList();
        assertThat(named).isNotEmpty().filteredOn(name -> !known.contains(name)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"simulator", "steps", "line"})
    void thePartsOfAPackageDependOneWay(String name) {
        slices().matching("io.ninepoint." + name + ".(*)..")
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
                .beAnnotatedWith(ScheduledJob.class)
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

    @Test
    void aStepReachesItsStationOnlyThroughItsContext() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(List.of("safeguards", "steps")))
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Station.class, Slot.class)
                .check(PRODUCT);
    }

    @Test
    void theEngineKeepsItsStatePrivate() {
        fields().that()
                .areDeclaredInClassesThat()
                .resideInAPackage("io.ninepoint.engine")
                .and()
                .areNotStatic()
                .and()
                .doNotHaveModifier(JavaModifier.SYNTHETIC)
                .should()
                .bePrivate()
                .check(PRODUCT);
    }

    /** Only the driver kit may give a fault as plain words. */
    @Test
    void aRunsFaultsAndRefusalsAreMessages() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(List.of("engine", "safeguards", "steps")))
                .should()
                .callConstructor(
                        EquipmentFault.class, String.class, EquipmentFault.Kind.class, String.class, String.class)
                .orShould()
                .callConstructor(BadInput.class, String.class, String.class)
                .check(PRODUCT);
    }
}
