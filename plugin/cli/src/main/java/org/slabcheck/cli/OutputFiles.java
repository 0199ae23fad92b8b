package org.slabcheck.cli;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;
import org.slabcheck.core.text.Text;

/** Writes files whole or not at all, and never over an input. None appears until all have been written. */
public final class OutputFiles implements AutoCloseable {
    private static final Catalog TEXT = Catalog.of(OutputFiles.class);

    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private final List<Path> inputs;
    private final Map<Path, Path> draftsByTarget = new LinkedHashMap<>();

    public OutputFiles(List<Path> inputs) {
        this.inputs = inputs;
    }

    /** Writes a draft beside the target, so that the move stays within one file system. */
    public void add(Path target, Content content) {
        try {
            Path folder = Objects.requireNonNullElse(target.toAbsolutePath().getParent(), target);
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            refuseClashes(target);
            Path draft = folder.resolve(".slabcheck-" + UUID.randomUUID() + ".tmp");
            // Files.createTempFile would leave the output readable by its owner alone.
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft, CREATE_NEW))) {
                draftsByTarget.put(target, draft);
                draft.toFile().deleteOnExit();
                content.writeTo(out);
            }
        } catch (FileAlreadyExistsException e) {
            throw InputException.inFile(String.valueOf(e.getFile()), TEXT.text("notFolder"));
        } catch (IOException e) {
            throw cannotWrite(target, e);
        } catch (UncheckedIOException e) {
            throw cannotWrite(target, Objects.requireNonNull(e.getCause()));
        }
    }

    private void refuseClashes(Path target) throws IOException {
        if (Files.isDirectory(target)) {
            throw InputException.inFile(target.toString(), TEXT.text("isFolder"));
        }
        for (Path input : inputs) {
            if (Files.exists(target) && Files.isSameFile(target, input)) {
                throw InputException.inFile(target.toString(), TEXT.text("wouldOverwrite", input));
            }
        }
        for (Path other : draftsByTarget.keySet()) {
            if (other.toFile().getCanonicalPath().equals(target.toFile().getCanonicalPath())) {
                throw InputException.inFile(target.toString(), TEXT.text("sameOutput"));
            }
        }
    }

    /** Moves every draft into place and returns the files. */
    public List<Path> publish() {
        draftsByTarget.forEach((target, draft) -> {
            try {
                Files.move(draft, target, ATOMIC_MOVE);
            } catch (IOException e) {
                throw cannotWrite(target, e);
            }
        });
        return List.copyOf(draftsByTarget.keySet());
    }

    /** Removes the drafts that were not published. */
    @Override
    public void close() {
        for (Path draft : draftsByTarget.values()) {
            try {
                Files.deleteIfExists(draft);
            } catch (IOException e) {
                throw cannotWrite(draft, e);
            }
        }
    }

    private static InputException cannotWrite(Path target, IOException cause) {
        return InputException.inFile(target.toString(), TEXT.text("cannotWrite", reason(cause)));
    }

    static Text reason(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return TEXT.text("denied");
        }
        if (cause instanceof NoSuchFileException) {
            return TEXT.text("noSuchFolder");
        }
        String words = cause instanceof FileSystemException refusal ? refusal.getReason() : cause.getMessage();
        return Text.verbatim(words == null ? cause.toString() : words);
    }
}
