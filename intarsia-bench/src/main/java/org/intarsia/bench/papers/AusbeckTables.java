package org.intarsia.bench.papers;

import static org.intarsia.cli.text.Words.fixed;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.intarsia.Contour;
import org.intarsia.EncodeOptions;
import org.intarsia.Intarsia;
import org.intarsia.Limits;
import org.intarsia.Method;
import org.intarsia.Partition;
import org.intarsia.Picture;
import org.intarsia.Smoother;
import org.intarsia.encode.TooSmallException;

/** The piecewise-smooth code at the sizes of one of Ausbeck's tables, and for Lena the stroke code too. */
record AusbeckTables(String table, String file, List<Row> rows) implements Experiment {
    /** A published row. The separators are those of table 6.4, or 0 if the picture is not in it. */
    record Row(int domains, int boundaryBits, int totalBits, double psnr, int separators, int strokeBits) {
        Row(int domains, int boundaryBits, int totalBits, double psnr) {
            this(domains, boundaryBits, totalBits, psnr, 0, 0);
        }
    }

    static final AusbeckTables LENA = new AusbeckTables(
            "8.6",
            "lena256.png",
            List.of(
                    new Row(100, 5911, 8912, 26.23, 6151, 5911),
                    new Row(200, 8165, 15323, 28.26, 7921, 8165),
                    new Row(400, 14903, 30340, 31.12, 12285, 14903),
                    new Row(800, 21181, 51326, 33.30, 15621, 21213),
                    new Row(1600, 29524, 64781, 35.22, 19331, 29503),
                    new Row(3200, 44031, 84741, 35.66, 25396, 44031)));

    static final AusbeckTables CAMERAMAN = new AusbeckTables(
            "8.7",
            "cameraman256.png",
            List.of(
                    new Row(100, 6155, 8545, 24.50),
                    new Row(200, 9643, 13122, 26.39),
                    new Row(400, 12999, 19179, 27.28),
                    new Row(800, 16467, 28886, 29.03),
                    new Row(1600, 25046, 38612, 29.57),
                    new Row(3200, 44022, 56576, 32.28)));

    private static final int SIDE = 256;

    /** His peak is 256, not 255. */
    private static final double PEAK_GAIN = 0.034;

    @Override
    public String paper() {
        return "ausbeck";
    }

    @Override
    public List<Comparison> run(Picture picture) throws IOException {
        Experiment.requireGrey(picture, SIDE);
        Comparison pictures = new Comparison(
                "Ausbeck, table " + table + ": " + file,
                "`--method smooth --contour stroke --regions N`, in a whole file no larger than his estimate; each"
                        + " region has its own order. The next two columns add `--smoother raster-break` and `none`, with a dash where"
                        + " the contours leave no room. \"Free\" is `--method smooth` alone. PSNR has his peak of 256.",
                "domains",
                "his bits",
                "his boundary bits",
                "his dB",
                "our bits",
                "our boundary bits",
                "our dB",
                "with his smoother",
                "with none",
                "free dB");
        Comparison strokes = new Comparison(
                "Ausbeck, table 6.4: the stroke code",
                "Our partitions from the table above, after his smoother. They are not his, so bits for each separator are compared.",
                "domains",
                "his separators",
                "his bits",
                "each",
                "our separators",
                "stroke bits",
                "each",
                "context bits");
        for (Row row : rows) {
            EncodeOptions free = EncodeOptions.bytes(row.totalBits / Byte.SIZE).withMethod(Method.SMOOTH);
            EncodeOptions counted = free.withContour(Contour.STROKE).withRegions(row.domains);
            Trial trial = Trial.of(picture, counted);
            Optional<Trial> his = ifItFits(picture, counted.withSmoother(Smoother.RASTER_BREAK));
            pictures.add(
                    trial.psnr() + PEAK_GAIN >= row.psnr,
                    row.domains,
                    row.totalBits,
                    row.boundaryBits,
                    fixed(row.psnr, 2),
                    trial.bits(),
                    trial.contourBits(),
                    fixed(trial.psnr() + PEAK_GAIN, 2),
                    decibels(his),
                    decibels(ifItFits(picture, counted.withSmoother(Smoother.NONE))),
                    decibels(ifItFits(picture, free)));
            if (row.separators > 0 && his.isPresent()) {
                addStrokes(strokes, row, his.get());
            }
        }
        return rows.get(0).separators > 0 ? List.of(pictures, strokes) : List.of(pictures);
    }

    private static Optional<Trial> ifItFits(Picture picture, EncodeOptions options) throws IOException {
        try {
            return Optional.of(Trial.of(picture, options));
        } catch (TooSmallException noRoom) {
            return Optional.empty();
        }
    }

    private static String decibels(Optional<Trial> trial) {
        return trial.map(made -> fixed(made.psnr() + PEAK_GAIN, 2)).orElse("-");
    }

    private static void addStrokes(Comparison strokes, Row row, Trial trial) throws IOException {
        Partition partition = Intarsia.dissect(trial.file(), Limits.DEFAULT).regions();
        int separators = separators(partition);
        double published = (double) row.strokeBits / row.separators;
        double measured = (double) trial.contourBits() / separators;
        strokes.add(
                measured <= published,
                row.domains,
                row.separators,
                row.strokeBits,
                fixed(published, 2),
                separators,
                trial.contourBits(),
                fixed(measured, 2),
                Trial.of(partition.toPicture(), EncodeOptions.lossless().withContour(Contour.CONTEXT))
                        .contourBits());
    }

    private static int separators(Partition partition) {
        int[] labels = partition.labels();
        int width = partition.width();
        int count = 0;
        for (int pixel = 0; pixel < labels.length; pixel++) {
            count += pixel % width > 0 && labels[pixel] != labels[pixel - 1] ? 1 : 0;
            count += pixel >= width && labels[pixel] != labels[pixel - width] ? 1 : 0;
        }
        return count;
    }
}
