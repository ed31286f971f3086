package example;

import java.io.IOException;
import java.nio.file.Path;
import notnot.Derivation;
import notnot.Notnot;

/** Loads, checks, translates, measures and draws the derivation in the file that it is given. */
public final class Tour {
    private Tour() {}

    public static void main(String[] args) throws IOException {
        Derivation source = new Notnot().read(Path.of(args[0]));
        Derivation selective = source.translate("selective");
        selective.picture().width("12cm").write(Path.of("selective.pdf"));
        System.out.println(source.status() + ": " + source.size().steps() + " steps become "
                + selective.size().steps());
    }
}
