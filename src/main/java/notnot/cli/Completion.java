package notnot.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import notnot.catalog.Translations;
import notnot.systems.Systems;
import notnot.translate.Translation;
import picocli.AutoComplete;

/** Shell completion for bash and zsh. The build writes it into the archive. */
public final class Completion {
    static final class SystemNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Systems.names().iterator();
        }
    }

    static final class TranslationNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Translations.all().stream().map(Translation::name).distinct().iterator();
        }
    }

    private Completion() {}

    public static void main(String[] args) throws IOException {
        Files.writeString(Path.of(args[0]), AutoComplete.bash("notnot", Arguments.commandLine()));
    }
}
