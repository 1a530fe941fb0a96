package org.intarsia.imageio;

import java.io.IOException;
import org.intarsia.ArrayLayout;
import org.intarsia.ArraySource;
import org.intarsia.ChannelRole;
import org.intarsia.FrameInfo;
import org.intarsia.SampleType;
import org.intarsia.imageio.common.SampleRange;
import org.jspecify.annotations.Nullable;

/** Which arrays each format can hold. */
final class Capacity {
    private static final int MAX_JPEG_SIDE = 65_500;
    private static final int MAX_BMP_PIXELS = 500_000_000;
    private static final int MAX_CHANNELS = 4;
    private static final int BYTE_MAX = 0xFF;

    private Capacity() {}

    static boolean holds(ArrayLayout layout, FrameInfo info, Format format) {
        return obstacle(layout, info, format) == null;
    }

    static void check(ArraySource source, Format format) throws IOException {
        FrameInfo info = source.frameInfo(0);
        String obstacle = obstacle(source.layout(), info, format);
        if (obstacle != null) {
            Format able = holds(source.layout(), info, Format.PNG) ? Format.PNG : Format.TIFF;
            boolean stack = source.layout().frames() > 1;
            throw new IllegalArgumentException(format + " " + obstacle + "; write " + able + " instead"
                    + (stack ? ", or a folder ending in /, or choose one frame with --frame N" : ""));
        }
    }

    private static @Nullable String obstacle(ArrayLayout layout, FrameInfo info, Format format) {
        if (!format.isWritable()) {
            return "is only read";
        }
        if (format.holdsStacks()) {
            return null;
        }
        if (layout.frames() > 1) {
            return "cannot hold " + layout.frames() + " frames";
        }
        SampleType type = layout.type();
        if (type.isFloat() != (format == Format.PFM)) {
            return type.isFloat() ? "cannot hold floats" : "holds only floats";
        }
        if (type.isFloat() ? type == SampleType.FLOAT64 : layout.bits() > Short.SIZE) {
            return "cannot hold " + layout.bits() + "-bit samples";
        }
        if (type.isSignedInteger()) {
            return "cannot hold signed samples";
        }
        if (layout.channels() > MAX_CHANNELS) {
            return "cannot hold " + layout.channels() + " channels";
        }
        if (format != Format.PAM && layout.channels() > 1 && layout.roles().contains(ChannelRole.BAND)) {
            return "cannot hold a band that is neither colour nor alpha";
        }
        boolean alpha = layout.channels() % 2 == 0
                || SampleRange.isTranslucent(info.palette().orElse(new int[0]));
        if (format != Format.PNG && format != Format.BMP && format != Format.PAM && alpha) {
            return "cannot hold transparency";
        }
        boolean bytesOnly = format == Format.JPEG || format == Format.BMP;
        if (bytesOnly && info.palette().isEmpty() && SampleRange.maxValue(layout.bits(), info.metadata()) > BYTE_MAX) {
            return "cannot hold samples of more than 8 bits";
        }
        if (format == Format.BMP && (long) layout.width() * layout.height() > MAX_BMP_PIXELS) {
            return "cannot hold so many pixels";
        }
        if (format == Format.JPEG && Math.max(layout.width(), layout.height()) > MAX_JPEG_SIDE) {
            return "cannot hold a side of more than " + MAX_JPEG_SIDE + " pixels";
        }
        return null;
    }
}
