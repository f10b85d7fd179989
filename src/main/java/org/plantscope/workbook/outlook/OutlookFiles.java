package org.plantscope.workbook.outlook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.poi.hmef.Attachment;
import org.apache.poi.hmef.HMEFMessage;
import org.apache.poi.hmef.attribute.MAPIAttribute;
import org.apache.poi.hsmf.MAPIMessage;
import org.apache.poi.hsmf.datatypes.AttachmentChunks;
import org.apache.poi.hsmf.datatypes.MAPIProperty;
import org.apache.poi.hsmf.datatypes.StringChunk;

/** Opens winmail.dat files and saved Outlook messages. */
public final class OutlookFiles {
    private static final byte[] WINMAIL_SIGNATURE = {0x78, (byte) 0x9F, 0x3E, 0x22};

    /** A forwarded message is a winmail.dat of its own, behind an identifier of this length. */
    private static final int IDENTIFIER_BYTES = 16;

    /** Is told of each attachment in turn. */
    public interface Receiver {
        void accept(String name, byte[] content);
    }

    private OutlookFiles() {}

    public static boolean isWinmail(byte[] content) {
        return isWinmailFrom(0, content);
    }

    /** A message forwarded inside comes out as another winmail.dat. */
    public static void unpackWinmail(byte[] content, Receiver receiver) throws IOException {
        try {
            for (Attachment attachment : new HMEFMessage(new ByteArrayInputStream(content)).getAttachments()) {
                MAPIAttribute object = attachment.getMAPIAttribute(MAPIProperty.ATTACH_DATA);
                if (object != null && isWinmailFrom(IDENTIFIER_BYTES, object.getData())) {
                    byte[] data = object.getData();
                    receiver.accept("winmail.dat", Arrays.copyOfRange(data, IDENTIFIER_BYTES, data.length));
                } else {
                    receiver.accept(name(attachment), object == null ? attachment.getContents() : object.getData());
                }
            }
        } catch (RuntimeException damage) {
            throw new IOException("The winmail.dat is damaged", damage);
        }
    }

    /** Opens a .msg file, and the messages forwarded inside it. */
    public static void unpackMessage(byte[] content, Receiver receiver) throws IOException {
        try (MAPIMessage message = new MAPIMessage(new ByteArrayInputStream(content))) {
            unpack(message, receiver);
        } catch (RuntimeException | StackOverflowError damage) {
            throw new IOException("The saved message is damaged", damage);
        }
    }

    private static void unpack(MAPIMessage message, Receiver receiver) throws IOException {
        for (AttachmentChunks attachment : message.getAttachmentFiles()) {
            if (attachment.isEmbeddedMessage()) {
                unpack(attachment.getEmbeddedMessage(), receiver);
            } else if (attachment.getAttachData() != null) {
                String name = Stream.of(attachment.getAttachLongFileName(), attachment.getAttachFileName())
                        .filter(Objects::nonNull)
                        .map(StringChunk::getValue)
                        .findFirst()
                        .orElse("");
                receiver.accept(name, attachment.getAttachData().getValue());
            }
        }
    }

    private static String name(Attachment attachment) {
        return Stream.of(attachment.getLongFilename(), attachment.getFilename())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
    }

    private static boolean isWinmailFrom(int start, byte[] content) {
        int end = start + WINMAIL_SIGNATURE.length;
        return content.length >= end
                && Arrays.equals(content, start, end, WINMAIL_SIGNATURE, 0, WINMAIL_SIGNATURE.length);
    }
}
