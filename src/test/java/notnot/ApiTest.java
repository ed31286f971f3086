package notnot;

import static notnot.testing.Proofs.file;
import static notnot.testing.Proofs.step;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApiTest {
    private static final Path PEIRCE = Path.of("derivations/cpl/peirce.json");

    private final Notnot notnot = new Notnot();

    @Test
    void readsTranslatesMeasuresAndWrites() {
        Derivation selective = notnot.read(PEIRCE).translate("selective");
        assertThat(selective.size()).hasToString("26 steps, height 16, 128 symbols");
        assertThat(selective.problems()).isEmpty();
        assertThat(notnot.parse(selective.toJson())).hasToString("VALID in ipl: ⊢ ¬¬(((A ⊃ ¬¬B) ⊃ A) ⊃ ¬¬A)");
    }

    @Test
    void drawsToAFileOrAStream(@TempDir Path folder) throws IOException {
        Picture picture = notnot.read(PEIRCE).picture();
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        assertThat(picture.style("gentzen").write("text", text)).isEmpty();
        assertThat(text.toString(StandardCharsets.UTF_8)).contains("[A]").doesNotContain("⊢");
        picture.width("6cm").write(folder.resolve("narrow.svg"));
        picture.write(folder.resolve("wide.svg"));
        assertThat(folder.resolve("narrow.svg"))
                .content()
                .contains("<svg")
                .isNotEqualTo(Files.readString(folder.resolve("wide.svg")));
    }

    @Test
    void aPictureThatCannotBeDrawnLeavesNoFile(@TempDir Path folder) {
        Picture picture = notnot.withLimit("picture", 3).read(PEIRCE).picture();
        assertThatThrownBy(() -> picture.width("12")).hasMessageContaining("is no width");
        assertThatThrownBy(() -> picture.style("gentsen")).hasMessageContaining("did you mean");
        assertThatThrownBy(() -> picture.write(folder.resolve("a.bmp"))).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> picture.write(folder.resolve("a.svg")))
                .isInstanceOf(NotnotException.class)
                .hasMessageContaining("--limit picture=N");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aWrongDerivationHasProblemsAndNoTranslation() {
        Derivation wrong = notnot.parse(file("cpl", step("⊃I", "A ⊃ B", step("Hyp", "B"))));
        assertThat(wrong.status()).isEqualTo(Status.INVALID);
        Problem problem = wrong.problems().get(0);
        assertThat(problem.path()).contains("/derivation/premises/0");
        assertThat(List.of(problem.line(), problem.column())).containsExactly(1, 84);
        assertThat(failure(() -> wrong.translate("standard")).problems()).hasSize(1);
    }

    @Test
    void eachFailureHasItsStatus() {
        assertThat(failure(() -> notnot.parse("{")).status()).isEqualTo(Status.UNREADABLE);
        assertThat(failure(() -> notnot.read(PEIRCE).translate("nothing")).status())
                .isEqualTo(Status.UNREADABLE);
        assertThat(failure(() -> notnot.withLimit("steps", 10).read(PEIRCE).translate("standard"))
                        .status())
                .isEqualTo(Status.UNDECIDED);
        assertThatThrownBy(() -> notnot.withLimit("stepz", 1)).hasMessageContaining("did you mean \"steps\"");
    }

    @Test
    void aCallerWithASmallStackCanHandleATallDerivation() throws Exception {
        FutureTask<Long> height = new FutureTask<>(() -> {
            Derivation translated = notnot.parse(LimitsTest.tall(20_000)).translate("standard");
            return notnot.parse(translated.toJson()).size().height();
        });
        new Thread(null, height, "small", 256 << 10).start();
        assertThat(height.get()).isEqualTo(40_001);
    }

    /** A line may be added to the list, but none may ever be changed or removed. */
    @Test
    void thePublicApiIsTheListedOne() throws IOException {
        Stream<String> signatures = new ClassFileImporter()
                        .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                        .withImportOption(location -> location.matches(Pattern.compile(".*/notnot/[^/]+\\.class")))
                        .importPackages("notnot")
                        .stream()
                        .map(JavaClass::reflect)
                        .filter(type -> Modifier.isPublic(type.getModifiers()))
                        .flatMap(type -> Stream.of(
                                        Stream.of(type.toGenericString()),
                                        Stream.of(type.getConstructors()).map(Constructor::toGenericString),
                                        Stream.of(type.getFields()).map(Field::toGenericString),
                                        Stream.of(type.getMethods())
                                                .filter(method -> method.getDeclaringClass()
                                                        .equals(type))
                                                .map(Method::toGenericString))
                                .flatMap(members -> members));
        assertThat(signatures.sorted())
                .containsExactlyElementsOf(Files.readAllLines(Path.of("src/test/resources/public-api.txt")));
    }

    private static NotnotException failure(Runnable work) {
        return catchThrowableOfType(NotnotException.class, work::run);
    }
}
