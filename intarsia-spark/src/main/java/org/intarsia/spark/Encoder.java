package org.intarsia.spark;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.apache.hadoop.fs.FileUtil;
import org.intarsia.ArrayReader;
import org.intarsia.ArraySource;
import org.intarsia.DecodeOptions;
import org.intarsia.Execution;
import org.intarsia.Limits;
import org.intarsia.Notice;
import org.intarsia.cli.flags.Recipe;
import org.intarsia.cli.io.Failure;
import org.intarsia.cli.io.Pictures;
import org.intarsia.imageio.ArrayFiles;
import org.intarsia.imageio.common.MemoryChannel;

/** Codes pictures and arrays; or, if it stacks, the pictures of each folder as one file. */
record Encoder(Recipe recipe, Limits limits, Execution execution, boolean stacks) implements Transcoder {
    @Override
    public byte[] transcode(byte[] file, Consumer<Notice> notices) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ArraySource source = recipe.open(new MemoryChannel(file), limits, notices)) {
            recipe.write(source, out, execution.withNotices(notices));
        }
        return out.toByteArray();
    }

    @Override
    public void transcode(Task task) throws IOException {
        String output = task.stem() + "." + Pictures.CODED;
        if (stacks) {
            if (task.needs(output)) {
                encodeStack(task, output);
            }
            return;
        }
        String input = task.input(output);
        if (task.needs(output)) {
            try (ArraySource source = recipe.open(task.source().open(input), limits, task::tell)) {
                encode(source, task, output);
            }
            task.summary().read(task.source().size(input));
        }
    }

    /** The frames are read twice, to code and to verify, so they are fetched to the executor's disk. */
    private void encodeStack(Task task, String output) throws IOException {
        String from = folderOf(task.inputs().get(0));
        if (task.inputs().stream().anyMatch(input -> !folderOf(input).equals(from))) {
            throw new IOException("the pictures of two folders would both be written to " + output);
        }
        Path folder = task.source().guarded(from, () -> Files.createTempDirectory("intarsia"));
        try {
            long size = 0;
            for (String input : task.inputs()) {
                Path copy = folder.resolve(input.substring(from.length()));
                try (InputStream in = Channels.newInputStream(task.source().open(input))) {
                    size += task.source().guarded(input, () -> Files.copy(in, copy));
                }
            }
            try (ArraySource source = recipe.trimmed(ArrayFiles.open(folder, limits, task::tell))) {
                encode(source, task, output);
            }
            task.summary().read(size);
        } catch (IOException | IllegalArgumentException unfit) {
            throw new IOException(Failure.reason(unfit).replace(folder + File.separator, ""), unfit);
        } finally {
            FileUtil.fullyDelete(folder.toFile());
        }
    }

    private void encode(ArraySource source, Task task, String output) throws IOException {
        DecodeOptions decoding = DecodeOptions.DEFAULT.withLimits(limits).withExecution(execution);
        task.write(output, out -> {
            OptionalDouble psnr =
                    recipe.write(source, out, execution.withNotices(task::tell)).psnr();
            return stored -> recipe.verify(source, psnr, () -> ArrayReader.open(stored, decoding));
        });
    }

    /** With its closing slash, unless it is the root. */
    static String folderOf(String file) {
        return file.substring(0, file.lastIndexOf('/') + 1);
    }
}
