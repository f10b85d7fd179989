package org.plantscope.mail;

/** Where a message goes when it leaves the inbox. Nothing is ever deleted. */
enum Shelf {
    HANDLED("Plantscope handled"),
    IGNORED("Plantscope ignored");

    private final String folderName;

    Shelf(String folderName) {
        this.folderName = folderName;
    }

    String folderName() {
        return folderName;
    }
}
