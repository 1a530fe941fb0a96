package org.intarsia.cli.batch;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.intarsia.cli.io.Failure;
import org.intarsia.cli.io.Input;
import org.intarsia.cli.io.Pictures;
import org.intarsia.cli.io.UsageException;
import org.jspecify.annotations.Nullable;

/**
 * Where outputs go.
 *
 * @param argument a file, a folder, "-", or null for beside each input
 * @param extension what replaces an input's extension, without its first dot
 */
public record Destination(@Nullable String argument, String extension) {
    /** Whether outputs take their names from the inputs, so that there is room for many. */
    public boolean derivesNames() throws Failure {
        return argument == null
                || argument.endsWith("/")
                || argument.endsWith(File.separator)
                || (!argument.equals(Input.STANDARD) && Files.isDirectory(Input.pathOf(argument)));
    }

    /** The same place, with the extension of the format that a flag names, or else that the file's name does. */
    public Destination forPictures(@Nullable String format) throws Failure {
        String named = argument == null || derivesNames()
                ? ""
                : Pictures.extensionOf(String.valueOf(Input.pathOf(argument).getFileName()));
        String chosen = format != null ? format.toLowerCase(Locale.ROOT) : named.isEmpty() ? extension : named;
        Pictures.checkWritable(chosen, named);
        return new Destination(argument, chosen);
    }

    /** For outputs of the same kind as the inputs: one that goes beside its input is named NAME.mark.EXTENSION. */
    public Destination marked(String mark) {
        return argument == null ? new Destination(null, mark + "." + extension) : this;
    }

    /** The output of a file whose place in the mirrored tree is {@code relative}; null is standard output. */
    @Nullable
    Path pathFor(Path input, Path relative) throws Failure {
        if (argument == null) {
            return renamed(input, input);
        }
        return derivesNames() ? renamed(Input.pathOf(argument).resolve(relative), input) : pathForStandardInput();
    }

    @Nullable
    Path pathForStandardInput() throws Failure {
        if (argument == null || argument.equals(Input.STANDARD)) {
            return null;
        }
        UsageException.require(!derivesNames(), "standard input has no name, so its output cannot be a folder");
        return Input.pathOf(argument);
    }

    private Path renamed(Path file, Path input) throws Failure {
        String name = String.valueOf(file.getFileName());
        if (!Input.pathOf(name).equals(file.getFileName())) {
            throw new Failure(name, "its name is not valid in this locale's character set; rename it");
        }
        String old = Files.isDirectory(input) ? "" : Pictures.extensionOf(name);
        String stem = old.isEmpty() && (!name.endsWith(".") || name.length() == 1)
                ? name
                : name.substring(0, name.length() - old.length() - 1);
        return file.resolveSibling(Input.pathOf(stem + "." + extension));
    }
}
