package org.plantscope.workbook.internal.ooxml;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Plants!A1 + plants!$B$2        | 'Bob''s'!A1 + 'Bob''s'!$B$2
            'Plants'!A:A                   | 'Bob''s'!A:A
            SUM(Plants!A1:Plants!B2)       | SUM('Bob''s'!A1:'Bob''s'!B2)
            Plants!$A$1:Plants!$B$2        | 'Bob''s'!$A$1:'Bob''s'!$B$2
            SUM(Plants:Last!A1)            | SUM('Bob''s:Last'!A1)
            SUM('My first:Plants'!A1)      | SUM('My first:Bob''s'!A1)
            "it's"&Plants!A1&"a""b"        | "it's"&'Bob''s'!A1&"a""b"
            T[[#All],[it''s']]]*Plants!Fee | T[[#All],[it''s']]]*'Bob''s'!Fee
            """)
    void everyWayToNameASheetIsFollowed(String formula, String renamed) {
        assertThat(FormulaText.sheets(formula)).contains("plants");
        assertThat(FormulaText.renamed(formula, "Plants", "Bob's")).isEqualTo(renamed);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "OldPlants!A1",
                "ÜPlants!A1",
                "'Old Plants'!A1",
                "'Bob''s Plants'!A1",
                "\"Plants!A1\"",
                "[1]Plants!A1",
                "'[1]Plants'!A1",
                "[1]First:Plants!A1",
                "Plants[Plants!]",
                "SUM(Plants)+#REF!"
            })
    void whatOnlyLooksLikeItIsLeftAlone(String formula) {
        assertThat(FormulaText.sheets(formula)).doesNotContain("plants");
        assertThat(FormulaText.renamed(formula, "Plants", "Bob's")).isEqualTo(formula);
    }
}
