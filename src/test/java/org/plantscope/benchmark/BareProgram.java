package org.plantscope.benchmark;

import com.google.ortools.Loader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** The least that any such program must do: load the solver, and open and save the workbook. */
final class BareProgram {
    private BareProgram() {}

    public static void main(String[] arguments) throws IOException {
        Loader.loadNativeLibraries();
        try (InputStream in = Files.newInputStream(Path.of(arguments[0]));
                XSSFWorkbook workbook = new XSSFWorkbook(in);
                OutputStream out = Files.newOutputStream(Path.of(arguments[1]))) {
            workbook.write(out);
        }
    }
}
