package org.intarsia;

import static org.intarsia.Arguments.require;

import java.util.Objects;
import java.util.OptionalInt;
import org.intarsia.container.Content;
import org.intarsia.container.FileDecoder;
import org.intarsia.packet.Restored;
import org.intarsia.packet.StreamDecoder;
import org.intarsia.picture.Area;
import org.intarsia.picture.Layout;
import org.intarsia.tile.Workers;
import org.jspecify.annotations.Nullable;

/** How to decode. Every {@code with} method returns a changed copy. */
public final class DecodeOptions {
    private static final int NO_FRAME = -1;

    /** The whole picture at full size, within {@link Limits#DEFAULT}. */
    public static final DecodeOptions DEFAULT =
            new DecodeOptions(null, 1, Limits.DEFAULT, Execution.DEFAULT, false, FillMethod.AUTO, NO_FRAME);

    private final @Nullable Area crop;
    private final int scale;
    private final Limits limits;
    private final Execution execution;
    private final boolean conceals;
    private final FillMethod concealment;
    private final int frame;

    private DecodeOptions(
            @Nullable Area crop,
            int scale,
            Limits limits,
            Execution execution,
            boolean conceals,
            FillMethod concealment,
            int frame) {
        this.frame = frame;
        this.conceals = conceals;
        this.concealment = concealment;
        this.crop = crop;
        this.scale = scale;
        this.limits = limits;
        this.execution = execution;
    }

    /** Decodes only this rectangle, and only the tiles that it needs. It must lie inside the picture. */
    public DecodeOptions withCrop(int x, int y, int width, int height) {
        require(x >= 0 && y >= 0 && width > 0 && height > 0, "a crop needs a corner from 0,0 on and a positive size");
        return new DecodeOptions(new Area(x, y, width, height), scale, limits, execution, conceals, concealment, frame);
    }

    /** Decodes only this frame of a stack, counted from 0. A single picture is frame 0. */
    public DecodeOptions withFrame(int value) {
        Arguments.inRange("frame", value, 0, Integer.MAX_VALUE);
        return new DecodeOptions(crop, scale, limits, execution, conceals, concealment, value);
    }

    /** Keeps the pixels whose coordinates are multiples of 2, 4 or 8. {@link Method#RBF} then reads only its coarse levels. */
    public DecodeOptions withScale(int value) {
        require(value == 1 || value == 2 || value == 4 || value == 8, "scale must be 1, 2, 4 or 8, not " + value);
        return new DecodeOptions(crop, value, limits, execution, conceals, concealment, frame);
    }

    /** Sets what a file may declare. */
    public DecodeOptions withLimits(Limits value) {
        return new DecodeOptions(crop, scale, Objects.requireNonNull(value), execution, conceals, concealment, frame);
    }

    /** Chooses the threads, and who is told of progress. */
    public DecodeOptions withExecution(Execution value) {
        return new DecodeOptions(crop, scale, limits, Objects.requireNonNull(value), conceals, concealment, frame);
    }

    /**
     * Lets a packet stream be incomplete, and guesses what it lacks; the damaged tiles of a file read as zeros. {@link
     * Intarsia#receive} tells which pixels.
     */
    public DecodeOptions withConcealment(boolean value) {
        return new DecodeOptions(crop, scale, limits, execution, value, concealment, frame);
    }

    /**
     * Chooses how the pixels of lost packets are guessed, where they are. {@link FillMethod#AUTO} starts from the coarse
     * picture that the packets share; every other method goes by the received pixels alone, object by object.
     */
    public DecodeOptions withConcealmentMethod(FillMethod value) {
        return new DecodeOptions(crop, scale, limits, execution, conceals, Objects.requireNonNull(value), frame);
    }

    Restored restore(StreamDecoder stream) {
        Workers workers = execution.workers();
        return conceals ? stream.conceal(Choices.of(concealment), workers) : stream.decode(workers);
    }

    boolean conceals() {
        return conceals;
    }

    OptionalInt frame() {
        return frame == NO_FRAME ? OptionalInt.empty() : OptionalInt.of(frame);
    }

    /** Whether all of a file is asked for, as it is. Any fault in it is then an error. */
    boolean needsWholeFile() {
        return crop == null && frame == NO_FRAME && !conceals;
    }

    Area cropOf(Layout layout) {
        if (frame > 0) {
            throw new IllegalArgumentException("there is no frame " + frame + "; the last is 0");
        }
        return cropOf(layout.area());
    }

    Area cropOf(Area whole) {
        if (crop == null) {
            return whole;
        }
        require(
                crop.width() <= whole.width() - crop.x() && crop.height() <= whole.height() - crop.y(),
                "the crop reaches outside the picture, which is " + whole.width() + "x" + whole.height());
        return crop;
    }

    /** The decoded part of a picture, with metadata that is true of that part. */
    Content reframed(Content part, Layout whole) {
        Area area = cropOf(whole);
        if (scale == 1 && area.equals(whole.area())) {
            return part;
        }
        Area kept = FileDecoder.reduce(area, scale);
        Metadata metadata = Metadata.of(part.metadata())
                .cropped(kept.x() * scale, kept.y() * scale, scale, kept.width(), kept.height(), execution.notices());
        return new Content(part.samples(), part.palette(), metadata.byId());
    }

    int scale() {
        return scale;
    }

    Limits limits() {
        return limits;
    }

    Execution execution() {
        return execution;
    }
}
