package org.intarsia.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.intarsia.ArrayLayout;
import org.intarsia.EncodeOptions;
import org.intarsia.Intarsia;
import org.intarsia.Notice;
import org.intarsia.Picture;
import org.intarsia.SampleArray;
import org.intarsia.SampleType;
import org.intarsia.cli.Program;
import org.intarsia.cli.io.Streams;
import org.intarsia.imageio.ArrayFiles;
import org.intarsia.imageio.Format;
import org.intarsia.imageio.PictureFiles;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SparkTest {
    private static final SampleArray VOLUME = SampleArray.ofLongs(
            ArrayLayout.of(SampleType.INT64, 3, 4, 5), LongStream.range(-30, 30).toArray());

    private static SparkSession spark;

    @TempDir
    Path folder;

    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @BeforeAll
    static void start(@TempDir Path warehouse) {
        spark = SparkSession.builder()
                .master("local[2,2]")
                .config("spark.hadoop.fs.flaky.impl", FlakyFileSystem.class.getName())
                .config("spark.ui.enabled", false)
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.sql.warehouse.dir", warehouse.toString())
                .getOrCreate();
        SqlFunctions.register(spark);
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    @Test
    void givesTheBytesOfTheCommandBothWays() throws IOException {
        save("in/a.png", png(mask(20)));
        save("in/deep/er/b: 100% [x].v2.PNG", png(mask(24)));
        save("in/notes.txt", new byte[1]);
        Program command = org.intarsia.cli.Main.program();
        assertThat(run(command, "encode ~/in -o ~/coded/ --max-error 2")).isZero();
        assertThat(run(command, "decode ~/coded -o ~/back/ --format pgm")).isZero();
        assertThat(run(Main.program(), "encode ~/in -o ~/spark-coded --max-error 2"))
                .isZero();
        assertThat(run(Main.program(), "decode ~/spark-coded -o ~/spark-back --format pgm"))
                .isZero();
        for (String name : new String[] {"coded", "back"}) {
            save(name + "/" + TreeJob.MANIFEST, new byte[0]);
            assertThat(tree("spark-" + name)).hasSize(3).isEqualTo(tree(name));
        }
    }

    @Test
    void listsBadFilesAndResumes() throws IOException {
        for (String name : new String[] {"new.png", "done.png", "twin.png", "twin.tif"}) {
            save("in/" + name, png(mask(16)));
        }
        save("in/\"bad\".png", new byte[] {1, 2, 3});
        save("out/done.ita", new byte[] {42});
        save("out/_intarsia-drafts/left-by-a-killed-task", new byte[1]);
        assertThat(run(Main.program(), "encode ~/in -o ~/out")).isZero();
        assertThat(err.toString(UTF_8)).contains("1 file written", "1 already there", "3 failed");
        assertThat(tree("out"))
                .containsOnlyKeys("new.ita", "done.ita", TreeJob.MANIFEST)
                .containsEntry("done.ita", "2a");
        assertThat(Files.readString(folder.resolve("out/" + TreeJob.MANIFEST)))
                .hasLineCount(3)
                .contains("in/\\\"bad\\\".png\", \"reason\": \"it is not a PNG", "twin.png and twin.tif");

        assertThat(run(Main.program(), "encode ~/in -o ~/out --force")).isZero();
        assertThat(folder.resolve("out/done.ita")).hasBinaryContent(Intarsia.encode(mask(16)));
    }

    @ParameterizedTest
    @EnumSource
    void aPassingFaultOfTheStorageIsTriedAgain(FlakyFileSystem.Fault fault) throws IOException {
        save("in/a.png", png(mask(16)));
        FlakyFileSystem.arm(fault, 1);
        assertThat(run(Main.program(), "encode flaky://~/in -o flaky://~/out")).isZero();
        assertThat(FlakyFileSystem.faultsLeft()).isZero();
        assertThat(tree("out")).containsOnlyKeys("a.ita", TreeJob.MANIFEST);
        assertThat(folder.resolve("out/a.ita")).hasBinaryContent(Intarsia.encode(mask(16)));
        assertThat(manifest()).isEmpty();
    }

    @Test
    void aFaultThatStaysFailsTheJobAndLeavesNoManifest() throws IOException {
        save("in/a.png", png(mask(16)));
        FlakyFileSystem.arm(FlakyFileSystem.Fault.READ, Integer.MAX_VALUE);
        assertThat(run(Main.program(), "encode flaky://~/in -o ~/out")).isEqualTo(1);
        assertThat(err.toString(UTF_8)).hasLineCount(1).contains("in/a.png: connection reset", "run the job again");
        assertThat(tree("out")).isEmpty();
    }

    @Test
    void aFileInTheWayOfAFolderIsListedNotTriedAgain() throws IOException {
        save("in/sub/a.png", png(mask(16)));
        save("out/sub", new byte[1]);
        assertThat(run(Main.program(), "encode ~/in -o ~/out")).isZero();
        assertThat(manifest()).contains("a file is in the way");
    }

    @Test
    void hadoopReadsWhatReplacedItsOwnFile() throws IOException {
        save("in/a.png", png(mask(16)));
        FileSystem checked = FileSystem.getLocal(new Configuration());
        org.apache.hadoop.fs.Path output = new org.apache.hadoop.fs.Path(folder + "/out/a.ita");
        try (OutputStream out = checked.create(output)) {
            out.write(new byte[99]);
        }
        assertThat(run(Main.program(), "encode ~/in -o ~/out --force")).isZero();
        try (InputStream in = checked.open(output)) {
            assertThat(in.readAllBytes()).isEqualTo(Intarsia.encode(mask(16)));
        }
    }

    @Test
    void hiddenNamesArePassedOverAndBadLinksListed() throws IOException {
        for (String name : new String[] {"_temporary/0/a", "._b", ".git/c", "_DSC1", "_day=1/d"}) {
            save("in/" + name + ".png", png(mask(16)));
        }
        Files.createSymbolicLink(folder.resolve("in/self"), folder.resolve("in"));
        Files.createSymbolicLink(folder.resolve("in/_day=1/up"), Path.of(".."));
        Files.createSymbolicLink(folder.resolve("in/gone.png"), Path.of("nowhere"));
        Files.createSymbolicLink(folder.resolve("in/alias.png"), Path.of("_DSC1.png"));
        assertThat(run(Main.program(), "encode ~/in -o ~/out")).isZero();
        assertThat(tree("out")).containsOnlyKeys("_DSC1.ita", "alias.ita", "_day=1/d.ita", TreeJob.MANIFEST);
        assertThat(err.toString(UTF_8)).contains("3 hidden");
        assertThat(manifest())
                .hasLineCount(3)
                .contains(
                        "self\", \"reason\": \"a link leads back", "up\", ", "gone.png\", \"reason\": \"it is a link");
    }

    @Test
    void volumesGoBothWaysAsInTheCommandAndLossesAreTold() throws IOException {
        saveVolume("in/a.npy", Format.NPY);
        saveVolume("in/b.nii.gz", Format.NIFTI_GZIP);
        Program command = org.intarsia.cli.Main.program();
        assertThat(run(command, "encode ~/in -o ~/coded/")).isZero();
        assertThat(run(command, "decode ~/coded -o ~/back/")).isZero();
        assertThat(run(Main.program(), "encode ~/in -o ~/spark-coded")).isZero();
        assertThat(run(Main.program(), "decode ~/spark-coded -o ~/spark-back")).isZero();
        for (String name : new String[] {"coded", "back"}) {
            save(name + "/" + TreeJob.MANIFEST, new byte[0]);
            assertThat(tree("spark-" + name)).hasSize(3).isEqualTo(tree(name));
        }
        assertThat(run(Main.program(), "decode ~/coded -o ~/out --format npy")).isZero();
        assertThat(folder.resolve("out/b.npy")).hasSameBinaryContentAs(folder.resolve("in/a.npy"));
        assertThat(err.toString(UTF_8)).contains("b.ita: dropped the NIfTI header");
    }

    @Test
    void eachFolderBecomesAStackAndComesBack() throws IOException {
        for (String name : new String[] {"clip/t2", "clip/t10", "odd/t1"}) {
            save("in/" + name + ".png", png(mask(16)));
        }
        save("in/odd/t2.png", png(mask(17)));
        assertThat(run(Main.program(), "encode ~/in -o ~/out --stack")).isZero();
        assertThat(manifest()).hasLineCount(1).contains("in/odd", "t2.png");
        assertThat(run(org.intarsia.cli.Main.program(), "encode ~/in/clip --stack -o ~/clip.ita"))
                .isZero();
        assertThat(folder.resolve("out/clip.ita")).hasSameBinaryContentAs(folder.resolve("clip.ita"));
        assertThat(run(Main.program(), "decode ~/out -o ~/back")).isZero();
        assertThat(tree("back/clip")).isEqualTo(tree("in/clip"));
    }

    @Test
    void sqlTakesVolumes() throws IOException {
        saveVolume("a.npy", Format.NPY);
        byte[] file = Files.readAllBytes(folder.resolve("a.npy"));
        Row row = spark.sql("""
                        SELECT intarsia_decode(coded, '--format npy'), intarsia_info(coded).shape,
                               intarsia_info(coded).type, intarsia_info(coded).frames
                        FROM (SELECT intarsia_encode(content, '') AS coded FROM VALUES (:file) AS t(content))
                        """, Map.<String, Object>of("file", file)).first();
        assertThat(row.<byte[]>getAs(0)).isEqualTo(file);
        assertThat(row.<Integer>getList(1)).containsExactly(3, 4, 5);
        assertThat(row.getString(2)).isEqualTo("int64");
        assertThat(row.getInt(3)).isEqualTo(3);
    }

    @Test
    void theFunctionsKeepTheirReleasedNames() {
        assertThat(spark.sql("SHOW USER FUNCTIONS").collectAsList().stream().map(row -> row.getString(0)))
                .contains("intarsia_encode", "intarsia_decode", "intarsia_info")
                .contains("try_intarsia_encode", "try_intarsia_decode", "try_intarsia_info");
    }

    @Test
    void refusesBadFlagsAndMissingFoldersOnTheDriver() {
        assertThat(run(Main.program(), "encode ~/in --order 2")).isEqualTo(2);
        assertThat(run(Main.program(), "decode ~/in --format gif")).isEqualTo(2);
        assertThat(run(Main.program(), "encode ~/in")).isEqualTo(1);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void replacesOnlyWithACheckedFileOnAnotherFileSystem() throws IOException {
        Configuration mounts = new Configuration();
        mounts.set("fs.viewfs.mounttable.default.link./data", folder.toUri().toString());
        Tree tree = new Tree("viewfs:///data/out", mounts);
        publish(tree, 1, Draft.Check.NONE);
        publish(tree, 2, Draft.Check.NONE);
        assertThatThrownBy(() -> publish(tree, 3, stored -> {
                    throw new IOException(
                            "saw " + Channels.newInputStream(stored).read());
                }))
                .hasMessage("saw 3");
        assertThat(tree.read("a/b.ita")).containsExactly(2);
    }

    @Test
    void sqlEncodesDecodesAndInspects() throws IOException {
        Row row = spark.sql("""
                        SELECT coded, intarsia_decode(coded, '--format pgm'), intarsia_info(coded).width,
                               aggregate(map_values(intarsia_info(coded).layers), 0L, (sum, size) -> sum + size),
                               intarsia_encode(CAST(NULL AS BINARY), ''), try_intarsia_decode(X'00', ''),
                               try_intarsia_info(X'00')
                        FROM (SELECT intarsia_encode(content, ' --effort  9') AS coded FROM VALUES (:file) AS t(content))
                        """, Map.<String, Object>of("file", png(mask(20)))).first();
        byte[] expected = Intarsia.encode(mask(20), EncodeOptions.lossless().withEffort(9));
        assertThat(row.<byte[]>getAs(0)).isEqualTo(expected);
        assertThat(PictureFiles.read(row.<byte[]>getAs(1))).isEqualTo(mask(20));
        assertThat(row.getInt(2)).isEqualTo(20);
        assertThat(row.getLong(3)).isEqualTo(expected.length);
        assertThat(new Object[] {row.get(4), row.get(5), row.get(6)}).containsOnlyNulls();
    }

    @Test
    void sqlFailsOnBadDataAndOnBadFlags() {
        assertThatThrownBy(
                        () -> spark.sql("SELECT intarsia_decode(X'000102', '')").first())
                .hasStackTraceContaining("not an Intarsia file");
        assertThatThrownBy(() -> spark.sql("SELECT try_intarsia_encode(X'00', '--effort 0')")
                        .first())
                .hasStackTraceContaining("effort must be");
    }

    private static void publish(Tree tree, int value, Draft.Check check) throws IOException {
        Draft.publish(tree, "a/b.ita", out -> {
            out.write(value);
            return check;
        });
    }

    private void saveVolume(String name, Format format) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ArrayFiles.write(VOLUME, format, file, Notice.IGNORE);
        save(name, file.toByteArray());
    }

    private String manifest() throws IOException {
        return Files.readString(folder.resolve("out/" + TreeJob.MANIFEST));
    }

    private int run(Program program, String line) {
        Streams streams = new Streams(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                new PrintStream(err, true, UTF_8),
                unused -> false);
        return program.run(
                streams,
                Arrays.stream(line.split(" ", -1))
                        .map(word -> word.replace("~", folder.toString()))
                        .toArray(String[]::new));
    }

    private void save(String name, byte[] bytes) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.write(folder.resolve(name), bytes);
    }

    private Map<String, String> tree(String name) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> all = Files.walk(folder.resolve(name))) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                contents.put(
                        folder.resolve(name).relativize(file).toString(),
                        HexFormat.of().formatHex(Files.readAllBytes(file)));
            }
        }
        return contents;
    }

    private static Picture mask(int side) {
        int[] labels = new int[side * side];
        Arrays.setAll(labels, i -> i % side < i / side ? 3 : 70);
        return Picture.ofInts(side, side, 1, 8, labels);
    }

    private static byte[] png(Picture picture) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        PictureFiles.write(picture, Format.PNG, file);
        return file.toByteArray();
    }
}
