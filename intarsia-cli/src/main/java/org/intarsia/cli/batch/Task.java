package org.intarsia.cli.batch;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.intarsia.DecodeOptions;
import org.intarsia.Execution;
import org.intarsia.Limits;
import org.intarsia.cli.io.Output;

/**
 * One input of a batch, and what its conversion may use.
 *
 * @param outputs one for each {@link Destination}
 * @param limits to be passed to every reader: they are how large pictures come to be converted one at a time
 * @param progress what the execution tells; a conversion of several steps may silence that and tell it itself
 */
public record Task(
        String name, byte[] bytes, List<Output> outputs, Execution execution, Limits limits, DoubleConsumer progress) {
    public Output output() {
        return outputs.get(0);
    }

    public DecodeOptions decodeOptions() {
        return DecodeOptions.DEFAULT.withLimits(limits).withExecution(execution);
    }
}
