package org.intarsia.segment.jseg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.intarsia.picture.Interruption;
import org.intarsia.segment.growing.LumaChroma;
import org.intarsia.segment.morphology.GreyImage;

/**
 * The picture in a few representative colours: Lloyd's algorithm splits the worst class until there are enough, and
 * classes too near to tell apart are then joined.
 *
 * @param map the class of each pixel
 */
record ColourClasses(int[] map, int count) {
    private static final int MOST_CLASSES = 16;
    private static final int MOST_SAMPLES = 8192;
    private static final int ROUNDS = 6;

    /** Classes nearer than this are one colour. */
    private static final double LEAST_DISTANCE = 18;

    /** Colour differences span less than brightness, and say more about what a thing is. */
    private static final int CHROMA_WEIGHT = 2;

    static ColourClasses of(LumaChroma tones) {
        int channels = tones.channels().length;
        double[][] samples = new double[Math.min(MOST_SAMPLES, tones.pixels())][channels];
        for (int sample = 0; sample < samples.length; sample++) {
            read(tones, scattered(sample, samples.length, tones.pixels()), samples[sample]);
        }
        List<double[]> centres = new ArrayList<>(List.of(samples[0].clone()));
        double[] outlier = settle(centres, samples);
        while (centres.size() < MOST_CLASSES) {
            centres.add(outlier.clone());
            outlier = settle(centres, samples);
        }
        while (joinNearest(centres)) {
            settle(centres, samples);
        }
        int[] map = new int[tones.pixels()];
        double[] colour = new double[channels];
        Arrays.setAll(map, pixel -> nearest(centres, read(tones, pixel, colour)));
        return new ColourClasses(map, centres.size());
    }

    /** One pixel from each of so many equal stretches, at an offset that falls in step with no pattern. */
    private static int scattered(int sample, int samples, int pixels) {
        double goldenRatio = (Math.sqrt(5) - 1) / 2;
        return (int) ((sample + sample * goldenRatio % 1) * pixels / samples);
    }

    private static double[] read(LumaChroma tones, int pixel, double[] colour) {
        GreyImage[] channels = tones.channels();
        for (int c = 0; c < channels.length; c++) {
            colour[c] = channels[c].levels()[pixel] * (c == 0 ? 1 : CHROMA_WEIGHT);
        }
        return colour;
    }

    /** Moves each centre to the mean of its class, and returns the farthest member of the class with the most error. */
    private static double[] settle(List<double[]> centres, double[][] samples) {
        Interruption.check();
        int[] classes = new int[samples.length];
        for (int round = 0; round < ROUNDS; round++) {
            Arrays.setAll(classes, sample -> nearest(centres, samples[sample]));
            int[] members = new int[centres.size()];
            for (int sample = 0; sample < samples.length; sample++) {
                double[] centre = centres.get(classes[sample]);
                members[classes[sample]]++;
                for (int c = 0; c < centre.length; c++) {
                    centre[c] += (samples[sample][c] - centre[c]) / members[classes[sample]];
                }
            }
        }
        double[] errors = new double[centres.size()];
        double[] farthest = new double[centres.size()];
        int[] outliers = new int[centres.size()];
        int worst = 0;
        for (int sample = 0; sample < samples.length; sample++) {
            int own = classes[sample];
            double error = squaredDistance(centres.get(own), samples[sample]);
            errors[own] += error;
            if (error > farthest[own]) {
                farthest[own] = error;
                outliers[own] = sample;
            }
            worst = errors[own] > errors[worst] ? own : worst;
        }
        return samples[outliers[worst]];
    }

    private static boolean joinNearest(List<double[]> centres) {
        double least = LEAST_DISTANCE * LEAST_DISTANCE;
        int spare = -1;
        for (int second = 1; second < centres.size(); second++) {
            for (int first = 0; first < second; first++) {
                double distance = squaredDistance(centres.get(first), centres.get(second));
                if (distance < least) {
                    least = distance;
                    spare = second;
                }
            }
        }
        if (spare >= 0) {
            centres.remove(spare);
        }
        return spare >= 0;
    }

    private static int nearest(List<double[]> centres, double[] colour) {
        int nearest = 0;
        double least = Double.MAX_VALUE;
        for (int centre = 0; centre < centres.size(); centre++) {
            double distance = squaredDistance(centres.get(centre), colour);
            if (distance < least) {
                least = distance;
                nearest = centre;
            }
        }
        return nearest;
    }

    private static double squaredDistance(double[] first, double[] second) {
        double sum = 0;
        for (int c = 0; c < first.length; c++) {
            sum += (first[c] - second[c]) * (first[c] - second[c]);
        }
        return sum;
    }
}
