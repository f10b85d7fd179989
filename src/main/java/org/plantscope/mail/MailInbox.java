package org.plantscope.mail;

import jakarta.mail.FetchProfile;
import jakarta.mail.Flags;
import jakarta.mail.Folder;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.UIDFolder;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.angus.mail.imap.IMAPFolder;
import org.eclipse.angus.mail.imap.IMAPMessage;
import org.eclipse.angus.mail.imap.IMAPStore;

/** The mailbox, open for one round. Whatever is in the inbox is still to do, whether or not a person has read it. */
final class MailInbox implements AutoCloseable {
    private final IMAPStore store;
    private final IMAPFolder folder;

    MailInbox(IMAPStore store) throws MessagingException {
        this.store = store;
        this.folder = (IMAPFolder) store.getFolder("INBOX");
        folder.open(Folder.READ_WRITE);
    }

    /** Oldest first, each under a name that no other message of this mailbox has. */
    Map<String, IMAPMessage> waiting() throws MessagingException {
        Message[] messages = folder.getMessages();
        FetchProfile profile = new FetchProfile();
        profile.add(UIDFolder.FetchProfileItem.UID);
        profile.add(FetchProfile.Item.FLAGS);
        profile.add(FetchProfile.Item.SIZE);
        folder.fetch(messages, profile);
        Map<String, IMAPMessage> waiting = new LinkedHashMap<>();
        for (Message message : messages) {
            if (!message.isExpunged() && !message.isSet(Flags.Flag.DELETED)) {
                waiting.put(folder.getUIDValidity() + "/" + folder.getUID(message), (IMAPMessage) message);
            }
        }
        return waiting;
    }

    /** The headers of the last messages to have arrived of those on the shelves, oldest first. */
    List<MimeMessage> newestShelved(int most) throws MessagingException, IOException {
        List<Map.Entry<Instant, MimeMessage>> found = new ArrayList<>();
        for (Shelf shelf : Shelf.values()) {
            try (Folder shelved = folderFor(shelf)) {
                shelved.open(Folder.READ_ONLY);
                int count = shelved.getMessageCount();
                for (int number = Math.max(1, count - most + 1); number <= count; number++) {
                    IMAPMessage message = (IMAPMessage) shelved.getMessage(number);
                    Instant arrived = Optional.ofNullable(message.getReceivedDate())
                            .map(Date::toInstant)
                            .orElse(Instant.EPOCH);
                    found.add(Map.entry(arrived, new Arrival(shelf.name(), message).headers()));
                }
            }
        }
        return found.stream()
                .sorted(Map.Entry.comparingByKey())
                .skip(Math.max(0, found.size() - most))
                .map(Map.Entry::getValue)
                .toList();
    }

    void move(Message message, Shelf shelf) throws MessagingException {
        Message[] one = {message};
        Folder target = folderFor(shelf);
        if (store.hasCapability("MOVE")) {
            folder.moveMessages(one, target);
            return;
        }
        folder.copyMessages(one, target);
        message.setFlag(Flags.Flag.DELETED, true);
        // A plain expunge would also destroy what other people have only marked as deleted.
        if (store.hasCapability("UIDPLUS")) {
            folder.expunge(one);
        }
    }

    /** Makes the folder if it is not there. */
    Folder folderFor(Shelf shelf) throws MessagingException {
        Folder[] homes = store.getPersonalNamespaces();
        Folder target = homes.length == 0 || homes[0].getFullName().isEmpty()
                ? store.getFolder(shelf.folderName())
                : homes[0].getFolder(shelf.folderName());
        if (!target.exists()) {
            if (!target.create(Folder.HOLDS_MESSAGES)) {
                throw new MessagingException(
                        "the folder \"" + shelf.folderName() + "\" could not be made; make it by hand");
            }
            target.setSubscribed(true);
        }
        return target;
    }

    boolean isOpen() {
        return folder.isOpen();
    }

    @Override
    public void close() throws MessagingException {
        if (folder.isOpen()) {
            folder.close(false);
        }
    }
}
