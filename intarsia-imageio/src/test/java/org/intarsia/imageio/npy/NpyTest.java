package org.intarsia.imageio.npy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.intarsia.imageio.ReferencePrograms.python;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.intarsia.ArraySource;
import org.intarsia.IntarsiaException;
import org.intarsia.Limits;
import org.intarsia.Notice;
import org.intarsia.SampleArray;
import org.intarsia.imageio.common.Bytes;
import org.intarsia.imageio.common.MemoryChannel;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.raw.Storage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NpyTest {
    private final List<Notice> notices = new ArrayList<>();

    @Test
    void whatNumpyWritesComesBackAsNumpyWritesItInCOrder(@TempDir Path folder) throws IOException {
        List<String> names = python(folder, """
                import itertools, numpy as np
                random = np.random.default_rng(1)
                kinds = '? u1 i1 u2 i2 u4 i4 u8 i8 f2 f4 f8'.split()
                shapes = (), (5,), (4, 7), (1, 4, 7), (5, 6, 3), (3, 4, 5), (2, 3, 4, 5), (2, 5, 4, 2), (4, 5, 1)
                for i, (kind, shape, end, order) in enumerate(itertools.product(kinds, shapes, '<>', 'CF')):
                    size = int(np.prod(shape)) * np.dtype(kind).itemsize
                    array = random.integers(0, 2 if kind == '?' else 256, size, 'u1').view(kind).reshape(shape)
                    np.save(f'{i}-plain.npy', array)
                    with open(f'{i}.npy', 'wb') as file:
                        np.lib.format.write_array(file, array.astype(end + kind, order=order), (1 + i % 3, 0))
                    print(i)
                """);
        assertThat(names).hasSize(432);
        for (String name : names) {
            byte[] plain = Files.readAllBytes(folder.resolve(name + "-plain.npy"));
            assertThat(written(open(Files.readAllBytes(folder.resolve(name + ".npy")))))
                    .as(name)
                    .isEqualTo(plain);
        }
    }

    @Test
    void aRegionHasTheValuesAtItsIndices() throws IOException {
        // The value at (frame, y, x) is 100 frame + 10 y + x.
        byte[] samples = new byte[2 * 3 * 5 * 2];
        for (int i = 0; i < 30; i++) {
            samples[2 * i + 1] = (byte) (100 * (i % 2) + 10 * (i / 2 % 3) + i / 6);
        }
        ArraySource source = open(npy("{\"shape\": (2L, 3L, 5L), 'descr':'>u2', 'fortran_order': True}", samples));
        assertThat(source.layout().frames()).isEqualTo(2);
        assertThat(source.read(1, 3, 1, 2, 2)).containsExactly(113, 0, 114, 0, 123, 0, 124, 0);
        assertThat(notices).extracting(Notice::subject).containsExactly("big-endian samples", "Fortran order");
    }

    @ParameterizedTest
    @CsvSource({"'6, 5, 2',1,2", "'6, 5, 4',1,4", "'6, 5, 5',6,1", "'2, 6, 5, 3',2,3", "'6, 3',1,1"})
    void aShortLastAxisIsChannels(String shape, int frames, int channels) throws IOException {
        ArraySource source = open(npy(dictionary("'|u1'", shape), new byte[180]));
        assertThat(source.layout().frames()).isEqualTo(frames);
        assertThat(source.layout().channels()).isEqualTo(channels);
    }

    @Test
    void slabsOfAnySizeGiveTheSameTransposition() throws IOException {
        Random random = new Random(1);
        int[] shape = {5, 3, 4, 2};
        byte[] stored = new byte[240];
        random.nextBytes(stored);
        byte[] expected = new byte[stored.length];
        for (int i = 0; i < 120; i++) {
            int from = i / 24 + 5 * (i / 8 % 3) + 15 * (i / 2 % 4) + 60 * (i % 2);
            System.arraycopy(stored, 2 * from, expected, 2 * i, 2);
        }
        for (int slabBytes = 2; slabBytes < 300; slabBytes += 3) {
            Storage turned = new Transposed(Storage.of(new MemoryChannel(stored)), shape, 2, slabBytes);
            int at = random.nextInt(200);
            assertThat(turned.read(at, 40)).isEqualTo(Arrays.copyOfRange(expected, at, at + 40));
            assertThat(turned.read(0, 240)).isEqualTo(expected);
        }
    }

    @Test
    void anyByteButZeroIsTrue() throws IOException {
        byte[] file = npy(dictionary("'|b1'", "3,"), new byte[] {0, -1, 1});
        assertThat(SampleArray.copyOf(open(file)).toLongs()).containsExactly(0, 1, 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "'|O';2,;pickled Python objects",
                "[('a', '<i4')];2,;structured records",
                "'<c8';2,;complex numbers",
                "'<f16';2,;extended precision",
                "'<U3';2,;strings",
                "'<M8[ns]';2,;dates",
                "'<u2';0, 4;empty",
                "'<u2';4000000000,;longer than",
                "'<u8';2000000000, 2000000000, 2000000000;truncated",
                "'<u2';-1, 4;no shape"
            })
    void whatCannotBeReadIsNamed(String descr, String shape, String cause) {
        assertThatThrownBy(() -> open(npy(dictionary(descr, shape), new byte[64])))
                .isInstanceOf(IntarsiaException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void missingAndSurplusBytesAreNotPassedOver() throws IOException {
        byte[] file = npy(dictionary("'<i2'", "2, 2"), new byte[8]);
        for (int length = 0; length < file.length; length++) {
            byte[] start = Arrays.copyOf(file, length);
            assertThatThrownBy(() -> open(start)).hasMessageContaining("truncated");
        }
        assertThatThrownBy(() -> open(Bytes.join(file, file))).hasMessageContaining("several arrays");
        open(Bytes.join(file, new byte[1]));
        assertThat(notices).extracting(Notice::subject).containsExactly("the bytes after the array");
    }

    @Test
    void thePixelLimitGuardsEachRead() throws IOException {
        byte[] file = npy(dictionary("'|u1'", "8, 8"), new byte[64]);
        ArraySource source = NpyReader.open(new MemoryChannel(file), new Request(new Limits(16, 0), 0, notices::add));
        assertThat(source.read(0, 0, 6, 8, 2)).hasSize(16);
        assertThatThrownBy(() -> source.read(0)).hasMessageContaining("limit of 16");
    }

    private ArraySource open(byte[] file) throws IOException {
        return NpyReader.open(new MemoryChannel(file), new Request(Limits.DEFAULT, Request.ONLY_FRAME, notices::add));
    }

    private static byte[] written(ArraySource source) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        NpyWriter.write(source, out);
        return out.toByteArray();
    }

    private static String dictionary(String descr, String shape) {
        return "{'descr': " + descr + ", 'fortran_order': False, 'shape': (" + shape + "), }";
    }

    private static byte[] npy(String dictionary, byte[] samples) {
        return Bytes.join(Bytes.of("\223NUMPY\1\0" + (char) dictionary.length() + "\0" + dictionary), samples);
    }
}
