package org.plantscope.study;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words that units are written with, in the main European and Asian languages. Case and accents do not count. */
final class UnitWords {
    private static final Pattern ACCENT = Pattern.compile("[\\u0300-\\u036f]");

    private static final Set<String> YEARS = words("""
            a y yr yrs year years annum an ans année années jahr jahre jahren jaar jaren anno anni año años ano anos any
            ani urte år året ár ári vuosi vuotta vuodessa aasta aastas aastat gads gadā gadi metai metus metų rok roku
            roky rokov lat let leto god godina godinu godine év évek vit yıl sene bliain blwyddyn έτος έτη έτ χρόνο год года
            году лет рік року років година годину жыл 年 年度 년 연 ปี năm tahun thn taon वर्ष साल বছর سنة السنة عام سال שנה
            """);
    private static final Set<String> OTHER_PERIODS = words("""
            annual fy pa j jr r v aa évente th ann yıllık
            quarter qtr q quartal trimestre trim kwartaal kvartal kwartał čtvrtletí квартал кв 季 季度 四半期 분기
            month months mo mth mon monat mois maand mnd mese mes mês lună månad måned kk kuukausi kuu mēnesis mēnesī mėnuo
            mėn miesiąc mies měsíc mesiac mesec mjesec hó hónap ay μήνα μήνας месяц мес місяць міс месец 月 월 เดือน tháng
            bulan माह महीना شهر ماه
            week weeks wk woche wo semaine sem settimana semana setmana săptămână vecka uge uke viikko vko nädal nedēļa savaitė
            tydzień týden týždeň teden tjedan nedelja hét hafta εβδομάδα неделя неделю тиждень седмица недеља 周 週 주
            สัปดาห์ tuần minggu सप्ताह أسبوع
            d day days tag jour dag dagen døgn dygn giorno gg día zi vrk päivä päev ööpäev diena dienā dzień doba dobę den
            deň dan nap gün ημέρα день сут сутки доба добу ден дан 日 天 일 วัน ngày hari दिन يوم روز
            h hr hrs hour hours std stunde heure uur u ora hora timme tim time tunti tund stunda valanda val godz godzina
            godzinę hod hodina hodinu ura sat saat ώρα ч час сат 時 时 小时 小時 時間 시 시간 ชั่วโมง ชม giờ jam घंटा ساعة ساعت
            min minute s sec second с сек 分 秒
            """);

    /** What a fleet has by the thousand. */
    private static final Set<String> BULK = words("""
            t kt mt ton tons tonne tonnes tonnen tonn tonni tonnia tonnellata tonnellate tonelada toneladas tona tony tonę
            tone tun tuna tunu tonna tonos tonnas tpa tpy tpd tph ktpa mtpa jato τόνοι τόνο τόνος т тонн тонна тонну тонны
            тона тон 吨 噸 公噸 トン 톤 ตัน tấn टन طن تن mwh gwh twh gj tj pj mmbtu gcal мвт гвт гкал гдж 兆瓦时 吉焦
            """);

    private static final Set<String> OTHER_AMOUNTS = words("""
            kg g mg lb lbs m2 m3 nm3 sm3 ha l litre litres liter кг м3 квт 千克 公斤 立方米 千瓦时 千瓦 兆瓦 mcal kcal toe
            gbp eur euro euros usd chf sek nok dkk pln czk huf ron jpy cny rmb inr krw kr zł kč keur meur teur руб грн 元 円 원
            people person persons staff jobs fte vzä employee employees resident residents inhabitant inhabitants household
            households personen mitarbeiter einwohner personnes habitant habitants etp personas habitante habitantes
            persone abitante abitanti inwoner inwoners osób чел человек 人 명
            """);
    private static final Pattern SYMBOL =
            Pattern.compile("\\p{Sc}|[kmgt](?:wh?|j)(?:e|el|t|th)?|[km]?[tg]co2(?:e|eq)?");

    /** Further things that a rate may be per. */
    private static final Set<String> DIVISORS = words("""
            capita head cap inh hab ew kopf km mile tkm unit load trip vehicle mol dscm rm3 нм3 л 户 世帯
            """);

    /** Units of a level, which no number of plants adds to. */
    private static final Set<String> LEVELS = words("""
            % ‰ ° percent percentage pct prozent procent pourcent pourcentage porcentaje percentuale процент процентов
            ppm ppb ppmv ratio index fraction share bar barg mpa kpa psi db dba ph
            """);

    private static final Set<String> PER = words("/ per pro par por pr ανά mỗi प्रति لكل");
    private static final Set<String> MAYBE_PER = words("a al alla la je na za на за");

    private static final Pattern RATE_NAME = Pattern.compile(fold("""
            \\b(?:rate|ratio|factor|share|availability|utili[sz]ation|efficiency|intensity|concentration|average|mean|age\
            |score|rating|satisfaction|price|temperature?|latitude|longitude|year built|alter|baujahr|taux|rendement|prix\
            |moyenne|disponibilit[aé]|disponibilidade?|tasa|tasso|edad|precio|prezzo|eficiencia|efficienza|temperatura)\\b\
            |verfügbarkeit|wirkungsgrad|auslastung|anteil|quote\\b|konzentration|preis\\b|率|濃度|浓度|温度|율|률"""));

    /** These scripts put no space between words, so the known ones are picked out, the longest first. */
    private static final Pattern WORD = Pattern.compile(Stream.of(YEARS, OTHER_PERIODS, BULK, OTHER_AMOUNTS, DIVISORS)
                    .flatMap(Set::stream)
                    .filter(Pattern.compile("[\\p{IsHan}\\p{IsKatakana}\\p{IsHangul}\\p{IsThai}]")
                            .asPredicate())
                    .sorted(Comparator.comparingInt(String::length).reversed())
                    .collect(Collectors.joining("|"))
            + "|[\\p{IsHan}\\p{IsKatakana}\\p{IsHiragana}\\p{IsHangul}\\p{IsThai}/%‰°\\p{Sc}]"
            + "|\\p{L}[\\p{L}\\p{M}\\d&&[^\\p{IsHan}\\p{IsKatakana}\\p{IsHangul}\\p{IsThai}]]*");

    private static final Pattern PER_CENT = Pattern.compile("\\b(?:per|pour|por) ?cent?o?\\b|por ciento");
    private static final Pattern FILLER = Pattern.compile(
            "\\d{4}/\\d+|\\bl['’]|\\bp\\.(?=a\\b)"
                    + "|\\b(?:the|calendar|financial|fiscal|reporting|operating|working) |\\b(?:kalender|betriebs|geschafts|arbeits)");
    private static final Pattern INVERSE = Pattern.compile("([a-z]+)(?:(\\d?)\\^?[-−]1|\\^?[-−]([23]))\\b");
    private static final Pattern PER_BEFORE = Pattern.compile("[每毎⁄∕]|ต่อ");
    private static final Pattern PER_AFTER = Pattern.compile("(トン|[a-z]+|\\p{L}) ?(?:当たり|あたり|당|basına)");
    private static final Pattern TIMES_BELOW = Pattern.compile("(/[^/·⋅・*]+)[·⋅・*]");

    private UnitWords() {}

    /** The words and signs of a unit, without its numbers. Signs that divide come as "/", before the divisor. */
    static List<String> in(String text) {
        String plain = PER_CENT.matcher(fold(text)).replaceAll("%");
        plain = FILLER.matcher(plain).replaceAll("");
        plain = INVERSE.matcher(plain).replaceAll("/$1$2$3");
        plain = PER_BEFORE.matcher(plain).replaceAll("/");
        plain = PER_AFTER.matcher(plain).replaceAll("/$1 ");
        plain = TIMES_BELOW.matcher(plain).replaceAll("$1/");
        return WORD.matcher(plain.replace("^", ""))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    static boolean isYear(String word) {
        return YEARS.contains(word);
    }

    static boolean isPeriod(String word) {
        return isYear(word) || OTHER_PERIODS.contains(word);
    }

    static boolean isBulk(String word) {
        return BULK.contains(word);
    }

    static boolean isAmount(String word) {
        return isBulk(word)
                || OTHER_AMOUNTS.contains(word)
                || SYMBOL.matcher(word).matches();
    }

    /** Below the line, "g" may be a gram or the day or year of several languages, so it counts as unknown. */
    static boolean isQuantity(String word) {
        return !word.equals("g") && (isAmount(word) || DIVISORS.contains(word));
    }

    static boolean isLevel(String word) {
        return LEVELS.contains(word);
    }

    static boolean meansPer(String word) {
        return PER.contains(word);
    }

    /** As in "£ a tonne". */
    static boolean mayMeanPer(String word) {
        return MAYBE_PER.contains(word);
    }

    static boolean namesARate(String name) {
        return RATE_NAME.matcher(fold(name)).find();
    }

    private static Set<String> words(String list) {
        return Arrays.stream(fold(list).strip().split("\\s+")).collect(Collectors.toUnmodifiableSet());
    }

    private static String fold(String text) {
        String apart = Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        return Normalizer.normalize(ACCENT.matcher(apart).replaceAll(""), Normalizer.Form.NFC);
    }
}
