package org.plantscope.cli;

import java.io.PrintWriter;
import java.util.Locale;
import org.plantscope.study.Progress;

/** One line that is drawn over as a run goes on, and wiped at its end. */
final class ProgressBar implements Progress, AutoCloseable {
    private static final int CELLS = 25;
    private static final String LINE = "[%-" + CELLS + "s] %3d%% %-44.44s";

    private final PrintWriter screen;
    private String shown = "";
    private int percent;
    private boolean closed;

    ProgressBar(PrintWriter screen) {
        this.screen = screen;
    }

    @Override
    public synchronized void report(String step, double fraction) {
        // Threads report out of turn, but the bar never goes back.
        percent = Math.max(percent, (int) Math.min(100, 100 * fraction));
        String line =
                String.format(Locale.ROOT, LINE, "#".repeat(percent * CELLS / 100), percent, Terminal.printable(step));
        if (!closed && !line.equals(shown)) {
            shown = line;
            draw("\r" + line);
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        draw("\r" + " ".repeat(shown.length()) + "\r");
    }

    private void draw(String text) {
        screen.print(text);
        screen.flush();
    }
}
