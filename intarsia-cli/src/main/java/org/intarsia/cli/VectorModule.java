package org.intarsia.cli;

import java.util.concurrent.TimeUnit;

/**
 * Turns on the Vector API, which the library then finds by itself. Naming the module on the JVM's command line would put
 * a warning before every message, and make short runs slower: its code takes half a second to become fast.
 */
final class VectorModule {
    private static final int PATIENCE_SECONDS = 3;

    private VectorModule() {}

    static void loadIfTheRunLasts() {
        Thread waiter = new Thread(VectorModule::waitAndLoad, "vector-module");
        waiter.setDaemon(true);
        waiter.start();
    }

    private static void waitAndLoad() {
        try {
            TimeUnit.SECONDS.sleep(PATIENCE_SECONDS);
            load();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns whether it worked. It needs the launcher's {@code --add-exports}, and a runtime that has the module. */
    static boolean load() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, "jdk.incubator.vector");
            return true;
        } catch (ReflectiveOperationException unavailable) {
            return false;
        }
    }
}
