package org.plantscope.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The guard must notice each change that is not named, and let through no more than is. */
class CorrectionTest {
    private static final String FILE = "9.0.0/kilns.json";
    private static final String RELEASED = """
            {"cost": 12, "saving": 3, "open": ["Ash", "Elm"], "per": {"t/h": 1}, "note": "Old", "run": {"time": 5}}""";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        12             | 12.001    | /cost = 12.001
        12             | "12"      | /cost = "12"
        "saving"       | "gain"    | /saving = absent
        "Elm"          | "Oak"     | /open/1 = "Oak"
        , "Elm"        | ''        | /open = ["Ash"]
        h": 1          | h": 2     | /per/t~1h = 2
        "note"         | "remark"  | /note = absent
        "time"         | "date"    | /run = {"date":5}
        """)
    void aChangeFailsUntilItIsNamedAndThenTheOldValueFails(String before, String after, String line)
            throws IOException {
        String today = RELEASED.replace(before, after);
        List<Correction> named = Correction.read("# Why\n" + FILE + " " + line);

        assertThat(differences(today, List.of())).isEqualTo(named);
        assertThat(differences(today, named)).isEmpty();
        assertThat(differences(RELEASED, named)).hasSize(1);
    }

    @Test
    void aCorrectionLoosensNothingElse() throws IOException {
        List<Correction> named = Correction.read("# Why\n" + FILE + " /cost = 4\n8.0.0/kilns.json /saving = 7");
        assertThat(differences(RELEASED.replace("12", "5").replace("3", "7"), named))
                .extracting(Correction::field)
                .containsExactly("/cost", "/saving");
    }

    @Test
    void newFieldsAndNewWordsPass() throws IOException {
        assertThat(differences(
                        RELEASED.replace("\"Old\"", "\"New\", \"cash\": 1").replace("5", "6"), List.of()))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        '# Why;@ /cost = 12.0000001'          | changes nothing
        '# Why;@ /note = "New"'               | changes nothing
        '# Why;@ /price = 4'                  | no such field
        '# Why;@ /open = [];@ /open/0 = "A"'  | Corrected twice
        '# Why;@ /cost'                       | Expected RELEASE
        '# Why'                               | corrects nothing
        '@ /cost = 4'                         | start with their reason
        """)
    void anIdleOrUnexplainedCorrectionFails(String text, String complaint) {
        assertThatThrownBy(() -> differences(
                        RELEASED, Correction.read(text.replace(";", "\n").replace("@", FILE))))
                .hasMessageContaining(complaint);
    }

    private static List<Correction> differences(String today, List<Correction> named) throws IOException {
        JsonNode expected = Correction.apply(named, FILE, Figures.JSON.readTree(RELEASED));
        return Figures.differences(FILE, "", Figures.JSON.readTree(today), expected);
    }
}
