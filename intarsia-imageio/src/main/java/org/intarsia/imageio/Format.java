package org.intarsia.imageio;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.intarsia.imageio.common.Bytes;
import org.intarsia.imageio.nifti.NiftiReader;
import org.intarsia.imageio.npy.NpyReader;

/** The other file formats. All are read; all but GIF and WebP are written. */
public enum Format {
    /** PNG and animated PNG. */
    PNG("png", "apng"),
    /** PBM, PGM and PPM; by its content a PAM file counts as one too. Grey is written as PGM and colour as PPM. */
    PNM("pnm", "ppm", "pgm", "pbm"),
    /** Portable float map. */
    PFM("pfm"),
    /** TIFF, which holds every kind of picture and stack. */
    TIFF("tiff", "tif"),
    /** JPEG, the only format whose writing changes samples. */
    JPEG("jpg", "jpeg", "jpe", "jfif", "mpo"),
    /** Windows bitmap. */
    BMP("bmp"),
    /** GIF. */
    GIF("gif"),
    /** WebP. */
    WEBP("webp"),
    /** Netpbm's arbitrary map, which has room for alpha. */
    PAM("pam"),
    /** NumPy's array file. */
    NPY("npy"),
    /** NIfTI-1 and NIfTI-2, in one file. */
    NIFTI("nii"),
    /** NIfTI, gzipped. Any gzip file begins like one. */
    NIFTI_GZIP("nii.gz");

    private static final int WEBP_FORM_OFFSET = 8;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> extensions;

    Format(String... extensions) {
        this.extensions = List.of(extensions);
    }

    /** Returns the format with this extension, given without its dot and in either case. */
    public static Optional<Format> ofExtension(String extension) {
        String lower = extension.toLowerCase(Locale.ROOT);
        for (Format format : values()) {
            if (format.extensions.contains(lower)) {
                return Optional.of(format);
            }
        }
        return Optional.empty();
    }

    /** Returns the format that a file's name tells. */
    public static Optional<Format> ofName(String name) {
        return ofExtension(extensionOf(name));
    }

    /** Returns what follows the last dot of a name, or "nii.gz", in lower case; empty if there is nothing. */
    public static String extensionOf(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        int dot = lower.endsWith(".nii.gz") ? lower.lastIndexOf(".nii") : lower.lastIndexOf('.');
        return dot > 0 ? lower.substring(dot + 1) : "";
    }

    /** Returns the format that a file begins like. Its first 12 bytes are enough. */
    public static Optional<Format> ofContent(byte[] file) {
        for (Format format : values()) {
            if (format.begins(file)) {
                return Optional.of(format);
            }
        }
        return Optional.empty();
    }

    /** Returns the extensions of this format, in lower case, the usual one first. */
    public List<String> extensions() {
        return extensions;
    }

    /** Returns whether {@link PictureFiles#write} takes this format. */
    public boolean isWritable() {
        return this != GIF && this != WEBP;
    }

    /** Returns whether a file of this format is written with any number of frames, of any type. */
    public boolean holdsStacks() {
        return this == TIFF || this == NPY || this == NIFTI || this == NIFTI_GZIP;
    }

    private boolean begins(byte[] file) {
        return switch (this) {
            case PNG -> Bytes.matches(file, 1, "PNG");
            case PNM -> netpbmKindIn(file, "1234567");
            case PAM -> false;
            case NPY -> NpyReader.begins(file);
            case NIFTI -> NiftiReader.begins(file) && !NIFTI_GZIP.begins(file);
            case NIFTI_GZIP -> Bytes.matches(file, 0, "\037\213");
            case PFM -> netpbmKindIn(file, "fF");
            case TIFF ->
                Bytes.matches(file, 0, "II*\0")
                        || Bytes.matches(file, 0, "MM\0*")
                        || Bytes.matches(file, 0, "II+\0")
                        || Bytes.matches(file, 0, "MM\0+");
            case JPEG -> Bytes.matches(file, 0, "\377\330\377");
            case BMP -> Bytes.matches(file, 0, "BM");
            case GIF -> Bytes.matches(file, 0, "GIF87a") || Bytes.matches(file, 0, "GIF89a");
            case WEBP -> Bytes.matches(file, 0, "RIFF") && Bytes.matches(file, WEBP_FORM_OFFSET, "WEBP");
        };
    }

    private static boolean netpbmKindIn(byte[] file, String kinds) {
        int start = Bytes.afterByteOrderMark(file);
        return file.length > start + 2
                && file[start] == 'P'
                && kinds.indexOf(file[start + 1]) >= 0
                && (Character.isWhitespace(file[start + 2]) || file[start + 2] == '#');
    }
}
