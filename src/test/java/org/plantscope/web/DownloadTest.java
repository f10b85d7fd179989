package org.plantscope.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DownloadTest {
    @Test
    void aNameIsGivenInAsciiAndInFull() {
        assertThat(Download.disposition("Malmö \"A+B\" 東.xlsx"))
                .isEqualTo("attachment; filename=\"Malmo _A+B_ _.xlsx\";"
                        + " filename*=UTF-8''Malm%C3%B6%20%22A%2BB%22%20%E6%9D%B1.xlsx");
    }

    @Test
    void anyNameFitsTheHeadersGrammarAndReadsBackWhole() {
        Random random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            int[] letters = random.ints(1, trial % 2 == 0 ? 128 : 0x20000)
                    .filter(letter -> Character.getType(letter) != Character.SURROGATE)
                    .limit(12)
                    .toArray();
            String name = new String(letters, 0, letters.length);
            String header = Download.disposition(name);

            assertThat(header).matches("attachment; filename=\"[ -~&&[^\"\\\\]]*\"; filename\\*=UTF-8''[\\w.%-]+");
            assertThat(URI.create("#" + header.substring(header.lastIndexOf('\'') + 1))
                            .getFragment())
                    .isEqualTo(name);
        }
    }
}
