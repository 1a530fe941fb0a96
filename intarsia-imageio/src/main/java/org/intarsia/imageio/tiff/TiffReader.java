package org.intarsia.imageio.tiff;

import java.util.List;
import java.util.Optional;
import org.intarsia.IntarsiaException;
import org.intarsia.Metadata;
import org.intarsia.Metadata.Kind;
import org.intarsia.Picture;
import org.intarsia.imageio.awt.Inks;
import org.intarsia.imageio.common.MetadataCollector;
import org.intarsia.imageio.common.Orientation;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.common.SampleBuffer;
import org.intarsia.imageio.common.SampleRange;

/** Reads one page of a TIFF or BigTIFF file. */
public final class TiffReader {
    private static final int INKS = 4;

    private TiffReader() {}

    public static Picture read(byte[] bytes, Request request) throws IntarsiaException {
        TiffFile file = new TiffFile(bytes);
        List<Long> pages = file.pages();
        Directory page = file.directoryAt(pages.get(request.chooseAmong(pages.size())));
        TiffSamples source = new TiffSamples(bytes, page, request);
        MetadataCollector found = new MetadataCollector(request);
        collect(page.get(Tag.ICC_PROFILE), Kind.ICC_PROFILE, found);
        collect(page.get(Tag.XMP), Kind.XMP, found);
        TiffExif.collect(file, page, found);
        int photometric = page.number(Tag.PHOTOMETRIC, Tag.BLACK_IS_ZERO);
        Picture picture;
        if (photometric == Tag.INKS) {
            picture = readInks(source, page, found.metadata());
        } else if (source.isColourJpeg() || photometric > Tag.PALETTE) {
            picture = source.readConverted().withMetadata(found.metadata());
        } else {
            picture = readStored(source, page, photometric, found.metadata());
        }
        return Orientation.turn(picture, page.number(Tag.ORIENTATION, Orientation.UPRIGHT));
    }

    private static void collect(Optional<Field> field, Kind kind, MetadataCollector found) throws IntarsiaException {
        if (field.isPresent()) {
            found.checkRoom(field.get().value().limit());
            found.add(kind, field.get().bytes());
        }
    }

    private static Picture readInks(TiffSamples source, Directory page, Metadata metadata) throws IntarsiaException {
        if (page.number(Tag.CHANNELS, 1) != INKS || source.bits() > Short.SIZE) {
            throw new IntarsiaException("of TIFF files in inks, only CMYK of up to 16 bits is read");
        }
        return Inks.toRgb(source.readStored(false).toPicture().withMetadata(metadata));
    }

    private static Picture readStored(TiffSamples source, Directory page, int photometric, Metadata metadata)
            throws IntarsiaException {
        int format = page.number(Tag.SAMPLE_FORMAT, Tag.UNSIGNED);
        boolean floating = format == Tag.FLOAT;
        if (format > Tag.UNTYPED || (floating && source.bits() % Short.SIZE != 0)) {
            throw new IntarsiaException("the TIFF's type of sample is not read");
        }
        SampleBuffer samples = source.readStored(floating);
        boolean alpha = samples.channels() % 2 == 0;
        boolean premultiplied = alpha && page.number(Tag.EXTRA_SAMPLES, 0) == Tag.PREMULTIPLIED_ALPHA;
        if (floating) {
            return samples.toFloatPicture()
                    .withMetadata(premultiplied ? metadata.with(Kind.PREMULTIPLIED, new byte[0]) : metadata);
        }
        if (photometric == Tag.PALETTE) {
            return ColourMap.apply(page, samples).withMetadata(metadata);
        }
        if (format == Tag.SIGNED) {
            samples.flipSigns();
            return samples.toPicture().withMetadata(metadata.with(Kind.SIGNED, new byte[0]));
        }
        for (int i = 0; photometric == Tag.WHITE_IS_ZERO && i < samples.count(); i += samples.channels()) {
            samples.set(i, samples.get(i) ^ SampleRange.fullScale(source.bits()));
        }
        if (premultiplied) {
            samples.unpremultiply();
        }
        return samples.toPicture().withMetadata(metadata);
    }
}
