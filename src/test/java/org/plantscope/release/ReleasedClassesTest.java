package org.plantscope.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReleasedClassesTest {
    private static final String MADE_UP = """
            package org.plantscope.madeup;
            public class Kiln implements Cloneable {
                public static final int MOST = 3;
                public record Load(double tonnes) {}
                public interface Gauge { double read(); }
                public java.util.List<String> names(int most) { return null; }
                protected int heat;
                protected Kiln(int heat) {}
                protected void fire() {}
                protected static class Flue {}
                public abstract static class Grate { protected abstract void rake(); }
                void hidden() {}
            }""";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"1.0.0", "1.1.0"})
    void everyClassAndMemberThatWasReleasedIsStillThere(String release) throws IOException {
        List<String> released = Files.readAllLines(Released.file(release, "signatures.txt"));
        Set<String> today =
                Signatures.in(Path.of("target", "classes"), getClass().getClassLoader());

        assertThat(released).contains("cli.Main: static void main(String[])");
        assertThat(lost(released, today))
                .as("Released, and now lost or changed. Put each back, and add the new form beside it")
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        public class          | class                     | Kiln: class
        public class          | public final class        | Kiln: can be extended
        implements Cloneable  | ''                        | Kiln: is a Cloneable
        static final          | final                     | Kiln: static int MOST
        double tonnes         | double tonnes, int year   | Kiln$Load: new(double)
        double read();        | double read(); void go(); | Kiln$Gauge: can be extended
        List<String>          | List<Integer>             | Kiln: List<String> names(int)
        public java.util      | java.util                 | Kiln: List<String> names(int)
        (int most)            | (int most) throws Exception | Kiln: List<String> names(int)
        protected int         | int                       | Kiln: protected int heat
        protected Kiln        | private Kiln              | Kiln: protected new(int)
        protected void fire() {} | ''                     | Kiln: protected void fire()
        protected void fire   | protected final void fire | Kiln: can override void fire()
        protected static      | static                    | Kiln$Flue: protected class
        void rake();          | void rake(); protected abstract void tip(); | Kiln$Grate: can be extended
        public java.util      | protected java.util       | Kiln: List<String> names(int)
        public record         | protected record          | Kiln$Load: class
        madeup;               | madeup.internal;          | Kiln: class
        """)
    void aChangeThatBreaksOtherPeoplesCodeIsNoticed(String before, String after, String promise) throws IOException {
        assertThat(lost(compiled(MADE_UP), compiled(MADE_UP.replace(before, after))))
                .anyMatch(line -> line.startsWith("madeup." + promise));
    }

    @Test
    void additionsAndHiddenChangesPass() throws IOException {
        String grown = MADE_UP.replace("void hidden", "public void shown")
                .replace("protected", "public")
                .replace("double tonnes) {", "double tonnes, int year) { public Load(double t) { this(t, 0); }")
                .replace("double read();", "double read(); default void go() {}");
        assertThat(lost(compiled(MADE_UP), compiled(grown))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"madeup.internal;", "internal.madeup;"})
    void anInternalPackagePromisesNothing(String place) throws IOException {
        assertThat(compiled(MADE_UP.replace("madeup;", place))).isEmpty();
    }

    private static List<String> lost(Collection<String> released, Set<String> today) {
        return released.stream().filter(line -> !today.contains(line)).toList();
    }

    private Set<String> compiled(String source) throws IOException {
        Path classes = Files.createTempDirectory(folder, "build");
        Path file = Files.writeString(classes.resolve("Kiln.java"), source);
        String[] arguments = {"-proc:none", "-cp", classes.toString(), "-d", classes.toString(), file.toString()};
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                .isZero();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
            return Signatures.in(classes, loader);
        }
    }
}
