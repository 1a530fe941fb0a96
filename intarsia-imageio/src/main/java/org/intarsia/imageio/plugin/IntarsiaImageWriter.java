package org.intarsia.imageio.plugin;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.function.Consumer;
import javax.imageio.IIOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOInvalidTreeException;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.spi.ImageWriterSpi;
import javax.imageio.stream.ImageOutputStream;
import org.intarsia.ArraySource;
import org.intarsia.EncodeOptions;
import org.intarsia.Intarsia;
import org.intarsia.Metadata;
import org.intarsia.Notice;
import org.jspecify.annotations.Nullable;

/** Writes an image as an Intarsia file, which reaches the output only once it is whole, or a sequence as one stack. */
final class IntarsiaImageWriter extends ImageWriter {
    private @Nullable Sequence sequence;

    IntarsiaImageWriter(ImageWriterSpi provider) {
        super(provider);
    }

    @Override
    public ImageWriteParam getDefaultWriteParam() {
        return new IntarsiaWriteParam(getLocale());
    }

    @Override
    public @Nullable IIOMetadata getDefaultStreamMetadata(@Nullable ImageWriteParam param) {
        return null;
    }

    @Override
    public @Nullable IIOMetadata convertStreamMetadata(IIOMetadata metadata, @Nullable ImageWriteParam param) {
        return null;
    }

    @Override
    public IIOMetadata getDefaultImageMetadata(ImageTypeSpecifier type, @Nullable ImageWriteParam param) {
        return new IntarsiaMetadata(type, Metadata.NONE, null);
    }

    @Override
    public @Nullable IIOMetadata convertImageMetadata(
            IIOMetadata metadata, ImageTypeSpecifier type, @Nullable ImageWriteParam param) {
        try {
            return new IntarsiaMetadata(type, IntarsiaMetadata.blocksOf(metadata), IntarsiaMetadata.sizeOf(metadata));
        } catch (IIOInvalidTreeException unconvertible) {
            return null;
        }
    }

    @Override
    public boolean canWriteRasters() {
        return true;
    }

    @Override
    public void write(@Nullable IIOMetadata streamMetadata, @Nullable IIOImage image, @Nullable ImageWriteParam given)
            throws IOException {
        OutputStream out = stream();
        if (sequence != null) {
            throw new IllegalStateException("a sequence is being written");
        }
        ImageWriteParam param = Objects.requireNonNullElseGet(given, this::getDefaultWriteParam);
        ArraySource frame = frameOf(image, param, 0);
        EncodeOptions options = IntarsiaWriteParam.fidelityOf(param).options();
        run(0, execution -> out.write(Intarsia.encodeArray(frame, options.withExecution(execution))));
        out.flush();
    }

    @Override
    public boolean canWriteSequence() {
        return true;
    }

    @Override
    public void prepareWriteSequence(@Nullable IIOMetadata streamMetadata) {
        OutputStream out = stream();
        if (sequence != null) {
            throw new IllegalStateException("a sequence is already being written");
        }
        sequence = new Sequence(out);
    }

    @Override
    public void writeToSequence(@Nullable IIOImage image, @Nullable ImageWriteParam given) throws IOException {
        Sequence open = openSequence();
        ImageWriteParam param = Objects.requireNonNullElseGet(given, this::getDefaultWriteParam);
        int index = open.count();
        ArraySource frame = frameOf(image, param, index);
        run(index, execution -> open.add(frame, IntarsiaWriteParam.fidelityOf(param), warnings(index)));
    }

    @Override
    public void endWriteSequence() throws IOException {
        Sequence open = openSequence();
        sequence = null;
        try {
            open.finish();
        } catch (IllegalArgumentException impossible) {
            throw unwritable(impossible);
        }
    }

    @Override
    public void setOutput(@Nullable Object output) {
        super.setOutput(output);
        sequence = null;
    }

    private ArraySource frameOf(@Nullable IIOImage image, ImageWriteParam param, int index) throws IOException {
        if (image == null) {
            throw new IllegalArgumentException("the image is null");
        }
        return new Source(image, param, warnings(index)).toFrame();
    }

    private void run(int index, Progress.Work work) throws IOException {
        clearAbortRequest();
        processImageStarted(index);
        try {
            if (new Progress(this::processImageProgress, this::abortRequested)
                    .run(execution -> work.run(execution.withNotices(warnings(index))))) {
                processImageComplete();
            } else {
                processWriteAborted();
            }
        } catch (IllegalArgumentException impossible) {
            throw unwritable(impossible);
        }
    }

    private Consumer<Notice> warnings(int index) {
        return notice -> processWarningOccurred(index, notice.message());
    }

    private static IIOException unwritable(IllegalArgumentException cause) {
        return new IIOException("Cannot write the Intarsia image: " + cause.getMessage(), cause);
    }

    private Sequence openSequence() {
        if (sequence == null) {
            throw new IllegalStateException(
                    getOutput() == null ? "no output has been set" : "prepareWriteSequence has not been called");
        }
        return sequence;
    }

    private OutputStream stream() {
        if (!(getOutput() instanceof ImageOutputStream out)) {
            throw new IllegalStateException("no output has been set");
        }
        return new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                out.write(value);
            }

            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                out.write(bytes, from, length);
            }

            @Override
            public void flush() throws IOException {
                out.flush();
            }
        };
    }
}
