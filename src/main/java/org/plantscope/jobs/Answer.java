package org.plantscope.jobs;

import java.util.List;
import java.util.Optional;
import org.plantscope.analysis.Results;
import org.plantscope.study.Problem;

/** What goes back to the planner: results, or what needs fixing. */
public final class Answer {
    private final byte[] workbook;
    private final String extension;
    private final byte[] json;
    private final List<String> summary;
    private final List<Problem> problems;
    private final Optional<Results> results;

    Answer(
            byte[] workbook,
            String extension,
            byte[] json,
            List<String> summary,
            List<Problem> problems,
            Optional<Results> results) {
        this.workbook = workbook;
        this.extension = extension;
        this.json = json;
        this.summary = List.copyOf(summary);
        this.problems = List.copyOf(problems);
        this.results = results;
    }

    public Verdict verdict() {
        return results.isPresent() ? Verdict.DONE : Verdict.NEEDS_FIXING;
    }

    /** The planner's own workbook, with the results or the problems added. */
    public byte[] workbook() {
        return workbook.clone();
    }

    /** "xlsx", or "xlsm" for a workbook with macros. Excel will not open one under the other's name. */
    public String extension() {
        return extension;
    }

    public byte[] json() {
        return json.clone();
    }

    /** The answer in three points, and its cautions. The JSON and the Summary sheet have it whole. */
    public List<String> summary() {
        return summary;
    }

    /** Errors and warnings, from reading and from solving. */
    public List<Problem> problems() {
        return problems;
    }

    /** Empty when the workbook needs fixing. */
    public Optional<Results> results() {
        return results;
    }

    /** What to call the workbook, given the name of the file that was sent in. */
    public String fileName(String inputName) {
        return verdict().fileName(inputName, extension);
    }
}
