package org.intarsia.imageio.stack;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.intarsia.ArraySource;
import org.intarsia.Notice;
import org.intarsia.Picture;
import org.intarsia.imageio.common.Frames;
import org.intarsia.imageio.common.Orientation;
import org.intarsia.imageio.common.SampleBuffer;
import org.intarsia.imageio.common.SampleRange;

/**
 * The frames of one file. Those of an animation come with a palette or without, and with alpha or without, as they
 * happen to be drawn; if they are not all alike, all become colours.
 */
public final class ShownFrames implements Stack.Members {
    private static final int RGB = 3;
    private static final int RGBA = 4;

    private final Frames frames;
    private final Consumer<Notice> notices;
    private final boolean alike;
    private final int channels;
    private final int bits;

    /** Decodes every frame once, to find the type that holds them all. */
    public ShownFrames(Frames frames, boolean animated, Consumer<Notice> notices) throws IOException {
        this.frames = frames;
        this.notices = notices;
        Set<List<Integer>> types = new HashSet<>();
        boolean alpha = false;
        boolean deep = false;
        for (int index = 0; animated && index < frames.count(); index++) {
            Picture frame = frames.get(index);
            int[] palette = frame.palette().orElse(new int[0]);
            types.add(List.of(frame.channels(), frame.bits(), Integer.signum(palette.length)));
            alpha |= frame.channels() % 2 == 0 || SampleRange.isTranslucent(palette);
            deep |= frame.bits() > Byte.SIZE;
        }
        alike = types.size() <= 1;
        channels = alpha ? RGBA : RGB;
        bits = deep ? Short.SIZE : Byte.SIZE;
        if (animated) {
            notices.accept(
                    Notice.dropped("the timing of the animation", "a stack holds only its frames, as they are shown"));
        }
    }

    @Override
    public int count() {
        return frames.count();
    }

    @Override
    public ArraySource open(int index) throws IOException {
        Picture frame = Orientation.upright(frames.get(index), notices);
        if (alike) {
            return ArraySource.of(frame);
        }
        SampleBuffer given = SampleBuffer.of(SampleRange.scaled(frame.expandPalette(), bits));
        SampleBuffer colours = new SampleBuffer(frame.width(), frame.height(), channels, bits);
        int step = given.channels() < RGB ? 0 : 1;
        for (int from = 0, to = 0; from < given.count(); from += given.channels()) {
            for (int c = 0; c < RGB; c++) {
                colours.set(to++, given.get(from + c * step));
            }
            if (channels == RGBA) {
                colours.set(
                        to++,
                        given.channels() % 2 == 0
                                ? given.get(from + given.channels() - 1)
                                : SampleRange.fullScale(bits));
            }
        }
        return ArraySource.of(colours.toPicture().withMetadata(frame.metadata()));
    }

    @Override
    public String name(int index) {
        return "";
    }
}
