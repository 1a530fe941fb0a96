package org.intarsia;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.intarsia.array.ArrayDecoder;
import org.intarsia.array.RegionReader;
import org.intarsia.coder.block.BlockDecoder;
import org.intarsia.container.FileDecoder;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.packet.PacketScan;
import org.intarsia.packet.StreamDecoder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LayersTest {
    /** Each package may use only those before it. */
    private static final List<String> LAYERS = Stream.concat(
                    Stream.of(
                                    "picture",
                                    "metadata",
                                    "entropy",
                                    "region",
                                    "tile",
                                    "linalg",
                                    "model",
                                    "transform",
                                    "surface",
                                    "segment",
                                    "contour",
                                    "coder",
                                    "fill",
                                    "inspect",
                                    "container",
                                    "array",
                                    "encode",
                                    "packet")
                            .map(name -> "org.intarsia." + name + ".."),
                    Stream.of("org.intarsia"))
            .toList();

    /** The packages that may change without changing any decoded sample, because no decoder reaches them. */
    private static final String[] SEARCH = {
        "..search..", "org.intarsia.segment..", "org.intarsia.encode..", "org.ejml.."
    };

    private static final int MOST_FILES = 25;
    private static final Path SOURCES = Path.of("src/main/java/org/intarsia");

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
    void onlySearchAndTheApiUseSearch() {
        noClasses()
                .that()
                .resideOutsideOfPackages(SEARCH)
                .and()
                .resideOutsideOfPackage("org.intarsia")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(SEARCH)
                .check(CORE);
    }

    @Test
    void decodingReachesNoEncoderSearchSegmenterOrEjml() {
        Set<JavaClass> reached = new HashSet<>();
        Stream.of(FileDecoder.class, PacketScan.class, ArrayDecoder.class, RegionReader.class)
                .forEach(root -> reach(CORE.get(root), reached));

        assertThat(reached).contains(CORE.get(BlockDecoder.class), CORE.get(StreamDecoder.class));
        assertThat(reached).noneMatch(resideInAnyPackage(SEARCH));
        // A syntax is written once for both directions, so it may name the arithmetic coder's.
        assertThat(reached)
                .filteredOn(type -> type.getSimpleName().endsWith("Encoder"))
                .isSubsetOf(CORE.get(ArithmeticEncoder.class));
    }

    @Test
    void noClassNameOccursTwice() {
        assertThat(CORE.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @MethodSource("packagesBelowTheApi")
    void aPackageIsSmall(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files.filter(Files::isRegularFile)).hasSizeLessThanOrEqualTo(MOST_FILES);
        }
    }

    @ParameterizedTest
    @MethodSource("packagesBelowTheApi")
    void aPackageSaysWhetherItIsFrozen(Path folder) throws IOException {
        String info = Files.readString(folder.resolve("package-info.java"));
        String top = SOURCES.relativize(folder).getName(0).toString();

        assertThat(info).contains("@NullMarked");
        if (folder.endsWith("search") || List.of("segment", "encode").contains(top)) {
            assertThat(info).containsIgnoringCase("not part of the format");
        } else if (List.of("coder", "contour").contains(top)) {
            assertThat(info).containsIgnoringCase("part of the format");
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

    static List<Path> packagesBelowTheApi() throws IOException {
        try (Stream<Path> files = Files.walk(SOURCES)) {
            return files.filter(Files::isRegularFile)
                    .map(Path::getParent)
                    .filter(folder -> !folder.equals(SOURCES))
                    .distinct()
                    .toList();
        }
    }

    private static void reach(JavaClass type, Set<JavaClass> reached) {
        if (!type.getPackageName().startsWith("java.") && reached.add(type)) {
            type.getDirectDependenciesFromSelf()
                    .forEach(use -> reach(use.getTargetClass().getBaseComponentType(), reached));
        }
    }
}
