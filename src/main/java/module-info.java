/** Checks, translates, measures and draws proof derivations. Start at {@link notnot.Notnot}. */
module notnot {
    exports notnot;

    opens notnot.cli to
            info.picocli;

    requires static org.jspecify;
    requires com.fasterxml.jackson.core;
    requires guru.nidi.graphviz;
    requires info.picocli;
    requires java.desktop;
    requires org.apache.commons.text;
    requires org.apache.fontbox;
    requires org.apache.pdfbox;
    requires org.apache.pdfbox.io;
}
