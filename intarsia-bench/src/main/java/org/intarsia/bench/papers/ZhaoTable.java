package org.intarsia.bench.papers;

import static org.intarsia.cli.text.Words.fixed;

import java.io.IOException;
import java.util.List;
import org.intarsia.Boundary;
import org.intarsia.Contour;
import org.intarsia.EncodeOptions;
import org.intarsia.Method;
import org.intarsia.Picture;
import org.intarsia.Segmenter;
import org.intarsia.cli.measure.Difference;
import org.intarsia.cli.measure.JpegPeer;
import org.intarsia.cli.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Shape-adaptive block coding at the fidelities of one of Zhao's tables.
 *
 * @param contourRate her bits for each pixel on contours, the same in every row
 */
record ZhaoTable(String table, String file, double contourRate, List<Row> rows) implements Experiment {
    /** A published row; that of JPEG has no boundary method. */
    record Row(@Nullable Boundary boundary, double rate, double psnr) {}

    static final ZhaoTable LENA = new ZhaoTable(
            "4.1",
            "lena512.png",
            0.0671,
            List.of(
                    new Row(null, 0.6400, 35.760),
                    new Row(null, 0.4124, 33.666),
                    new Row(Boundary.BP, 0.6268, 35.201),
                    new Row(Boundary.BP, 0.4554, 33.382),
                    new Row(Boundary.LPE, 0.8225, 35.489),
                    new Row(Boundary.LPE, 0.5396, 33.542),
                    new Row(Boundary.SADCT, 0.7857, 35.312),
                    new Row(Boundary.SADCT, 0.5616, 33.356)));

    static final ZhaoTable PEPPERS = new ZhaoTable(
            "4.3",
            "peppers512.png",
            0.0574,
            List.of(
                    new Row(null, 0.7320, 33.448),
                    new Row(null, 0.4488, 31.879),
                    new Row(Boundary.BP, 0.6746, 33.324),
                    new Row(Boundary.BP, 0.4409, 31.682),
                    new Row(Boundary.LPE, 0.7856, 33.093),
                    new Row(Boundary.LPE, 0.5037, 31.725),
                    new Row(Boundary.SADCT, 0.7910, 33.117),
                    new Row(Boundary.SADCT, 0.4989, 31.309)));

    private static final int SIDE = 512;
    private static final double PIXELS = SIDE * SIDE;

    /** She gives no count, so each row shows what the contours cost. */
    private static final int REGIONS = 40;

    private static final int MAJORITY = 5;

    @Override
    public String paper() {
        return "zhao";
    }

    @Override
    public List<Comparison> run(Picture picture) throws IOException {
        Experiment.requireGrey(picture, SIDE);
        Comparison comparison = new Comparison(
                "Zhao, table " + table + ": " + file,
                "`--method block --boundary B --segmenter activity --regions " + REGIONS + " --majority " + MAJORITY
                        + " --contour chain` at her PSNR, in bits for each pixel. Her coder is JPEG's and ours is a"
                        + " modern one, which does better still with `--regions 1`, so the rates are not comparable."
                        + " JPEG is the JDK's.",
                "method",
                "her dB",
                "her rate",
                "on contours",
                "our dB",
                "our rate",
                "on contours",
                "with no regions");
        for (Row row : rows) {
            Boundary boundary = row.boundary;
            if (boundary == null) {
                Trial jpeg = jpeg(picture, row.psnr);
                comparison.add(
                        jpeg.bits() <= row.rate * PIXELS,
                        "JPEG",
                        fixed(row.psnr, 2),
                        fixed(row.rate, 3),
                        "",
                        fixed(jpeg.psnr(), 2),
                        rate(jpeg.bits()),
                        "",
                        "");
                continue;
            }
            Trial trial = Trial.of(picture, options(boundary, row.psnr));
            Trial plain = Trial.of(
                    picture,
                    EncodeOptions.psnr(row.psnr).withMethod(Method.BLOCK).withRegions(1));
            comparison.addIncomparable(
                    Words.nameOf(boundary),
                    fixed(row.psnr, 2),
                    fixed(row.rate, 3),
                    fixed(contourRate, 3),
                    fixed(trial.psnr(), 2),
                    rate(trial.bits()),
                    rate(trial.contourBits()),
                    rate(plain.bits()));
        }
        return List.of(comparison);
    }

    private static String rate(long bits) {
        return fixed((double) bits / PIXELS, 3);
    }

    private static EncodeOptions options(Boundary boundary, double psnr) {
        return EncodeOptions.psnr(psnr)
                .withMethod(Method.BLOCK)
                .withBoundary(boundary)
                .withSegmenter(Segmenter.ACTIVITY)
                .withRegions(REGIONS)
                .withMajority(MAJORITY)
                .withContour(Contour.CHAIN);
    }

    /** The lowest quality that reaches a PSNR, or else the highest. */
    private static Trial jpeg(Picture picture, double psnr) throws IOException {
        JpegPeer peer = new JpegPeer(picture);
        for (int quality = 1; ; quality++) {
            byte[] file = peer.encode(quality);
            Trial trial = new Trial(
                    file, Difference.between(picture, peer.decode(file)).psnr());
            if (trial.psnr() >= psnr || quality == JpegPeer.MAX_QUALITY) {
                return trial;
            }
        }
    }
}
