package org.plantscope.soak;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Optional;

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
}
