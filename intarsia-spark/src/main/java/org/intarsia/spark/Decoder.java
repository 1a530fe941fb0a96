package org.intarsia.spark;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import org.intarsia.ArrayReader;
import org.intarsia.ArraySource;
import org.intarsia.DecodeOptions;
import org.intarsia.Execution;
import org.intarsia.IntarsiaException;
import org.intarsia.Limits;
import org.intarsia.Notice;
import org.intarsia.cli.flags.DecodeFlags;
import org.intarsia.cli.io.Pictures;
import org.intarsia.imageio.ArrayFiles;
import org.intarsia.imageio.Format;

/** Gives back pictures, arrays and folders of frames. */
record Decoder(DecodeFlags flags, DecodeOptions options, Execution execution) implements Transcoder {
    static Decoder of(DecodeFlags flags, Limits limits, Execution execution) {
        // Refuses a format that is not written.
        flags.extension();
        return new Decoder(flags, flags.toOptions().withLimits(limits), execution);
    }

    @Override
    public byte[] transcode(byte[] file, Consumer<Notice> notices) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ArrayReader reader = ArrayReader.open(file, telling(notices))) {
            ArrayFiles.write(
                    reader, Format.ofExtension(flags.extensionFor(reader)).orElseThrow(), out, notices);
        }
        return out.toByteArray();
    }

    @Override
    public void transcode(Task task) throws IOException {
        String usual = task.stem() + "." + flags.extension();
        String input = task.input(usual);
        // Resuming opens no file whose picture is there.
        if (!task.replaces() && task.target().exists(usual) && !task.needs(usual)) {
            return;
        }
        long before = task.summary().filesWritten();
        try (SeekableByteChannel file = task.source().open(input);
                ArrayReader reader = ArrayReader.open(file, telling(task::tell))) {
            if (reader.length() < file.size()) {
                if (Pictures.isPlainFile(
                        Channels.newInputStream(file.position(reader.length())).readNBytes(Integer.BYTES))) {
                    throw new IOException("another Intarsia file follows its end");
                }
                task.tell(Notice.dropped("the data after the file's end", "it is no part of the picture"));
            }
            if (flags.givesFolder(reader)) {
                writeFrames(reader, task);
            } else {
                write(reader, task, task.stem() + "." + flags.extensionFor(reader));
            }
            task.summary().read(task.summary().filesWritten() > before ? file.size() : 0);
        }
    }

    /** Damage costs only the frames that it hit. */
    private void writeFrames(ArrayReader reader, Task task) throws IOException {
        // Names are made safe for a folder that does not exist, and then moved to the tree.
        Path nowhere = Path.of(UUID.randomUUID().toString());
        List<String> names = ArrayFiles.framePaths(reader, nowhere, flags.chosenFormat(), task::tell).stream()
                .map(path ->
                        task.stem() + "/" + nowhere.relativize(path).toString().replace(File.separatorChar, '/'))
                .toList();
        if (task.source().isFolder(task.stem())) {
            for (String name : names) {
                String rival = TreeJob.stemOf(name) + "." + Pictures.CODED;
                if (task.source().exists(rival)) {
                    throw new IOException("one of its frames and " + rival + " would both be written to " + name);
                }
            }
        }
        Set<String> faults = new LinkedHashSet<>();
        for (int frame = 0; frame < names.size(); frame++) {
            try {
                write(ArrayFiles.frameOf(reader, frame), task, names.get(frame));
            } catch (IntarsiaException bad) {
                faults.add(String.valueOf(bad.getMessage()));
            }
        }
        if (!faults.isEmpty()) {
            throw new IOException(String.join("; ", faults));
        }
    }

    private static void write(ArraySource source, Task task, String output) throws IOException {
        if (task.needs(output)) {
            task.write(output, out -> {
                ArrayFiles.write(source, Format.ofName(output).orElseThrow(), out, task::tell);
                return Draft.Check.NONE;
            });
        }
    }

    private DecodeOptions telling(Consumer<Notice> notices) {
        return options.withExecution(execution.withNotices(notices));
    }
}
