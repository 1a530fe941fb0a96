package org.teavm.classlib.java.util.concurrent;

/** With one thread, the count is down before anyone waits, or it never will be. */
public final class TCountDownLatch {
    private int count;

    public TCountDownLatch(int count) {
        this.count = count;
    }

    public void countDown() {
        count--;
    }

    public void await() {
        if (count > 0) {
            throw new IllegalStateException("there is no other thread to wait for");
        }
    }
}
