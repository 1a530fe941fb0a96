package org.intarsia.imageio.nifti;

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
import java.util.stream.LongStream;
import java.util.zip.GZIPOutputStream;
import org.intarsia.ArrayLayout;
import org.intarsia.ArraySource;
import org.intarsia.Axis;
import org.intarsia.IntarsiaException;
import org.intarsia.Limits;
import org.intarsia.Metadata;
import org.intarsia.Notice;
import org.intarsia.Resolution;
import org.intarsia.SampleArray;
import org.intarsia.SampleType;
import org.intarsia.imageio.common.Bytes;
import org.intarsia.imageio.common.MemoryChannel;
import org.intarsia.imageio.common.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NiftiTest {
    private static final SampleArray VOLUME = counting(SampleType.INT16, 3, 4, 5);

    private final List<Notice> notices = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void whatNibabelWritesHasItsVoxelsAndComesBackByteForByte() throws IOException {
        List<String> cases = python(folder, """
                import itertools, nibabel as nib, numpy as np
                random = np.random.default_rng(1)
                kinds = 'u1 i1 u2 i2 u4 i4 u8 i8 f4 f8 c8 c16'.split() + [[(c, 'u1') for c in 'RGB']]
                shapes = itertools.cycle([(5, 4, 3), (3, 6), (2, 3, 4, 5), (4, 3, 2, 1, 3), (7,)])
                for i, (kind, image, end) in enumerate(itertools.product(kinds, (nib.Nifti1Image, nib.Nifti2Image), '<>')):
                    shape, kind = next(shapes), np.dtype(kind)
                    voxels = random.integers(0, 99, int(np.prod(shape)) * kind.itemsize, 'u1').view(kind).reshape(shape)
                    made = image(voxels, np.diag([-.7, 1.5, 3, 1]), image.header_class(endianness=end), dtype=kind)
                    made.header.set_xyzt_units('mm', 'sec')
                    if i % 3 == 0:
                        made.header.extensions.append(nib.nifti1.Nifti1Extension('comment', b'kept'))
                    nib.save(made, f'{i}.nii')
                    nib.save(made, f'{i}.nii.gz')
                    open(f'{i}.raw', 'wb').write(voxels.T.tobytes())
                    print(list(shape[::-1]) + ([3] if kind.names else [2] if kind.kind == 'c' else []))
                """);
        assertThat(cases).hasSize(52);
        for (int i = 0; i < cases.size(); i++) {
            for (String ending : List.of(".nii", ".nii.gz")) {
                SampleArray array = SampleArray.copyOf(open(bytes(i + ending)));
                assertThat(array.toBytes()).isEqualTo(bytes(i + ".raw"));
                assertThat(written(array, false)).isEqualTo(bytes(i + ".nii"));
                if (cases.get(i).startsWith("[7, ")) {
                    // Channels need rows before them.
                    assertThat(array.layout().shape()).startsWith(1, 7);
                } else {
                    assertThat(Arrays.toString(array.layout().shape())).isEqualTo(cases.get(i));
                }
            }
        }
        assertThat(open(bytes("0.nii")).metadata().axes())
                .containsExactly(new Axis('Z', 3, "mm"), new Axis('Y', 1.5, "mm"), new Axis('X', 0.7, "mm"));
        assertThat(notices).isEmpty();
    }

    @Test
    void nibabelReadsArraysFromOtherFormatsWithTheirSpacing() throws IOException {
        List<Axis> hyperstack = List.of(
                new Axis('T', 2, "min"),
                new Axis('Z', 250, "nm"),
                new Axis('C'),
                new Axis('Y', 0.5, "micron"),
                new Axis('X', 0.5, "micron"));
        save("hyperstack", counting(SampleType.UINT16, 2, 3, 2, 4, 5), Metadata.NONE.withAxes(hyperstack));
        save(
                "scan",
                counting(SampleType.UINT8, 4, 5),
                Metadata.NONE.withResolution(new Resolution(254, 127, Resolution.Unit.INCH)));
        save("flow", counting(SampleType.INT32, 6, 4, 5, 2), Metadata.NONE);
        save("colour", counting(SampleType.UINT8, 4, 5, 3), Metadata.NONE);
        save("long", counting(SampleType.INT32, 2, 40_000), Metadata.NONE);
        save("bool", SampleArray.ofBytes(ArrayLayout.of(SampleType.BOOL, 1, 2), new byte[] {0, 1}), Metadata.NONE);
        save("half", SampleArray.ofBytes(ArrayLayout.of(SampleType.FLOAT16, 1), new byte[] {0, -63}), Metadata.NONE);
        assertThat(python(folder, """
                        import nibabel as nib, numpy as np
                        def check(name, expected):
                            image = nib.load(name + '.nii.gz')
                            assert np.array_equal(np.asarray(image.dataobj), expected), name
                            print(type(image).__name__[:6], image.get_data_dtype(), *image.header.get_zooms(), *image.header.get_xyzt_units())
                        check('hyperstack', np.arange(240).reshape(2, 3, 2, 4, 5).transpose(4, 3, 1, 0, 2))
                        check('scan', np.arange(20).reshape(4, 5).T)
                        check('flow', np.arange(240).reshape(6, 1, 4, 5, 2).transpose(3, 2, 0, 1, 4))
                        check('long', np.arange(80000).reshape(2, -1).T)
                        check('bool', [[0], [1]])
                        check('half', [-2.5])
                        print(nib.load('colour.nii.gz').dataobj[2, 1])
                        """))
                .containsExactly(
                        "Nifti1 uint16 0.5 0.5 0.25 120.0 1.0 micron sec",
                        "Nifti1 uint8 0.1 0.2 mm unknown",
                        "Nifti1 int32 1.0 1.0 1.0 1.0 1.0 unknown unknown",
                        "Nifti2 int32 1.0 1.0 unknown unknown",
                        "Nifti1 uint8 1.0 1.0 unknown unknown",
                        "Nifti1 float32 1.0 unknown unknown",
                        "(21, 22, 23)");
        assertThat(notices)
                .extracting(Notice::subject)
                .containsExactly("the channels", "bool samples", "float16 samples");
    }

    @Test
    void aPartOfASliceStaysWhereItWasAndStrippingKeepsWhatValuesMean() throws IOException {
        python(folder, """
                import nibabel as nib, numpy as np
                turned = nib.affines.from_matvec(nib.eulerangles.euler2mat(.3, -.8, 2) * [.7, 1.5, -3], [9, -20, 31])
                for i, (image, end) in enumerate([(nib.Nifti1Image, '>'), (nib.Nifti2Image, '<')]):
                    made = image(np.zeros((9, 8, 3, 2), 'i2'), None, image.header_class(endianness=end), dtype='i2')
                    made.set_qform(turned, 1)
                    made.set_sform(turned + np.eye(4, k=1) / 4, 2)
                    made.header.set_slope_inter(2, -1024)
                    made.header['descrip'] = made.header['aux_file'] = b'private'
                    made.header.extensions.append(nib.nifti1.Nifti1Extension('comment', b'private'))
                    nib.save(made, f'{i}.nii')
                """);
        for (int i = 0; i < 2; i++) {
            ArraySource whole = open(bytes(i + ".nii"));
            Metadata part = whole.metadata().ofFrame(whole.layout(), 5).cropped(3, 1, 2, 3, 4, notices::add);
            assertThat(part.axes()).extracting(Axis::name).containsExactly('Y', 'X');
            save(i + "-part", counting(SampleType.INT16, 4, 3), part.stripped());
        }
        assertThat(notices).isEmpty();
        python(folder, """
                import gzip, nibabel as nib, numpy as np
                voxel = nib.affines.from_matvec(np.diag([2, 2, 1]), [3, 1, 2])
                for i in range(2):
                    whole, part = nib.load(f'{i}.nii'), nib.load(f'{i}-part.nii.gz')
                    assert np.allclose(whole.get_qform() @ voxel, part.get_qform(), atol=1e-4)
                    assert np.allclose(whole.get_sform() @ voxel, part.get_sform(), atol=1e-4)
                    assert part.header['toffset'] == 1 and part.get_fdata()[2, 3] == 2 * 11 - 1024
                    assert b'private' not in gzip.open(f'{i}-part.nii.gz').read()
                """);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void regionsAreReadInAnyOrderAndEveryTruncationIsRefused(boolean gzipped) throws IOException {
        byte[] file = written(VOLUME, gzipped);
        ArraySource source = open(file);
        for (int frame : new int[] {2, 0, 1, 1}) {
            assertThat(source.read(frame, 1, 2, 3, 2)).isEqualTo(VOLUME.read(frame, 1, 2, 3, 2));
        }
        for (int length = 0; length < file.length; length++) {
            assertRefused(Arrays.copyOf(file, length), "truncated");
        }
    }

    @Test
    void gzipMayComeInMembersAndItsChecksumIsChecked() throws IOException {
        byte[] plain = written(VOLUME, false);
        byte[] file = Bytes.join(gzip(Arrays.copyOf(plain, 400)), gzip(Arrays.copyOfRange(plain, 400, plain.length)));
        assertThat(SampleArray.copyOf(open(file)).toLongs()).isEqualTo(VOLUME.toLongs());
        file[file.length - 6]++;
        assertRefused(file, "gzip data is damaged");
        assertRefused(gzip(new byte[500]), "gzipped, and not a NIfTI");
    }

    @Test
    void bytesAfterTheVoxelsAreMentioned() throws IOException {
        byte[] longer = Bytes.join(written(VOLUME, false), new byte[3]);
        SampleArray.copyOf(open(longer));
        SampleArray.copyOf(open(gzip(longer)));
        assertThat(notices).hasSize(2).allMatch(notice -> notice.subject().equals("the bytes after the voxels"));
    }

    @ParameterizedTest
    @CsvSource({
        "345,105,.hdr and .img",
        "70,1,packed bits",
        "70,3,no known type",
        "40,8,8 dimensions",
        "42,0,impossible length",
        "43,127,truncated"
    })
    void aHeaderThatCannotBeFollowedIsNamed(int at, int value, String cause) throws IOException {
        byte[] file = written(VOLUME, false);
        file[at] = (byte) value;
        assertRefused(file, cause);
    }

    @Test
    void aHeaderOfAnotherShapeIsNotWritten() throws IOException {
        Metadata foreign = open(written(VOLUME, false)).metadata();
        byte[] file = written(counting(SampleType.INT16, 2, 4, 5).withMetadata(foreign), false);
        assertThat(open(file).layout().shape()).containsExactly(2, 4, 5);
        assertThat(notices).extracting(Notice::subject).containsExactly(Metadata.Kind.NIFTI_HEADER.subject());
    }

    @Test
    void eightAxesAreRefusedBeforeAnythingIsWritten() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        SampleArray array = counting(SampleType.UINT8, 1, 1, 1, 1, 1, 2, 2, 5);
        assertThatThrownBy(() -> NiftiWriter.write(array, out, true, notices::add))
                .hasMessageContaining("write .npy");
        assertThat(out.size()).isZero();
    }

    private void assertRefused(byte[] file, String cause) {
        assertThatThrownBy(() -> SampleArray.copyOf(open(file)))
                .isInstanceOf(IntarsiaException.class)
                .hasMessageContaining(cause);
    }

    private ArraySource open(byte[] file) throws IOException {
        return NiftiReader.open(new MemoryChannel(file), new Request(Limits.DEFAULT, Request.ONLY_FRAME, notices::add));
    }

    private byte[] written(ArraySource source, boolean gzipped) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        NiftiWriter.write(source, out, gzipped, notices::add);
        return out.toByteArray();
    }

    private void save(String name, SampleArray array, Metadata metadata) throws IOException {
        Files.write(folder.resolve(name + ".nii.gz"), written(array.withMetadata(metadata), true));
    }

    private byte[] bytes(String name) throws IOException {
        return Files.readAllBytes(folder.resolve(name));
    }

    private static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(file)) {
            out.write(content);
        }
        return file.toByteArray();
    }

    private static SampleArray counting(SampleType type, int... shape) {
        int count = Arrays.stream(shape).reduce(1, (product, length) -> product * length);
        return SampleArray.ofLongs(
                ArrayLayout.of(type, shape), LongStream.range(0, count).toArray());
    }
}
