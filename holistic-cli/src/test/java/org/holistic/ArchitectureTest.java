package org.holistic;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.holistic");

    private static final List<String> PACKAGES = List.of("""
            symbolic.polynomial symbolic.syntax symbolic.pde symbolic.features grid kernel.jit linear linear.band linear.sparse
            closure.manifold closure.homogenisation scheme scheme.spline closure.wall kernel kernel.line kernel.tensor
            analysis.stability scheme.galerkin scheme.difference scheme.rectangle closure.coupling print analysis export
            time medium.cell problem diagnose method method.closure method.galerkin method.fourier method.difference
            method.composite method.choice run.store run.wording run.refine run.assess run.views run study study.steady
            chart report input task cli""".split("\\s+", -1));

    private static String[] internal(List<String> names) {
        return names.stream().map(name -> "org.holistic.internal." + name).toArray(String[]::new);
    }

    /** Each package may use those before it, and no later one, so there is no cycle. */
    @Test
    void dataFlowsOneWay() {
        for (int k = 0; k < PACKAGES.size() - 1; k++) {
            ArchRuleDefinition.noClasses()
                    .that()
                    .resideInAnyPackage(internal(PACKAGES.subList(k, k + 1)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(internal(PACKAGES.subList(k + 1, PACKAGES.size())))
                    .check(CLASSES);
        }
    }

    @Test
    void everyPackageHasItsPlaceInThatOrder() {
        assertThat(CLASSES.stream()
                        .map(JavaClass::getPackageName)
                        .filter(name -> !name.equals("org.holistic"))
                        .distinct())
                .containsExactlyInAnyOrder(internal(PACKAGES));
    }

    /** All else must ask a coupling, and not test which one it is. */
    @Test
    void onlyTheirOwnPackageNamesTheSeriesCouplings() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackage("..coupling")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*\\.(SelfAdjoint|Overlap)Coupling")
                .check(CLASSES);
    }

    @Test
    void theAlgebraTouchesNoFiles() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage(internal(PACKAGES.subList(0, PACKAGES.indexOf("time"))))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("java.nio.file..")
                .check(CLASSES);
    }

    @Test
    void theOfferedClassesAreFewAndShowNothingInternal() {
        List<JavaClass> offered = CLASSES.stream()
                .filter(type -> type.getPackageName().equals("org.holistic")
                        && type.isTopLevelClass()
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
                .toList();
        assertThat(offered)
                .extracting(JavaClass::getSimpleName)
                .containsExactlyInAnyOrder(
                        "Assessment", "Problem", "Closure", "CompiledClosure", "Result", "InputException");
        assertThat(CLASSES.stream()
                        .filter(type -> type.getPackageName().equals("org.holistic")
                                && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(type -> Stream.concat(
                                Arrays.stream(type.reflect().getMethods()),
                                Arrays.stream(type.reflect().getConstructors()))))
                .noneMatch(member -> member.toGenericString().contains(".internal."));
    }

    /** They may ask a system what it offers, and never which class it is. */
    @Test
    void theIntegratorsKnowNoKindOfSystem() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAPackage("..internal.time")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "..kernel.line", "..kernel.tensor", "..linear.band", "..linear.sparse", "..scheme..")
                .check(CLASSES);
    }
}
