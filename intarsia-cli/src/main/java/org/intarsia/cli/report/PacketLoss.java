package org.intarsia.cli.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.intarsia.EncodeOptions;
import org.intarsia.Intarsia;
import org.intarsia.Picture;
import org.intarsia.cli.report.Findings.Gallery;
import org.intarsia.cli.text.Words;

/** The picture as a stream of packets at the featured fidelity, with some of them lost. */
final class PacketLoss {
    private static final List<Integer> PERCENTS_LOST = List.of(10, 30);
    private static final int SMALL_PACKET = 256;
    private static final int USUAL_PACKET = 1024;

    /** With fewer packets, a share of them cannot be lost with any precision. */
    private static final int ENOUGH_PACKETS = 30;

    private static final long SEED = 1;

    private PacketLoss() {}

    static Gallery exhibit(Trials trials, Result featured) throws IOException {
        int size = featured.bytes() < ENOUGH_PACKETS * USUAL_PACKET ? SMALL_PACKET : USUAL_PACKET;
        double psnr = featured.difference().psnr();
        byte[] stream;
        try {
            EncodeOptions target = Double.isFinite(psnr) ? EncodeOptions.psnr(psnr) : EncodeOptions.lossless();
            stream = trials.encode(target.withPacketSize(size));
        } catch (IllegalArgumentException unfit) {
            return new Gallery(List.of(), List.of("Not shown: " + unfit.getMessage() + "."));
        }
        int sent = stream.length / size;
        List<Integer> order = new ArrayList<>(IntStream.range(0, sent).boxed().toList());
        Collections.shuffle(order, new Random(SEED));
        int[] losses = PERCENTS_LOST.stream()
                .mapToInt(percent -> Math.max(1, Math.round(sent * percent / 100f)))
                .filter(lost -> lost < sent)
                .distinct()
                .toArray();
        List<Exhibit> exhibits = new ArrayList<>();
        for (int lost : losses) {
            ByteArrayOutputStream arrived = new ByteArrayOutputStream();
            order.subList(lost, sent).forEach(packet -> arrived.write(stream, packet * size, size));
            Picture shown =
                    Intarsia.decode(arrived.toByteArray(), trials.decoding().withConcealment(true));
            exhibits.add(trials.exhibit(lost + " of " + sent + " packets lost", arrived.size(), shown));
        }
        return new Gallery(
                exhibits,
                List.of("With --packet-size " + size + " the picture takes " + Words.count(sent, "packet") + ", "
                        + Words.count(stream.length, "byte") + " in all. Those lost were picked at random."));
    }
}
