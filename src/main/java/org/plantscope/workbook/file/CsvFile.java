package org.plantscope.workbook.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Opens a text table as a workbook of one sheet. Every field stays text, exactly as it was written. */
final class CsvFile {
    private static final String SHEET = "Your table";
    /** The comma comes last, as it loses ties: with any other separator, commas are decimal marks. */
    private static final List<String> SEPARATORS = List.of("\t", ";", "|", ",");

    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\\r\\n\"])\"?\\R");
    private static final Pattern MARKUP = Pattern.compile("(?i)\\s*<(?:\\?xml|!doctype|html|table)");
    private static final int SAMPLE_RECORDS = 200;
    private static final int SAMPLE_CHARACTERS = 200_000;
    private static final SpreadsheetVersion EXCEL = SpreadsheetVersion.EXCEL2007;

    private CsvFile() {}

    static OpenedFile open(byte[] content, boolean namedAsWorkbook) throws IOException, Refusal {
        DecodedText decoded = DecodedText.of(content);
        // DOS programs end a file with Ctrl-Z.
        String text = decoded.text().replace("\u001A", "");
        if (MARKUP.matcher(text).lookingAt()) {
            throw Refusal.saveAs("a web page or XML");
        }
        Matcher declared = DECLARED.matcher(text);
        boolean isDeclared = declared.lookingAt();
        String separator = isDeclared ? declared.group(1) : separator(text);
        if (separator.isEmpty() || text.chars().limit(SAMPLE_CHARACTERS).anyMatch(c -> c < '\t')) {
            throw namedAsWorkbook && text.indexOf(0) >= 0 ? Refusal.damaged() : Refusal.notAWorkbook();
        }
        List<String> warnings = decoded.guessedEncoding().stream()
                .map(encoding -> "The file does not say how its letters are encoded, and was read as " + encoding
                        + ". If a name looks wrong, save the file as 'CSV UTF-8' and send it again.")
                .toList();
        List<CSVRecord> records = records(isDeclared ? text.substring(declared.end()) : text, separator);
        return new OpenedFile(workbook(records), Map.of(), warnings);
    }

    /** The one that gives the most rows of equal length; empty when none makes a table. */
    private static String separator(String text) throws IOException {
        String best = "";
        int mostAlike = 0;
        for (String separator : SEPARATORS) {
            Map<Integer, Integer> rowsByLength = new HashMap<>();
            CSVFormat lenient = format(separator).setLenientEof(true).get();
            try (CSVParser parser =
                    CSVParser.parse(text.substring(0, Math.min(text.length(), SAMPLE_CHARACTERS)), lenient)) {
                parser.stream()
                        .limit(SAMPLE_RECORDS)
                        .filter(record -> record.size() > 1)
                        .forEach(record -> rowsByLength.merge(record.size(), 1, Integer::sum));
            }
            int alike = rowsByLength.values().stream().max(Integer::compare).orElse(0);
            if (alike > mostAlike) {
                mostAlike = alike;
                best = separator;
            }
        }
        return best;
    }

    private static List<CSVRecord> records(String text, String separator) throws IOException, Refusal {
        List<CSVRecord> records = new ArrayList<>();
        long cells = 0;
        try (CSVParser parser = CSVParser.parse(text, format(separator).get())) {
            for (CSVRecord record : parser) {
                if (record.stream().allMatch(String::isBlank)) {
                    continue;
                }
                records.add(record);
                cells += record.size();
                FileLimits.checkTableCells(cells);
                if (record.getRecordNumber() > EXCEL.getMaxRows()) {
                    throw Refusal.tooLarge("it has more rows than Excel can hold");
                }
            }
        } catch (UncheckedIOException openQuote) {
            long lastGood =
                    records.isEmpty() ? 0 : records.get(records.size() - 1).getRecordNumber();
            throw new Refusal("The table has a quotation mark that is never closed, after row " + lastGood
                    + ". Close or remove it, or send the table as an Excel workbook.");
        }
        return records;
    }

    private static XSSFWorkbook workbook(List<CSVRecord> records) throws Refusal {
        XSSFWorkbook workbook = new XSSFWorkbook();
        XSSFSheet sheet = workbook.createSheet(SHEET);
        sheet.setDefaultColumnWidth(18);
        for (CSVRecord record : records) {
            if (record.size() > EXCEL.getMaxColumns()
                    || record.stream().anyMatch(field -> field.length() > EXCEL.getMaxTextLength())) {
                throw Refusal.tooLarge("row " + record.getRecordNumber() + " is longer than Excel can hold");
            }
            XSSFRow row = sheet.createRow((int) record.getRecordNumber() - 1);
            for (int column = 0; column < record.size(); column++) {
                if (!record.get(column).isEmpty()) {
                    row.createCell(column).setCellValue(record.get(column));
                }
            }
        }
        return workbook;
    }

    private static CSVFormat.Builder format(String separator) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true);
    }
}
