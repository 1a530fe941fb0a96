package org.intarsia.cli.batch;

import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.intarsia.DecodeOptions;
import org.intarsia.Execution;
import org.intarsia.Limits;
import org.intarsia.Notice;
import org.intarsia.Picture;
import org.intarsia.cli.io.Failure;
import org.intarsia.cli.io.Input;
import org.intarsia.cli.io.Output;
import org.intarsia.cli.io.Pictures;

/**
 * One input of a batch, and what its conversion may use.
 *
 * @param outputs one for each {@link Destination}
 * @param limits to be passed to every reader: they are how large pictures come to be converted one at a time
 * @param progress what the execution tells; a conversion of several steps may silence that and tell it itself
 * @param notices for whatever is dropped or converted; the execution and the outputs tell it too
 * @param resuming whether outputs that exist are left, as --skip-existing asks
 */
public record Task(
        Input input,
        List<Output> outputs,
        Execution execution,
        Limits limits,
        DoubleConsumer progress,
        Consumer<Notice> notices,
        boolean resuming) {
    public String name() {
        return input.name();
    }

    /** Reads the whole input. */
    public byte[] bytes() throws Failure {
        return input.read();
    }

    /** Reads an input of one picture. */
    public Picture picture() throws IOException {
        return Pictures.read(bytes(), limits, OptionalInt.empty(), notices);
    }

    public Output output() {
        return outputs.get(0);
    }

    public DecodeOptions decodeOptions() {
        return DecodeOptions.DEFAULT.withLimits(limits).withExecution(execution);
    }

    /** The execution for a step that takes the work from one share to another. */
    public Execution between(double from, double to) {
        return execution.withProgress(share -> progress.accept(from + (to - from) * share));
    }

    /** Whether there is anything to write. Fails now, before the work, if writing is bound to. */
    public boolean needs(List<Output> wanted) throws Failure {
        if (resuming && wanted.stream().allMatch(Output::exists)) {
            return false;
        }
        for (Output output : wanted) {
            output.checkFree();
        }
        return true;
    }
}
