package org.plantscope.solver;

/** Loads a native library on behalf of whichever class loader defines this class. See {@link JscipoptBinding}. */
final class LibraryOpener {
    private LibraryOpener() {}

    static void open(String path) {
        System.load(path);
    }
}
