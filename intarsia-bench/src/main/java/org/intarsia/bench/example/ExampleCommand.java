package org.intarsia.bench.example;

import java.io.IOException;
import java.nio.file.Path;
import org.intarsia.Picture;
import org.intarsia.cli.Subcommand;
import org.intarsia.cli.io.Output;
import org.intarsia.cli.io.Pictures;
import org.intarsia.cli.io.Streams;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes the pictures of the examples folder. */
@Command(
        description = "Render still-life.png, depth.png, mask.png and the README's depth-edge.png.",
        footer = "  bench example examples/ --force")
public final class ExampleCommand extends Subcommand {
    private static final Camera CAMERA = new Camera(640, 416);

    @Parameters(paramLabel = "FOLDER", description = "Made if it is missing.")
    private Path folder = Path.of("");

    @Option(names = "--force", description = "Replace pictures that exist.")
    private boolean force;

    @Override
    protected int run(Streams streams) throws IOException {
        save("mask.png", CAMERA.mask(), streams);
        save("depth.png", CAMERA.depth(), streams);
        save("still-life.png", CAMERA.colour(), streams);
        save("depth-edge.png", DepthEdge.draw(CAMERA.depth()), streams);
        return 0;
    }

    private void save(String name, Picture picture, Streams streams) throws IOException {
        Pictures.write(picture, "png", Output.of(folder.resolve(name), streams, force));
    }
}
