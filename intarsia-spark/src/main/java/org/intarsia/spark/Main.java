package org.intarsia.spark;

import org.apache.spark.sql.SparkSession;
import org.intarsia.cli.Program;
import org.intarsia.cli.io.Streams;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The job, for spark-submit. */
@Command(usageHelpWidth = 100, description = "Transcodes a tree of files on any Hadoop file system.")
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private Main() {}

    public static void main(String[] arguments) {
        int exit = program().run(Streams.ofProcess(), arguments);
        if (SparkSession.getDefaultSession().isDefined()) {
            SparkSession.getDefaultSession().get().stop();
        }
        // YARN takes any call of exit, even with 0, for a failure.
        if (exit != 0) {
            System.exit(exit);
        }
    }

    static Program program() {
        return new Program("intarsia-spark", Main::new)
                .with("encode", EncodeJob::new)
                .with("decode", DecodeJob::new);
    }
}
