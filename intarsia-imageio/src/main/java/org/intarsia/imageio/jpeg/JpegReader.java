package org.intarsia.imageio.jpeg;

import java.awt.image.DataBufferByte;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.intarsia.IntarsiaException;
import org.intarsia.Metadata;
import org.intarsia.Notice;
import org.intarsia.Picture;
import org.intarsia.imageio.awt.Inks;
import org.intarsia.imageio.awt.Plugins;
import org.intarsia.imageio.common.Bytes;
import org.intarsia.imageio.common.Frames;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.jpeg.JpegSegments.Segment;
import org.intarsia.imageio.tiff.MultiPictureIndex;

/** Reads baseline and progressive JPEG. The JDK sees only the coded data, so it applies no profile and guesses nothing. */
public final class JpegReader implements Frames {
    private static final int GREY = 1;
    private static final int COLOUR = 3;
    private static final int INKS = 4;
    private static final int ADOBE_TRANSFORM_OFFSET = 6;
    private static final int NO_ADOBE_SEGMENT = -1;

    /** Each block of 8x8 costs at least one bit; the margin allows for any subsampling. */
    private static final long MAX_PIXELS_PER_BYTE = 2048;

    // The JFIF matrix, in 16-bit fixed point.
    private static final int RED_FROM_CR = 91_881;
    private static final int GREEN_FROM_CB = 22_554;
    private static final int GREEN_FROM_CR = 46_802;
    private static final int BLUE_FROM_CB = 116_130;
    private static final int HALF = 1 << 15;
    private static final int NEUTRAL = 128;

    private final JpegSegments first;
    private final Request request;

    /** Where each view of a stereo or multi-angle file starts, and last where the file ends. */
    private final List<Integer> starts = new ArrayList<>(List.of(0));

    public JpegReader(byte[] file, Request request) throws IntarsiaException {
        this.request = request;
        first = new JpegSegments(file);
        Segment index = first.find(JpegSegments.APP2, Leftovers.INDEX_PREFIX).stream()
                .findFirst()
                .orElse(new Segment(0, 0, 0));
        List<Long> offsets = MultiPictureIndex.furtherViews(Arrays.copyOfRange(file, index.start(), index.end()));
        for (long offset : offsets) {
            long start = index.start() + offset;
            // An editor that rewrites the first view often keeps the index and drops the rest.
            if (start < file.length && Bytes.matches(file, (int) start, "\377\330")) {
                starts.add((int) start);
            }
        }
        starts.add(file.length);
    }

    @Override
    public int count() {
        return starts.size() - 1;
    }

    @Override
    public Picture get(int index) throws IntarsiaException {
        byte[] file = first.file();
        int start = starts.get(index);
        JpegSegments view = index == 0 ? first : new JpegSegments(Arrays.copyOfRange(file, start, file.length));
        Picture picture = decode(view, request);
        Leftovers.tell(view, starts.get(index + 1) - start, request);
        return picture;
    }

    private static Picture decode(JpegSegments segments, Request request) throws IntarsiaException {
        int components = segments.components();
        if (components != GREY && components != COLOUR && components != INKS) {
            throw new IntarsiaException("a JPEG of " + components + " components is not read");
        }
        int width = segments.width();
        int height = segments.height();
        request.checkSize(width, height, components);
        if ((long) width * height > MAX_PIXELS_PER_BYTE * segments.file().length) {
            throw new IntarsiaException("the JPEG has too little data for its size");
        }
        Metadata metadata = JpegMetadata.read(segments, request);
        byte[] samples = Plugins.read(
                "JPEG",
                Plugins.jdkReader("jpeg"),
                segments.coded(),
                reader -> ((DataBufferByte) reader.readRaster(0, null).getDataBuffer()).getData());
        int transform = adobeTransform(segments);
        boolean luma = components == INKS ? transform > 0 : components == COLOUR && !isRgb(segments, transform);
        if (luma) {
            toRgb(samples, components);
        }
        if (components != INKS) {
            return Picture.ofBytes(width, height, components, Byte.SIZE, samples)
                    .withMetadata(metadata);
        }
        // Inks are stored inverted, as Adobe began; undoing YCCK has already turned the first three back.
        for (int i = 0; i < samples.length; i++) {
            samples[i] = luma && i % INKS < COLOUR ? samples[i] : (byte) ~samples[i];
        }
        request.tell(Notice.converted("CMYK", "RGB"));
        return Inks.toRgb(
                Picture.ofBytes(width, height, INKS, Byte.SIZE, samples).withMetadata(metadata));
    }

    private static int adobeTransform(JpegSegments segments) {
        List<Segment> found = segments.find(JpegSegments.APP14, "Adobe");
        return found.isEmpty() || found.get(0).end() - found.get(0).start() <= ADOBE_TRANSFORM_OFFSET
                ? NO_ADOBE_SEGMENT
                : segments.file()[found.get(0).start() + ADOBE_TRANSFORM_OFFSET] & 0xFF;
    }

    /** Decided as libjpeg does. */
    private static boolean isRgb(JpegSegments segments, int transform) {
        if (!segments.find(JpegSegments.APP0, JpegMetadata.JFIF_PREFIX).isEmpty()) {
            return false;
        }
        return transform == NO_ADOBE_SEGMENT
                ? segments.componentId(0) == 'R' && segments.componentId(1) == 'G' && segments.componentId(2) == 'B'
                : transform == 0;
    }

    private static void toRgb(byte[] samples, int components) {
        for (int i = 0; i < samples.length; i += components) {
            int luma = samples[i] & 0xFF;
            int cb = (samples[i + 1] & 0xFF) - NEUTRAL;
            int cr = (samples[i + 2] & 0xFF) - NEUTRAL;
            samples[i] = clamp(luma + ((RED_FROM_CR * cr + HALF) >> 16));
            samples[i + 1] = clamp(luma + ((HALF - GREEN_FROM_CB * cb - GREEN_FROM_CR * cr) >> 16));
            samples[i + 2] = clamp(luma + ((BLUE_FROM_CB * cb + HALF) >> 16));
        }
    }

    private static byte clamp(int value) {
        return (byte) Math.max(0, Math.min(0xFF, value));
    }
}
