package org.plantscope.cli;

import java.io.PrintWriter;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.plantscope.study.Cancellation;

/** While it is open, Ctrl-C stops the run. The outputs are then either all written or all untouched. */
final class CtrlC implements AutoCloseable {
    /** Solvers stop well within this time. Reading a large workbook may not, and is simply abandoned. */
    private static final int PATIENCE_MILLISECONDS = 1500;

    private final Cancellation cancellation = new Cancellation();
    private final CountDownLatch ended = new CountDownLatch(1);
    private final PrintWriter err;
    private boolean writingBegan;

    /** The last step of a run, which is never cut short. */
    interface Writing {
        void run() throws WrongCall;
    }

    CtrlC(PrintWriter err) {
        this.err = err;
        Runtime.getRuntime().addShutdownHook(new Thread(this::stop, "ctrl-c"));
    }

    Cancellation cancellation() {
        return cancellation;
    }

    synchronized void unlessStopped(Writing writing) throws WrongCall {
        cancellation.check();
        writingBegan = true;
        writing.run();
    }

    @Override
    public void close() {
        ended.countDown();
    }

    private void stop() {
        if (ended.getCount() == 0 || !cancelUnlessWritten()) {
            return;
        }
        try {
            // Exiting under a running solver can crash it.
            ended.await(PATIENCE_MILLISECONDS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        err.println("Stopped. Nothing was written.");
    }

    private synchronized boolean cancelUnlessWritten() {
        cancellation.request();
        return !writingBegan;
    }
}
