package org.intarsia.imageio.tiff;

import java.awt.image.Raster;
import java.util.Arrays;
import java.util.Optional;
import org.intarsia.IntarsiaException;
import org.intarsia.Picture;
import org.intarsia.imageio.awt.FromImage;
import org.intarsia.imageio.awt.Plugins;
import org.intarsia.imageio.awt.Rasters;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.common.SampleBuffer;

/**
 * Has TwelveMonkeys decompress one page. It is shown a directory that calls the samples plain unsigned grey or RGB, so
 * that it does not clamp floats, invert, apply a profile or parse anything else in the file.
 */
final class TiffSamples {
    /** LZW, which expands most of the general-purpose methods, gives at most 4096 bytes for 12 bits. */
    private static final long MAX_EXPANSION = 2731;

    /** Tiles may overhang the picture, but not by an absurd amount. */
    private static final int MAX_TILE_OVERHANG = 1 << 14;

    private static final int MAX_CHANNELS = 4;
    private static final int MAX_FILE_BYTES = Integer.MAX_VALUE - 8;

    private final byte[] file;
    private final Directory page;
    private final int width;
    private final int height;
    private final int channels;
    private final int bits;
    private final int compression;

    TiffSamples(byte[] file, Directory page, Request request) throws IntarsiaException {
        this.file = file;
        this.page = page.keeping(Tag::isStructural);
        width = page.number(Tag.WIDTH, 0);
        height = page.number(Tag.HEIGHT, 0);
        channels = page.number(Tag.CHANNELS, 1);
        bits = page.number(Tag.BITS, 1);
        compression = page.number(Tag.COMPRESSION, Tag.UNCOMPRESSED);
        if (channels < 1 || channels > MAX_CHANNELS) {
            throw new IntarsiaException("the TIFF has " + channels + " channels, and a picture has 1 to 4");
        }
        if (bits < 1 || (bits > Short.SIZE && bits != Integer.SIZE)) {
            throw new IntarsiaException("the TIFF has samples of " + bits + " bits, and a picture has 1 to 16 or 32");
        }
        if (!isUniform(Tag.BITS) || !isUniform(Tag.SAMPLE_FORMAT)) {
            throw new IntarsiaException("the TIFF's channels are of different types");
        }
        request.checkSize(width, height, MAX_CHANNELS);
        checkData();
    }

    int bits() {
        return bits;
    }

    /** JPEG of three channels may hold YCbCr whatever the page says. */
    boolean isColourJpeg() {
        return channels == 3 && (compression == Tag.JPEG || compression == Tag.OLD_JPEG);
    }

    /** The picture in the library's own conversion to grey or RGB, for JPEG, YCbCr and Lab. */
    Picture readConverted() throws IntarsiaException {
        return decode(page, reader -> FromImage.toPicture(reader.read(0)));
    }

    /** The samples as they are stored; half floats are widened, and floats are given as their bit patterns. */
    SampleBuffer readStored(boolean floating) throws IntarsiaException {
        Directory plain = page.keeping(tag -> tag != Tag.EXTRA_SAMPLES && tag != Tag.SAMPLE_FORMAT);
        plain.putShorts(Tag.PHOTOMETRIC, channels > 2 ? Tag.RGB : Tag.BLACK_IS_ZERO);
        if (channels % 2 == 0) {
            plain.putShorts(Tag.EXTRA_SAMPLES, Tag.STRAIGHT_ALPHA);
        }
        if (floating && bits == Short.SIZE) {
            plain.putShorts(Tag.SAMPLE_FORMAT, Tag.FLOAT);
        }
        if (bits == Byte.SIZE || bits == Short.SIZE || bits == Integer.SIZE || isFax()) {
            return Rasters.read(raster(plain), floating ? Integer.SIZE : bits);
        }
        return readPacked(plain);
    }

    /** Samples that are not whole words are fetched as rows of bytes, and unpacked here. */
    private SampleBuffer readPacked(Directory plain) throws IntarsiaException {
        boolean planar = channels > 1 && page.number(Tag.PLANAR, 1) != 1;
        if (planar || page.number(Tag.PREDICTOR, 1) != 1 || rowBytes(width) * height > MAX_FILE_BYTES) {
            throw new IntarsiaException("this arrangement of " + bits + "-bit TIFF samples is not read");
        }
        int rowBytes = (int) rowBytes(width);
        plain.remove(Tag.EXTRA_SAMPLES);
        plain.putShorts(Tag.PHOTOMETRIC, Tag.BLACK_IS_ZERO);
        plain.putShorts(Tag.CHANNELS, 1);
        plain.putShorts(Tag.BITS, Byte.SIZE);
        plain.putLongs(Tag.WIDTH, rowBytes);
        if (plain.has(Tag.TILE_WIDTH)) {
            plain.putLongs(Tag.TILE_WIDTH, (int) rowBytes(plain.number(Tag.TILE_WIDTH, 0)));
        }
        byte[] rows = Rasters.read(raster(plain), Byte.SIZE).bytes();
        SampleBuffer samples = new SampleBuffer(width, height, channels, bits);
        for (int y = 0; y < height; y++) {
            samples.unpack(rows, y * rowBytes, bits, y * width * channels, width * channels);
        }
        return samples;
    }

    private Raster raster(Directory directory) throws IntarsiaException {
        return decode(directory, reader -> reader.readRaster(0, null));
    }

    private <T> T decode(Directory directory, Plugins.Reading<T> reading) throws IntarsiaException {
        if (directory.size() > Math.min(2L * file.length, MAX_FILE_BYTES - file.length)) {
            throw new IntarsiaException("the TIFF's fields overlap, or it is too large");
        }
        byte[] appended = directory.toBytes(file.length);
        byte[] shown = Arrays.copyOf(file, file.length + appended.length);
        System.arraycopy(appended, 0, shown, file.length, appended.length);
        System.arraycopy(directory.fileHeader(file.length), 0, shown, 0, Directory.HEADER_BYTES);
        return Plugins.read("TIFF", Plugins.twelveMonkeysReader("tiff", "TIFFImageReaderSpi"), shown, reading);
    }

    private void checkData() throws IntarsiaException {
        if (page.number(Tag.TILE_WIDTH, 0) - width > MAX_TILE_OVERHANG
                || page.number(Tag.TILE_HEIGHT, 0) - height > MAX_TILE_OVERHANG) {
            throw new IntarsiaException("the TIFF's tiles are far larger than its picture");
        }
        // Fax coding spends at least a bit on a row, however long.
        long least = isFax() ? height / Byte.SIZE : rowBytes(width) * height;
        if (least > file.length * (isFax() || compression == Tag.UNCOMPRESSED ? 1 : MAX_EXPANSION)) {
            throw new IntarsiaException("the TIFF has too little data for its size");
        }
        Optional<Field> offsets = page.get(Tag.TILE_OFFSETS).or(() -> page.get(Tag.STRIP_OFFSETS));
        Optional<Field> lengths = page.get(Tag.TILE_BYTES).or(() -> page.get(Tag.STRIP_BYTES));
        int parts = Math.min(
                offsets.map(Field::count).orElse(0), lengths.map(Field::count).orElse(0));
        for (int i = 0; i < parts; i++) {
            if (offsets.orElseThrow().number(i)
                    > file.length - lengths.orElseThrow().number(i)) {
                throw new IntarsiaException("the TIFF is truncated");
            }
        }
    }

    private boolean isFax() {
        return compression > Tag.UNCOMPRESSED && compression <= Tag.LAST_FAX;
    }

    private long rowBytes(int pixels) {
        return ((long) pixels * channels * bits + Byte.SIZE - 1) / Byte.SIZE;
    }

    private boolean isUniform(int tag) {
        Field field = page.get(tag).orElse(null);
        for (int i = 1; field != null && i < Math.min(channels, field.count()); i++) {
            if (field.number(i) != field.number(0)) {
                return false;
            }
        }
        return true;
    }
}
