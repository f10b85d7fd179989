package org.plantscope.release;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What compiled classes promise to other people's code, one promise a line. A later build keeps faith if it still has
 * every line, so each line is worded to stay the same under a harmless change and to go under a harmful one.
 */
public final class Signatures {
    private static final String ROOT = "org.plantscope.";

    private Signatures() {}

    /** Lists the classes of the first folder, which must be on the class path, in the second file. */
    public static void main(String[] arguments) throws IOException {
        Files.write(Path.of(arguments[1]), in(Path.of(arguments[0]), Signatures.class.getClassLoader()));
    }

    static SortedSet<String> in(Path classes, ClassLoader loader) throws IOException {
        try (Stream<Path> files = Files.walk(classes)) {
            return files.map(file -> classes.relativize(file).toString().replaceAll("[/\\\\]", "."))
                    .filter(name -> name.endsWith(".class") && !name.contains(".internal."))
                    .<Class<?>>map(name -> load(name.replaceFirst("\\.class$", ""), loader))
                    .filter(Signatures::isOffered)
                    .flatMap(type -> promises(type).map(promise -> type.getName() + ": " + promise))
                    .map(line -> line.replace(ROOT, "").replaceAll("java\\.(?:lang|util)\\.(?=[A-Z])", ""))
                    .collect(Collectors.toCollection(TreeSet::new));
        }
    }

    private static Class<?> load(String name, ClassLoader loader) {
        try {
            return Class.forName(name, false, loader);
        } catch (ClassNotFoundException missing) {
            throw new IllegalStateException(name + " is not on the class path", missing);
        }
    }

    private static boolean isOffered(Class<?> type) {
        return isReachable(type.getModifiers())
                && (type.getEnclosingClass() == null || isOffered(type.getEnclosingClass()));
    }

    private static Stream<String> promises(Class<?> type) {
        return Stream.of(
                        Stream.of(kind(type)).filter(kind -> Modifier.isPublic(type.getModifiers())),
                        forSubclasses(type),
                        supertypes(type).map(parent -> "is a " + parent.getTypeName()),
                        extension(type),
                        Arrays.stream(type.getConstructors()).map(constructor -> "new" + parameters(constructor)),
                        Arrays.stream(type.getFields())
                                .filter(Signatures::isOurs)
                                .map(Signatures::field),
                        Arrays.stream(type.getMethods())
                                .filter(method -> isOurs(method) && !isOnEveryObject(method))
                                .map(Signatures::method))
                .flatMap(lines -> lines);
    }

    private static String kind(Class<?> type) {
        return type.isInterface() ? "interface" : "class";
    }

    /** What a subclass can reach. Public members are listed too, so that making one public loses no line. */
    private static Stream<String> forSubclasses(Class<?> type) {
        Stream<String> nested = Stream.of("protected " + kind(type))
                .filter(line -> type.isMemberClass() && isOpen(type.getEnclosingClass()));
        if (!isOpen(type) || type.isInterface()) {
            return nested;
        }
        List<Method> methods = inherited(type, Class::getDeclaredMethods)
                .filter(Signatures::isOurs)
                .filter(method -> !isOnEveryObject(method))
                .toList();
        Stream<String> members = Stream.of(
                        Arrays.stream(type.getDeclaredConstructors())
                                .filter(constructor -> isReachable(constructor.getModifiers()))
                                .map(constructor -> "new" + parameters(constructor)),
                        inherited(type, Class::getDeclaredFields)
                                .filter(Signatures::isOurs)
                                .map(Signatures::field),
                        methods.stream().map(Signatures::method))
                .flatMap(lines -> lines.map(line -> "protected " + line));
        Stream<String> overridable = methods.stream()
                .filter(method -> (method.getModifiers() & (Modifier.FINAL | Modifier.STATIC)) == 0)
                .map(method -> "can override " + method(method));
        return Stream.of(nested, members, overridable).flatMap(lines -> lines);
    }

    /** The nearest class's first. */
    private static <M extends Member> Stream<M> inherited(Class<?> type, Function<Class<?>, M[]> declared) {
        return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                .flatMap(each -> Arrays.stream(declared.apply(each)))
                .filter(member -> isReachable(member.getModifiers()));
    }

    private static boolean isReachable(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static boolean isOpen(Class<?> type) {
        return !Modifier.isFinal(type.getModifiers()) && !type.isSealed();
    }

    private static Stream<Class<?>> supertypes(Class<?> type) {
        return Stream.<Class<?>>concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
                .flatMap(parent -> Stream.concat(Stream.of(parent), supertypes(parent)))
                .filter(parent -> parent != Object.class && isOffered(parent))
                .filter(parent -> !type.isEnum() || parent == Enum.class || !parent.isAssignableFrom(Enum.class));
    }

    /** Sealing a type breaks those who extend it, and so does one more method for them to write. */
    private static Stream<String> extension(Class<?> type) {
        if (!isOpen(type)) {
            return Stream.empty();
        }
        Map<String, Method> nearest = new HashMap<>();
        Stream.concat(inherited(type, Class::getDeclaredMethods), Arrays.stream(type.getMethods()))
                .forEach(method -> nearest.putIfAbsent(method(method), method));
        return Stream.of(nearest.values().stream()
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .map(Signatures::method)
                .sorted()
                .collect(Collectors.joining("; ", "can be extended by writing [", "]")));
    }

    private static boolean isOurs(Member member) {
        return !member.isSynthetic() && member.getDeclaringClass().getName().startsWith(ROOT);
    }

    private static boolean isOnEveryObject(Method method) {
        return Arrays.stream(Object.class.getMethods()).map(Signatures::method).anyMatch(method(method)::equals);
    }

    private static String field(Field field) {
        return staticMark(field) + field.getGenericType().getTypeName() + " " + field.getName();
    }

    private static String method(Method method) {
        return staticMark(method) + method.getGenericReturnType().getTypeName() + " " + method.getName()
                + parameters(method);
    }

    private static String staticMark(Member member) {
        return Modifier.isStatic(member.getModifiers()) ? "static " : "";
    }

    private static String parameters(Executable call) {
        String thrown = names(call.getGenericExceptionTypes());
        return "(" + names(call.getGenericParameterTypes()) + (call.isVarArgs() ? "..." : "") + ")"
                + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private static String names(Type[] types) {
        return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    }
}
