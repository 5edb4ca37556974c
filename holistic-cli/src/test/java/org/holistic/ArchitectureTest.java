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

    private static String[] internal(String... names) {
        return Arrays.stream(names).map(name -> "org.holistic.internal." + name).toArray(String[]::new);
    }

    /** Each stage may use those before it, and no later one. */
    @Test
    void dataFlowsOneWay() {
        List<String> stages = List.of(
                "polynomial",
                "syntax",
                "pde",
                "derive medium wall stencil",
                "print",
                "analysis export",
                "problem",
                "integrate",
                "reference store",
                "experiment",
                "study",
                "chart",
                "report",
                "input",
                "task",
                "cli");
        for (int k = 0; k < stages.size() - 1; k++) {
            ArchRuleDefinition.noClasses()
                    .that()
                    .resideInAnyPackage(internal(stages.get(k).split(" ", -1)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(internal(String.join(" ", stages.subList(k + 1, stages.size()))
                            .split(" ", -1)))
                    .check(CLASSES);
        }
    }

    @Test
    void theAlgebraTouchesNoFiles() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage(internal(
                        "polynomial",
                        "syntax",
                        "pde",
                        "derive",
                        "medium",
                        "wall",
                        "stencil",
                        "print",
                        "analysis",
                        "export"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("java.nio.file..")
                .check(CLASSES);
    }

    @Test
    void theOfferedClassesAreFewAndShowNothingInternal() {
        List<JavaClass> offered = CLASSES.stream()
                .filter(type -> type.getPackageName().equals("org.holistic")
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
                .toList();
        assertThat(offered)
                .extracting(JavaClass::getSimpleName)
                .containsExactlyInAnyOrder("Problem", "Closure", "Result", "InputException");
        assertThat(offered.stream()
                        .flatMap(type -> Stream.concat(
                                Arrays.stream(type.reflect().getMethods()),
                                Arrays.stream(type.reflect().getConstructors()))))
                .noneMatch(member -> member.toGenericString().contains(".internal."));
    }
}
