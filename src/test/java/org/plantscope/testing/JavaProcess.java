package org.plantscope.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Another Java, on this one's class path, for what only a whole process can show. */
public final class JavaProcess {
    private JavaProcess() {}

    public static ProcessBuilder of(List<String> options, Class<?> main, Object... arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(options);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
        return new ProcessBuilder(command).redirectErrorStream(true);
    }

    /** Tuned for a short life, and with a temp folder of its own. */
    public static ProcessBuilder brief(Path temp, Class<?> main, Object... arguments) {
        return of(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Djava.io.tmpdir=" + temp), main, arguments);
    }
}
