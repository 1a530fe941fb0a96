package org.intarsia.imageio.plugin;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.intarsia.ArraySource;
import org.intarsia.ArrayWriter;
import org.intarsia.Notice;
import org.intarsia.imageio.plugin.IntarsiaWriteParam.Fidelity;
import org.jspecify.annotations.Nullable;

/** Images on their way into one stack. The first waits for a second, since alone it makes an ordinary picture. */
final class Sequence {
    private final OutputStream out;
    private @Nullable ArraySource first;
    private @Nullable ArrayWriter writer;
    private Fidelity fidelity = Fidelity.EXACT;
    private int count;

    Sequence(OutputStream out) {
        this.out = out;
    }

    int count() {
        return count;
    }

    /** A frame that is refused leaves the sequence as it was. */
    void add(ArraySource given, Fidelity wanted, Consumer<Notice> notices) throws IOException {
        ArraySource frame = given;
        if (wanted.quality().isPresent() && given.palette().isPresent()) {
            notices.accept(Notice.converted("the palette's indices", "their colours"));
            frame = ArraySource.of(given.readPicture(0).expandPalette());
        }
        if (first == null) {
            first = frame;
            fidelity = wanted;
        } else {
            if (!frame.layout().equals(first.layout())) {
                throw new IllegalArgumentException("image " + count + " is " + frame.layout() + ", but the first is "
                        + first.layout() + "; the images of a sequence have one size and type");
            }
            if (!wanted.equals(fidelity)) {
                throw new IllegalArgumentException("image " + count + " has another quality than the first");
            }
            if (writer == null) {
                writer = ArrayWriter.appending(out, first.layout(), first.frameInfo(0), fidelity.options());
                writer.writeFrame(first.read(0));
            }
            writer.beginFrame(frame.frameInfo(0));
            writer.writeFrame(frame.read(0));
        }
        count++;
    }

    /** An empty sequence writes nothing. */
    void finish() throws IOException {
        if (writer != null) {
            writer.finish();
        } else if (first != null) {
            ArrayWriter.write(first, out, fidelity.options());
        }
    }
}
