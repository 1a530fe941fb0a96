package org.intarsia.imageio.plugin;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.intarsia.Execution;

/** Joins the codec's progress to ImageIO's listeners, and ImageIO's abort to the codec. */
record Progress(Consumer<Float> percentListener, BooleanSupplier aborted) {
    private static final int PERCENT = 100;

    /** A call of the codec. */
    interface Work {
        void run(Execution execution) throws IOException;
    }

    /** Returns false if the work was aborted. */
    boolean run(Work work) throws IOException {
        try {
            report(0);
            work.run(Execution.DEFAULT.withProgress(this::report));
            return true;
        } catch (CancellationException cancelled) {
            if (aborted.getAsBoolean()) {
                return false;
            }
            throw cancelled;
        }
    }

    void report(double share) {
        percentListener.accept((float) (PERCENT * share));
        if (aborted.getAsBoolean()) {
            throw new CancellationException("aborted");
        }
    }
}
