package org.intarsia.web;

import java.io.IOException;
import org.intarsia.DecodeOptions;
import org.intarsia.Limits;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.Export;

/** What {@code reader.js} calls. A fault is a field of the reply. */
public final class Exports {
    private interface Work {
        WebFile run() throws IOException;
    }

    private Exports() {}

    /** TeaVM starts from a main class. */
    public static void main(String[] arguments) {}

    /** Opens the host's input, and replies with its layout. A crop of width 0 is none. */
    @Export(name = "open")
    public static @Nullable WebFile open(int length, int x, int y, int width, int height, int scale, double maxPixels) {
        return attempt(() -> {
            DecodeOptions options = DecodeOptions.DEFAULT
                    .withScale(scale)
                    .withLimits(new Limits((long) maxPixels, Limits.DEFAULT.maxMetadataBytes()));
            WebFile file =
                    new WebFile(Host.input(length), width == 0 ? options : options.withCrop(x, y, width, height));
            file.sendLayout();
            return file;
        });
    }

    @Export(name = "decode")
    public static void decode(WebFile file, int frame) {
        attempt(() -> {
            file.sendFrame(frame);
            return file;
        });
    }

    private static @Nullable WebFile attempt(Work work) {
        try {
            return work.run();
        } catch (IOException unreadable) {
            Host.reply("bad-data", String.valueOf(unreadable.getMessage()));
        } catch (IllegalArgumentException wrong) {
            Host.reply("bad-argument", String.valueOf(wrong.getMessage()));
        }
        return null;
    }
}
