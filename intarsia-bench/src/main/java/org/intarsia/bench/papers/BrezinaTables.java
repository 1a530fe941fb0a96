package org.intarsia.bench.papers;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.intarsia.DecodeOptions;
import org.intarsia.EncodeOptions;
import org.intarsia.Encoding;
import org.intarsia.FillMethod;
import org.intarsia.FillOptions;
import org.intarsia.Intarsia;
import org.intarsia.PacketReceiver;
import org.intarsia.PacketUnit;
import org.intarsia.Partition;
import org.intarsia.Picture;
import org.intarsia.Reception;
import org.intarsia.Segmenter;
import org.intarsia.cli.text.Words;
import org.intarsia.fill.ObjectPursuit;
import org.intarsia.packet.ObjectMesh;
import org.intarsia.packet.PacketScan;
import org.intarsia.transform.dictionary.Family;

/**
 * The experiment of Březina, Polec and Varchola: JSEG objects, cut into triangles and sent at 45 dB, of which some are
 * lost. They show pictures, and count only the functions.
 */
record BrezinaTables(String file, int side, int trianglesLost, List<Model> models) implements Experiment {
    /** One of their models: so many cosines, and so many functions of another family. */
    record Model(String figure, int cosines, Family other, int others) {
        int functions() {
            return cosines + others;
        }
    }

    /** Those of one family must grow. */
    static final List<Model> PUBLISHED = List.of(
            new Model("7b", 15, Family.WALSH, 2),
            new Model("7c", 37, Family.WALSH, 7),
            new Model("8c", 80, Family.WALSH, 19),
            new Model("9b", 200, Family.WALSH, 42),
            new Model("7d", 419, Family.WALSH, 318),
            new Model("10b", 23, Family.HAAR, 189),
            new Model("10c", 27, Family.HAAR, 346));

    private static final double PSNR = 45;
    private static final int PACKET_SIZE = 1024;
    private static final int PACKETS_LOST = 3;

    @Override
    public String paper() {
        return "brezina";
    }

    @Override
    public List<Comparison> run(Picture picture) throws IOException {
        Experiment.requireGrey(picture, side);
        Encoding stream = Intarsia.encodeAndMeasure(
                picture,
                EncodeOptions.psnr(PSNR)
                        .withSegmenter(Segmenter.JSEG)
                        .withPacketSize(PACKET_SIZE)
                        .withPacketUnit(PacketUnit.TRIANGLES));
        ObjectMesh mesh = Objects.requireNonNull(PacketScan.assemble(stream.bytes(), (long) side * side, 0)
                .orElseThrow()
                .decoder()
                .mesh());
        Picture sent = Intarsia.decode(stream.bytes());
        List<LostTriangle> triangles = LostTriangle.sample(mesh, trianglesLost);
        if (triangles.isEmpty()) {
            throw new IllegalArgumentException("its objects have too few triangles to lose one");
        }
        return List.of(
                byModel(picture.toInts(), sent.toInts(), triangles),
                byMethod(picture.toInts(), sent, triangles, stream.packets()));
    }

    private Comparison byModel(int[] truth, int[] sent, List<LostTriangle> triangles) {
        Comparison table = new Comparison(
                "Březina et al., figures 7 to 10, on " + file,
                "`--psnr 45 --segmenter jseg --packet-unit triangles --packet-size " + PACKET_SIZE + "`. Each of "
                        + triangles.size() + " triangles is lost in turn, and their pursuit takes as many functions as"
                        + " in a figure. They give no PSNR, and their picture is another.",
                "figure",
                "cosines and",
                "functions",
                "their cosines",
                "ours",
                "dB in the rest of the object",
                "dB in the triangle");
        for (Family other : models.stream().map(Model::other).distinct().toList()) {
            List<ObjectPursuit> pursuits = triangles.stream()
                    .map(lost -> lost.pursuit(sent, List.of(Family.COSINE, other)))
                    .toList();
            int steps = 0;
            int cosines = 0;
            for (Model model :
                    models.stream().filter(each -> each.other == other).toList()) {
                for (; steps < model.functions(); steps++) {
                    for (ObjectPursuit pursuit : pursuits) {
                        cosines += pursuit.step() == Family.COSINE ? 1 : 0;
                    }
                }
                SquaredErrors inside = new SquaredErrors();
                SquaredErrors rest = new SquaredErrors();
                for (int i = 0; i < triangles.size(); i++) {
                    triangles.get(i).measure(pursuits.get(i), truth, inside, rest);
                }
                table.addIncomparable(
                        model.figure,
                        Words.nameOf(other),
                        steps,
                        model.cosines,
                        Math.round((double) cosines / triangles.size()),
                        rest.decibels(),
                        inside.decibels());
            }
        }
        return table;
    }

    private Comparison byMethod(int[] truth, Picture sent, List<LostTriangle> triangles, List<byte[]> packets)
            throws IOException {
        int trials = Math.min(PACKETS_LOST, packets.size() - 1);
        Comparison table = new Comparison(
                "Březina et al., their method beside ours, on " + file,
                "PSNR of the lost pixels alone. The same triangles are restored by `fill --method M` within their objects. Then "
                        + trials + " of the stream's " + packets.size()
                        + " packets, which hold several triangles each, are lost in turn, for"
                        + " `decode --conceal-method M`; there `auto` also has the coarse picture that the packets share.",
                "method",
                "a triangle lost",
                "a packet lost");
        Partition objects = Partition.of(side, side, triangles.get(0).mesh().objects());
        for (FillMethod method : FillMethod.values()) {
            SquaredErrors filled = new SquaredErrors();
            for (LostTriangle lost : triangles) {
                int[] mask = lost.mask();
                FillOptions options = FillOptions.mask(Picture.ofInts(side, side, 1, 1, mask))
                        .withPartition(objects)
                        .withMethod(method);
                filled.add(truth, Intarsia.fill(sent, options).toInts(), mask);
            }
            SquaredErrors concealed = new SquaredErrors();
            for (int trial = 0; trial < trials; trial++) {
                Reception reception = receiveWithout(trial * packets.size() / trials, packets, method);
                concealed.add(
                        truth,
                        reception.picture().toInts(),
                        reception.lostMask().toInts());
            }
            table.addIncomparable(Words.nameOf(method), filled.decibels(), concealed.decibels());
        }
        return table;
    }

    private static Reception receiveWithout(int lost, List<byte[]> packets, FillMethod method) throws IOException {
        PacketReceiver receiver = new PacketReceiver(DecodeOptions.DEFAULT.withConcealmentMethod(method));
        for (int i = 0; i < packets.size(); i++) {
            if (i != lost) {
                receiver.add(packets.get(i));
            }
        }
        return receiver.soFar();
    }
}
