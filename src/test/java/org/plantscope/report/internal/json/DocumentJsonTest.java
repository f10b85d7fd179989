package org.plantscope.report.internal.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plantscope.report.internal.document.Document;
import org.plantscope.report.internal.document.Medium;
import org.plantscope.report.internal.document.Section;
import org.plantscope.report.internal.document.TableColumn;

class DocumentJsonTest {
    private final Document document = new Document();

    @Test
    void manyLongTablesAreCutShortAndSayHowLongTheyAre() throws IOException {
        List<Integer> plants = IntStream.range(0, 2500).boxed().toList();
        List<TableColumn<Integer>> columns = List.of(TableColumn.names("Plant", row -> "Plant " + row));
        document.add("Scores", "").table(plants, columns);
        for (int scenario = 0; scenario < 100; scenario++) {
            document.add("Plan", "").about("Plans", "Plan " + scenario).table(plants, columns);
        }

        JsonNode sections = written().get("sections");
        assertThat(sections.at("/0/parts/0/rows")).hasSize(2500);
        assertThat(sections.at("/1/parts/0/rows")).hasSize(1000);
        assertThat(sections.at("/1/parts/0/rowCount").asInt()).isEqualTo(2500);
    }

    @Test
    void whatIsForTheWorkbookAloneIsLeftOut() throws IOException {
        Section both = document.add("Both", "");
        both.only(Medium.WORKBOOK).note("On paper");
        both.only(Medium.PAGE).note("On screen");
        document.add("Formulas", "").only(Medium.WORKBOOK).note("On paper");

        assertThat(written().get("sections")).hasSize(1);
        assertThat(written().findValuesAsText("text")).containsExactly("On screen");
    }

    private JsonNode written() throws IOException {
        return new ObjectMapper().readTree(Json.document(document, DocumentJson::write));
    }
}
