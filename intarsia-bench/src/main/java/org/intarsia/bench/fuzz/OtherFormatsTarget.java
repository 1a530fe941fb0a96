package org.intarsia.bench.fuzz;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import org.intarsia.ArraySource;
import org.intarsia.IntarsiaException;
import org.intarsia.Metadata;
import org.intarsia.Notice;
import org.intarsia.Picture;
import org.intarsia.imageio.ArrayFiles;
import org.intarsia.imageio.BufferedImages;
import org.intarsia.imageio.Format;
import org.intarsia.imageio.PictureFiles;
import org.intarsia.imageio.common.MemoryChannel;

/** The readers of other formats. A PNG's checksums are put right first, and whatever is read must be writable. */
final class OtherFormatsTarget implements FuzzTarget {
    private static final int PNG_SIGNATURE_BYTES = 8;
    private static final int FIELD = 4;

    /** A WebP of one colour. */
    private static final String WEBP = "524946461e000000574542505650384c110000002f03c000000750c00216b0ff8188e87f0000";

    /** Bitmaps of runs and of bit fields, which are not written here. */
    private static final List<String> BITMAPS = List.of(
            "424d0000000000000000" + "3a000000280000000400000002000000010004000200" + "0".repeat(52)
                    + "0312000000020100000345600001",
            "424d0000000000000000" + "4600000038000000010000000100000001001000" + "03" + "0".repeat(46)
                    + "000f0000f00000000f00000000f00000f0810000");

    @Override
    public void accept(byte[] input) {
        byte[] file = Format.ofContent(input).equals(Optional.of(Format.PNG)) ? withRightChecksums(input) : input;
        try {
            Picture picture = PictureFiles.readFrame(file, input.length % 4 == 0 ? 1 : 0, ContainerTarget.LIMITS);
            PictureFiles.write(picture, Format.TIFF, OutputStream.nullOutputStream());
            if (input.length % 4 == 0) {
                try (ArraySource stack =
                        ArrayFiles.openStack(new MemoryChannel(file), ContainerTarget.LIMITS, Notice.IGNORE)) {
                    stack.read(stack.layout().frames() - 1);
                }
            }
        } catch (IntarsiaException refused) {
            // The documented answer.
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    @Override
    public List<byte[]> seeds(Specimens specimens) throws IOException {
        Metadata metadata = MetadataTarget.sample();
        List<byte[]> seeds = new ArrayList<>(
                List.of(HexFormat.of().parseHex(WEBP), "P2 #\n2 1 9 1 2 P1 1 1 0".getBytes(StandardCharsets.US_ASCII)));
        BITMAPS.forEach(bitmap -> seeds.add(HexFormat.of().parseHex(bitmap)));
        for (Picture picture : Specimens.pictures()) {
            for (Format format : Format.values()) {
                ByteArrayOutputStream file = new ByteArrayOutputStream();
                try {
                    if (format == Format.GIF && picture.palette().isPresent()) {
                        ImageIO.write(BufferedImages.toImage(picture), "gif", file);
                    } else {
                        PictureFiles.write(picture.withMetadata(metadata), format, file);
                    }
                    seeds.add(file.toByteArray());
                } catch (IllegalArgumentException cannotHold) {
                    // Another format holds this picture.
                }
            }
        }
        return seeds;
    }

    @Override
    public boolean isStructured() {
        return true;
    }

    private static byte[] withRightChecksums(byte[] input) {
        ByteBuffer file = ByteBuffer.wrap(input.clone());
        for (int at = PNG_SIGNATURE_BYTES; at <= input.length - 3 * FIELD; ) {
            int length = file.getInt(at);
            if (length < 0 || length > input.length - at - 3 * FIELD) {
                break;
            }
            CRC32 checksum = new CRC32();
            checksum.update(input, at + FIELD, FIELD + length);
            file.putInt(at + 2 * FIELD + length, (int) checksum.getValue());
            at += length + 3 * FIELD;
        }
        return file.array();
    }
}
