package org.intarsia;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.intarsia.array.ArrayShape;
import org.intarsia.array.FrameRecord;
import org.intarsia.array.FrameSection;
import org.intarsia.array.NumberType;
import org.intarsia.encode.array.BandSink;

/** Codes an array that is just a picture as {@link Intarsia#encode} does, which makes the smallest header. */
final class PictureSink implements BandSink {
    private static final int MOST_EXACT_BYTES = 1 << 25;

    /** Only a picture that is held whole has the seams between its lossy tiles filtered. */
    private static final int MOST_LOSSY_PIXELS = 1 << 27;

    private final ArrayLayout layout;
    private final EncodeOptions options;
    private final Consumer<byte[]> output;
    private OptionalDouble psnr = OptionalDouble.empty();

    PictureSink(ArrayLayout layout, EncodeOptions options, Consumer<byte[]> output) {
        this.layout = layout;
        this.options = options;
        this.output = output;
    }

    /** Integers of 32 bits are better off as an array, which narrows them. */
    static boolean suits(ArrayShape shape, FrameInfo shared, FrameInfo frame, EncodeOptions options) {
        if (options.needsPicture()) {
            // A fax page is an array of booleans, and a picture of one bit holds that.
            boolean bilevel = shape.type() == NumberType.BOOL && shape.axes().size() == 2;
            if (bilevel) {
                options.execution().notices().accept(Notice.converted("booleans", "integers of one bit"));
            }
            Arguments.require(
                    bilevel || shape.isPlainPicture(),
                    "packet-size and partition need a single picture, not an array of " + shape);
            return true;
        }
        return shape.isPlainPicture()
                && (shape.bits() <= Short.SIZE || shape.type().isFloat())
                && !FrameSection.isNeeded(List.of(frame.toRecord()), shared.toRecord())
                && shape.framePixels()
                        <= (options.isLossy() ? MOST_LOSSY_PIXELS : MOST_EXACT_BYTES / shape.pixelBytes());
    }

    @Override
    public int bandHeight() {
        return layout.height();
    }

    @Override
    public void add(byte[] band, FrameRecord frame) {
        if (!frame.name().isEmpty()) {
            options.execution().notices().accept(Notice.dropped("the frame's name", "a single picture has none"));
        }
        add(PictureSource.toPicture(band, 0, layout, FrameInfo.of(frame)));
    }

    void add(Picture picture) {
        Encoding encoding = Intarsia.encodeAndMeasure(picture, options.withBiasedNoData(layout.arrayShape()));
        output.accept(encoding.bytes());
        psnr = encoding.psnr();
    }

    @Override
    public OptionalDouble finish() {
        return psnr;
    }
}
