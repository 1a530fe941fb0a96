package org.intarsia.bench.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.intarsia.Axis;
import org.intarsia.Metadata;
import org.intarsia.Metadata.Kind;
import org.intarsia.Notice;
import org.intarsia.Picture;
import org.intarsia.Resolution;
import org.intarsia.imageio.Format;
import org.intarsia.imageio.PictureFiles;

/** Whatever parses a block of metadata: cropping, turning, and the writers. The first byte chooses the kind. */
final class MetadataTarget implements FuzzTarget {
    private static final Kind[] KINDS = Kind.values();
    private static final Picture PICTURE = Picture.ofBytes(4, 4, 3, Byte.SIZE, new byte[48]);

    /** A directory with an orientation and a resolution, and another with a thumbnail. */
    private static final String EXIF = "4d4d002a000000080002011200030000000100060000011a0005000000010000004400000026"
            + "000202010004000000010000004c02020004000000010000000d000000000000012c00000001ffd8ffdb000371ffda0002ffd9";

    @Override
    public void accept(byte[] input) {
        if (input.length == 0) {
            return;
        }
        Kind kind = KINDS[(input[0] & 0xFF) % KINDS.length];
        Metadata metadata = Metadata.NONE.with(kind, Arrays.copyOfRange(input, 1, input.length));
        if (kind == Kind.XMP) {
            metadata = metadata.with(Kind.EXTENDED_XMP, input);
        }
        metadata.noDataSample(Byte.SIZE, false);
        metadata.cropped(2, 2, 2, 1, 1, Notice.IGNORE);
        metadata.turned(6, 4, 4, Notice.IGNORE);
        for (Format format : List.of(Format.PNG, Format.PAM, Format.BMP, Format.JPEG, Format.TIFF)) {
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            try {
                PictureFiles.write(PICTURE.withMetadata(metadata), format, file);
                FuzzTarget.check(
                        format == Format.TIFF
                                || PictureFiles.read(file.toByteArray()).width() == 4,
                        "the size changed");
            } catch (IllegalArgumentException cannotHold) {
                FuzzTarget.check(
                        String.valueOf(cannotHold.getMessage()).startsWith(format + " cannot"), cannotHold.toString());
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        }
    }

    @Override
    public List<byte[]> seeds(Specimens specimens) {
        List<byte[]> seeds = new ArrayList<>();
        Metadata sample = sample();
        for (int i = 0; i < KINDS.length; i++) {
            ByteArrayOutputStream seed = new ByteArrayOutputStream();
            seed.write(i);
            seed.writeBytes(sample.get(KINDS[i]).orElse(new byte[Long.BYTES]));
            seeds.add(seed.toByteArray());
        }
        return seeds;
    }

    @Override
    public boolean isStructured() {
        return true;
    }

    /** Sound blocks of the kinds that have a structure. */
    static Metadata sample() {
        String xmp = "<rdf:RDF><a tiff:XResolution=\"3/1\" tiff:YResolution='2' xmpNote:HasExtendedXMP=\""
                + "A".repeat(32) + "\"><xmp:Thumbnails></xmp:Thumbnails></a></rdf:RDF>";
        return Metadata.NONE
                .with(Kind.EXIF, HexFormat.of().parseHex(EXIF))
                .with(Kind.ICC_PROFILE, new byte[Integer.BYTES])
                .with(Kind.XMP, xmp.getBytes(ISO_8859_1))
                .with(Kind.EXTENDED_XMP, "<rdf:RDF></rdf:RDF>".getBytes(ISO_8859_1))
                .with(Kind.IPTC, "\034\002\170\0\001a".getBytes(ISO_8859_1))
                .with(Kind.COMMENT, "a\nb".getBytes(ISO_8859_1))
                .with(Kind.PNG_CHUNKS, "\0\0\0\0\003tEXta\0b\001\0\0\0\001bKGD\0".getBytes(ISO_8859_1))
                .withResolution(new Resolution(300, 72.1, Resolution.Unit.INCH))
                .withNoData("0")
                .withAxes(List.of(new Axis('Y', 0.5, "um"), new Axis('X')));
    }
}
