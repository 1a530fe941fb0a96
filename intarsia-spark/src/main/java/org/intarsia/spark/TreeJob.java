package org.intarsia.spark;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.intarsia.Execution;
import org.intarsia.Limits;
import org.intarsia.cli.Subcommand;
import org.intarsia.cli.flags.LimitFlags;
import org.intarsia.cli.io.Failure;
import org.intarsia.cli.io.Pictures;
import org.intarsia.cli.io.Streams;
import org.intarsia.cli.io.UsageException;
import org.intarsia.spark.Listing.Entry;
import org.intarsia.spark.Listing.Kind;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import scala.Tuple2;

/** The driver's side of both jobs: list the tree, spread its files over tasks, and write the manifest. */
abstract class TreeJob extends Subcommand {
    static final String MANIFEST = "_failures.jsonl";

    /** Few enough that losing a task costs little, many enough that starting one does too. */
    private static final int FILES_PER_TASK = 500;

    private static final int TASKS_PER_CORE = 4;

    private static final int MANIFEST_ATTEMPTS = 3;

    @Parameters(paramLabel = "IN", description = "A folder, as a Hadoop path.")
    private String input = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "The folder that mirrors it. Default: IN itself.")
    private @Nullable String output;

    @Option(
            names = {"-f", "--force"},
            description = "Replace outputs that exist.")
    private boolean force;

    @Option(names = "--skip-existing", description = "Leave outputs that exist, to resume. The default.")
    private boolean skipExisting;

    @Option(names = "--verify", description = "Read each file back and check it, before it appears. Always on.")
    boolean verify;

    @Option(names = "--quiet", description = "Print no summary.")
    private boolean quiet;

    @Option(names = "--threads", paramLabel = "N", description = "For each task; match spark.task.cpus. Default: 1.")
    private int threads = 1;

    @Mixin
    private LimitFlags limits = new LimitFlags();

    @Spec
    private CommandSpec spec = CommandSpec.create();

    /** The extensions of the files to take. */
    abstract Set<String> inputExtensions();

    /** Whether the files of a folder make one output. */
    boolean stacks() {
        return false;
    }

    /** A name without its extension, which may have two parts, as .nii.gz has. */
    static String stemOf(String file) {
        return file.substring(0, file.length() - Pictures.extensionOf(file).length() - 1);
    }

    abstract Transcoder transcoder(Configuration hadoop, Limits limits, Execution execution) throws IOException;

    final Transcoder transcoder(Configuration hadoop) throws IOException {
        return transcoder(
                hadoop, limits.toLimits(), UsageException.checking(() -> Execution.DEFAULT.withThreads(threads)));
    }

    final boolean replaces() {
        return force;
    }

    @Override
    protected final int run(Streams streams) throws IOException {
        UsageException.require(!force || !skipExisting, "--force and --skip-existing exclude each other");
        JavaSparkContext spark = JavaSparkContext.fromSparkContext(
                SparkSession.builder().getOrCreate().sparkContext());
        Configuration hadoop = spark.hadoopConfiguration();
        // Bad flags end the job here, rather than in every task.
        transcoder(hadoop);
        Tree source = Failure.blame(input, () -> new Tree(input, hadoop));
        String folder = output == null ? input : output;
        Tree target = Failure.blame(folder, () -> new Tree(folder, hadoop));
        if (!source.isFolder("")) {
            throw new Failure(input, "no such folder");
        }
        // Learn now, not from every file, if the output cannot be written. Only a job that ends leaves a manifest.
        writeManifest(target, new Summary());
        target.delete(MANIFEST);
        Summary summary;
        try {
            summary = transcode(spark, source, target);
        } catch (SparkException aborted) {
            throw new IOException(causeOf(aborted) + "; run the job again to resume", aborted);
        }
        writeManifest(target, summary);
        summary.notices().forEach(streams::complain);
        if (!quiet) {
            streams.err().println(summary + ", listed in " + target.nameOf(MANIFEST));
        }
        return 0;
    }

    private Summary transcode(JavaSparkContext spark, Tree source, Tree target) throws Failure, SparkException {
        SerializableConfiguration hadoop = new SerializableConfiguration(spark.hadoopConfiguration());
        JavaRDD<Entry> entries = new Listing(source.root(), inputExtensions(), hadoop).entries(spark);
        List<Entry> unreadable =
                entries.filter(entry -> entry.kind() == Kind.UNREADABLE).collect();
        JavaRDD<String> files =
                entries.filter(entry -> entry.kind() == Kind.WANTED).map(Entry::name);
        long count = files.count();
        if (count == 0 && unreadable.isEmpty()) {
            throw new Failure(
                    input, "it holds no file ending in ." + String.join(", .", new TreeSet<>(inputExtensions())));
        }
        long tasks = Math.max(
                count / FILES_PER_TASK + 1, Math.min(count, (long) TASKS_PER_CORE * spark.defaultParallelism()));
        boolean stacks = stacks();
        String own = source.ownName();
        List<String> arguments = List.copyOf(spec.commandLine().getParseResult().originalArgs());
        Summary summary = files.mapToPair(name -> new Tuple2<>(stacks ? stackOf(name, own) : stemOf(name), name))
                .groupByKey((int) tasks)
                .mapPartitions(new Worker(getClass(), arguments, source.root(), target.root(), hadoop))
                .reduce(Summary::add);
        unreadable.forEach(entry -> summary.failed(source.nameOf(entry.name()), entry.fault()));
        summary.hidden(entries.filter(entry -> entry.kind() == Kind.HIDDEN).count());
        return summary;
    }

    /** A stack is named for its folder. */
    private static String stackOf(String file, String root) {
        return file.contains("/") ? file.substring(0, file.lastIndexOf('/')) : root;
    }

    private static String causeOf(SparkException aborted) {
        for (Throwable cause = aborted; cause != null; cause = cause.getCause()) {
            if (cause instanceof StorageFault) {
                return String.valueOf(cause.getMessage());
            }
        }
        return String.valueOf(aborted.getMessage()).lines().findFirst().orElse("");
    }

    /** No task does this, so nothing else would try it again. */
    private static void writeManifest(Tree target, Summary summary) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                Draft.publish(target, MANIFEST, out -> {
                    out.write(summary.manifest());
                    return Draft.Check.NONE;
                });
                target.delete(Draft.FOLDER);
                return;
            } catch (StorageFault fault) {
                if (attempt == MANIFEST_ATTEMPTS) {
                    throw fault;
                }
            }
        }
    }
}
