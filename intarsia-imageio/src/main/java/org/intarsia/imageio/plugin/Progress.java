package org.intarsia.imageio.plugin;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.intarsia.Execution;

/** Joins the codec's progress to ImageIO's listeners, and ImageIO's abort to the codec. */
record Progress(Consumer<Float> percentListener, BooleanSupplier aborted) {
    private static final int PERCENT = 100;

    /** A call of the codec. */
    interface Work<T> {
        T run(Execution execution) throws IOException;
    }

    /** The work's result, or nothing if it was aborted. */
    <T> Optional<T> run(Work<T> work) throws IOException {
        try {
            report(0);
            return Optional.of(work.run(Execution.DEFAULT.withProgress(this::report)));
        } catch (CancellationException cancelled) {
            if (aborted.getAsBoolean()) {
                return Optional.empty();
            }
            throw cancelled;
        }
    }

    private void report(double share) {
        percentListener.accept((float) (PERCENT * share));
        if (aborted.getAsBoolean()) {
            throw new CancellationException("aborted");
        }
    }
}
