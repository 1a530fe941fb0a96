package org.intarsia.golden;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static org.intarsia.EncodeOptions.lossless;
import static org.intarsia.EncodeOptions.maxError;
import static org.intarsia.EncodeOptions.quality;
import static org.intarsia.golden.GoldenPictures.HEIGHT;
import static org.intarsia.golden.GoldenPictures.WIDTH;
import static org.intarsia.golden.GoldenPictures.depth;
import static org.intarsia.golden.GoldenPictures.hills;
import static org.intarsia.golden.GoldenPictures.mask;
import static org.intarsia.golden.GoldenPictures.photo;
import static org.intarsia.golden.GoldenPictures.screen;
import static org.intarsia.golden.GoldenPictures.wide;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.stream.IntStream;
import org.intarsia.Basis;
import org.intarsia.Boundary;
import org.intarsia.Contour;
import org.intarsia.EncodeOptions;
import org.intarsia.Intarsia;
import org.intarsia.Kernel;
import org.intarsia.Metadata;
import org.intarsia.Method;
import org.intarsia.PacketUnit;
import org.intarsia.Partition;
import org.intarsia.Picture;
import org.intarsia.Rim;
import org.intarsia.Surface;
import org.intarsia.Tune;
import org.intarsia.picture.Layout;
import org.intarsia.tile.TestPictures;

/** Adds to a folder the golden files that it lacks, and their hashes. It never changes one that is there. */
final class GoldenWriter {
    private static final Picture COLOUR = photo(WIDTH, HEIGHT, 3, 8);
    private static final Picture GREY = photo(WIDTH, HEIGHT, 1, 8);
    private static final Picture DEPTH = depth(WIDTH, HEIGHT, 16, 0.001);
    private static final Partition OBJECTS = Partition.of(WIDTH, HEIGHT, GoldenPictures.labels(WIDTH, HEIGHT));
    private static final int PACKET = 256;

    private final Path folder;
    private final String release;

    private GoldenWriter(Path folder, String release) {
        this.folder = folder;
        this.release = release;
    }

    public static void main(String[] arguments) throws IOException {
        GoldenWriter writer = new GoldenWriter(Path.of(arguments[0]), "v1");
        writer.addSampleTypes();
        writer.addExactCoders();
        writer.addPapersMethods();
        writer.addLossyCoders();
        writer.addSections();
        writer.addPackets();

        GoldenWriter second = new GoldenWriter(writer.folder, "v2");
        second.addExactCoders();
        second.addFastCoders();
        second.addFloats();
        second.addTunedCoder();
        second.addMetadata();
        second.addTiles();
    }

    private void addSampleTypes() throws IOException {
        for (int channels = 1; channels <= 4; channels++) {
            for (int bits = 1; bits <= 16; bits++) {
                add("type-" + channels + "x" + bits, photo(13, 9, channels, bits), lossless());
            }
            add("type-" + channels + "x32", wide(channels, false), lossless());
            add("type-" + channels + "xfloat", wide(channels, true), lossless());
        }
        add("type-one-pixel", photo(1, 1, 3, 8), lossless());
    }

    private void addExactCoders() throws IOException {
        for (int effort = 1; effort <= 9; effort++) {
            add("photo-effort" + effort, photo(36, 24, 3, 8), lossless().withEffort(effort));
            add("screen-effort" + effort, screen(3 + effort % 2), lossless().withEffort(effort));
        }
        for (int effort : new int[] {1, 3, 5, 9}) {
            EncodeOptions options = lossless().withEffort(effort);
            add("mask-effort" + effort, mask(160, 100, 1, 8), options);
            add("depth16-effort" + effort, DEPTH, options);
            add("depth8-effort" + effort, depth(WIDTH, HEIGHT, 8, 0), options);
            add(
                    "depth-bounded-effort" + effort,
                    DEPTH,
                    maxError(60).withNoData(0).withEffort(effort));
        }
        for (Contour contour : new Contour[] {Contour.STROKE, Contour.CHAIN, Contour.CONTEXT}) {
            add("mask-" + contour, mask(160, 100, 1, 16), lossless().withContour(contour));
            add("specks-" + contour, noise(48, 40, 1), lossless().withContour(contour));
            add("crossings-" + contour, noise(32, 24, 2), lossless().withContour(contour));
        }
        add("mask-rgb", mask(160, 100, 3, 8), lossless());
        add("mask-large", mask(640, 400, 1, 8), lossless().withContour(Contour.AUTO));
        add("mask-many-labels", noise(30, 24, 9), lossless().withContour(Contour.AUTO));
        add("mask-scattered", mask(640, 400, 1, 8), lossless());
        add("depth-sparse", GoldenPictures.sparseDepth(), lossless());
        add("photo-long-rows", photo(4200, 3, 1, 8), lossless());
        add("photo-bounded", COLOUR, maxError(3));
        add("screen-grey", screen(1), lossless());
        add("screen-bounded", screen(3), maxError(2));
        add("float-bounded", wide(1, true), maxError(1e-5));
        add("integer-bounded", wide(2, false), maxError(100));
        add("noise", GoldenPictures.of(TestPictures.noise(new Layout(7, 5, 3, 11), 1)), lossless());
    }

    /** Large enough for the modes that small pictures do without. */
    private void addFastCoders() throws IOException {
        for (int effort = 1; effort <= 5; effort++) {
            EncodeOptions options = lossless().withEffort(effort);
            add("fast-photo-effort" + effort, photo(96, 48, 3, 8), options);
            add("fast-deep-photo-effort" + effort, photo(72, 60, 2, 12), options);
            add("fast-depth-effort" + effort, depth(120, 70, 16, 0.002), options);
            add("fast-peaked-depth-effort" + effort, GoldenPictures.peakedDepth(), options.withNoData(0));
            add("fast-sparse-depth-effort" + effort, GoldenPictures.sparseDepth(), options);
            add("fast-mask-effort" + effort, mask(200, 120, 3, 8), options);
        }
        add("fast-mask-enlarged", GoldenPictures.enlargedMask(), lossless());
        add("fast-photo-classes", photo(128, 128, 1, 8), lossless().withEffort(3));
        add(
                "fast-drawing",
                GoldenPictures.of(TestPictures.antiAliasedDrawing(96)),
                lossless().withEffort(1));
        add("fast-photo-bounded", photo(96, 48, 3, 8), maxError(2).withEffort(1));
    }

    private void addFloats() throws IOException {
        for (int effort : new int[] {1, 3, 5, 9}) {
            EncodeOptions options = lossless().withEffort(effort);
            add("float-noisy-effort" + effort, wide(2, true), options);
            add("float-planes-effort" + effort, GoldenPictures.planes(), options);
        }
    }

    private void addTunedCoder() throws IOException {
        for (int level : new int[] {5, 40, 75, 90, 99}) {
            add("tuned-quality" + level, photo(136, 72, 3, 8), quality(level).withTune(Tune.LOOK));
        }
        EncodeOptions options = quality(70).withTune(Tune.LOOK);
        add("tuned-effort9", COLOUR, options.withEffort(9));
        add("tuned-grey", GREY, options);
        add("tuned-alpha", photo(WIDTH, HEIGHT, 4, 8), options);
        add("tuned-16-bit", photo(WIDTH, HEIGHT, 3, 16), options);
        add("tuned-partition", COLOUR, options.withPartition(OBJECTS).withRegionQuality(1, 90));
        add("tuned-tiles", photo(150, 70, 3, 8), options.withTileSize(64));
    }

    private void addPapersMethods() throws IOException {
        EncodeOptions rbf = lossless().withMethod(Method.RBF);
        EncodeOptions smooth = quality(60).withMethod(Method.SMOOTH);
        for (Kernel kernel : Kernel.values()) {
            add("rbf-" + kernel, photo(33, 21, 1, 8), rbf.withKernel(kernel));
        }
        add("rbf-window7", photo(33, 21, 3, 16), rbf.withWindow(7));
        add(
                "rbf-holes",
                GoldenPictures.sparseDepth(),
                maxError(40).withMethod(Method.RBF).withNoData(0));
        add("rbf-bounded", COLOUR, maxError(4).withMethod(Method.RBF));
        for (Contour contour : Contour.values()) {
            add("smooth-" + contour, COLOUR, smooth.withContour(contour));
        }
        for (int order = 0; order <= 3; order++) {
            add("smooth-order" + order, GREY, smooth.withOrder(order));
        }
        for (Rim rim : Rim.values()) {
            add(
                    "dirichlet-" + rim,
                    COLOUR,
                    smooth.withSurface(Surface.DIRICHLET).withRim(rim));
        }
        for (Basis basis : Basis.values()) {
            add("basis-" + basis, GREY, quality(92).withMethod(Method.BASIS).withBasis(basis));
        }
        for (Boundary boundary : Boundary.values()) {
            add(
                    "block-" + boundary,
                    COLOUR,
                    quality(95).withMethod(Method.BLOCK).withBoundary(boundary).withRegions(6));
        }
        add("polygon-islands", mask(160, 100, 1, 8), smooth.withContour(Contour.POLYGON));
        add("pursuit-glyphs", screen(1), quality(80).withMethod(Method.PURSUIT));
        add("dirichlet-fine", GREY, quality(95).withMethod(Method.SMOOTH).withSurface(Surface.DIRICHLET));
        add("dirichlet-holes", DEPTH, smooth.withSurface(Surface.DIRICHLET).withNoData(0));
    }

    private void addLossyCoders() throws IOException {
        for (Method method : new Method[] {Method.AUTO, Method.SMOOTH, Method.BLOCK, Method.BASIS, Method.PURSUIT}) {
            EncodeOptions options = quality(70).withMethod(method);
            add("lossy-" + method, COLOUR, options);
            add("lossy-fine-" + method, COLOUR, quality(95).withMethod(method));
            add("lossy-holes-" + method, DEPTH, options.withNoData(0));
            add(
                    "lossy-partition-" + method,
                    GREY,
                    options.withPartition(OBJECTS).withRegionQuality(2, 95));
        }
        for (int level : new int[] {5, 40, 90, 99}) {
            add(
                    "texture-quality" + level,
                    photo(136, 72, 3, 8),
                    quality(level).withRegions(1).withEffort(9));
            add(
                    "drawing-quality" + level,
                    screen(3),
                    quality(level).withRegions(1).withEffort(9));
            add("hills-quality" + level, hills(54, 0.2), quality(level).withEffort(8));
            add("ripples-quality" + level, hills(54, 0.7), quality(level).withEffort(8));
        }
        add("relief", depth(160, 100, 8, 0.004), EncodeOptions.psnr(48));
        add("relief-soft-edges", GoldenPictures.of(TestPictures.antiAliasedDrawing(96)), EncodeOptions.psnr(42));
        add("relief-textured", GoldenPictures.of(TestPictures.antiAliasedDrawing(96)), EncodeOptions.psnr(52));
        add("relief-bumps", hills(54, 0.1), EncodeOptions.psnr(46));
        add("preview", photo(200, 130, 3, 8), EncodeOptions.bytes(40));
        add("lossy-16-bit", photo(WIDTH, HEIGHT, 3, 16), quality(90));
    }

    private void addMetadata() throws IOException {
        Metadata metadata = Metadata.NONE;
        // Roles must be true of the channels, so the golden arrays have them.
        for (Metadata.Kind kind : EnumSet.complementOf(EnumSet.of(Metadata.Kind.CHANNEL_ROLES))) {
            byte[] block = new byte[kind == Metadata.Kind.XMP ? 300 : 4];
            Arrays.fill(block, (byte) kind.name().length());
            metadata = metadata.with(kind, block);
        }
        add("metadata", photo(5, 4, 3, 8).withMetadata(metadata), lossless());
    }

    private void addSections() throws IOException {
        addMetadata();
        Picture indices = mask(WIDTH, HEIGHT, 1, 8);
        add(
                "palette-grey",
                indices.withPalette(IntStream.range(0, 256)
                        .map(i -> 0xFF000000 | i * 0x010101)
                        .toArray()),
                lossless());
        add(
                "palette-voc",
                indices.withPalette(
                        IntStream.range(0, 256).map(GoldenWriter::vocColour).toArray()),
                lossless());
        add(
                "palette-any",
                indices.withPalette(
                        IntStream.range(0, 256).map(i -> i / 2 * 0x9E3779B9).toArray()),
                lossless());
        add("palette-short", noise(9, 7, 2).withPalette(new int[] {0xFF102030, 0, 0xFF102030, 0x80FFFFFF}), lossless());
        add(
                "palette-deep",
                noise(9, 7, 9)
                        .withPalette(IntStream.range(0, 512)
                                .map(i -> i % 40 * 0x9E3779B9)
                                .toArray()),
                lossless());
        add("partition-exact", GREY, lossless().withPartition(OBJECTS));
        add("alpha-exact", photo(WIDTH, HEIGHT, 4, 8), quality(50));
        add("alpha-lossy", photo(WIDTH, HEIGHT, 2, 8), quality(50).withAlphaQuality(50));
        addTiles();
    }

    private void addTiles() throws IOException {
        add("tiles-exact", mask(150, 70, 1, 8), lossless().withTileSize(64));
        add("tiles-seams", photo(150, 70, 3, 8), quality(15).withTileSize(64));
        add("tiles-holes", depth(150, 70, 16, 0.001), quality(50).withNoData(0).withTileSize(64));
    }

    private static Picture noise(int width, int height, int bits) {
        return GoldenPictures.of(TestPictures.noise(new Layout(width, height, 1, bits), bits));
    }

    /** The colour that Pascal VOC gives a label: its bits dealt out to red, green and blue from the top. */
    private static int vocColour(int label) {
        int colour = 0xFF000000;
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            colour |= (label >> bit & 1) << (23 - 8 * (bit % 3) - bit / 3);
        }
        return colour;
    }

    private void addPackets() throws IOException {
        for (PacketUnit unit : PacketUnit.values()) {
            add(
                    "packets-lossy-" + unit,
                    COLOUR,
                    quality(95).withPacketSize(PACKET).withPacketUnit(unit));
            add("packets-exact-" + unit, GREY, lossless().withPacketSize(PACKET).withPacketUnit(unit));
        }
        add(
                "packets-holes",
                DEPTH,
                quality(95).withNoData(0).withPacketSize(PACKET).withPacketUnit(PacketUnit.RECTANGLES));
        add("packets-one", GREY, quality(30).withPacketSize(PACKET));
        add("packets-partition", GREY, quality(95).withPartition(OBJECTS).withPacketSize(PACKET));
        byte[] stream = Intarsia.encode(GREY, lossless().withPacketSize(PACKET).withPacketUnit(PacketUnit.FILE));
        add("packets-two-erased", Arrays.copyOfRange(stream, 2 * PACKET, stream.length));
    }

    private void add(String name, Picture picture, EncodeOptions options) throws IOException {
        add(name, Intarsia.encode(picture, options));
    }

    private void add(String name, byte[] file) throws IOException {
        String path = release + "/" + name.toLowerCase(Locale.ROOT).replace('_', '-') + ".ita";
        if (!Files.exists(folder.resolve(path))) {
            String line = GoldenFiles.line(path, file);
            Files.createDirectories(folder.resolve(path).getParent());
            Files.write(folder.resolve(path), file);
            Files.writeString(folder.resolve(GoldenFiles.INDEX), line + "\n", CREATE, APPEND);
        }
    }
}
