package org.plantscope.solver;

import com.google.ortools.Loader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.plantscope.solver.internal.LoadablePaths;

/**
 * Loads OR-Tools' native libraries from a folder where they stay unpacked. {@link Loader} would unpack 70 MB to the
 * temp folder at every start, leave them there after a crash, and keep quiet when they fail to load.
 */
final class NativeLibraries {
    /** Names a folder to unpack into, in place of the user's cache folder. */
    private static final String FOLDER_VARIABLE = "PLANTSCOPE_CACHE";

    private static final String SYSTEM = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
    private static final boolean WINDOWS = SYSTEM.startsWith("windows");
    private static final boolean MAC = SYSTEM.startsWith("mac");

    /** Windows does not look beside a library for those it needs, so they are loaded first, in this order. */
    private static final List<String> WINDOWS_DEPENDENCIES = List.of(
            "zlib1", "bz2", "abseil_dll", "re2", "libutf8_validity", "libprotobuf", "highs", "libscip", "ortools");

    private static volatile boolean loaded;

    private NativeLibraries() {}

    static void require() {
        try {
            if (!loaded) {
                load();
            }
        } catch (SolverUnavailableException unavailable) {
            throw new SolverFault(String.valueOf(unavailable.getMessage()), unavailable);
        }
    }

    static synchronized void load() throws SolverUnavailableException {
        if (loaded) {
            return;
        }
        String resources = "ortools-" + platform() + "/";
        URL library = Loader.class.getResource("/" + resources + System.mapLibraryName("jniortools"));
        if (library == null) {
            throw new SolverUnavailableException("This copy of Plantscope has no solver for " + platform()
                    + ". Install the package made for this system.");
        }
        Optional<String> objection = WINDOWS
                ? CppRuntime.objection(Path.of(System.getProperty("java.home", "")), variable("SystemRoot"))
                : Optional.empty();
        if (objection.isPresent()) {
            throw new SolverUnavailableException("The solver was not started. " + objection.get());
        }
        try {
            loadFrom(unpacked(library, resources));
            loaded = true;
        } catch (IOException | UnsatisfiedLinkError failure) {
            throw new SolverUnavailableException(
                    "The solver could not be started (" + failure.getMessage() + "). Set " + FOLDER_VARIABLE
                            + " to a folder where you may write and run programs."
                            + (WINDOWS
                                    ? " Its path should have no letters but A to Z. If that does not help, update Java and the Microsoft Visual C++ Redistributable."
                                    : ""),
                    failure);
        }
    }

    private static void loadFrom(Path folder) {
        for (String name : WINDOWS ? WINDOWS_DEPENDENCIES : List.<String>of()) {
            System.load(folder.resolve(System.mapLibraryName(name)).toString());
        }
        System.load(folder.resolve(System.mapLibraryName("jniortools")).toString());
    }

    private static Path unpacked(URL library, String resources) throws IOException {
        JarURLConnection connection = (JarURLConnection) library.openConnection();
        connection.setUseCaches(false);
        try (JarFile jar = connection.getJarFile()) {
            List<JarEntry> entries = jar.stream()
                    .filter(entry -> entry.getName().startsWith(resources) && !entry.isDirectory())
                    .toList();
            long checksum = entries.stream().mapToLong(JarEntry::getCrc).sum();
            Path folder = LoadablePaths.onThisSystem()
                    .orInPlaceOf(writableFolder())
                    .resolve("solver-" + Long.toHexString(checksum))
                    .toAbsolutePath();
            Files.createDirectories(folder);
            for (JarEntry entry : entries) {
                Path file = folder.resolve(entry.getName().substring(resources.length()));
                if (!isWhole(file, entry)) {
                    unpack(jar, entry, file);
                }
            }
            return folder;
        }
    }

    private static boolean isWhole(Path file, JarEntry entry) {
        return file.toFile().length() == entry.getSize();
    }

    /** Another start may be unpacking too, so a file appears whole or not at all. */
    private static void unpack(JarFile jar, JarEntry entry, Path file) throws IOException {
        Path partial = file.resolveSibling(
                file.getFileName() + "." + ProcessHandle.current().pid() + ".part");
        try (InputStream content = jar.getInputStream(entry)) {
            Files.copy(content, partial, StandardCopyOption.REPLACE_EXISTING);
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException failure) {
            Files.deleteIfExists(partial);
            if (!isWhole(file, entry)) {
                throw failure;
            }
        }
    }

    private static Path writableFolder() throws IOException {
        Optional<Path> chosen = variable(FOLDER_VARIABLE);
        if (chosen.isPresent()) {
            return chosen.get();
        }
        File cache = userCache().toFile();
        // A service account may have no home. A fresh private folder is slower, but nobody else can plant code in it.
        return (cache.mkdirs() || cache.isDirectory()) && cache.canWrite()
                ? cache.toPath()
                : Files.createTempDirectory("plantscope");
    }

    private static Path userCache() {
        Path home = Path.of(System.getProperty("user.home", ""));
        if (WINDOWS) {
            return variable("LOCALAPPDATA").orElse(home).resolve("Plantscope").resolve("cache");
        }
        return MAC
                ? home.resolve("Library/Caches/Plantscope")
                : variable("XDG_CACHE_HOME").orElse(home.resolve(".cache")).resolve("plantscope");
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }

    private static String platform() {
        String architecture = System.getProperty("os.arch", "").replaceFirst("^(amd64|x86_64)$", "x86-64");
        return (WINDOWS ? "win32" : MAC ? "darwin" : SYSTEM) + "-" + architecture;
    }
}
