package org.plantscope.workbook.internal.owntable;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.plantscope.study.Choice;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.InputFormat;
import org.plantscope.workbook.InputSheet;
import org.plantscope.workbook.Setting;
import org.plantscope.workbook.file.OpenedFile;
import org.plantscope.workbook.file.Refusal;
import org.plantscope.workbook.internal.finding.InputRow;
import org.plantscope.workbook.internal.finding.InputTable;
import org.plantscope.workbook.internal.finding.InputTables;
import org.plantscope.workbook.internal.finding.SheetFinder;
import org.plantscope.workbook.internal.finding.Synonyms;
import org.plantscope.workbook.internal.sheets.Gaps;
import org.plantscope.workbook.internal.sheets.SettingsSheet;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.GridReader;
import org.plantscope.workbook.table.Names;
import org.plantscope.workbook.table.Text;

/** A drafted workbook as a form, for a door that asks its questions itself. The answers go into the same cells. */
public final class DraftForm implements AutoCloseable {
    private static final int ROWS_SHOWN = 8;
    private static final int COLUMNS_SHOWN = 200;

    /**
     * What there is to show and to ask.
     *
     * @param flows the measures suggested as Waste treated and Waste capacity, or none
     * @param covers the places whose problems the form itself tells or asks
     */
    public record Questions(
            List<String> understood,
            List<AskedChoice> choices,
            List<AskedRole> measures,
            List<String> roles,
            List<String> headers,
            List<List<String>> firstRows,
            int rowCount,
            boolean leaveOut,
            List<String> flows,
            List<Covered> covers) {}

    /** The place of a problem. */
    public record Covered(String sheet, String cell) {}

    /** One row of the {@link ChoicesSheet}. */
    public record AskedChoice(String name, String meaning, String answer, List<String> options) {}

    /** One row of Measures, with the number of plants' rows that lack its figure. */
    public record AskedRole(String name, String unit, String role, long gaps) {}

    /** What is not answered stays as it is. */
    public record Answers(
            Map<String, String> roles, Map<String, String> choices, Optional<Boolean> leaveOut, boolean flows) {}

    private final XSSFWorkbook workbook;
    private final ChoicesSheet choices;
    private final InputTable measures;
    private final InputTable plants;
    private final SettingsSheet settings;

    private DraftForm(XSSFWorkbook workbook, ChoicesSheet choices, InputTables tables) {
        this.workbook = workbook;
        this.choices = choices;
        measures = tables.of(InputSheet.MEASURES);
        plants = tables.of(
                InputSheet.PLANTS,
                new Names(measures.rows().stream().map(DraftForm::name).toList()));
        settings = new SettingsSheet(tables.of(InputSheet.SETTINGS), false, new Findings());
    }

    /** Empty for a workbook of ours that was not drafted from the planner's own table. */
    public static Optional<DraftForm> open(byte[] answer) {
        try {
            if (!namesTheChoicesSheet(answer)) {
                return Optional.empty();
            }
            OpenedFile file = OpenedFile.open(answer, "", SheetFinder::rowLimit);
            GridReader reader = new GridReader(file.workbook(), file.unloadedRows());
            InputTables tables =
                    new InputTables(new SheetFinder(file.workbook(), reader, new Findings()).grids(), new Findings());
            return ChoicesSheet.in(file.workbook(), reader)
                    .map(choices -> new DraftForm(file.workbook(), choices, tables))
                    .filter(form -> form.measures.header(Column.ROLE).isPresent());
        } catch (Refusal | IOException unreadable) {
            return Optional.empty();
        }
    }

    public Questions questions() {
        List<Entry> headers = Stream.of(
                        Stream.of(Column.PLANT, Column.PERIOD)
                                .flatMap(column -> plants.header(column).stream())
                                .filter(header ->
                                        !plants.cellsUnder(header).stream().allMatch(Entry::isBlank)),
                        measures.rows().stream().flatMap(row -> plants.header(name(row)).stream()),
                        plants.unreadHeaders().stream())
                .flatMap(each -> each)
                .distinct()
                .limit(COLUMNS_SHOWN)
                .toList();
        return new Questions(
                choices.understood(),
                choices.answers().entrySet().stream()
                        .map(answer -> new AskedChoice(
                                answer.getKey().label(),
                                answer.getKey().meaning(),
                                answer.getValue().shown(),
                                choices.options(answer.getKey())))
                        .toList(),
                measures.rows().stream().map(this::asked).toList(),
                InputFormat.ROLES.stream().map(Choice::label).toList(),
                headers.stream().map(Entry::shown).toList(),
                plants.rows().stream()
                        .limit(ROWS_SHOWN)
                        .map(row -> headers.stream()
                                .map(header -> row.under(header).shown())
                                .toList())
                        .toList(),
                plants.rows().size(),
                settings.value(Setting.MISSING_FIGURES)
                        .flatMap(cell -> Synonyms.choice(cell.shown(), List.of(InputFormat.LEAVE_OUT)))
                        .isPresent(),
                suggestedFlows().stream().map(cell -> confirmed(cell.shown())).toList(),
                covered());
    }

    /**
     * The workbook with the answers typed in.
     *
     * @throws IllegalArgumentException for an answer to something that was not asked
     */
    public byte[] answered(Answers answers) {
        Map<String, Entry> roles = new HashMap<>();
        measures.rows().forEach(row -> roles.putIfAbsent(name(row), row.at(Column.ROLE)));
        type(answers.roles(), roles, "measure");
        Map<String, Entry> questions = new HashMap<>();
        choices.answers().forEach((question, cell) -> questions.put(question.label(), cell));
        type(answers.choices(), questions, "choice");
        answers.leaveOut()
                .ifPresent(leaveOut -> settings.cell(Setting.MISSING_FIGURES)
                        .ifPresent(cell -> SheetEdits.put(
                                workbook, cell, (leaveOut ? InputFormat.LEAVE_OUT : InputFormat.ASK).label())));
        if (answers.flows()) {
            suggestedFlows().forEach(cell -> SheetEdits.put(workbook, cell, confirmed(cell.shown())));
        }
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        workbook.getPackage().revert();
    }

    private void type(Map<String, String> answers, Map<String, Entry> cells, String noun) {
        answers.forEach((name, answer) -> {
            Entry cell = cells.get(name);
            if (cell == null) {
                throw new IllegalArgumentException("The draft has no " + noun + " called " + Text.quote(name) + ".");
            }
            SheetEdits.put(workbook, cell, answer);
        });
    }

    private AskedRole asked(InputRow row) {
        String role = confirmed(row.at(Column.ROLE).shown());
        return new AskedRole(
                name(row),
                row.at(Column.UNIT).shown(),
                Synonyms.choice(role, InputFormat.ROLES).map(Choice::label).orElse(role),
                plants.header(name(row)).stream()
                        .flatMap(header -> plants.cellsUnder(header).stream())
                        .filter(Gaps::isGap)
                        .count());
    }

    private List<Covered> covered() {
        Stream<Covered> suggestedRoles = measures.rows().stream()
                .map(row -> row.at(Column.ROLE))
                .filter(cell -> cell.shown().endsWith(InputFormat.UNCONFIRMED))
                .map(cell -> new Covered(cell.sheet(), cell.cell()));
        return Stream.concat(Stream.of(new Covered(ChoicesSheet.TITLE, "")), suggestedRoles)
                .toList();
    }

    private List<Entry> suggestedFlows() {
        List<Entry> cells = Stream.of(Setting.WASTE_TREATED, Setting.WASTE_CAPACITY)
                .flatMap(setting -> settings.value(setting).stream())
                .filter(cell -> cell.shown().endsWith(InputFormat.UNCONFIRMED))
                .toList();
        return cells.size() == 2 ? cells : List.of();
    }

    private static String confirmed(String text) {
        return text.endsWith(InputFormat.UNCONFIRMED) ? text.substring(0, text.length() - 1) : text;
    }

    private static String name(InputRow row) {
        return row.at(Column.MEASURE).shown();
    }

    /** Spares loading the many workbooks that are no draft. */
    private static boolean namesTheChoicesSheet(byte[] answer) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(answer))
                .get()) {
            ZipArchiveEntry sheets = zip.getEntry("xl/workbook.xml");
            return sheets == null
                    || new String(zip.getInputStream(sheets).readAllBytes(), StandardCharsets.UTF_8)
                            .contains(ChoicesSheet.TITLE);
        }
    }
}
