package org.intarsia.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.util.SerializableConfiguration;
import org.intarsia.cli.flags.Parsers;
import org.intarsia.cli.io.Failure;
import scala.Tuple2;

/**
 * Transcodes one partition: stems of outputs, each with the inputs that map to it. Options cannot be serialised, so the job's
 * arguments travel instead, and are parsed again.
 */
record Worker(
        Class<? extends TreeJob> kind, List<String> arguments, String from, String to, SerializableConfiguration hadoop)
        implements FlatMapFunction<Iterator<Tuple2<String, Iterable<String>>>, Summary> {
    @Override
    public Iterator<Summary> call(Iterator<Tuple2<String, Iterable<String>>> files)
            throws IOException, ReflectiveOperationException {
        TreeJob job = kind.getDeclaredConstructor().newInstance();
        Parsers.of(job).parseArgs(arguments.toArray(String[]::new));
        Transcoder transcoder = job.transcoder(hadoop.value());
        Tree source = new Tree(from, hadoop.value());
        Tree target = new Tree(to, hadoop.value());
        Summary summary = new Summary();
        while (files.hasNext()) {
            Tuple2<String, Iterable<String>> next = files.next();
            List<String> inputs = new ArrayList<>();
            next._2().forEach(inputs::add);
            Collections.sort(inputs);
            try {
                transcoder.transcode(new Task(source, inputs, target, next._1(), job.replaces(), summary));
            } catch (IOException | RuntimeException | OutOfMemoryError thrown) {
                // A task that is being killed must not blame the file.
                TaskContext.get().killTaskIfInterrupted();
                String reason = thrown instanceof OutOfMemoryError
                        ? "it does not fit in an executor's heap; raise --executor-memory"
                        : Failure.reason(thrown);
                List<String> blamed = job.stacks() ? List.of(Encoder.folderOf(inputs.get(0))) : inputs;
                blamed.forEach(input -> summary.failed(source.nameOf(input), reason));
            }
            // Nor must one whose storage failed. Spark runs it again, and drops this summary.
            source.checkSound();
            target.checkSound();
        }
        return List.of(summary).iterator();
    }
}
