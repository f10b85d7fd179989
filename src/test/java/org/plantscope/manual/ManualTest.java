package org.plantscope.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManualTest {
    private static final Path README = Path.of("README.md");
    private static final Pattern PAGE = Pattern.compile("docs/[a-z-]+\\.md");
    private static final Pattern LOCAL_LINK = Pattern.compile("]\\((?!https?:)([^)#]*)#?([^)]*)\\)");

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of(README),
                            docs.filter(page -> page.toString().endsWith(".md")))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsToAFileAndItsHeading(Path page) throws IOException {
        for (MatchResult link :
                LOCAL_LINK.matcher(Files.readString(page)).results().toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (!link.group(2).isEmpty()) {
                assertThat(anchors(target)).as(link.group()).contains(link.group(2));
            }
        }
    }

    @Test
    void theReadmesTableHasEveryPage() throws IOException {
        String readme = Files.readString(README);

        assertThat(readme.substring(readme.indexOf("## Manual")))
                .contains(pages().stream()
                        .skip(1)
                        .map(page -> "(docs/" + page.getFileName() + ")")
                        .toList());
    }

    @Test
    void everyPageThatTheProductNamesExists() throws IOException {
        Set<String> named = new TreeSet<>();
        // An office keeps the configuration file that an earlier release wrote, and so its pointers too.
        for (String folder : List.of("src/main", "src/dist", "scripts", "src/test/resources/org/plantscope/release")) {
            try (Stream<Path> files = Files.walk(Path.of(folder))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    PAGE.matcher(Files.readString(file, StandardCharsets.ISO_8859_1))
                            .results()
                            .forEach(page -> named.add(page.group()));
                }
            }
        }

        assertThat(named)
                .isNotEmpty()
                .allSatisfy(page -> assertThat(Path.of(page)).exists());
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d -]", "")
                        .strip()
                        .replace(' ', '-'))
                .toList();
    }
}
