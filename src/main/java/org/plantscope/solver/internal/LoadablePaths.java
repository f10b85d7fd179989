package org.plantscope.solver.internal;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryFlag;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.UserPrincipal;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Where native libraries can be loaded from. On Windows, Java passes their path to LoadLibraryA in the system's code
 * page, so a profile such as that of Łucja on an English system cannot hold them. A short 8.3 name is no way round:
 * Java expands it first.
 */
public final class LoadablePaths {
    private final Charset codePage;
    private final Map<String, String> environment;

    LoadablePaths(Charset codePage, Map<String, String> environment) {
        this.codePage = codePage;
        this.environment = environment;
    }

    public static LoadablePaths onThisSystem() {
        boolean windows = System.getProperty("os.name", "").startsWith("Windows");
        Map<String, String> environment = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        environment.putAll(System.getenv());
        return new LoadablePaths(windows ? codePage() : StandardCharsets.UTF_8, environment);
    }

    private static Charset codePage() {
        try {
            return Charset.forName(System.getProperty("sun.jnu.encoding", ""));
        } catch (IllegalArgumentException unknown) {
            return StandardCharsets.US_ASCII;
        }
    }

    /** The folder itself if Java can load from it, or else one of this user's own outside their profile. */
    public Path orInPlaceOf(Path folder) throws IOException {
        if (canSpell(folder)) {
            return folder;
        }
        String name =
                "Plantscope-" + HexFormat.of().toHexDigits(folder.toString().hashCode());
        IOException failure = new IOException("Java cannot load a library from a path with the letters of " + folder);
        for (String variable : List.of("ProgramData", "PUBLIC")) {
            Optional<Path> parent =
                    Optional.ofNullable(environment.get(variable)).map(Path::of).filter(this::canSpell);
            try {
                if (parent.isPresent()) {
                    return claim(parent.get().resolve(name));
                }
            } catch (IOException unusable) {
                failure.addSuppressed(unusable);
            }
        }
        throw failure;
    }

    private boolean canSpell(Path folder) {
        return codePage.newEncoder().canEncode(folder.toAbsolutePath().toString());
    }

    /** Everyone may write in these places, and nobody else must be able to put code where we will run it. */
    private static Path claim(Path folder) throws IOException {
        boolean fresh = Files.notExists(folder, LinkOption.NOFOLLOW_LINKS);
        if (fresh) {
            Files.createDirectory(folder);
        }
        UserPrincipal owner = Files.getOwner(folder, LinkOption.NOFOLLOW_LINKS);
        if (Files.isSymbolicLink(folder) || !owner.equals(ownerOfNewFiles(folder))) {
            throw new IOException(folder + " belongs to someone else");
        }
        AclFileAttributeView access = Files.getFileAttributeView(folder, AclFileAttributeView.class);
        if (fresh && access != null) {
            access.setAcl(List.of(AclEntry.newBuilder()
                    .setType(AclEntryType.ALLOW)
                    .setPrincipal(owner)
                    .setPermissions(EnumSet.allOf(AclEntryPermission.class))
                    .setFlags(AclEntryFlag.FILE_INHERIT, AclEntryFlag.DIRECTORY_INHERIT)
                    .build()));
        }
        return folder;
    }

    private static UserPrincipal ownerOfNewFiles(Path folder) throws IOException {
        Path probe = Files.createTempFile(folder, "owner", null);
        try {
            return Files.getOwner(probe);
        } finally {
            Files.delete(probe);
        }
    }
}
