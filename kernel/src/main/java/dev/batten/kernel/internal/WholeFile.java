package dev.batten.kernel.internal;

import dev.batten.core.internal.Interrupts;
import dev.batten.spi.FormatException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;

/** Writes a file whole or not at all: into a draft beside it, which takes its place once complete. */
public final class WholeFile {
    /** What goes into the file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** The links that Linux follows in one path before it calls them a loop. */
    private static final int MOST_LINKS = 40;

    private WholeFile() {}

    /** A link stays a link, and a file that is replaced keeps its permissions. Each error names {@code path}. */
    public static void write(Path path, Content content) throws IOException {
        if (Files.isDirectory(path)) {
            throw new FileSystemException(path.toString(), null, "it is a folder, not a file");
        }
        try {
            if (Files.exists(path) && !Files.isRegularFile(path)) {
                fill(path, content); // A pipe or a device must not be replaced.
            } else {
                replace(followLinks(path.toAbsolutePath()), content);
            }
        } catch (FormatException e) {
            throw e;
        } catch (IOException e) {
            throw named(path.toString(), e);
        }
    }

    private static void replace(Path target, Content content) throws IOException {
        boolean exists = Files.exists(target);
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        Path draft = createDraft(target);
        try {
            if (exists) {
                copyAccess(target, draft);
            }
            fill(draft, content);
            Interrupts.check();
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void fill(Path file, Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.WRITE))) {
            content.writeTo(out);
        }
    }

    /** Unlike {@code toRealPath}, this also follows a link to a file that is yet to be made. */
    private static Path followLinks(Path path) throws IOException {
        Path target = path;
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new FileSystemException(path.toString(), null, "its links form a loop");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    /** {@code createTempFile} would make a file that only its owner can read. */
    private static Path createDraft(Path target) throws IOException {
        for (int number = 1; ; number++) {
            try {
                return Files.createFile(target.resolveSibling(
                        ".batten-" + Thread.currentThread().getId() + "-" + number + ".tmp"));
            } catch (FileAlreadyExistsException taken) {
                // Another writer has that one.
            }
        }
    }

    private static void copyAccess(Path from, Path to) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (view == null) {
            return;
        }
        PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
        try {
            view.setPermissions(old.permissions());
            view.setGroup(old.group());
            view.setOwner(old.owner());
        } catch (FileSystemException notAllowed) {
            // Only the superuser may give a file away, and some file systems have no permissions to set.
        }
    }

    /** The system's error names the draft, or no file at all. */
    private static FileSystemException named(String file, IOException cause) {
        FileSystemException error;
        if (cause instanceof NoSuchFileException) {
            error = new NoSuchFileException(file, null, "its folder does not exist");
        } else if (cause instanceof AccessDeniedException) {
            error = new AccessDeniedException(file, null, "there is no permission to write it");
        } else {
            String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
            error = new FileSystemException(file, null, "it could not be written: " + reason);
        }
        error.initCause(cause);
        return error;
    }
}
