package org.intarsia.spark;

import java.io.IOException;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.intarsia.Execution;
import org.intarsia.Limits;
import org.intarsia.cli.flags.EncodeFlags;
import org.intarsia.cli.flags.Recipe;
import org.intarsia.cli.io.Pictures;
import org.intarsia.cli.io.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Code a tree of pictures as .ita files.",
        footer = "  spark-submit intarsia-spark.jar encode hdfs:///depth -o hdfs:///coded --max-error 2")
final class EncodeJob extends TreeJob {
    @Mixin
    private EncodeFlags flags = new EncodeFlags();

    @Option(names = "--stack", description = "Make one file of the pictures in each folder.")
    private boolean stack;

    @Override
    Set<String> inputExtensions() {
        return Pictures.EXTENSIONS;
    }

    @Override
    Transcoder transcoder(Configuration hadoop, Limits limits, Execution execution) throws IOException {
        Recipe recipe = flags.toRecipe(name -> new Tree(name, hadoop).read(""), limits);
        UsageException.require(!stack || recipe.frame().isEmpty(), "--stack and --frame exclude each other");
        return new Encoder(recipe, limits, execution, stack);
    }

    @Override
    boolean stacks() {
        return stack;
    }
}
