package org.plantscope.service;

import java.util.concurrent.CancellationException;
import org.plantscope.jobs.Pipeline;
import org.plantscope.solver.SolverUnavailableException;
import org.plantscope.study.Cancellation;
import org.plantscope.study.Progress;
import org.plantscope.workbook.template.Example;
import org.plantscope.workbook.template.Template;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers an example in the background, so that Java has loaded and compiled what the first real job needs. */
final class WarmUp implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(WarmUp.class);

    private static final int PATIENCE_MILLISECONDS = 1500;

    private final Cancellation cancellation = new Cancellation();
    private final Thread thread;

    private WarmUp(Pipeline pipeline) {
        thread = new Thread(() -> run(pipeline), "warm-up");
        thread.setDaemon(true);
    }

    static WarmUp start(Pipeline pipeline) {
        WarmUp warmUp = new WarmUp(pipeline);
        warmUp.thread.start();
        return warmUp;
    }

    boolean isOver() {
        return !thread.isAlive();
    }

    private void run(Pipeline pipeline) {
        try {
            byte[] example = Template.filledWith(Example.EMISSIONS);
            pipeline.answer(example, Example.EMISSIONS.fileName(), Progress.NONE, cancellation);
            LOG.info("Warmed up");
        } catch (CancellationException stopped) {
            LOG.debug("Stopped warming up");
        } catch (SolverUnavailableException | RuntimeException | Error failure) {
            LOG.warn("The built-in example could not be answered", failure);
        }
    }

    /** Exiting under a running solver can crash it. */
    @Override
    public void close() {
        cancellation.request();
        try {
            thread.join(PATIENCE_MILLISECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
