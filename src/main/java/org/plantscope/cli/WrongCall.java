package org.plantscope.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** The command cannot be carried out as it was given. The message names the remedy. */
final class WrongCall extends Exception {
    WrongCall(String message) {
        super(message);
    }

    static WrongCall cannotRead(Path file, IOException cause) {
        return new WrongCall(
                "Cannot read " + file + " (" + reason(cause) + "). Give the name of a workbook that you can open.");
    }

    static WrongCall cannotWrite(Path file, IOException cause) {
        // Windows refuses a file that Excel holds open in the same words as one that is barred.
        String remedy = Files.isRegularFile(file)
                ? "If it is open in Excel or another program, close it and try again. Otherwise choose another place."
                : "Choose another place.";
        return new WrongCall("Cannot write " + file + " (" + reason(cause) + "). " + remedy);
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        String reason = cause instanceof FileSystemException named ? named.getReason() : cause.getMessage();
        return Objects.requireNonNullElse(reason, "the system gave no reason").strip();
    }
}
