package org.plantscope.workbook.internal.owntable.layout;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plantscope.workbook.table.Text;

/**
 * What the words of a header hint at, in the languages that registers come in. Case and accents do not count, and a
 * star stands for the rest of a word. A table in any other language is read by its values.
 */
public enum HeaderClue {
    PLANT("plant, plants, site, facility, incinerator, installation*, works, dmu, landfill, station, *anlage, anlagen*,"
            + " werk, *kraftwerk, mva, betrieb, betriebsstätte, usine, établissement, incinérateur, uiom, uve, planta,"
            + " instalación, instalação, incineradora, impianto, inceneritore, termovalorizzatore, installatie,"
            + " inrichting, *anlæg*, *værk, *anläggning*, anlegg*, laitos, zakład, instalacja, spalarnia, spalovna,"
            + " zařízení, tesis, завод, предприятие, объект, 施設, 工場, 设施, 厂, 廠, 시설"),
    NAME("*name, nom, nombre, nome, naam, *navn, *namn, nimi, nazwa, název, bezeichnung, denominazione, denominación,"
            + " название, наименование, 名称, 名稱, 名, 명"),
    CODE("id, *code, codes, no, nr, num, ref, reference, index, unnamed, permit, licence, license, zip, postal, plz,"
            + " postleitzahl, postnr, *nummer, number, numéro, kennung, *schlüssel, genehmigung, código, codice, *kode,"
            + " kod, cp, cvr, siret, siren, insee, fips, phone, telephone, telefon*, tel, код, номер, индекс, 番号,"
            + " コード, 编号, 代码, 邮编, 코드, 번호"),
    /** Words that make a number a count after all. */
    COUNT("no of, no. of, number of, nr of, num of, numero de, numero di, anzahl, antal, aantal"),
    PLACE("town, city, municipality, county, state, region, district, province, prefecture, country, location, address,"
            + " area, ort, stadt, gemeinde, *kreis, *land, kanton, ville, commune, département, adresse, municipio,"
            + " ciudad, localidad, provincia, comune, città, regione, plaats, gemeente, kommun*, by, miasto, gmina,"
            + " město, город, регион, 都道府県, 市区町村, 市町村, 所在地, 住所, 城市, 省, 지역"),
    OWNER("owner, operator, company, parent, authority, contact, betreiber*, eigentümer, firma, unternehmen,"
            + " exploitant, propriétaire, société, operador, propietario, titular, empresa, gestore, società, eigenaar,"
            + " ejer, selskab*, ägare, eier, właściciel, provozovatel, владелец, 団体, 事業者, 設置者, 公司, 企业"),
    TIME("year, years, yr, fy, date, period, quarter, month, financial year, *jahr, datum, monat, zeitraum, année, an,"
            + " exercice, période, año, anno, periodo, *jaar, år, årstal, vuosi, rok, év, yıl, год, 年, 年度, 年份, 연도"),
    /** A year in a plant's life, which is no period. */
    LIFE("built, open*, start*, commission*, clos*, since, first, last, newest, baujahr, inbetrieb*, construction,"
            + " mise en service, bouwjaar, opført, idrift*, 開始, 竣工"),
    ITEM("item, indicator, measure, metric, variable, parameter, pollutant, substance, attribute, series, merkmal,"
            + " kennzahl, kenngröße, größe, indikator, schadstoff, indicateur, paramètre, polluant, indicador,"
            + " concepto, indicatore, parametro, voce, grootheid, wskaźnik, показатель, 項目, 指標, 指标, 项目, 항목"),
    AMOUNT("amount, value, quantity, figure, result, obs value, wert, menge, betrag, valeur, quantité, montant, valor,"
            + " cantidad, valore, quantità, waarde, hoeveelheid, værdi, mængde, värde, verdi, arvo, wartość, hodnota,"
            + " значение, 値, 数量, 数值, 값"),
    UNIT("unit, units, uom, unit of measure, *einheit, unité, unidad, unidade, unità, eenheid, enhed, enhet, yksikkö,"
            + " jednostka, jednotka, единица, 単位, 单位, 단위"),
    TOTAL("total, sum, average, mean, summe, gesamt, insgesamt, totale, totaal, totalt, i alt, итого, 合計, 合计, 計"),
    LATITUDE(
            "gps n, north, nord, y coord*, y koord*, lat, latitud*, breite, breitengrad, bredde*, breedte*, leveysaste, szerokość, широта, 緯度, 纬度, 위도"),
    LONGITUDE(
            "gps e, east, ost, x coord*, x koord*, lon, long, lng, longitud*, länge, längengrad, længde*, lengde*, lengte*, pituusaste, długość, долгота,"
                    + " 経度, 经度, 經度, 경도"),
    RATE("rate, factor, ratio, per, availability, share, efficiency, score, budget, exp, *quote, *anteil,"
            + " verfügbarkeit, wirkungsgrad, taux, disponibilit*, rendement, tasa, 率"),
    EMISSION("nox, no2, so2, sox, co2, co2e, co, ch4, n2o, nh3, hcl, hf, pm, pm1, pm10, pm2, pm25, voc, toc, dust, ash,"
            + " dioxin*, mercury, particulate*, residue*, *emission*, pollut*, staub, *asche, schlacke, quecksilber,"
            + " poussières, mâchefers, cendres, emisi*, cenizas, polveri, emissie*, uitstoot, udledning*, utsläpp,"
            + " выброс*, 排出, ばいじん, 灰, 排放"),
    CAPACITY("capacity, nameplate, *kapazität, capacité, capacidad*, capacità, capaciteit, *kapacitet, kapasit*,"
            + " przepustowość, kapacita, мощность, 能力, 规模"),
    WASTE("waste, throughput, tonnage, feedstock, msw, abfall*, *abfälle, müll, müllmenge, *durchsatz, déchets,"
            + " residuos, rifiuti, afval*, affald*, avfall*, jäte*, odpad*, отход*, ごみ, 処理量, 焼却量, 垃圾, 处理量, 폐기물"),
    INPUT("input, inputs, fuel, staff, employees, labor, labour, cost, costs, expenditure, opex, capex, capital,"
            + " consumption, consumed, used, imported, personal, mitarbeit*, beschäftigte, *kosten, *verbrauch,"
            + " brennstoff*, personnel, effectif*, coût*, combustible, empleados, plantilla, coste*, personale, addetti,"
            + " costi, personeel, ansatte, anställda, brændsel, pracownicy, персонал, 職員, 人員, 費, 员工, 成本"),
    OUTPUT("output, outputs, power, electricity, energy, generation, generated, heat, steam, export*, revenue, sales,"
            + " recovered, recycled, strom*, *wärme*, dampf*, energie*, électricité, chaleur, vapeur, electricidad,"
            + " energía, calor, elettricità, calore, elektriciteit, warmte, el, elproduktion, *varme*, sähkö*, lämpö*,"
            + " ciepło, электроэнерг*, тепл*, 発電, 熱, 发电, 供热, 발전");

    private static final int LONGEST = 200;
    private static final int FIRST_EAST_ASIAN = 0x1100;
    private static final String LETTER = "[\\p{IsLatin}\\p{IsCyrillic}\\d]";
    private static final Pattern HUMPS = Pattern.compile("(?<=\\p{Ll}{2})(?=\\p{Lu})|_");

    private final Pattern words;

    HeaderClue(String list) {
        StringJoiner spaced = new StringJoiner("|", "(?<!" + LETTER + ")(?:", ")(?!" + LETTER + ")");
        StringBuilder unspaced = new StringBuilder();
        // The longest first, so that all of 年度 is found and not just its 年.
        for (String word : Stream.of(withoutAccents(list).split(", ", -1))
                .sorted(Comparator.comparingInt(word -> -word.length()))
                .toList()) {
            String pattern = word.replace(".", "\\.").replace("*", LETTER + "*");
            // East Asian scripts put no space between words.
            if (word.chars().anyMatch(letter -> letter >= FIRST_EAST_ASIAN)) {
                unspaced.append('|').append(pattern);
            } else {
                spaced.add(pattern);
            }
        }
        words = Pattern.compile(spaced.toString() + unspaced);
    }

    /** Whether one of these words is in the text. */
    public boolean isIn(String text) {
        return words.matcher(folded(text)).find();
    }

    /** Whether the text says nothing else. */
    boolean isAllOf(String text) {
        return areAllOf(text, this);
    }

    /** True of "Name der Anlage" for NAME and PLANT. */
    static boolean areAllOf(String text, HeaderClue... clues) {
        String rest = folded(text);
        for (HeaderClue clue : clues) {
            rest = clue.words.matcher(rest).replaceAll(" ");
        }
        return !rest.equals(folded(text))
                && rest.replaceAll("\\b(?:of|the|der|des|de|del|dell|la|l|du|da|do|van)\\b|[^\\p{L}\\d]", "")
                        .isEmpty();
    }

    /** Whether the text names something that plants use, give or emit. */
    static boolean namesAMeasure(String text) {
        return Text.key(text).matches("(?s)[xyb]_.*|\\([io]\\).*")
                || Stream.of(RATE, EMISSION, CAPACITY, WASTE, INPUT, OUTPUT).anyMatch(clue -> clue.isIn(text));
    }

    private static String folded(String text) {
        return withoutAccents(HUMPS.matcher(text.substring(0, Math.min(LONGEST, text.length())))
                .replaceAll(" "));
    }

    private static String withoutAccents(String text) {
        StringBuilder plain = new StringBuilder();
        Normalizer.normalize(Text.key(text), Normalizer.Form.NFD)
                .codePoints()
                .filter(letter ->
                        !Character.UnicodeBlock.COMBINING_DIACRITICAL_MARKS.equals(Character.UnicodeBlock.of(letter)))
                .forEach(plain::appendCodePoint);
        return plain.toString();
    }
}
