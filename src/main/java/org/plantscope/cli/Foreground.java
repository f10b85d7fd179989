package org.plantscope.cli;

import java.io.PrintWriter;
import java.util.concurrent.Semaphore;
import org.plantscope.jobs.SetupException;
import org.plantscope.service.Service;
import org.plantscope.solver.SolverUnavailableException;

/** Runs a service until Ctrl-C, or until the system asks the process to end. */
final class Foreground {
    private Foreground() {}

    static int run(Service service, PrintWriter out, Runnable whenReady) throws WrongCall, SolverUnavailableException {
        Semaphore ended = new Semaphore(0);
        // Before the start, so that jobs resumed by then are not blamed for a crash.
        Runtime.getRuntime()
                .addShutdownHook(new Thread(
                        () -> {
                            service.close();
                            ended.release();
                        },
                        "shutdown"));
        try (service) {
            service.start();
            service.description().forEach(line -> out.println(Terminal.printable(line)));
            out.println("Plantscope is ready. Leave this running; Ctrl-C stops it.");
            out.flush();
            whenReady.run();
            ended.acquireUninterruptibly();
            return Exit.STOPPED;
        } catch (SetupException wrong) {
            throw new WrongCall(String.valueOf(wrong.getMessage()));
        }
    }
}
