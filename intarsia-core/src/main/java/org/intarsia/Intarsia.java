package org.intarsia;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.intarsia.array.ArrayShape;
import org.intarsia.array.OnlyFrame;
import org.intarsia.container.Content;
import org.intarsia.container.FileDecoder;
import org.intarsia.container.StoredFile;
import org.intarsia.inspect.CodedPicture;
import org.intarsia.packet.PacketAssembler;
import org.intarsia.packet.PacketScan;
import org.intarsia.packet.PacketTally;
import org.intarsia.packet.Restored;
import org.intarsia.picture.Planes;
import org.intarsia.segment.Appearance;
import org.intarsia.segment.Segmenters;

/**
 * The codec.
 *
 * <pre>{@code
 * Picture mask = Picture.ofBytes(640, 480, 1, 8, samples);
 * byte[] exact = Intarsia.encode(mask);
 * byte[] small = Intarsia.encode(photo, EncodeOptions.quality(75));
 * Picture back = Intarsia.decode(exact);
 * }</pre>
 *
 * <p>A {@link Picture} is one frame of up to four channels. Volumes, clips and other arrays go through {@link #encodeArray}
 * and {@link #decodeArray}, or are streamed by {@link ArrayWriter} and {@link ArrayReader}.
 *
 * <p>Every method is safe to call from many threads. Bad data is an {@link IntarsiaException}; a request that cannot
 * be met is an {@link IllegalArgumentException}.
 */
public final class Intarsia {
    private Intarsia() {}

    /** Encodes a picture exactly. */
    public static byte[] encode(Picture picture) {
        return encode(picture, EncodeOptions.lossless());
    }

    /** Encodes a picture. Unless the options keep it exact, or the exact file is the smaller, a palette is looked up first. */
    public static byte[] encode(Picture picture, EncodeOptions options) {
        return encodeAndMeasure(picture, options).bytes();
    }

    /** Encodes a picture, and also tells the fidelity reached, which spares decoding it. */
    public static Encoding encodeAndMeasure(Picture picture, EncodeOptions options) {
        return new PictureEncoder(picture, options).encode();
    }

    /** Decodes a whole file. */
    public static Picture decode(byte[] file) throws IntarsiaException {
        return decode(file, DecodeOptions.DEFAULT);
    }

    /** Decodes a file or a packet stream, or a part of it. */
    public static Picture decode(byte[] file, DecodeOptions options) throws IntarsiaException {
        return receive(file, options).picture();
    }

    /**
     * Decodes, and also tells what became of a stream's packets. They may come in any order and with duplicates; of
     * several pictures, the one with the most packets is taken. Without {@link DecodeOptions#withConcealment}, a stream
     * that lacks a part is bad data.
     */
    public static Reception receive(byte[] file, DecodeOptions options) throws IntarsiaException {
        return IntarsiaException.reading(() -> packetsIn(file, options.limits())
                .map(assembly -> PacketReceiver.receive(assembly, options))
                .orElseGet(() -> new Reception(restore(StoredFile.of(file), options), PacketTally.NONE)));
    }

    /** Encodes an array, such as a {@link SampleArray}, in memory. {@link ArrayWriter} streams. */
    public static byte[] encodeArray(ArraySource array, EncodeOptions options) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ArrayWriter.write(array, file, options);
        return file.toByteArray();
    }

    /** Decodes any file, or a frame or a crop of it, as an array in memory. {@link ArrayReader} streams. */
    public static SampleArray decodeArray(byte[] file, DecodeOptions options) throws IOException {
        return ArrayReader.open(file, options).readAll();
    }

    /** Returns the partition that the file was coded along, if it was given one. */
    public static Optional<Partition> decodePartition(byte[] file, DecodeOptions options) throws IntarsiaException {
        return read(
                file,
                options.limits(),
                (decoder, tally) -> Optional.ofNullable(decoder.decodeLabels(
                                options.cropOf(decoder.layout()),
                                options.scale(),
                                options.execution().workers()))
                        .map(labels -> Partition.of(new Picture(labels, null, Metadata.NONE))));
    }

    /** Checks a file and tells the size and type of its picture, decoding nothing. */
    public static Description describe(byte[] file, Limits limits) throws IntarsiaException {
        return read(file, limits, (decoder, tally) -> new Description(decoder));
    }

    /** Checks a file and tells what it holds, decoding only its contours. */
    public static Inspection inspect(byte[] file) throws IntarsiaException {
        return inspect(file, Limits.DEFAULT);
    }

    /** Inspects a file within other limits. */
    public static Inspection inspect(byte[] file, Limits limits) throws IntarsiaException {
        return read(file, limits, (decoder, tally) -> new Inspection(decoder, file.length, tally));
    }

    /**
     * Restores missing pixels from those around them; at least one must be known. Known pixels never change, and no
     * sample leaves the range of the known ones.
     */
    public static Picture fill(Picture picture, FillOptions options) {
        return new Picture(options.fill(picture), picture.palette().orElse(null), picture.metadata());
    }

    /** Maps a file's regions and bits on to its picture, which takes as long as decoding it. */
    public static Anatomy dissect(byte[] file, Limits limits) throws IntarsiaException {
        return read(file, limits, (decoder, tally) -> new Anatomy(decoder, file.length));
    }

    /** Cuts a picture into connected regions, labelled from 0 in the raster order of their first pixels. */
    public static Partition segment(Picture picture, SegmentOptions options) {
        Planes shown = Appearance.of(picture.expandPalette().samples().read());
        return Partition.of(Segmenters.segment(shown, options.settings()));
    }

    private static <T> T read(byte[] file, Limits limits, BiFunction<CodedPicture, PacketTally, T> reading)
            throws IntarsiaException {
        return IntarsiaException.reading(() -> {
            Optional<PacketAssembler> packets = packetsIn(file, limits);
            return packets.isPresent()
                    ? reading.apply(packets.get().decoder(), packets.get().tally())
                    : reading.apply(open(file, limits), PacketTally.NONE);
        });
    }

    private static Optional<PacketAssembler> packetsIn(byte[] file, Limits limits) {
        return PacketScan.assemble(file, limits.maxPixels(), limits.maxMetadataBytes());
    }

    private static Restored restore(StoredFile file, DecodeOptions options) {
        if (file.picture() == null || (options.conceals() && file.chunks() != null)) {
            return new ArrayReader(OpenFile.of(file, options), () -> {}, options).restore();
        }
        Limits limits = options.limits();
        FileDecoder decoder = new FileDecoder(file, limits.maxPixels(), limits.maxMetadataBytes());
        Content content = decoder.decode(
                options.cropOf(decoder.layout()),
                options.scale(),
                options.execution().workers());
        if (options.needsWholeFile()) {
            file.checkIndex();
        }
        return new Restored(options.reframed(content, decoder.layout()), null, true);
    }

    /** Opens a file that holds one picture, and checks all of it. */
    private static CodedPicture open(byte[] bytes, Limits limits) {
        StoredFile stored = StoredFile.of(bytes);
        if (stored.picture() != null) {
            FileDecoder decoder = new FileDecoder(stored, limits.maxPixels(), limits.maxMetadataBytes());
            IntStream.range(0, decoder.tileCount()).forEach(decoder::checkTile);
            stored.checkIndex();
            return decoder;
        }
        OpenFile file = OpenFile.of(stored, DecodeOptions.DEFAULT.withLimits(limits));
        ArrayShape shape = file.array().grid().shape();
        file.checkIsPicture(shape.frames());
        OpenFile.checkHeld(shape, 1, shape.width(), shape.height(), limits);
        file.verify();
        FrameInfo frame = FrameInfo.of(file.array().records(0).get(0));
        return new OnlyFrame(
                file.array(),
                frame.palette().orElse(null),
                PictureSource.withType(frame.metadata(), shape).byId());
    }
}
