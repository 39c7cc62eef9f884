package org.qanvas.util;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Locale;
import java.util.UUID;

/**
 * Writes a file so that it is either the old one or the new one, whatever fails. Its owner, permissions and links stay.
 * Where a new file can't have them, the old one is overwritten, which only a crash at that moment can leave half done.
 */
public final class AtomicFiles {
    /** A longer chain of symbolic links is taken for a circle. */
    private static final int MOST_LINKS = 40;

    private AtomicFiles() {}

    /** Writes a file's content to a stream. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream stream) throws IOException;
    }

    /** Writes text as UTF-8. */
    public static void write(Path file, String text) throws IOException {
        write(file, stream -> stream.write(text.getBytes(UTF_8)));
    }

    /** Writes to a draft beside the file, and puts the draft in its place only when it is whole and on the disk. */
    public static void write(Path file, Content content) throws IOException {
        Path target = followLinks(file.toAbsolutePath());
        boolean replacing = Files.exists(target);
        if (replacing && !Files.isRegularFile(target)) {
            throw new FileSystemException(file.toString(), null, "it is not a regular file");
        }
        if (replacing && !Files.isWritable(target)) {
            throw new AccessDeniedException(file.toString());
        }
        Path draft = target.resolveSibling(".qanvas-" + UUID.randomUUID() + ".tmp");
        try {
            boolean draftCanStandIn;
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                draftCanStandIn = !replacing || copyAttributes(draft, target);
                content.writeTo(Channels.newOutputStream(channel));
                channel.force(true);
            }
            if (draftCanStandIn) {
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            } else {
                overwrite(target, Files.readAllBytes(draft));
            }
        } finally {
            if (Files.exists(draft)) {
                Files.delete(draft);
            }
        }
    }

    /** The file that a chain of symbolic links ends at, whether or not it exists yet. */
    private static Path followLinks(Path file) throws IOException {
        Path target = file;
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new FileSystemException(file.toString(), null, "its links go round in a circle");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    /** Gives a draft the owner, group and permissions of a file. False if it still couldn't stand in for that file. */
    private static boolean copyAttributes(Path draft, Path file) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        if (view == null) {
            return true;
        }
        PosixFileAttributes old = Files.readAttributes(file, PosixFileAttributes.class);
        view.setPermissions(old.permissions());
        try {
            view.setGroup(old.group());
            view.setOwner(old.owner());
        } catch (FileSystemException notAllowed) {
            return false;
        }
        // A file's other names, its hard links, would keep the old content.
        return !file.getFileSystem().supportedFileAttributeViews().contains("unix")
                || Files.getAttribute(file, "unix:nlink").equals(1);
    }

    /** Writes into the file itself, and puts its old content back if that fails. */
    private static void overwrite(Path file, byte[] content) throws IOException {
        byte[] old = Files.readAllBytes(file);
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            try {
                replaceContent(channel, content);
            } catch (IOException failure) {
                replaceContent(channel, old);
                throw failure;
            }
        }
    }

    /** Makes some bytes the whole of a file, and waits until they are on the disk. */
    private static void replaceContent(FileChannel channel, byte[] content) throws IOException {
        Channels.newOutputStream(channel.position(0)).write(content);
        channel.truncate(content.length).force(true);
    }

    /** The sentences that report a failed write. */
    public static String failure(Path file, IOException failure) {
        return file + " can't be written: " + reason(failure) + ". Nothing in it was changed. Choose another place.";
    }

    /** Why a file operation failed, in a few plain words. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? "the system gave no reason" : reason.toLowerCase(Locale.ROOT);
    }
}
