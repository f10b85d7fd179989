package org.plantscope.solver;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** JSCIPOpt's classes, reached by reflection: it is on no public repository, so the build cannot depend on it. */
final class JscipoptBinding {
    private static final List<String> METHODS = List.of(
            "create",
            "hideOutput",
            "createVar",
            "releaseVar",
            "createConsLinear",
            "addCons",
            "releaseCons",
            "createSol",
            "setSolVal",
            "addSolFree",
            "setBoolParam",
            "setIntParam",
            "setRealParam",
            "solve",
            "interruptSolve",
            "getStatus",
            "getNSols",
            "getBestSol",
            "getSolVal",
            "getPrimalbound",
            "getDualbound",
            "free");

    /** Java loads a native library only once, so a folder's binding is kept. */
    private static final Map<Path, JscipoptBinding> LOADED = new HashMap<>();

    private final Class<?> scipClass;
    private final Class<?> variableClass;
    private final Object binaryType;
    private final Object continuousType;
    private final Map<String, Method> methods = new HashMap<>();

    private JscipoptBinding(ClassLoader classes) throws ReflectiveOperationException {
        scipClass = classes.loadClass("jscip.Scip");
        variableClass = classes.loadClass("jscip.Variable");
        Class<?> types = classes.loadClass("jscip.SCIP_Vartype");
        binaryType = types.getField("SCIP_VARTYPE_BINARY").get(null);
        continuousType = types.getField("SCIP_VARTYPE_CONTINUOUS").get(null);
        // The one method whose name is not enough.

        methods.put("setLongintParam", scipClass.getMethod("setLongintParam", String.class, long.class));
        for (String name : METHODS) {
            methods.put(
                    name,
                    Arrays.stream(scipClass.getMethods())
                            .filter(method -> method.getName().equals(name))
                            .findFirst()
                            .orElseThrow(() -> new NoSuchMethodException("Scip." + name + " is missing")));
        }
    }

    static synchronized JscipoptBinding load(Path folder) throws SolverUnavailableException {
        Path jar = required(folder, "scip.jar");
        Path library = required(folder, System.mapLibraryName("jscip"));
        try {
            Path key = folder.toRealPath();
            JscipoptBinding binding = LOADED.get(key);
            if (binding == null) {
                binding = new JscipoptBinding(new JscipoptClasses(jar.toUri().toURL()).withLibrary(library));
                LOADED.put(key, binding);
            }
            return binding;
        } catch (IOException | ReflectiveOperationException | LinkageError failure) {
            Throwable cause = failure instanceof InvocationTargetException call ? call.getTargetException() : failure;
            throw new SolverUnavailableException(
                    "JSCIPOpt in " + folder + " could not be loaded (" + cause.getMessage()
                            + "). Check that it is a current build for this system and that SCIP's own library can be found.",
                    failure);
        }
    }

    Object newScip() {
        try {
            return scipClass.getConstructor().newInstance();
        } catch (ReflectiveOperationException failure) {
            throw new SolverFault("JSCIPOpt could not start SCIP", failure);
        }
    }

    Object variableType(boolean binary) {
        return binary ? binaryType : continuousType;
    }

    Object variableArray(List<Object> variables) {
        return variables.toArray((Object[]) Array.newInstance(variableClass, variables.size()));
    }

    void run(Object scip, String method, Object... arguments) {
        invoke(scip, method, arguments);
    }

    Object get(Object scip, String method, Object... arguments) {
        Object result = invoke(scip, method, arguments);
        if (result == null) {
            throw new SolverFault("JSCIPOpt's " + method + " gave nothing");
        }
        return result;
    }

    private @Nullable Object invoke(Object scip, String method, Object... arguments) {
        try {
            return requireNonNull(methods.get(method), method).invoke(scip, arguments);
        } catch (ReflectiveOperationException failure) {
            throw new SolverFault("JSCIPOpt's " + method + " failed", failure);
        }
    }

    private static Path required(Path folder, String name) throws SolverUnavailableException {
        Path file = folder.resolve(name).toAbsolutePath();
        if (!Files.isRegularFile(file)) {
            throw new SolverUnavailableException("There is no " + name + " in " + folder
                    + ". Name the folder that holds JSCIPOpt's scip.jar and " + System.mapLibraryName("jscip")
                    + ", or leave the setting out to use the SCIP that comes with Plantscope.");
        }
        return file;
    }

    /** A native library serves only the class loader of the class that loaded it, so that class is defined here. */
    private static final class JscipoptClasses extends URLClassLoader {
        JscipoptClasses(URL jar) {
            super(new URL[] {jar}, ClassLoader.getPlatformClassLoader());
            // JSCIPOpt checks SCIP's return codes only in assertions; without them a failed call would pass unseen.
            setDefaultAssertionStatus(true);
        }

        ClassLoader withLibrary(Path library) throws IOException, ReflectiveOperationException {
            try (InputStream content = requireNonNull(LibraryOpener.class.getResourceAsStream("LibraryOpener.class"))) {
                byte[] code = content.readAllBytes();
                Method open = defineClass(LibraryOpener.class.getName(), code, 0, code.length)
                        .getDeclaredMethod("open", String.class);
                open.setAccessible(true);
                open.invoke(null, library.toString());
                return this;
            }
        }
    }
}
