package notnot;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final List<String> PACKAGES = List.of(
            "limits text syntax kernel measure systems proof eval translate derive formats explain render catalog cli"
                    .split(" "));
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("notnot");

    @ParameterizedTest
    @CsvSource({
        "limits,    ''",
        "text,      limits",
        "syntax,    limits text",
        "kernel,    limits text syntax",
        "eval,      limits text syntax",
        "measure,   limits text syntax kernel",
        "systems,   limits text syntax kernel",
        "proof,     limits text syntax kernel systems",
        "formats,   limits text syntax kernel systems proof",
        "explain,   limits text syntax kernel systems measure",
        "derive,    limits text syntax kernel systems measure proof explain",
        "translate, limits text syntax kernel systems measure proof derive explain",
        "render,    limits text syntax kernel measure explain",
        "catalog,   limits text syntax kernel systems translate derive eval",
    })
    void eachPackageUsesOnlyThoseBelowIt(String name, String allowed) {
        Stream<String> forbidden = PACKAGES.stream()
                .filter(other ->
                        !other.equals(name) && !List.of(allowed.split(" ")).contains(other))
                .map(other -> "notnot." + other + "..");
        noClasses()
                .that()
                .resideInAPackage("notnot." + name + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        Stream.concat(forbidden, Stream.of("notnot")).toArray(String[]::new))
                .allowEmptyShould(true)
                .check(CLASSES);
    }
}
