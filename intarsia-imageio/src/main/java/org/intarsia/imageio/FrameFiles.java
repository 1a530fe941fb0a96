package org.intarsia.imageio;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.intarsia.ArraySource;
import org.intarsia.FrameInfo;
import org.intarsia.IntarsiaException;
import org.intarsia.Notice;
import org.jspecify.annotations.Nullable;

/** Chooses a file for each frame. A stored name is anyone's text, so it is used only if it stays inside the folder. */
final class FrameFiles {
    private static final Notice UNSAFE = Notice.dropped(
            "the name of a frame", "it leads outside the folder or is no file's name, so the frame's number is used");

    private final ArraySource source;
    private final Path folder;
    private final @Nullable Format asked;
    private final Consumer<Notice> notices;

    /** In lower case, since many file systems make no difference. */
    private final Set<String> taken = new HashSet<>();

    FrameFiles(ArraySource source, Path folder, @Nullable Format asked, Consumer<Notice> notices) {
        this.source = source;
        this.folder = folder;
        this.asked = asked;
        this.notices = notices;
    }

    /** The frames are to be asked for in order, so that a name which occurs twice goes to the first. */
    Path pathOf(int frame) throws IOException {
        FrameInfo info = infoOf(frame);
        String digits = Integer.toString(frame);
        String number =
                "0".repeat(Integer.toString(source.layout().frames() - 1).length() - digits.length()) + digits;
        if (info.name().isPresent() && !isSafe(info.name().get())) {
            notices.accept(UNSAFE);
        }
        String name = info.name().filter(this::isSafe).orElse(number);
        Optional<Format> named = Format.ofName(name);
        Format format = asked != null
                ? asked
                : named.filter(own -> isExact(own, info)).orElse(isExact(Format.PNG, info) ? Format.PNG : Format.TIFF);
        String extension = Format.extensionOf(name);
        String stem = named.isPresent() || extension.equals("ita")
                ? name.substring(0, name.length() - extension.length() - 1)
                : name;
        String ending = named.equals(Optional.of(format))
                ? name.substring(stem.length())
                : "." + format.extensions().get(0);
        if (asked == null && named.isPresent() && named.get() != format) {
            notices.accept(
                    Notice.converted("the " + named.get() + " files", format + ", which keeps their samples exact"));
        }
        while (!taken.add((stem + ending).toLowerCase(Locale.ROOT))) {
            notices.accept(Notice.converted("a name that two frames share", "one with the frame's number"));
            stem = String.join("-", stem, number);
        }
        Path path = folder.resolve(stem + ending);
        for (Path part = path; part != null && !part.equals(folder); part = part.getParent()) {
            if (Files.isSymbolicLink(part)) {
                throw new IOException(part + " is a link, which could lead outside the folder");
            }
        }
        return path;
    }

    private FrameInfo infoOf(int frame) throws IOException {
        try {
            return source.frameInfo(frame);
        } catch (IntarsiaException damaged) {
            // Reading the frame will say so; the others can still be written.
            return FrameInfo.NONE;
        }
    }

    private boolean isExact(Format format, FrameInfo info) {
        return format != Format.JPEG && Capacity.holds(source.layout().withFrameAxes(), info, format);
    }

    private boolean isSafe(String name) {
        for (String part : name.split("[/\\\\]", -1)) {
            // Windows drops the dots and spaces that end a name.
            if (part.chars().allMatch(letter -> letter == '.' || letter == ' ')) {
                return false;
            }
        }
        try {
            return folder.getFileSystem().getPath(name).getRoot() == null;
        } catch (InvalidPathException invalid) {
            return false;
        }
    }
}
