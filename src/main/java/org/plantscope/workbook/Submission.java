package org.plantscope.workbook;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.plantscope.study.Choices;
import org.plantscope.study.Problem;
import org.plantscope.study.Study;
import org.plantscope.workbook.file.FileLimits;
import org.plantscope.workbook.file.OpenedFile;
import org.plantscope.workbook.file.Refusal;
import org.plantscope.workbook.internal.StudyReader;
import org.plantscope.workbook.internal.finding.SheetFinder;
import org.plantscope.workbook.internal.input.InputCells;
import org.plantscope.workbook.internal.owntable.Drafting;
import org.plantscope.workbook.internal.owntable.Redrafting;
import org.plantscope.workbook.internal.sheets.tryit.ChoicesReader;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Grid;
import org.plantscope.workbook.table.GridReader;

/** A file that a planner sent, read once: its study or what needs fixing, and its workbook to answer in. */
public final class Submission implements AutoCloseable {
    /** The largest file that is read. A door need take in only one byte more to have it refused. */
    public static final int MAX_BYTES = FileLimits.BYTES;

    /** The one problem that may not be the file's own, since other work shares the memory. */
    public static final Problem OUT_OF_MEMORY =
            problem(Refusal.tooLarge("it does not fit in the memory that Plantscope was given"));

    private final XSSFWorkbook workbook;
    private final Optional<Study> study;
    private final List<Problem> problems;
    private final List<Problem> marks;
    private final Optional<Draft> draft;
    private Choices choices = Choices.NONE;
    private InputCells inputs = InputCells.NONE;

    private Submission(
            XSSFWorkbook workbook,
            Optional<Study> study,
            List<Problem> problems,
            List<Problem> marks,
            Optional<Draft> draft) {
        this.workbook = workbook;
        this.study = study;
        this.problems = problems;
        this.marks = marks;
        this.draft = draft;
    }

    /** Never throws for bad input, and never changes the bytes. */
    public static Submission read(byte[] content, String fileName) {
        try {
            return read(OpenedFile.open(content, fileName, SheetFinder::rowLimit, ReadOnce::sheets));
        } catch (Refusal refusal) {
            return refused(problem(refusal));
        } catch (OutOfMemoryError smallHeap) {
            // All that was built is unreachable by now, so the service can carry on.
            return refused(OUT_OF_MEMORY);
        }
    }

    /** Empty if any problem is an error. */
    public Optional<Study> study() {
        return study;
    }

    /** What the planner has done on the Try it sheet of an earlier answer. */
    public Choices choices() {
        return choices;
    }

    /** The cells that the study was read from; none without a study. */
    public InputCells inputs() {
        return inputs;
    }

    /** Every error, then every warning. */
    public List<Problem> problems() {
        return problems;
    }

    /** The problems, and one for each further cell that a problem about many cells speaks for. */
    public List<Problem> cellsToMark() {
        return Stream.concat(problems.stream(), marks.stream()).toList();
    }

    /**
     * The planner's workbook, without the sheets and marks of an earlier answer. It has no sheets if the file could not
     * be read. Sheets may be added; rows may not be added to its own sheets, some of whose rows may not be loaded.
     * Its charts, tables and other parts are saved as they came.
     */
    public XSSFWorkbook workbook() {
        AddedSheets.removeAll(workbook);
        return workbook;
    }

    /** The same with the sheets of an earlier answer still in it, unless {@link #workbook} has taken them out. */
    public XSSFWorkbook workbookWithEarlierSheets() {
        return workbook;
    }

    /** "xlsm" for a workbook that keeps its macros, otherwise "xlsx". */
    public String extension() {
        return workbook.isMacroEnabled() ? "xlsm" : "xlsx";
    }

    /** Present when the file held just a table of plants. The problems then point into the template made from it. */
    public Optional<Draft> draft() {
        return draft;
    }

    @Override
    public void close() {
        // Closing the workbook itself would save it once more, to nowhere.
        workbook.getPackage().revert();
    }

    private static Submission read(OpenedFile file) throws Refusal {
        XSSFWorkbook workbook = file.workbook();
        Findings findings = new Findings();
        file.warnings().forEach(warning -> findings.add(Problem.warning("", "", warning)));
        Map<InputSheet, Grid> grids;
        Optional<Draft> draft = Optional.empty();
        try {
            ProblemMarks.removeAll(workbook);
            Map<String, Iterable<Row>> unloaded = unloadedRowsThatMatter(file);
            GridReader reader = new GridReader(workbook, unloaded);
            SheetFinder sheets = new SheetFinder(workbook, reader, findings);
            if (!sheets.followsTheFormat() && unloaded.isEmpty()) {
                draft = Drafting.from(workbook, reader, findings);
            } else if (Redrafting.follow(workbook, reader, findings)) {
                unloaded.keySet().removeIf(name -> SheetFinder.named(name).equals(Optional.of(InputSheet.PLANTS)));
                sheets = new SheetFinder(workbook, new GridReader(workbook, unloaded), findings);
            }
            grids = draft.isPresent() ? draft.get().grids() : sheets.grids();
        } catch (RuntimeException damage) {
            // POI parses lazily, so damage can still show here.
            throw Refusal.damaged();
        }
        Optional<Problem> newer = StudyReader.newerFormat(grids);
        if (newer.isPresent()) {
            return new Submission(workbook, Optional.empty(), List.of(newer.get()), List.of(), Optional.empty());
        }
        StudyReader reader = new StudyReader(grids, findings);
        Optional<Study> study = reader.read();
        Optional<Choices> choices;
        try {
            choices = study.flatMap(read -> ChoicesReader.read(workbook, file.unloadedRows(), read, findings));
        } catch (RuntimeException damage) {
            throw Refusal.damaged();
        }
        Submission submission = new Submission(
                workbook, study.filter(any -> choices.isPresent()), findings.problems(), findings.marks(), draft);
        submission.choices = choices.orElse(Choices.NONE);
        submission.inputs = submission.study.isPresent() ? reader.cells() : InputCells.NONE;
        return submission;
    }

    /** Earlier results, however large, must not change how the inputs are read. */
    private static Map<String, Iterable<Row>> unloadedRowsThatMatter(OpenedFile file) {
        Map<String, Iterable<Row>> unloaded = new HashMap<>(file.unloadedRows());
        if (!unloaded.isEmpty()) {
            List<XSSFSheet> used = AddedSheets.inUse(file.workbook());
            AddedSheets.all(file.workbook()).stream()
                    .filter(sheet -> !used.contains(sheet))
                    .forEach(sheet -> unloaded.remove(sheet.getSheetName()));
        }
        return unloaded;
    }

    private static Problem problem(Refusal refusal) {
        return Problem.error("", "", String.valueOf(refusal.getMessage()));
    }

    private static Submission refused(Problem problem) {
        return new Submission(new XSSFWorkbook(), Optional.empty(), List.of(problem), List.of(), Optional.empty());
    }
}
