package org.intarsia.bench.fit.masks;

import java.util.List;

/** Frames of one size, laid end to end. */
record Stack(Mask tall, int frames) {
    static Stack of(List<Mask> frames) {
        Mask first = frames.get(0);
        Mask tall = new Mask(first.width(), first.height() * frames.size());
        int pixels = first.labels().length;
        for (int frame = 0; frame < frames.size(); frame++) {
            System.arraycopy(frames.get(frame).labels(), 0, tall.labels(), frame * pixels, pixels);
        }
        return new Stack(tall, frames.size());
    }
}
