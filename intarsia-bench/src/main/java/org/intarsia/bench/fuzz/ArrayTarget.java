package org.intarsia.bench.fuzz;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.intarsia.ArrayLayout;
import org.intarsia.ArrayReader;
import org.intarsia.DecodeOptions;
import org.intarsia.EncodeOptions;
import org.intarsia.FrameInfo;
import org.intarsia.Intarsia;
import org.intarsia.IntarsiaException;
import org.intarsia.Metadata;
import org.intarsia.SampleArray;
import org.intarsia.SampleType;
import org.intarsia.entropy.BadDataException;
import org.intarsia.entropy.ByteSink;
import org.intarsia.entropy.ByteSource;

/** Version 2 files. The checksums of as many blocks as can be found are put right, and the rest is left as it is. */
final class ArrayTarget implements FuzzTarget {
    private static final int SIGNATURE_BYTES = 3;
    private static final int INDEX = -1;
    private static final int MOST_FRAMES = 4;
    private static final int SIDE = 12;

    @Override
    public void accept(byte[] input) {
        byte[] file = withChecksums(input);
        int choice = Arrays.hashCode(input);
        DecodeOptions options = ContainerTarget.OPTIONS.withConcealment((choice & 1) == 0);
        try (ArrayReader reader = (choice & 2) == 0
                ? ArrayReader.open(file, options)
                : ArrayReader.open(new ByteArrayInputStream(file), options)) {
            ArrayLayout layout = reader.layout();
            int width = Math.min(layout.width(), 6 * SIDE);
            int height = Math.min(layout.height(), SIDE);
            for (int frame = Math.max(0, layout.frames() - MOST_FRAMES); frame < layout.frames(); frame++) {
                reader.frameInfo(frame);
                byte[] samples = reader.read(frame, layout.width() - width, layout.height() - height, width, height);
                // This throws if a sample is out of range.
                SampleArray.ofBytes(layout.withFrameAxes().withSize(width, height), samples);
            }
            if ((choice & 4) == 0) {
                reader.inspect();
                Intarsia.dissect(file, ContainerTarget.LIMITS);
            } else {
                Intarsia.receive(file, options.withFrame(0).withScale(2));
            }
        } catch (IntarsiaException refused) {
            // The documented answer.
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    @Override
    public List<byte[]> seeds(Specimens specimens) throws IOException {
        List<byte[]> files = new ArrayList<>();
        EncodeOptions quick = EncodeOptions.lossless().withEffort(1);
        for (SampleType type : SampleType.values()) {
            ArrayLayout frame = ArrayLayout.ofFrame(type, SIDE, SIDE / 2, type.bytes() == 2 ? 5 : 1);
            files.add(Intarsia.encodeArray(steps(frame.withFrameAxes(3)), quick.withGroupLength(2)));
            files.add(Intarsia.encodeArray(steps(frame.withFrameAxes(1, 2)), EncodeOptions.lossless()));
        }
        FrameInfo named = FrameInfo.NONE.withName("t9").withPalette(new int[1 << Byte.SIZE]);
        SampleArray clip = steps(ArrayLayout.of(SampleType.UINT8, 2, SIDE, SIDE));
        List<FrameInfo> infos = List.of(named, named.withName("t10").withMetadata(Metadata.NONE.withNoData("0")));
        files.add(Intarsia.encodeArray(clip.withFrameInfos(infos), quick));
        for (int channels = 1; channels <= 4; channels += 3) {
            SampleArray twoTiles = steps(ArrayLayout.ofFrame(SampleType.UINT8, 6 * SIDE, 3, channels));
            files.add(Intarsia.encodeArray(twoTiles, quick.withTileSize(64)));
            files.add(Intarsia.encodeArray(
                    twoTiles, EncodeOptions.quality(20).withNoData(0).withTileSize(64)));
        }
        return files;
    }

    @Override
    public boolean isStructured() {
        return true;
    }

    private static SampleArray steps(ArrayLayout layout) {
        SampleType type = layout.type();
        byte[] samples = new byte[layout.frames() * layout.height() * layout.width() * layout.pixelBytes()];
        for (int i = 0; i < samples.length / type.bytes(); i++) {
            type.setLong(samples, i, (i / 5 % 3 * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - type.bits()));
        }
        return SampleArray.ofBytes(layout, samples);
    }

    private static byte[] withChecksums(byte[] input) {
        ByteSink file = new ByteSink();
        ByteSource source = new ByteSource(input);
        try {
            file.write(source.read(SIGNATURE_BYTES));
            for (int number = 0; number != INDEX + 1 || file.size() == SIGNATURE_BYTES; number++) {
                if (source.copy().readByte() == 0) {
                    file.writeByte(source.readByte());
                    number = INDEX;
                }
                int from = source.position();
                source.readBlock();
                CRC32 checksum = new CRC32();
                checksum.update(input, from, source.position() - from);
                byte[] block = Arrays.copyOfRange(input, from, source.position());
                source.readInt();
                file.write(block);
                file.writeInt((int) checksum.getValue() ^ number);
            }
        } catch (BadDataException ended) {
            // The rest is no block.
        }
        file.write(Arrays.copyOfRange(input, file.size(), input.length));
        return file.toArray();
    }
}
