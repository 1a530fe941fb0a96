package org.intarsia;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayersTest {
    /** Each package may use only those before it. */
    private static final List<String> LAYERS = Stream.concat(
                    Stream.of(
                                    "picture",
                                    "entropy",
                                    "region",
                                    "tile",
                                    "transform",
                                    "surface",
                                    "segment",
                                    "polygon",
                                    "contour",
                                    "smooth",
                                    "interior",
                                    "texture",
                                    "rbf",
                                    "exact",
                                    "fill",
                                    "format",
                                    "packet")
                            .map(name -> "org.intarsia." + name + ".."),
                    Stream.of("org.intarsia"))
            .toList();

    private static final JavaClasses CORE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.intarsia");

    @Test
    void everyClassIsInALayer() {
        classes().should().resideInAnyPackage(LAYERS.toArray(String[]::new)).check(CORE);
    }

    @Test
    void packagesDependOnlyOnEarlierOnes() {
        for (int layer = 0; layer < LAYERS.size() - 1; layer++) {
            noClasses()
                    .that()
                    .resideInAPackage(LAYERS.get(layer))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(LAYERS.subList(layer + 1, LAYERS.size()).toArray(String[]::new))
                    .allowEmptyShould(true)
                    .check(CORE);
        }
    }

    @Test
    void coreNeedsNoDesktop() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.awt..", "javax..")
                .check(CORE);
    }

    @Test
    void onlyConcealmentUsesFunctionsThatDifferBetweenMachines() {
        for (String function : List.of("exp", "log", "log10", "log1p", "sin", "cos", "tan", "atan", "cbrt", "tanh")) {
            noClasses()
                    .that()
                    .resideOutsideOfPackage("..fill..")
                    .should()
                    .callMethod(Math.class, function, double.class)
                    .check(CORE);
        }
        for (String function : List.of("pow", "hypot", "atan2")) {
            noClasses()
                    .that()
                    .resideOutsideOfPackage("..fill..")
                    .should()
                    .callMethod(Math.class, function, double.class, double.class)
                    .check(CORE);
        }
    }
}
