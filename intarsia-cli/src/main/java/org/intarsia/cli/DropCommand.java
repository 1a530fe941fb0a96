package org.intarsia.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.intarsia.Intarsia;
import org.intarsia.cli.batch.Batch;
import org.intarsia.cli.batch.Destination;
import org.intarsia.cli.batch.Outcome;
import org.intarsia.cli.batch.Task;
import org.intarsia.cli.io.Failure;
import org.intarsia.cli.io.Pictures;
import org.intarsia.cli.io.Streams;
import org.intarsia.cli.io.UsageException;
import org.intarsia.cli.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Take packets out of a stream, as a poor link would.",
        footer = {
            "  intarsia drop stream.ita --loss 0.1 -o received.ita",
            "  intarsia drop stream.ita --loss 0.3 --burst 4 --seed 7 -o received.ita"
        })
final class DropCommand extends Subcommand {
    @Option(
            names = "--loss",
            paramLabel = "P",
            required = true,
            description = "The share to lose, from 0 to 1, rounded to whole packets. One always survives.")
    private double loss;

    @Option(names = "--burst", paramLabel = "N", description = "Lose packets in runs of N. Default: 1.")
    private int burst = 1;

    @Option(names = "--seed", paramLabel = "S", description = "The same seed loses the same packets. Default: 0.")
    private long seed;

    @Mixin
    private Batch batch = new Batch();

    @Override
    protected int run(Streams streams) throws IOException {
        UsageException.require(loss >= 0 && loss <= 1, "--loss must be from 0 to 1, not " + loss);
        UsageException.require(burst >= 1, "--burst must be at least 1, not " + burst);
        Destination destination = batch.destination(Pictures.CODED).marked("dropped");
        return batch.run(streams, Set.of(Pictures.CODED), List.of(destination), this::drop);
    }

    private Outcome drop(Task task) throws IOException {
        byte[] stream = task.bytes();
        int size = Intarsia.inspect(stream, task.limits()).packets().size();
        if (size == 0) {
            throw new Failure(task.name(), "it is not a packet stream; encode --packet-size writes one");
        }
        if (stream.length % size != 0) {
            throw new Failure(task.name(), "it is not a whole number of " + size + "-byte packets");
        }
        int count = stream.length / size;
        ByteArrayOutputStream kept = new ByteArrayOutputStream();
        for (int index : new Link(loss, burst, seed).survivors(count)) {
            kept.write(stream, index * size, size);
        }
        task.output().write(kept.toByteArray());
        return new Outcome(
                kept.size(), "dropped " + (count - kept.size() / size) + " of " + Words.count(count, "packet"));
    }
}
