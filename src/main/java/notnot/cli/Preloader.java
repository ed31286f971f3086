package notnot.cli;

import notnot.systems.Systems;

/**
 * Loads one small system while the arguments and the input are being read. Nearly every run needs a system, and most of
 * the time for the first goes into linking the code that reads any of them.
 */
final class Preloader implements Runnable {
    static void start() {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            Thread thread = new Thread(new Preloader(), "notnot-preloader");
            thread.setDaemon(true);
            thread.start();
        }
    }

    @Override
    public void run() {
        try {
            Systems.named("cpl").rulesNamed("Hyp");
        } catch (OutOfMemoryError reportedByTheRunItself) {
            return;
        }
    }
}
