package org.intarsia.bench.fuzz;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.intarsia.Basis;
import org.intarsia.Boundary;
import org.intarsia.Contour;
import org.intarsia.EncodeOptions;
import org.intarsia.Intarsia;
import org.intarsia.Kernel;
import org.intarsia.Metadata;
import org.intarsia.Method;
import org.intarsia.Partition;
import org.intarsia.Picture;
import org.intarsia.Rim;
import org.intarsia.Surface;
import org.intarsia.Tune;

/** Small pictures coded in every way that the encoders have. */
final class Specimens {
    static final int WIDTH = 26;
    static final int HEIGHT = 19;

    private static final int HILLS_SIDE = 64;
    private static final int QUALITY = 70;
    private static final int[] EFFORTS = {1, 3, 5, 9};

    /** A file, and the guide that its samples were coded with. */
    record Specimen(byte[] file, Guidance guidance) {}

    private final List<Specimen> all = new ArrayList<>();

    Specimens() {
        List<Picture> pictures = pictures();
        for (Picture picture : pictures) {
            for (int effort : EFFORTS) {
                add(picture, EncodeOptions.lossless().withEffort(effort), Guidance.NONE);
            }
            add(picture, EncodeOptions.maxError(2).withNoData(0), Guidance.NONE);
        }
        for (Contour contour : Contour.values()) {
            for (Picture mask : pictures.subList(0, 2)) {
                add(mask, EncodeOptions.lossless().withContour(contour), Guidance.NONE);
            }
        }
        for (int quality : new int[] {1, 10, 50, 90}) {
            add(hills(0, 0.2), EncodeOptions.quality(quality), Guidance.NONE);
            add(hills(54, 0.7), EncodeOptions.quality(quality).withEffort(8), Guidance.NONE);
        }
        add(hills(54, 0.2), EncodeOptions.lossless(), Guidance.NONE);
        add(hills(54, 0.2), EncodeOptions.psnr(46), Guidance.NONE);
        add(hills(0, 0.2), EncodeOptions.bytes(26), Guidance.NONE);
        Partition partition = Partition.of(WIDTH, HEIGHT, Guidance.labels(WIDTH, HEIGHT));
        for (Picture picture : List.of(scene(1, 8, 9, 3), scene(3, 8, 9, 30), scene(1, 16, 900, 0))) {
            for (Kernel kernel : Kernel.values()) {
                add(picture, EncodeOptions.lossless().withMethod(Method.RBF).withKernel(kernel), Guidance.NONE);
            }
            add(picture, EncodeOptions.maxError(2).withMethod(Method.RBF), Guidance.NONE);
            for (EncodeOptions options : lossyMethods()) {
                add(picture, options, Guidance.NONE);
                add(picture, options.withPartition(partition), Guidance.PARTITION);
                add(withHoles(picture), options.withNoData(0), Guidance.HOLES);
            }
            for (Contour contour : Contour.values()) {
                add(picture, lossy(Method.SMOOTH).withContour(contour), Guidance.NONE);
            }
        }
    }

    List<Specimen> all() {
        return all;
    }

    /** One picture of each kind that has an exact coder of its own. */
    static List<Picture> pictures() {
        int[] labels = Guidance.labels(WIDTH, HEIGHT);
        float[] floats = new float[labels.length];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = labels[i] == 3 ? Float.NaN : labels[i] + i * 0.013f;
        }
        return List.of(
                Picture.ofInts(WIDTH, HEIGHT, 1, 2, labels).withPalette(new int[] {0, -1, 0xFF102030, 0xFF808080}),
                scene(3, 8, 0, 0).withMetadata(Metadata.NONE.with(Metadata.Kind.XMP, new byte[40])),
                scene(4, 8, 1, 0),
                scene(1, 8, 1, 0),
                scene(1, 8, 2, 30),
                scene(3, 8, 2, 30),
                scene(2, 12, 20, 300),
                withHoles(scene(1, 16, 90, 4)),
                scene(1, 32, 70_000, 900),
                Picture.ofFloats(WIDTH, HEIGHT, 1, floats));
    }

    private static List<EncodeOptions> lossyMethods() {
        List<EncodeOptions> methods = new ArrayList<>(List.of(
                lossy(Method.AUTO),
                lossy(Method.BLOCK).withTune(Tune.LOOK),
                lossy(Method.AUTO).withEffort(9),
                lossy(Method.SMOOTH),
                lossy(Method.PURSUIT)));
        for (Rim rim : Rim.values()) {
            methods.add(lossy(Method.SMOOTH).withSurface(Surface.DIRICHLET).withRim(rim));
        }
        for (Boundary boundary : Boundary.values()) {
            methods.add(lossy(Method.BLOCK).withBoundary(boundary));
        }
        for (Basis basis : Basis.values()) {
            methods.add(lossy(Method.BASIS).withBasis(basis));
        }
        return methods;
    }

    private static EncodeOptions lossy(Method method) {
        return EncodeOptions.quality(QUALITY).withMethod(method);
    }

    private void add(Picture picture, EncodeOptions options, Guidance guidance) {
        try {
            all.add(new Specimen(Intarsia.encode(picture, options), guidance));
        } catch (IllegalArgumentException doesNotApply) {
            // Not every option suits every picture. The table shows how many seeds each target got.
        }
    }

    /** Regions of different levels, with a slope and noise. No sample is 0. */
    private static Picture scene(int channels, int bits, int slope, int noise) {
        int[] labels = Guidance.labels(WIDTH, HEIGHT);
        Random random = new Random(bits);
        long top = (1L << bits) - 1;
        int[] values = new int[labels.length * channels];
        Arrays.setAll(values, i -> {
            int pixel = i / channels;
            long level = top / 8 * (1 + (labels[pixel] + i % channels) % 5);
            return (int) Math.min(top, level + slope * (pixel % WIDTH + pixel / WIDTH) / 4 + random.nextInt(noise + 1));
        });
        return Picture.ofInts(WIDTH, HEIGHT, channels, bits, values);
    }

    /** Waves, with cliffs between the regions: large enough to be worth shrinking, or texturing over a relief. */
    private static Picture hills(int cliff, double frequency) {
        int[] values = Guidance.labels(HILLS_SIDE, HILLS_SIDE);
        Arrays.setAll(values, i -> {
            int row = i / HILLS_SIDE;
            double wave = StrictMath.sin(i % HILLS_SIDE * frequency) * StrictMath.cos(row * frequency);
            return (int) (70 + cliff * (values[i] % 3) + (60 - cliff) * wave);
        });
        return Picture.ofInts(HILLS_SIDE, HILLS_SIDE, 1, Byte.SIZE, values);
    }

    private static Picture withHoles(Picture picture) {
        int[] labels = Guidance.labels(WIDTH, HEIGHT);
        int[] values = picture.toInts();
        Arrays.setAll(values, i -> Guidance.isHole(labels[i / picture.channels()]) ? 0 : values[i]);
        return Picture.ofInts(WIDTH, HEIGHT, picture.channels(), picture.bits(), values);
    }
}
