package org.intarsia.spark;

import java.io.IOException;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.intarsia.Execution;
import org.intarsia.Limits;
import org.intarsia.cli.flags.EncodeFlags;
import org.intarsia.cli.io.Pictures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "Code a tree of pictures as .ita files.",
        footer = "  spark-submit intarsia-spark.jar encode hdfs:///depth -o hdfs:///coded --max-error 2")
final class EncodeJob extends TreeJob {
    @Mixin
    private EncodeFlags flags = new EncodeFlags();

    @Override
    Set<String> inputExtensions() {
        return Pictures.EXTENSIONS;
    }

    @Override
    String outputExtension() {
        return Pictures.CODED;
    }

    @Override
    Transcoder transcoder(Configuration hadoop, Limits limits, Execution execution) throws IOException {
        return Transcoder.encoding(flags.toRecipe(name -> new Tree(name, hadoop).read(""), limits), limits, execution);
    }
}
