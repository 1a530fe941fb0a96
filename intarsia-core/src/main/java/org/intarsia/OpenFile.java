package org.intarsia;

import static org.intarsia.entropy.BadDataException.require;

import java.util.Optional;
import org.intarsia.array.ArrayDecoder;
import org.intarsia.array.ArrayShape;
import org.intarsia.array.ChunkGrid;
import org.intarsia.array.CodedArray;
import org.intarsia.array.PictureChunks;
import org.intarsia.container.FileDecoder;
import org.intarsia.container.Header;
import org.intarsia.container.RandomInput;
import org.intarsia.container.StoredFile;
import org.intarsia.entropy.BadDataException;
import org.intarsia.inspect.CodedPicture;
import org.intarsia.packet.PacketAssembler;
import org.intarsia.packet.PacketScan;
import org.intarsia.packet.PacketTally;
import org.intarsia.packet.Restored;
import org.intarsia.packet.StreamDecoder;
import org.intarsia.picture.Layout;
import org.jspecify.annotations.Nullable;

/**
 * A picture, an array or a packet stream, opened as an array.
 *
 * @param fault what is amiss, though the samples can be read
 */
record OpenFile(
        CodedArray array,
        long length,
        int tileCount,
        PacketTally packets,
        @Nullable Notice fault) {
    /** @param alone whether nothing else may follow the file in its input */
    static OpenFile of(RandomInput input, boolean alone, DecodeOptions options) {
        Limits limits = options.limits();
        if (!Header.startsFile(input.readUpTo(0, Integer.BYTES))) {
            require(input.size() <= Layout.MAX_SAMPLES, "not an Intarsia file");
            Optional<PacketAssembler> packets = PacketScan.assemble(
                    input.read(0, (int) input.size()), limits.maxPixels(), limits.maxMetadataBytes());
            if (packets.isPresent()) {
                return of(packets.get(), input.size(), options);
            }
        }
        StoredFile file = StoredFile.open(input);
        return of(alone ? file.filling(input.size()) : file, options);
    }

    static OpenFile of(StoredFile file, DecodeOptions options) {
        int metadataLimit = options.limits().maxMetadataBytes();
        CodedArray array;
        if (file.picture() == null) {
            array = new ArrayDecoder(file, metadataLimit, options.conceals());
        } else {
            FileDecoder picture = new FileDecoder(file, Long.MAX_VALUE, metadataLimit);
            array = new PictureChunks(picture, shapeOf(picture));
        }
        ChunkGrid grid = array.grid();
        checkHeld(
                grid.shape(),
                grid.framesIn(0),
                grid.tileOf(0).width(),
                grid.tileOf(0).height(),
                options.limits());
        String fault = file.indexFault();
        return new OpenFile(
                array,
                file.length(),
                grid.chunks(),
                PacketTally.NONE,
                fault == null ? null : Notice.damaged("the index", fault));
    }

    /** Packets are decoded at once, since each may bear on any pixel. */
    private static OpenFile of(PacketAssembler packets, long length, DecodeOptions options) {
        StreamDecoder decoder = packets.decoder();
        Restored whole = options.restore(decoder);
        ArrayShape shape = PictureSource.shapeOf(
                whole.content().samples().layout(), Metadata.of(whole.content().metadata()));
        return new OpenFile(
                new PictureChunks(decoder, whole.content(), shape),
                length,
                decoder.tileCount(),
                packets.tally(),
                whole.complete() ? null : Notice.damaged("part of the packet stream", "what it lacks is guessed"));
    }

    static ArrayShape shapeOf(CodedPicture picture) {
        return PictureSource.shapeOf(picture.layout(), Metadata.of(picture.metadata()));
    }

    /** Throws unless so much may be held at once. A pixel counts once for every four channels. */
    static void checkHeld(ArrayShape shape, int frames, int width, int height, Limits limits) {
        double pixels = (double) frames * width * height;
        int weight = (shape.channels() + 3) / 4;
        if (pixels * weight > (double) limits.maxPixels()) {
            throw new BadDataException("its " + (frames == 1 ? "" : frames + " frames of ") + width + "x" + height
                    + " pixels are over the limit of " + limits.maxPixels());
        }
        require(
                pixels * shape.pixelBytes() <= Layout.MAX_SAMPLES,
                "it is more than one Java array holds; read it in parts");
    }

    /** Throws unless every byte is there and matches its checksum. */
    void verify() {
        for (int chunk = 0; chunk < array.grid().chunks(); chunk++) {
            array.check(chunk);
        }
        checkWhole();
    }

    void checkWhole() {
        if (fault != null) {
            throw new BadDataException(fault.reason());
        }
    }

    /** Throws unless a picture can hold this many of its frames. */
    void checkIsPicture(int frames) {
        ArrayShape shape = array.grid().shape();
        if (frames > 1) {
            throw new BadDataException("it holds a stack of " + frames + " frames, not one picture; read it with"
                    + " ArrayReader or Intarsia.decodeArray, or choose a frame with DecodeOptions.withFrame");
        }
        if (!shape.hasPictureSamples()) {
            throw new BadDataException("it holds an array, " + shape + ", whose samples or channels a picture cannot"
                    + " hold; read it with ArrayReader or Intarsia.decodeArray");
        }
    }
}
