package org.intarsia.spark;

import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.intarsia.Execution;
import org.intarsia.Limits;
import org.intarsia.cli.flags.DecodeFlags;
import org.intarsia.cli.io.Pictures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "Turn a tree of .ita files back into pictures.",
        footer = "  spark-submit intarsia-spark.jar decode hdfs:///coded -o hdfs:///depth --format tiff")
final class DecodeJob extends TreeJob {
    @Mixin
    private DecodeFlags flags = new DecodeFlags();

    @Override
    Set<String> inputExtensions() {
        return Set.of(Pictures.CODED);
    }

    @Override
    Transcoder transcoder(Configuration hadoop, Limits limits, Execution execution) {
        return Decoder.of(flags, limits, execution);
    }
}
