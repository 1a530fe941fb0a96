package org.intarsia;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.intarsia.Metadata.Kind;
import org.intarsia.metadata.EmbeddedJpegs;
import org.intarsia.metadata.Exif;
import org.intarsia.metadata.GeoTiff;
import org.intarsia.metadata.Nifti;
import org.intarsia.metadata.PngChunks;
import org.intarsia.metadata.TiffTexts;
import org.intarsia.metadata.ValidityMask;
import org.intarsia.metadata.Xmp;

/** Corrects metadata for a picture that has been cropped, scaled or turned, and now has this size. */
final class Reframing {
    private static final int FIRST_TRANSPOSED = 5;

    private final int width;
    private final int height;
    private final Consumer<Notice> notices;
    private Metadata metadata;

    Reframing(Metadata metadata, int width, int height, Consumer<Notice> notices) {
        this.metadata = metadata;
        this.width = width;
        this.height = height;
        this.notices = notices;
    }

    /** Pixel (i, j) of the picture was pixel (left + i * step, top + j * step). */
    Metadata cropped(int left, int top, int step) {
        String reason = "it describes the whole picture";
        changeXmp(xmp -> {
            if (xmp.erasePictures()) {
                notices.accept(Notice.dropped("the pictures inside the XMP data", reason));
            }
        });
        // The main packet names this one by its digest, so it is kept whole or not at all.
        if (metadata.get(Kind.EXTENDED_XMP)
                .map(Xmp::new)
                .filter(Xmp::erasePictures)
                .isPresent()) {
            notices.accept(Notice.dropped(Kind.EXTENDED_XMP.subject(), reason));
            metadata = metadata.without(Kind.EXTENDED_XMP);
            changeXmp(Xmp::forgetExtension);
        }
        change(
                Kind.NIFTI_HEADER,
                block -> Nifti.of(block)
                        .map(header -> header.cropped(left, top, step, width, height))
                        .orElse(block));
        change(Kind.GEOREFERENCING, block -> GeoTiff.cropped(block, left, top, step));
        change(Kind.VALIDITY_MASK, block -> new ValidityMask(block).cropped(left, top, step, width, height));
        change(Kind.DESCRIPTION, block -> TiffTexts.croppedDescription(block, left, top, step));
        change(Kind.GDAL_METADATA, block -> {
            byte[] kept = TiffTexts.withoutStatistics(block);
            if (kept.length < block.length) {
                notices.accept(Notice.dropped("GDAL's statistics", "they describe the whole picture"));
            }
            return kept;
        });
        resample(step, false, reason);
        return metadata;
    }

    Metadata turned(int orientation) {
        changeExif(Exif::setUpright);
        changeXmp(Xmp::setUpright);
        resample(1, orientation >= FIRST_TRANSPOSED, "it describes the picture before it was turned upright");
        return metadata;
    }

    private void resample(int step, boolean transposed, String reason) {
        metadata.get(Kind.RESOLUTION)
                .flatMap(Resolution::of)
                .ifPresent(old -> Resolution.stated(
                                (transposed ? old.y() : old.x()) / step,
                                (transposed ? old.x() : old.y()) / step,
                                old.unit())
                        .ifPresent(now -> metadata = metadata.with(Kind.RESOLUTION, now.toBlock())));
        List<Axis> axes = new ArrayList<>();
        for (Axis axis : metadata.axes()) {
            double spacing = axis.spacing() * (axis.name() == 'X' || axis.name() == 'Y' ? step : 1);
            axes.add(new Axis(axis.name(), Double.isFinite(spacing) ? spacing : 0, axis.unit()));
        }
        metadata = metadata.withAxes(axes);
        changeExif(exif -> {
            exif.setSize(width, height);
            exif.resample(step, transposed);
        });
        changeXmp(xmp -> {
            xmp.setSize(width, height);
            xmp.resample(step, transposed);
        });
        eraseThumbnails(reason);
        change(Kind.PNG_CHUNKS, block -> {
            byte[] kept = PngChunks.withoutGeometry(block);
            if (kept.length < block.length) {
                notices.accept(Notice.dropped("what PNG chunks say of position and size", reason));
            }
            return kept;
        });
    }

    private void eraseThumbnails(String reason) {
        boolean[] found = new boolean[1];
        changeExif(exif -> found[0] |= exif.eraseThumbnails());
        changeXmp(xmp -> found[0] |= xmp.eraseThumbnails());
        change(Kind.IPTC, block -> {
            found[0] |= EmbeddedJpegs.erase(block);
            return block;
        });
        if (found[0]) {
            notices.accept(Notice.dropped("the thumbnail", reason));
        }
    }

    private void changeExif(Consumer<Exif> edit) {
        change(Kind.EXIF, block -> {
            edit.accept(new Exif(block));
            return block;
        });
    }

    private void changeXmp(Consumer<Xmp> edit) {
        change(Kind.XMP, block -> {
            Xmp xmp = new Xmp(block);
            edit.accept(xmp);
            return xmp.toBlock();
        });
    }

    /** An edit that leaves nothing removes the block. */
    private void change(Kind kind, UnaryOperator<byte[]> edit) {
        metadata.get(kind)
                .map(edit)
                .ifPresent(block -> metadata = block.length == 0 ? metadata.without(kind) : metadata.with(kind, block));
    }
}
