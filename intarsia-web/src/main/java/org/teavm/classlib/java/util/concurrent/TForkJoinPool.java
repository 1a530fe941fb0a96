package org.teavm.classlib.java.util.concurrent;

import java.util.concurrent.Executor;

/** Runs each task at once, on the caller's thread. */
public final class TForkJoinPool implements Executor {
    public static TForkJoinPool commonPool() {
        return new TForkJoinPool();
    }

    @Override
    public void execute(Runnable task) {
        task.run();
    }
}
