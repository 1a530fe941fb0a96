package org.intarsia.bench.peers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * Our bytes over a peer's.
 *
 * @param each one for every file of ours that the peer can match
 * @param files how many files of ours there are
 */
record Ratios(double[] each, int files) {
    /** Against the smallest file, from the chosen codecs, of the same picture and setting. */
    static Ratios ofExact(List<Measurement> suite, Predicate<String> codecs) {
        return of(
                suite,
                (ours, theirs) -> theirs.stream()
                        .filter(peer ->
                                codecs.test(peer.codec()) && peer.setting().equals(ours.setting()))
                        .mapToDouble(peer -> (double) peer.bytes())
                        .min());
    }

    /** Against the peer's size at the same fidelity. */
    static Ratios ofLossy(List<Measurement> suite, String codec, ToDoubleFunction<Measurement> fidelity) {
        return of(
                suite,
                (ours, theirs) -> sizeAt(
                        theirs.stream()
                                .filter(peer -> peer.codec().equals(codec))
                                .toList(),
                        fidelity,
                        fidelity.applyAsDouble(ours)));
    }

    /** Interpolates the logarithm of the size along the curve's best points; empty outside the range that it reaches. */
    static OptionalDouble sizeAt(List<Measurement> curve, ToDoubleFunction<Measurement> fidelity, double wanted) {
        List<Measurement> front = new ArrayList<>();
        for (Measurement point : curve.stream()
                .sorted(Comparator.comparingLong(Measurement::bytes))
                .toList()) {
            if (front.isEmpty()
                    || fidelity.applyAsDouble(point) > fidelity.applyAsDouble(front.get(front.size() - 1))) {
                front.add(point);
            }
        }
        for (int i = 1; i < front.size(); i++) {
            double low = fidelity.applyAsDouble(front.get(i - 1));
            double high = fidelity.applyAsDouble(front.get(i));
            if (low <= wanted && wanted <= high) {
                double growth = (double) front.get(i).bytes() / front.get(i - 1).bytes();
                return OptionalDouble.of(
                        front.get(i - 1).bytes() * StrictMath.pow(growth, (wanted - low) / (high - low)));
            }
        }
        return OptionalDouble.empty();
    }

    static double geometricMean(DoubleStream values) {
        return StrictMath.exp(values.map(StrictMath::log).average().orElse(Double.NaN));
    }

    double mean() {
        return geometricMean(DoubleStream.of(each));
    }

    double worst() {
        return DoubleStream.of(each).max().orElse(Double.NaN);
    }

    private interface Match {
        OptionalDouble size(Measurement ours, List<Measurement> theirsOfThePicture);
    }

    private static Ratios of(List<Measurement> suite, Match match) {
        Map<String, List<Measurement>> theirs =
                suite.stream().filter(each -> !each.isOurs()).collect(Collectors.groupingBy(Measurement::picture));
        List<Measurement> ours = suite.stream().filter(Measurement::isOurs).toList();
        return new Ratios(
                ours.stream()
                        .flatMapToDouble(file ->
                                match.size(file, theirs.getOrDefault(file.picture(), List.of())).stream()
                                        .map(size -> file.bytes() / size))
                        .toArray(),
                ours.size());
    }
}
