package org.plantscope.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each layout on a table small enough to check by eye. All figures are made up. */
class LayoutsTest {
    private static final String[] TWO_YEARS = {
        "Plant | Period | Waste | Power",
        "Avon | 2023 | 120000 | 610",
        "Brent | 2023 | 340000 | 1750",
        "Avon | 2024 | 125000 | 640",
        "Brent | 2024 | 330000 | 1800"
    };

    @ParameterizedTest
    @CsvSource({"2023, 2024", "FY2023, FY2024", "Daten 2023, Daten 2024", "令和5年度, 令和６年度", "FY23, FY24"})
    void aSheetForEachYear(String first, String second) {
        Submission read = Sample.empty()
                .sheet(second, "Site | Power | Waste", "Avon | 640 | 125000", "Brent | 1800 | 330000")
                .sheet("Notes", "Ask Jo")
                .sheet(first, "Plant | Waste | Power", "Avon | 120000 | 610", "Brent | 340000 | 1750")
                .read();

        assertThat(plants(read)).containsExactly(TWO_YEARS);
        assertThat(Drafts.understood(read)).contains("It did not read 'Notes'.");
    }

    @Test
    void yearsInTitlesOrHeadersOfSheets() {
        assertThat(plants(Sample.empty()
                        .sheet(
                                "Table 1",
                                "Returns for 2023",
                                "Plant | Waste 2023 | Power",
                                "Avon | 120000 | 610",
                                "Brent | 340000 | 1750")
                        .sheet(
                                "Table 2",
                                "Returns for 2024",
                                "Plant | Waste 2024 | Power",
                                "Avon | 125000 | 640",
                                "Brent | 330000 | 1800")
                        .read()))
                .containsExactly(TWO_YEARS);
    }

    @Test
    void aSheetForEachMeasure() {
        assertThat(plants(Sample.empty()
                        .sheet("Waste", "Plant | 2023 | 2024", "Avon | 120000 | 125000", "Brent | 340000 | 330000")
                        .sheet("Power", "Plant | 2023 | 2024", "Brent | 1750 | 1800", "Avon | 610 | 640")
                        .read()))
                .containsExactly(TWO_YEARS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Plant|Vuosiluku|Waste|Power / Avon|2023|120000|610 / Brent|2023|340000|1750 / Avon|2024|125000|640 / Brent|2024|330000|1800",
                "年度|Plant|Waste|Power / 2023年度|Avon|120000|610 / |Brent|340000|1750 / 2024年度|Avon|125000|640 / |Brent|330000|1800",
                "Plant|Closing date|Waste|Power / Avon|2023|120000|610 / Brent|2023|340000|1750 / Avon|2024|125000|640 / Brent|2024|330000|1800",
                "Plant|Waste.2023|Power.2023|Waste2024|Power2024 / Avon|120000|610|125000|640 / Brent|340000|1750|330000|1800",
                "Plant|Waste|Power / 2023 / Avon|120000|610 / Brent|340000|1750 / 2024 / Avon|125000|640 / Brent|330000|1800",
                "Plant|2023 Waste|Power_2023|Waste (2024)|Power, 2024 / Avon|120000|610|125000|640 / Brent|340000|1750|330000|1800",
                "|2023||2024 / Plant|Waste|Power|Waste|Power / Avon|120000|610|125000|640 / Brent|340000|1750|330000|1800",
                "Plant|Waste||Power / |2023|2024|2023|2024 / Avon|120000|125000|610|640 / Brent|340000|330000|1750|1800",
                "Plant|Was|2023|2024 / Avon|Waste|120000|125000 / |Power|610|640 / Brent|Waste|340000|330000 / |Power|1750|1800",
                "Item|Year|Avon|Brent / Waste|2023|120000|340000 / Power|2023|610|1750 / Waste|2024|125000|330000 / Power|2024|640|1800",
                "|Avon||Brent / |2023|2024|2023|2024 / Waste|120000|125000|340000|330000 / Power|610|640|1750|1800"
            })
    void periodsOnOneSheet(String table) {
        List<String> rows = plants(read(table.split(" / ")));

        assertThat(rows.get(0)).isEqualTo(TWO_YEARS[0]);
        assertThat(rows).containsExactlyInAnyOrder(TWO_YEARS);
    }

    @Test
    void aPlantHasNoRowForAYearInWhichItHasNoFigureButIsNeverLost() {
        assertThat(plants(read(
                        "Plant | Waste 2023 | Waste 2024 | Power 2023 | Power 2024",
                        "Avon | 120000 | 125000 | 610 | 640",
                        "Brent | - | 330000 | | 1800",
                        "Eden | | | n/a |")))
                .containsExactly(TWO_YEARS[0], TWO_YEARS[1], TWO_YEARS[3], TWO_YEARS[4], "Eden | 2024 |  |");
    }

    @Test
    void aFigureInAnotherUnitKeepsItAndASecondFigureIsNeitherAddedNorDropped() {
        Submission read = read(
                "Site | Item | Amount | Unit | Method",
                "Avon | Waste | 120000 | t | weighed",
                "Avon | NOx | 95 | t | measured",
                "Brent | Waste | 340000 | tonnes | weighed",
                "Brent | NOx | 240000 | kg | estimated",
                "Eden | Waste | 90000 | t | weighed",
                "Eden | NOx | 80 | t | measured",
                "Eden | Waste | 500 | t | weighed");

        assertThat(plants(read))
                .containsExactly(
                        "Plant | Waste | NOx",
                        "Avon | 120000 | 95",
                        "Brent | 340000 | 240000 kg",
                        "Eden | 90000; 500 | 80");
        assertThat(read.problems()).anyMatch(problem -> problem.message().startsWith("Own!C8 is a second figure"));
        assertThat(Drafts.understood(read)).contains("Not copied, since they change from figure to figure: 'Method'");
    }

    @Test
    void sheetsInDifferentUnitsAreNotMixed() {
        assertThat(plants(Sample.empty()
                        .sheet("2023", "Plant | Waste (t) | Power", "Avon | 120000 | 610", "Brent | 340000 | 1750")
                        .sheet("2024", "Plant | Waste (kt) | Power", "Avon | 125 | 640")
                        .read()))
                .endsWith("Avon | 2024 | 125 kt | 640");
    }

    @Test
    void itemsMayBeSplitByASecondColumn() {
        assertThat(plants(read(
                        "Anlage | Merkmal | Art | Wert",
                        "Avon | Abfall | | 120000",
                        "Avon | Strom | erzeugt | 610",
                        "Avon | Strom | verkauft | 500",
                        "Brent | Abfall | | 340000",
                        "Brent | Strom | erzeugt | 1750",
                        "Brent | Strom | verkauft | 1500")))
                .containsExactly(
                        "Plant | Abfall | Strom erzeugt | Strom verkauft",
                        "Avon | 120000 | 610 | 500",
                        "Brent | 340000 | 1750 | 1500");
    }

    @Test
    void plantsAcrossKeepTheirRowsOfTextAndLoseTheirTotal() {
        Submission read = read(
                "Plant | Unit | Avon Energy | Brent | Eden | Total",
                "Town | | Leeds | York | Hull",
                "Waste | t | 120000 | 340000 | 90000 | 550000",
                "Opened | | 1993 | 2009 | 2001",
                "Power | MWh | 610 | 1750 | 400 | 2760");

        assertThat(plants(read))
                .containsExactly(
                        "Plant | Town | Waste | Opened | Power",
                        "Avon Energy | Leeds | 120000 | 1993 | 610",
                        "Brent | York | 340000 | 2009 | 1750",
                        "Eden | Hull | 90000 | 2001 | 400");
        assertThat(measures(read)).containsExactly("Waste | input? | t", "Power | good output? | MWh");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aMinistrysHeaderGivesEachColumnItsFullName(boolean merged) {
        Sample sample = Sample.empty()
                .sheet(
                        "Own",
                        "Table 7: incinerators",
                        "Site | Waste | Energy | | | | NOx",
                        "| | Power | | Heat",
                        "| | Made | Sold | Made | Sold",
                        "| (1000 t) | (MWh) | (MWh) | (GJ) | (GJ) | (t)",
                        "1 | 2 | 3 | 4 | 5 | 6 | 7",
                        "Avon | 120 | 610 | 500 | 90 | 70 | 95",
                        "Brent | 340 | 1750 | 1500 | 80 | 60 | 240");
        if (merged) {
            Stream.of("A1:G1", "A2:A5", "B2:B4", "C2:F2", "C3:D3", "E3:F3", "G2:G4")
                    .forEach(cells -> sample.workbook.getSheet("Own").addMergedRegion(CellRangeAddress.valueOf(cells)));
        }

        assertThat(measures(sample.read()))
                .containsExactly(
                        "Waste | input? | 1000 t",
                        "Energy power made | good output? | MWh",
                        "Energy power sold | good output? | MWh",
                        "Energy heat made | good output? | GJ",
                        "Energy heat sold | good output? | GJ",
                        "NOx | emission? | t");
        assertThat(plants(sample.read())).hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Prepared by | Jo", "Year | 2024 | 2024 | 2024", "| | as of March", "Fleet returns"})
    void aLineAboveTheHeaderIsNoPartOfIt(String line) {
        assertThat(plants(read(line, "Plant | Waste | Power | NOx", "Avon | 5 | 60 | 7", "Brent | 8 | 90 | 1")))
                .containsExactly("Plant | Waste | Power | NOx", "Avon | 5 | 60 | 7", "Brent | 8 | 90 | 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Avon | n/a | n/a", "Avon | closed | see note", "Avon | 2000 | 1950"})
    void aFirstPlantIsNotTakenForPartOfTheHeader(String first) {
        assertThat(plants(read("Plant | Waste | Power", first, "Brent | 8 | 90", "Eden | 9 | 40")))
                .containsExactly("Plant | Waste | Power", first, "Brent | 8 | 90", "Eden | 9 | 40");
    }

    @ParameterizedTest
    @CsvSource({
        "Permit, Owner, Town, Facility name",
        "Kennung, Betreiber, Ort, Name der Anlage",
        "Code, Exploitant, Commune, Libellé",
        "施設コード, 地方公共団体名, 市区町村, 施設名称",
        "Plant, Operator name, City, Name"
    })
    void namesArePreferredToCodesOwnersAndTowns(String code, String owner, String town, String name) {
        assertThat(plants(read(
                                String.join("|", code, owner, town, name, "Waste", "Power"),
                                "EP/41 | Viridian | Leeds | Avon | 5 | 60",
                                "EP/47 | Cinder Ltd | York | Brent | 8 | 90"))
                        .get(1))
                .startsWith("Avon |");
    }

    @Test
    void namesakesAreToldApartButARowEnteredTwiceIsNot() {
        Submission read = read(
                "No | Plant | Town | Year built | Waste | Power",
                "1 | Central | Leeds | 1993 | 5 | 60",
                "2 | Central | York | 2009 | 8 | 90",
                "3 | Eden | Hull | 2001 | 9 | 40",
                "4 | Eden | Hull | 2001 | 9 | 40");

        assertThat(plants(read))
                .map(row -> row.split(" \\|")[0])
                .containsExactly("Plant", "Central (Leeds)", "Central (York)", "Eden", "Eden");
        assertThat(Drafts.understood(read)).contains("No periods", "told apart by 'Town'");
    }

    @Test
    void aCodeThatKeepsToARenamedPlantIsPointedOut() {
        Stream<String> rows = Stream.of("2023", "2024")
                .flatMap(year -> Stream.of(
                                "A1 | Avon",
                                "B2 | Brent",
                                "C3 | Cray",
                                "D4 | Dart",
                                "E5 | Eden " + (year.equals("2023") ? "Works" : "Park"))
                        .map(plant -> plant + " | " + year + " | 5 | 60"));

        assertThat(Drafts.understood(read(Stream.concat(Stream.of("Site ID | Site | Year | Waste | Power"), rows)
                        .toArray(String[]::new))))
                .contains("1 code goes with more than one name, as with 'Eden Works' and 'Eden Park'");
    }

    @Test
    void aRowForEachFurnaceIsNoLongFormAndCountiesAreNoItems() {
        assertThat(plants(read(
                        "Plant | Line | Waste | Power",
                        "Avon | East | 5 | 60",
                        "Avon | West | 6 | 70",
                        "Brent | East | 8 | 90",
                        "Brent | West | 7 | 80")))
                .contains("Avon (West) | West | 6 | 70");
        assertThat(plants(read(
                        "State | County | People | Lat",
                        "CT | Kent | 5 | 41.5",
                        "CT | Lee | 6 | 41.6",
                        "FL | Bay | 8 | 30.1",
                        "FL | Clay | 7 | 30.2")))
                .hasSize(5);
    }

    @Test
    void yearsCodesAndPlacesAreNoMeasuresButCountsAre() {
        Submission read = read(
                "Anlage | PLZ | Fertig | Waste code | Breitengrad | Längengrad | Number of lines | Abfall (t) | Strom (MWh)",
                "Avon | 44135 | 1993 | 200301 | 51,514 | 7,465 | 2 | 2000 | 60",
                "Brent | 80331 | 2009 | 200307 | 48,137 | 11,575 | 3 | 1950 | 90");

        assertThat(measures(read))
                .containsExactly("Number of lines | other? |", "Abfall | input? | t", "Strom | good output? | MWh");
        assertThat(plants(read).get(0)).startsWith("Plant | Latitude | Longitude | PLZ");
        assertThat(plants(read).get(1)).startsWith("Avon | 51.514 | 7.465 | 44135");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Site|Year|Opened|A|B / Avon|2023|1990|5|60 / Cray|2023|2001|8|90 / Avon|2024|1990|6|61 / Cray|2024|2001|9|91 ; 2 plants in 2 periods ; A, B
            施設|年度|A|B / 北|R4|5|60 / 南|R4|8|90 / 北|R5|6|61 / 南|R5|9|91              ; 2 plants in 2 periods ; A, B
            Site|Limit 2010|Limit 2030|A|B / Avon|200|150|5|60 / Cray|200|120|8|90     ; 2 plants from ; Limit 2010, Limit 2030, A, B
            Measure|1|2|3|4 / Waste|1200|3400|900|500 / Staff|40|70|30|20             ; 4 plants from ; Waste, Staff
            Site|Hours|Länge|B / Avon|1900|5.5|60 / Cray|2050|7.5|90                  ; 2 plants from ; Hours, Länge, B
            Site|GPS N|GPS E|A|B / Avon|51.514|7.465|5|60 / Cray|48.137|11.575|8|90   ; where the plants stand ; A, B
            """)
    void lookalikesAreTakenForWhatTheyAre(String table, String understood, String measures) {
        Submission read = read(table.split(" / "));

        assertThat(Drafts.understood(read)).contains(understood);
        assertThat(measures(read)).map(row -> row.split(" \\|")[0]).containsExactly(measures.split(", "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Brent|Avon|Eden| / 340000|120000|90000|Waste / 1750|610|400|Power",
                "Site|Item|Amount / Avon|Waste|120000 / Avon|Power|610 / Brent|Waste.|340000 / Brent|POWER|1750 / Eden|Waste|90000 / Eden|Power|400 / Total||552760"
            })
    void slipsAndOddOrdersChangeNothing(String table) {
        Submission read = read(table.split(" / "));

        assertThat(plants(read))
                .containsExactlyInAnyOrder(
                        "Plant | Waste | Power", "Avon | 120000 | 610", "Brent | 340000 | 1750", "Eden | 90000 | 400");
        assertThat(read.draft().orElseThrow().sheets().get(InputSheet.PLANTS).get(0))
                .hasSize(5);
    }

    @Test
    void aGuessAtTheDecimalMarkIsStillPointedOutWithTheResults() {
        Sample own = Sample.empty()
                .sheet("Own", "Plant | Waste | Power", "Avon | | 610", "Brent | | 1750")
                .set("Own!B2", "120.000", "340.000");

        Drafts.confirmed(Drafts.returned(own.read())).studyWarning("Plants!D2", "It was read as 120,");
    }

    private static Submission read(String... rows) {
        return Sample.empty().sheet("Own", rows).read();
    }

    private static List<String> plants(Submission submission) {
        return Drafts.rows(submission, InputSheet.PLANTS);
    }

    private static List<String> measures(Submission submission) {
        return Drafts.rows(submission, InputSheet.MEASURES).stream().skip(1).toList();
    }
}
