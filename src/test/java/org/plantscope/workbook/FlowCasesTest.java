package org.plantscope.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plantscope.study.Flows;
import org.plantscope.study.Network;
import org.plantscope.study.Problem;
import org.plantscope.study.Study;
import org.plantscope.testing.Shared;

/** The studies with flows that are kept beside the checkout. */
class FlowCasesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        denmark          | LISTED |  99 |  0 | 0 | EUR
        florida          | LISTED |  67 |  0 | 0 | ''
        hokkaido         | PLANTS |  50 |  0 | 0 | JPY
        japan            | PLANTS | 878 |  0 | 0 | JPY
        florida-upgrades | LISTED |  67 | 22 | 0 | ''
        zealand-years    | LISTED |  45 |  4 | 6 | EUR
        """)
    void eachBecomesAStudy(String name, Network.Origin origin, int sources, int upgrades, int rows, String currency)
            throws IOException {
        try (Submission submission = Sample.read(Files.readAllBytes(Shared.file("cases/" + name + ".xlsx")))) {
            assertThat(submission.problems()).noneMatch(Problem::isError);
            Study study = submission.study().orElseThrow();
            Flows flows = study.flows().orElseThrow();
            assertThat(flows.network().origin()).isEqualTo(origin);
            assertThat(flows.network().sources()).hasSize(sources);
            assertThat(flows.upgrades()).hasSize(upgrades);
            assertThat(flows.money().currency()).isEqualTo(currency);
            assertThat(study.scenarios()).allMatch(scenario -> scenario.years().size() == rows);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "zealand-committed, 0, 17",
        "zealand-futures, 3, 0",
        "denmark-futures, 3, 0",
        "denmark-years-futures, 3, 0"
    })
    void futuresAndCommitmentsAreReadWithoutARemark(String name, int futures, int commitments) throws IOException {
        try (Submission submission = Sample.read(Files.readAllBytes(Shared.file("cases/" + name + ".xlsx")))) {
            assertThat(submission.problems()).isEmpty();
            Study study = submission.study().orElseThrow();
            assertThat(study.futures()).hasSize(futures);
            assertThat(study.scenarios().stream().flatMap(scenario -> scenario.commitments().stream()))
                    .hasSize(commitments);
        }
    }
}
