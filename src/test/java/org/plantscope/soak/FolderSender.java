package org.plantscope.soak;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/** Saves as Excel does, or copies in two halves with a pause. */
record FolderSender(Path folder) implements Sender {
    @Override
    public void send(Parcel parcel) throws Exception {
        Path file = folder.resolve(parcel.fileName());
        byte[] content = parcel.content();
        if (parcel.number() % 2 == 0) {
            Files.move(Files.write(folder.resolve("A" + parcel.number()), content), file);
        } else {
            Files.write(file, Arrays.copyOf(content, content.length / 2));
            Thread.sleep(500);
            Files.write(
                    file, Arrays.copyOfRange(content, content.length / 2, content.length), StandardOpenOption.APPEND);
        }
    }

    @Override
    public Optional<byte[]> collect(Parcel parcel) throws Exception {
        Path answer = folder.resolve("Results").resolve(parcel.answerName());
        return Files.exists(answer) ? Optional.of(Files.readAllBytes(answer)) : Optional.empty();
    }

    @Override
    public boolean withdraw(Parcel parcel) throws Exception {
        return isTakenAway(parcel) && Files.deleteIfExists(folder.resolve(parcel.fileName()));
    }

    @Override
    public boolean showsCancelled(Parcel parcel) throws Exception {
        Path note = folder.resolve("Results").resolve(parcel.stem() + " - please read.txt");
        return Files.notExists(note.resolveSibling(parcel.stem() + " - working.txt"))
                && (isTakenAway(parcel)
                        || (Files.exists(note) && Files.readString(note).contains("cancelled")));
    }

    static boolean isTakenAway(Parcel parcel) {
        return parcel.isEndless() && parcel.number() / 40 % 2 == 0;
    }

    /** What must be in Results in the end. */
    static Stream<String> left(Parcel parcel) {
        return isTakenAway(parcel)
                ? Stream.empty()
                : Stream.of(parcel.isEndless() ? parcel.stem() + " - please read.txt" : parcel.answerName());
    }
}
