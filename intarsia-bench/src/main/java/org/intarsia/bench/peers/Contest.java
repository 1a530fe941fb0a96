package org.intarsia.bench.peers;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.intarsia.EncodeOptions;
import org.intarsia.Intarsia;
import org.intarsia.Metadata;
import org.intarsia.Picture;
import org.intarsia.bench.peers.Workshop.Trip;
import org.intarsia.cli.measure.Difference;
import org.intarsia.cli.text.Words;

/** Codes one picture with Intarsia and with each peer that is installed. A codec that breaks its promise is an error. */
final class Contest {
    static final double PSNR_OF_EXACT = 99;

    private final Workshop workshop;
    private final UnaryOperator<EncodeOptions> tuning;
    private final String name;
    private final Picture picture;
    private final List<Measurement> measurements = new ArrayList<>();

    Contest(Workshop workshop, UnaryOperator<EncodeOptions> tuning, String name, Picture picture) {
        this.workshop = workshop;
        this.tuning = tuning;
        this.name = name;
        this.picture = picture.withMetadata(Metadata.NONE);
    }

    List<Measurement> measurements() {
        return measurements;
    }

    /** We pay for a palette; the peers get its indices alone. */
    void lossless() throws IOException {
        Trip ours = ours(picture, EncodeOptions.lossless());
        addExact(Suite.LOSSLESS, Measurement.OURS, "", ours, ours.decoded().equals(picture));
        Picture plain = Plain.samples(picture);
        for (Peer peer : able(Peer.LOSSLESS, plain)) {
            Trip trip = workshop.roundTrip(peer, "", plain);
            addExact(Suite.LOSSLESS, peer.name(), "", trip, trip.decoded().equals(plain));
        }
    }

    /** Zero stays zero on both sides, as depth maps need. */
    void bounded(int bound) throws IOException {
        Picture plain = Plain.samples(picture.expandPalette());
        String setting = Integer.toString(bound);
        Trip ours = ours(plain, EncodeOptions.maxError(bound).withNoData(0));
        addExact(Suite.BOUNDED, Measurement.OURS, setting, ours, isWithin(bound, plain, ours.decoded()));
        for (Peer peer : able(Peer.LOSSLESS, plain)) {
            Trip trip = workshop.roundTrip(peer, "", Plain.binned(plain, bound));
            addExact(
                    Suite.BOUNDED,
                    peer.name(),
                    setting,
                    trip,
                    isWithin(bound, plain, Plain.unbinned(trip.decoded(), bound)));
        }
    }

    void lossy(List<Double> targets) throws IOException {
        Picture plain = Plain.opaque(picture);
        for (double target : targets) {
            addLossy(Measurement.OURS, Words.plain(target), plain, ours(plain, EncodeOptions.psnr(target)));
        }
        for (Peer peer : able(Peer.LOSSY, plain)) {
            for (String setting : peer.settings()) {
                addLossy(peer.name(), setting, plain, workshop.roundTrip(peer, setting, plain));
            }
        }
    }

    private Trip ours(Picture source, EncodeOptions options) throws IOException {
        byte[] file = Intarsia.encode(source, tuning.apply(options));
        return new Trip(file.length, Intarsia.decode(file));
    }

    private List<Peer> able(List<Peer> peers, Picture plain) {
        return peers.stream()
                .filter(peer -> plain.bits() <= peer.maxBits()
                        && workshop.version(peer.toolkit()).isPresent())
                .toList();
    }

    private static boolean isWithin(int bound, Picture source, Picture decoded) {
        return Difference.between(source, decoded).maxError() <= bound && Difference.agreeOn(0, source, decoded);
    }

    private void addExact(Suite suite, String codec, String setting, Trip trip, boolean kept) throws IOException {
        if (!kept) {
            throw new IOException(codec + " did not keep the samples in the " + Words.nameOf(suite) + " suite");
        }
        measurements.add(new Measurement(suite, name, codec, setting, trip.bytes(), pixels(), Double.NaN, Double.NaN));
    }

    private void addLossy(String codec, String setting, Picture source, Trip trip) {
        double psnr = Math.min(
                PSNR_OF_EXACT, Difference.between(source, trip.decoded()).psnr());
        measurements.add(new Measurement(
                Suite.LOSSY,
                name,
                codec,
                setting,
                trip.bytes(),
                pixels(),
                psnr,
                MsSsim.decibels(source, trip.decoded())));
    }

    private long pixels() {
        return (long) picture.width() * picture.height();
    }
}
