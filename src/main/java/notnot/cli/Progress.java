package notnot.cli;

import notnot.text.Words;

/** One line on a terminal that says how far a long run is. Short runs, and other streams, show nothing. */
final class Progress implements AutoCloseable {
    private static final long QUIET_NANOSECONDS = 500_000_000;
    private static final long BETWEEN_NANOSECONDS = 50_000_000;
    private static final String ERASE_LINE = "\r\033[K";

    private final Terminal.Stream stream;
    private final int files;
    private long next = System.nanoTime() + QUIET_NANOSECONDS;
    private int done;
    private boolean shown;

    Progress(Terminal.Stream stream, int files) {
        this.stream = stream;
        this.files = files;
    }

    synchronized void working(String task) {
        if (stream.interactive() && (System.nanoTime() - next > 0)) {
            next = System.nanoTime() + BETWEEN_NANOSECONDS;
            shown = true;
            stream.print(ERASE_LINE + Words.cut("[" + done + "/" + files + "] " + ReportText.safe(task), 78));
        }
    }

    synchronized void fileDone() {
        done++;
    }

    @Override
    public synchronized void close() {
        if (shown) {
            stream.print(ERASE_LINE);
        }
    }
}
