package org.plantscope.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import picocli.CommandLine;

/** What a command printed, and how it ended. */
record Call(int exit, String out, String err) {
    /** Runs the command in this process. */
    static Call of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        CommandLine commands = Main.commands().setOut(new PrintWriter(out)).setErr(new PrintWriter(err));
        int exit =
                Main.run(commands, Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Call(exit, out.toString(), err.toString());
    }

    static Call ofProcess(ProcessBuilder command) throws IOException, InterruptedException {
        Path err = Files.createTempFile("stderr", ".txt");
        try {
            Process process = command.redirectError(err.toFile()).start();
            process.getOutputStream().close();
            String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Call(process.waitFor(), out, Files.readString(err));
        } finally {
            Files.delete(err);
        }
    }
}
