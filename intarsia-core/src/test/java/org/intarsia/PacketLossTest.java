package org.intarsia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.intarsia.PacketFixtures.CONCEAL;
import static org.intarsia.PacketFixtures.SIZE;
import static org.intarsia.PacketFixtures.encode;
import static org.intarsia.PacketFixtures.join;
import static org.intarsia.PacketFixtures.psnr;
import static org.intarsia.PacketFixtures.scene;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.intarsia.PacketReceiver.Verdict;
import org.intarsia.tile.TestPictures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a receiver makes of packets that are lost, repeated, damaged, foreign or forged. */
class PacketLossTest {
    private static final Picture PHOTO = scene(64, 48, 3, 8, 1);
    private static final List<byte[]> PACKETS =
            encode(PHOTO, EncodeOptions.quality(97)).packets();
    private static final List<byte[]> OTHERS =
            encode(scene(8, 8, 3, 8, 2), EncodeOptions.lossless()).packets();

    @Test
    void takesAnyOrderWithDuplicates() throws IntarsiaException {
        List<byte[]> muddled = new ArrayList<>(PACKETS);
        muddled.addAll(PACKETS.subList(0, 3));
        Collections.shuffle(muddled, new Random(1));

        assertThat(Intarsia.decode(join(muddled))).isEqualTo(Intarsia.decode(join(PACKETS)));
    }

    @Test
    void anyOnePacketGivesAPictureButOnlyWhenAskedTo() throws IntarsiaException {
        for (byte[] packet : PACKETS) {
            Picture shown = Intarsia.decode(packet, CONCEAL);

            assertThat(shown).hasToString(PHOTO.toString());
            assertThat(psnr(PHOTO, shown)).isGreaterThan(13);
        }
        assertThatThrownBy(() -> Intarsia.decode(join(PACKETS.subList(1, PACKETS.size()))))
                .isInstanceOf(IntarsiaException.class)
                .hasMessageContainingAll("1 of its " + PACKETS.size() + " packets is missing", "--conceal");
    }

    @ParameterizedTest
    @EnumSource(names = {"RECTANGLES", "TRIANGLES"})
    void marksEveryGuessAndKeepsWhatArrivedExact(PacketUnit unit) throws IntarsiaException {
        Picture grey = scene(64, 48, 1, 8, 1);
        List<byte[]> packets =
                encode(grey, EncodeOptions.lossless().withPacketUnit(unit)).packets();

        Reception reception = Intarsia.receive(join(packets.subList(packets.size() / 4, packets.size())), CONCEAL);

        int[] truth = grey.toInts();
        int[] shown = reception.picture().toInts();
        int[] lost = reception.lostMask().toInts();
        assertThat(IntStream.range(0, lost.length)).allMatch(i -> lost[i] == 255 || shown[i] == truth[i]);
        assertThat(reception.lostPixels())
                .isEqualTo(Arrays.stream(lost).sum() / 255)
                .isBetween(300, 1100);
        assertThat(reception.isComplete()).isFalse();
        assertThat(psnr(grey, reception.picture())).isGreaterThan(30);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "AUTO")
    void aNamedMethodIsThatFillOfWhatArrivedWithinItsObjects(FillMethod method) throws IntarsiaException {
        Picture grey = scene(64, 48, 1, 8, 1);
        Partition objects = Partition.of(
                64, 48, IntStream.range(0, 64 * 48).map(i -> i / 64 % 16 / 8).toArray());
        List<byte[]> packets = encode(
                        grey, EncodeOptions.lossless().withPartition(objects).withPacketUnit(PacketUnit.RECTANGLES))
                .packets();
        DecodeOptions options = CONCEAL.withConcealmentMethod(method);
        PacketReceiver receiver = new PacketReceiver(options);
        for (byte[] packet : packets.subList(1, packets.size())) {
            receiver.add(packet);
        }

        Reception reception = receiver.soFar();

        FillOptions fill = FillOptions.mask(reception.lostMask()).withMethod(method);
        assertThat(reception.lostPixels()).isPositive();
        assertThat(reception.picture().toInts())
                .isEqualTo(Intarsia.fill(grey, fill.withPartition(objects)).toInts())
                .isNotEqualTo(Intarsia.fill(grey, fill).toInts());
        assertThat(psnr(PHOTO, Intarsia.decode(PACKETS.get(0), options))).isGreaterThan(8);
    }

    @Test
    void concealsALabelMapWithItsOwnLabels() throws IntarsiaException {
        int[] labels = Arrays.stream(TestPictures.cells(128, 128, 90, 1))
                .map(cell -> cell % 7 * 30)
                .toArray();
        Picture mask = Picture.ofInts(128, 128, 1, 8, labels);
        List<byte[]> packets = encode(mask, EncodeOptions.lossless().withPacketUnit(PacketUnit.RECTANGLES))
                .packets();

        for (int first : new int[] {1, packets.size() - 1}) {
            Reception reception = Intarsia.receive(join(packets.subList(first, packets.size())), CONCEAL);

            assertThat(reception.lostPixels()).isPositive();
            assertThat(Arrays.stream(reception.picture().toInts()).distinct()).isSubsetOf(0, 30, 60, 90, 120, 150, 180);
        }
    }

    @Test
    void aWholeFileSurvivesTheLossOfAThird() throws IntarsiaException {
        List<byte[]> packets = encode(PHOTO, EncodeOptions.lossless().withPacketUnit(PacketUnit.FILE))
                .packets();

        assertThat(Intarsia.decode(join(packets.subList(packets.size() / 3, packets.size()))))
                .isEqualTo(PHOTO);
    }

    @Test
    void theSharedBlockSurvivesAnyBurstOfThreeTenths() throws IntarsiaException {
        List<byte[]> packets = new ArrayList<>(PACKETS);
        int lost = (int) Math.round(0.3 * packets.size());
        assertThat(lost).isGreaterThan(1);

        for (int burst = 0; burst < packets.size(); burst++) {
            Collections.rotate(packets, 1);

            assertThat(Intarsia.inspect(join(packets.subList(lost, packets.size())))
                            .layers())
                    .containsKey("base");
        }
    }

    @Test
    void findsThePacketsBetweenDamageAndForeignOnes() throws IntarsiaException {
        List<byte[]> stream = new ArrayList<>(PACKETS);
        byte[] flipped = PACKETS.get(0).clone();
        flipped[0] ^= 1;
        stream.set(0, flipped);
        stream.set(2, Arrays.copyOf(PACKETS.get(2), 100));
        stream.add(1, OTHERS.get(0));
        List<byte[]> intact = new ArrayList<>(PACKETS.subList(1, PACKETS.size()));
        intact.remove(1);

        Reception reception = Intarsia.receive(join(stream), CONCEAL);

        assertThat(reception.picture()).isEqualTo(Intarsia.decode(join(intact), CONCEAL));
        assertThat(reception.packets())
                .extracting(PacketCount::received, PacketCount::damaged, PacketCount::foreign)
                .containsExactly(PACKETS.size() - 2, 2, 1);
    }

    @Test
    void cropsAndScalesAsAFileDoes() throws IntarsiaException {
        DecodeOptions part = DecodeOptions.DEFAULT.withCrop(5, 3, 30, 22).withScale(4);
        byte[] plain = Intarsia.encode(Intarsia.decode(join(PACKETS)));

        assertThat(Intarsia.decode(join(PACKETS), part)).isEqualTo(Intarsia.decode(plain, part));
    }

    @Test
    void aReceiverImprovesAsPacketsCome() throws IntarsiaException {
        PacketReceiver receiver = new PacketReceiver();
        assertThatThrownBy(receiver::soFar).isInstanceOf(IntarsiaException.class);
        assertThat(receiver.add(new byte[3])).isEqualTo(Verdict.DAMAGED);
        assertThat(receiver.add(PACKETS.get(0))).isEqualTo(Verdict.ACCEPTED);
        assertThat(receiver.add(PACKETS.get(0))).isEqualTo(Verdict.DUPLICATE);
        assertThat(receiver.add(OTHERS.get(0))).isEqualTo(Verdict.FOREIGN);
        Reception first = receiver.soFar();
        int lost = first.lostPixels();

        for (byte[] packet : PACKETS.subList(1, PACKETS.size())) {
            assertThat(receiver.isComplete()).isFalse();
            receiver.add(packet);
            assertThat(receiver.soFar().lostPixels()).isLessThan(lost);
            lost = receiver.soFar().lostPixels();
        }

        assertThat(receiver.isComplete()).isTrue();
        assertThat(receiver.soFar().picture()).isEqualTo(Intarsia.decode(join(PACKETS)));
        assertThat(first.picture()).isEqualTo(Intarsia.decode(PACKETS.get(0), CONCEAL));
    }

    @Test
    void crossesALoopbackSocket() throws IOException {
        PacketReceiver receiver = new PacketReceiver();
        List<byte[]> sent = PACKETS.subList(1, PACKETS.size());
        try (DatagramSocket socket = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            socket.setSoTimeout(60_000);
            for (byte[] packet : sent) {
                socket.send(new DatagramPacket(packet, packet.length, socket.getLocalSocketAddress()));
                DatagramPacket arrived = new DatagramPacket(new byte[2 * SIZE], 2 * SIZE);
                socket.receive(arrived);
                receiver.add(Arrays.copyOf(arrived.getData(), arrived.getLength()));
            }
        }

        assertThat(receiver.soFar().picture()).isEqualTo(Intarsia.decode(join(sent), CONCEAL));
    }

    @Test
    void refusesAPictureOverTheLimit() {
        PacketReceiver receiver = new PacketReceiver(DecodeOptions.DEFAULT.withLimits(new Limits(100, 0)));

        assertThatThrownBy(() -> receiver.add(PACKETS.get(0)))
                .isInstanceOf(IntarsiaException.class)
                .hasMessageContaining("over the limit");
    }

    @Test
    void refusesToKeepMorePacketsThanThePictureCouldNeed() {
        int countAt = 13;
        byte[] packet = PACKETS.get(0).clone();
        System.arraycopy(packet, countAt + 1, packet, countAt + 4, SIZE - countAt - 4);
        ByteBuffer.wrap(packet).putInt(countAt, 0xFFFFFF7F);

        assertThatThrownBy(() -> new PacketReceiver().add(forge(packet, 0, 0)))
                .hasMessageContaining("268435455 packets are over the limit");
    }

    @ParameterizedTest
    @EnumSource
    void forgedPacketsGiveAPictureOrOneClearError(PacketUnit unit) {
        List<byte[]> honest = encode(
                        scene(24, 24, 1, 8, 1), EncodeOptions.lossless().withPacketUnit(unit))
                .packets();
        DecodeOptions options = CONCEAL.withLimits(new Limits(4096, 100));
        Random random = new Random(1);
        for (int trial = 0; trial < 60; trial++) {
            int at = 5 + random.nextInt(trial % 2 == 0 ? 25 : SIZE - 9);
            int change = 1 << random.nextInt(Byte.SIZE);
            byte[] stream = join(honest.stream()
                    .map(packet -> random.nextInt(4) == 0 ? packet : forge(packet, at, change))
                    .toList());
            try {
                Reception reception = Intarsia.receive(stream, options);
                assertThat(reception.picture().width())
                        .isEqualTo(reception.lostMask().width());
                assertThat(Intarsia.inspect(stream, options.limits()).width())
                        .isEqualTo(reception.picture().width());
            } catch (IntarsiaException refused) {
                assertThat(refused.getMessage()).isNotBlank().doesNotContain("\n");
            }
        }
    }

    private static byte[] forge(byte[] packet, int at, int change) {
        byte[] forged = packet.clone();
        forged[at] ^= (byte) change;
        CRC32 crc = new CRC32();
        crc.update(forged, 0, SIZE - Integer.BYTES);
        ByteBuffer.wrap(forged).putInt(SIZE - Integer.BYTES, (int) crc.getValue());
        return forged;
    }
}
