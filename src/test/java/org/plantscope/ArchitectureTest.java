package org.plantscope;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Keeps the way of a workbook: doors, jobs, workbook, analysis, report. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter().importPath(Path.of("target", "classes"));

    @ParameterizedTest(name = "only {1} may use {0}")
    @CsvSource(delimiter = '|', textBlock = """
        org.apache.poi            | workbook report
        org.openxmlformats        | workbook report
        com.google.ortools        | solver
        io.javalin                | web
        org.eclipse.jetty         | web
        picocli                   | cli
        org.sqlite                | jobs
        org.plantscope.cli        | cli
        org.plantscope.jobs       | jobs cli web folder mail service
        org.plantscope.report     | report jobs cli web folder mail
        org.plantscope.workbook   | workbook report jobs cli web folder mail service
        org.plantscope.analysis   | analysis report jobs cli web
        org.plantscope.selection  | selection analysis report
        org.plantscope.efficiency | efficiency selection analysis report
        org.plantscope.solver     | solver efficiency selection analysis jobs cli service
        """)
    void eachLibraryAndLayerHasItsFewUsers(String used, String users) {
        String[] packages = Arrays.stream(users.split(" "))
                .map(user -> "org.plantscope." + user + "..")
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideOutsideOfPackages(packages)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(used + "..")
                .check(PRODUCT);
    }

    @Test
    void everyDoorSharesOnePathToAnAnswer() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.plantscope.jobs..", "org.plantscope.analysis..")
                .should()
                .dependOnClassesThat()
                .haveFullyQualifiedName("org.plantscope.analysis.Analysis")
                .check(PRODUCT);
    }

    @Test
    void theDocumentAndItsSectionsKnowNoFileFormat() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "..report.internal.document", "..report.internal.sections", "..report.internal.tables")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.apache.poi..",
                        "com.fasterxml..",
                        "..report.layout",
                        "..report.internal.xlsx",
                        "..report.internal.json",
                        "..report.internal.tryit")
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching(".*workbook.Look.*")
                .check(PRODUCT);
    }

    @Test
    void theWritersOfTheDocumentSeeNoResults() {
        noClasses()
                .that()
                .resideInAPackage("..report.internal.xlsx")
                .or()
                .haveSimpleName("DocumentJson")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..analysis..", "..selection..", "..efficiency..", "..study..")
                .check(PRODUCT);
    }

    /** A package and its internal rooms use each other: it offers what they work out, in the records that it holds. */
    @Test
    void packagesFormNoCycles() {
        slices().matching("org.plantscope.(*)..").should().beFreeOfCycles().check(PRODUCT);
        DescribedPredicate<JavaClass> internal = JavaClass.Predicates.resideInAPackage("..internal..");
        for (DescribedPredicate<JavaClass> some : List.of(internal, DescribedPredicate.not(internal))) {
            slices().matching("org.plantscope.(**)").should().beFreeOfCycles().check(PRODUCT.that(some));
        }
    }

    /** Released classes keep their names. */
    @Test
    void noTwoClassesShareAName() {
        Map<String, List<String>> byName = PRODUCT.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                .collect(groupingBy(JavaClass::getSimpleName, mapping(JavaClass::getName, toList())));
        assertThat(byName.values().stream().filter(same -> same.size() > 1).flatMap(List::stream))
                .containsExactlyInAnyOrder("org.plantscope.report.layout.Column", "org.plantscope.workbook.Column");
    }

    @Test
    void everyPackageDeclaresItsNullness() {
        assertThat(PRODUCT.stream().map(JavaClass::getPackage).distinct())
                .isNotEmpty()
                .allMatch(found -> found.isAnnotatedWith(NullMarked.class), "has a @NullMarked package-info.java");
    }
}
