package org.intarsia.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.intarsia.ArraySource;
import org.intarsia.IntarsiaException;
import org.intarsia.cli.batch.Outcome;
import org.intarsia.cli.batch.Task;
import org.intarsia.cli.io.Failure;
import org.intarsia.cli.io.Output;
import org.intarsia.cli.io.Pictures;
import org.intarsia.cli.text.Words;
import org.intarsia.imageio.ArrayFiles;
import org.intarsia.imageio.Format;
import org.jspecify.annotations.Nullable;

/** Writes each frame of a stack as a file of its own. Damage costs only the frames that it hit. */
record FrameFolder(
        ArraySource source, Path folder, @Nullable Format format, Task task) {
    Outcome write() throws IOException {
        List<Output> outputs = ArrayFiles.framePaths(source, folder, format, task.notices()).stream()
                .map(task.output()::at)
                .toList();
        BitSet needed = new BitSet();
        for (int frame = 0; frame < outputs.size(); frame++) {
            needed.set(frame, task.needs(List.of(outputs.get(frame))));
        }
        if (needed.isEmpty()) {
            return Outcome.SKIPPED;
        }
        long size = 0;
        int written = 0;
        Set<String> faults = new LinkedHashSet<>();
        for (int frame = needed.nextSetBit(0); frame >= 0; frame = needed.nextSetBit(frame + 1)) {
            Output output = outputs.get(frame);
            try {
                size += Pictures.write(ArrayFiles.frameOf(source, frame), Format.extensionOf(output.name()), output);
                written++;
            } catch (IntarsiaException bad) {
                if (written == 0 && Failure.isOverALimit(bad)) {
                    throw bad;
                }
                faults.add(String.valueOf(bad.getMessage()));
            }
        }
        if (!faults.isEmpty()) {
            throw new Failure(
                    task.name(),
                    String.join("; ", faults) + "; wrote " + Words.grouped(written) + " of "
                            + Words.count(needed.cardinality(), "frame") + " to " + folder);
        }
        return new Outcome(size, Words.shape(source), "", folder + File.separator);
    }
}
