package org.intarsia.cli.segment;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.intarsia.Partition;
import org.intarsia.Picture;
import org.intarsia.Polygons;
import org.intarsia.cli.io.Output;
import org.intarsia.cli.io.Pictures;

/** The forms in which regions are written. */
public enum View {
    LABELS,
    OVERLAY,
    MEANS,
    MESH,
    SVG,
    GEOJSON;

    private static final int RGB = 3;
    private static final int WIDEST_GREY = 16;

    /** The view that a file's extension calls for. */
    public static View ofExtension(String extension) {
        return switch (extension) {
            case "svg" -> SVG;
            case "geojson", "json" -> GEOJSON;
            default -> LABELS;
        };
    }

    public boolean isText() {
        return this == SVG || this == GEOJSON;
    }

    public boolean hasPolygons() {
        return isText() || this == MESH;
    }

    /** Returns the size of what it wrote. */
    public long write(Picture picture, Partition partition, double tolerance, String extension, Output output)
            throws IOException {
        if (isText()) {
            Vectors vectors = new Vectors(
                    picture.width(),
                    picture.height(),
                    Polygons.of(partition, tolerance),
                    new Sketch(picture).meanColours(partition),
                    Pictures.isSigned(picture));
            byte[] text = (this == SVG ? vectors.svg() : vectors.geoJson()).getBytes(StandardCharsets.US_ASCII);
            output.write(text);
            return text.length;
        }
        Picture drawn =
                switch (this) {
                    case OVERLAY -> new Sketch(picture).drawContours(partition).toPicture();
                    case MEANS -> new Sketch(picture).paintMeans(partition).toPicture();
                    case MESH ->
                        new Sketch(picture)
                                .drawMesh(Polygons.of(partition, tolerance))
                                .toPicture();
                    default -> labelMap(partition);
                };
        return Pictures.write(drawn, extension, output);
    }

    /** Labels beyond 16 bits, which PNG cannot hold as grey, are spread over 8-bit channels as in 0xRRGGBB. */
    private static Picture labelMap(Partition partition) {
        if (partition.toPicture().bits() <= WIDEST_GREY) {
            return partition.toPicture();
        }
        int[] labels = partition.labels();
        int channels = Arrays.stream(labels).allMatch(label -> label >>> (RGB * Byte.SIZE) == 0) ? RGB : Integer.BYTES;
        byte[] samples = new byte[Math.multiplyExact(labels.length, channels)];
        for (int at = 0; at < samples.length; at++) {
            samples[at] = (byte) (labels[at / channels] >>> (Byte.SIZE * (channels - 1 - at % channels)));
        }
        return Picture.ofBytes(partition.width(), partition.height(), channels, Byte.SIZE, samples);
    }
}
