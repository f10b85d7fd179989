package org.plantscope.report.internal.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.plantscope.report.internal.document.Value.count;
import static org.plantscope.report.internal.document.Value.money;
import static org.plantscope.report.internal.document.Value.name;
import static org.plantscope.report.internal.document.Value.names;
import static org.plantscope.report.internal.document.Value.share;
import static org.plantscope.report.internal.document.Value.year;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.plantscope.study.Money;

class SentenceTest {
    @Test
    void aVerbAgreesWithTheValueBeforeIt() {
        String template = "{plants} {closes|close} in {year}.";
        assertThat(Sentence.of(template, names(List.of("Ash")), year(2030)).text())
                .isEqualTo("Ash closes in 2030.");
        assertThat(Sentence.of(template, count(1200, "plant"), year(2030)).text())
                .isEqualTo("1,200 plants close in 2030.");
    }

    @Test
    void usersTextIsNeverReadAsATemplate() {
        String odd = "{a|b} {} 100%s $1 \\";
        assertThat(Sentence.of("{plant} keeps {share}.", name(odd), share(0.999))
                        .text())
                .isEqualTo(odd + " keeps nearly 100%.");
        assertThat(Sentence.plain(odd).text()).isEqualTo(odd);
    }

    @Test
    void aParagraphGivesTheValuesOfItsSentences() {
        Sentence paragraph = Sentence.joined(List.of(
                Sentence.of("It saves {sum}.", money(1_234_567, new Money("EUR", 0, 20))),
                Sentence.of("It starts in {year}.", year(2031))));
        assertThat(paragraph.text()).isEqualTo("It saves EUR 1.23m. It starts in 2031.");
        assertThat(paragraph.values(Value.Sum.class))
                .extracting(Value.Sum::amount)
                .containsExactly(1_234_567.0);
    }

    @Test
    void aValueWithoutItsPlaceIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> Sentence.of("It closes.", year(2030)));
    }

    @Test
    void aBriefSentenceLeavesOutItsElaborationWhereverThatIsNested() {
        Sentence caution = Sentence.of("{plant} closes.", Value.name("{Ash}")).thenInFull(Sentence.of("It is old."));
        Sentence nested = Sentence.of("Note: {caution}", caution);

        assertThat(nested.text()).isEqualTo("Note: {Ash} closes. It is old.");
        assertThat(nested.inBrief().text()).isEqualTo("Note: {Ash} closes.");
    }

    @Test
    void aLongListKeepsTheValuesThatItNames() {
        Sentence years = Sentence.listed(List.of(Value.year(2030), Value.year(2031), Value.year(2032)), 1);

        assertThat(years.text()).isEqualTo("2030 and 2 more");
        assertThat(years.values(Value.CalendarYear.class)).containsExactly(Value.year(2030));
    }
}
