package org.plantscope.service;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Where things go when nobody has said. None is inside the program, so replacing the program loses nothing. */
final class Places {
    private static final String SYSTEM = System.getProperty("os.name", "");

    private Places() {}

    static Path usualData() {
        return usualData(SYSTEM, System.getenv());
    }

    static Path usualData(String system, Map<String, String> environment) {
        Path home = home(system, environment);
        if (is(system, "windows")) {
            return variable(environment, "LOCALAPPDATA")
                    .orElse(home.resolve("AppData/Local"))
                    .resolve("Plantscope/data");
        }
        return is(system, "mac")
                ? home.resolve("Library/Application Support/Plantscope")
                : variable(environment, "XDG_DATA_HOME")
                        .orElse(home.resolve(".local/share"))
                        .resolve("plantscope");
    }

    /** The usual data folder is hidden, so the drop folder is in the data folder only if that was chosen. */
    static Path dropFolder(Optional<Path> chosenData) {
        return chosenData
                .map(data -> data.resolve("Drop folder"))
                .orElseGet(() -> home().resolve("Plantscope drop folder"));
    }

    static Path home() {
        return home(SYSTEM, System.getenv());
    }

    private static Path home(String system, Map<String, String> environment) {
        return variable(environment, is(system, "windows") ? "USERPROFILE" : "HOME")
                .orElseGet(() -> Path.of(System.getProperty("user.home", "")));
    }

    private static boolean is(String system, String family) {
        return system.toLowerCase(Locale.ROOT).startsWith(family);
    }

    private static Optional<Path> variable(Map<String, String> environment, String name) {
        return Optional.ofNullable(environment.get(name)).map(Path::of).filter(Path::isAbsolute);
    }
}
