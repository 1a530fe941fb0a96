package org.intarsia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.intarsia.ArrayFixtures.QUICK;
import static org.intarsia.ArrayFixtures.discs;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.intarsia.container.RandomInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArrayStreamTest {
    private static final SampleArray VOLUME =
            ArrayFixtures.of(ArrayLayout.of(SampleType.UINT16, 5, 130, 150), discs(label -> label * 300));

    @Test
    void regionsInAnyOrderMakeTheSameFile() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ArrayWriter writer = ArrayWriter.open(file, VOLUME.layout(), FrameInfo.NONE, QUICK);
        List<int[]> corners = new ArrayList<>();
        for (int i = 0; i < 30; i++) {
            corners.add(new int[] {i % 3 * 50, i / 3 * 13});
        }
        for (int frame = 0; frame < 5; frame++) {
            Collections.shuffle(corners, new Random(frame));
            for (int[] at : corners) {
                writer.writeRegion(at[0], at[1], 50, 13, VOLUME.read(frame, at[0], at[1], 50, 13));
            }
        }
        writer.finish();

        assertThat(file.toByteArray()).isEqualTo(Intarsia.encodeArray(VOLUME, QUICK));
    }

    @Test
    void aWriterRefusesMisuseAndCarriesOn() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ArrayWriter writer = ArrayWriter.open(file, ArrayLayout.of(SampleType.UINT8, 2, 1, 5), FrameInfo.NONE, QUICK);
        writer.writeRegion(0, 0, 2, 1, new byte[] {1, 2});

        assertThatThrownBy(() -> writer.writeRegion(1, 0, 2, 1, new byte[2])).hasMessageContaining("overlaps");
        assertThatThrownBy(() -> writer.writeRegion(2, 0, 3, 1, new byte[2])).hasMessageContaining("needs 3 bytes");
        assertThatThrownBy(writer::finish).hasMessageContaining("not complete");
        writer.writeRegion(2, 0, 3, 1, new byte[] {3, 4, 5});
        assertThatThrownBy(writer::finish).hasMessageContaining("only 1 of 2 frames");
        writer.writeFrame(new byte[] {6, 7, 8, 9, 10});
        assertThatThrownBy(() -> writer.writeFrame(new byte[5])).hasMessageContaining("all 2 frames");
        writer.finish();
        assertThat(Intarsia.decodeArray(file.toByteArray(), DecodeOptions.DEFAULT)
                        .toLongs())
                .containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9, 10);
    }

    @Test
    void aFailingDeviceIsItsOwnError() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("no space left");
            }

            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                write(0);
            }
        };

        assertThatThrownBy(() -> ArrayWriter.write(VOLUME, full, QUICK))
                .isExactlyInstanceOf(IOException.class)
                .hasMessage("no space left");
    }

    @Test
    void aLongRecordingIsWrittenAsItGoesAndOutlivesItsIndex() throws IOException {
        ArrayLayout layout = ArrayLayout.ofFrame(SampleType.INT64, 512, 512, 1);
        ArraySource camera = ArrayFixtures.source(layout, (f, x, y, c) -> x > y + f ? -f : 1L << 40);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ArrayWriter writer = ArrayWriter.appending(file, layout, FrameInfo.NONE, QUICK.withGroupLength(4));
        for (int frame = 0; frame < 22; frame++) {
            writer.writeFrame(camera.read(frame));
        }
        byte[] interrupted = file.toByteArray();
        writer.finish();
        byte[] withoutIndex = Arrays.copyOf(file.toByteArray(), file.size() - 3);
        DecodeOptions recovering = DecodeOptions.DEFAULT.withConcealment(true);

        ArrayReader whole = ArrayReader.open(file.toByteArray(), DecodeOptions.DEFAULT);
        assertThat(whole.layout().shape()).containsExactly(22, 512, 512);
        assertThat(whole.read(21)).isEqualTo(camera.read(21));
        assertThatThrownBy(() -> ArrayReader.open(interrupted, DecodeOptions.DEFAULT))
                .hasMessageContaining("truncated");
        assertThat(ArrayReader.open(interrupted, recovering).layout().frames()).isEqualTo(16);
        assertThat(ArrayReader.open(withoutIndex, recovering).read(21)).isEqualTo(camera.read(21));
    }

    @Test
    void aHugeFrameGoesThroughInBandsAndACropReadsItsOwnBytes() throws IOException {
        ArrayLayout layout = ArrayLayout.of(SampleType.UINT64, 2, 1100, 4100);
        ArraySource slide = ArrayFixtures.source(layout, (f, x, y, c) -> (x + y / 3 + f) / 40 % 7);
        List<Double> progress = new ArrayList<>();
        EncodeOptions options = QUICK.withExecution(Execution.DEFAULT.withProgress(progress::add));
        RandomInput bytes = RandomInput.of(Intarsia.encodeArray(slide, options));
        long[] read = {0};
        RandomInput counted = new RandomInput() {
            @Override
            public long size() {
                return bytes.size();
            }

            @Override
            public synchronized byte[] read(long position, int length) {
                read[0] += length;
                return bytes.read(position, length);
            }
        };
        ArrayReader reader =
                new ArrayReader(OpenFile.of(counted, true, DecodeOptions.DEFAULT), () -> {}, DecodeOptions.DEFAULT);

        assertThat(reader.read(1, 2100, 500, 50, 50)).isEqualTo(slide.read(1, 2100, 500, 50, 50));
        assertThat(read[0]).isLessThan(bytes.size() / 5);
        assertThat(reader.read(0, 1000, 1000, 3100, 100)).isEqualTo(slide.read(0, 1000, 1000, 3100, 100));
        assertThat(progress).isSorted().endsWith(1.0);
    }

    @Test
    void filesThatFollowOneAnotherAreToldApart(@TempDir Path folder) throws IOException {
        SampleArray picture = SampleArray.of(VOLUME.readPicture(2));
        List<SampleArray> arrays = List.of(picture, VOLUME, picture, VOLUME, picture);
        List<EncodeOptions> options =
                List.of(QUICK, QUICK.withGroupLength(2), QUICK.withTileSize(64), QUICK, QUICK.withTileSize(64));
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (int i = 0; i < arrays.size(); i++) {
            ArrayWriter.write(arrays.get(i), all, options.get(i));
        }
        all.write(new byte[] {4, 2});
        Path path = Files.write(folder.resolve("many"), all.toByteArray());

        InputStream stream = new ByteArrayInputStream(all.toByteArray());
        try (SeekableByteChannel channel = Files.newByteChannel(path)) {
            long start = 0;
            for (SampleArray array : arrays) {
                assertThat(ArrayReader.open(stream, DecodeOptions.DEFAULT).readAll())
                        .isEqualTo(array);
                ArrayReader reader = ArrayReader.open(channel.position(start), DecodeOptions.DEFAULT);
                assertThat(reader.readAll()).isEqualTo(array);
                start += reader.length();
                assertThat(stream.available()).isEqualTo(all.size() - start);
            }
        }
        assertThat(stream.readAllBytes()).containsExactly(4, 2);
        assertThatThrownBy(() -> ArrayReader.open(path, DecodeOptions.DEFAULT)).isInstanceOf(IntarsiaException.class);
    }

    @Test
    void aReaderGivesWhatTheCallsForPicturesDo(@TempDir Path folder) throws IOException {
        Picture photo = ArrayFixtures.of(ArrayLayout.of(SampleType.UINT8, 100, 140, 3), ArrayFixtures::texture)
                .readPicture(0);
        EncodeOptions lossy = EncodeOptions.quality(20).withEffort(1);
        for (EncodeOptions options : List.of(lossy.withTileSize(64), lossy.withPacketSize(256))) {
            byte[] file = Intarsia.encode(photo, options);
            DecodeOptions part = DecodeOptions.DEFAULT.withCrop(51, 40, 70, 50).withScale(2);
            try (ArrayReader reader = ArrayReader.open(Files.write(folder.resolve("photo.ita"), file), part)) {
                assertThat(reader.readPicture(0)).isEqualTo(Intarsia.decode(file, part));
            }
        }
    }
}
