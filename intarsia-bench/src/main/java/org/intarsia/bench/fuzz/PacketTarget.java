package org.intarsia.bench.fuzz;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.intarsia.EncodeOptions;
import org.intarsia.Intarsia;
import org.intarsia.IntarsiaException;
import org.intarsia.PacketReceiver;
import org.intarsia.PacketUnit;
import org.intarsia.Picture;

/** The packet receiver. An input is cut into packets by their own size fields, and each gets a right checksum. */
final class PacketTarget implements FuzzTarget {
    private static final int SIZE_AT = 3;
    private static final int SMALLEST_PACKET = 256;

    @Override
    public void accept(byte[] input) {
        ByteBuffer stream = ByteBuffer.wrap(input.clone());
        List<byte[]> packets = new ArrayList<>();
        CRC32 checksum = new CRC32();
        for (int at = 0; at + SMALLEST_PACKET <= input.length; ) {
            int end = Math.min(input.length, at + Math.max(SMALLEST_PACKET, stream.getChar(at + SIZE_AT)));
            checksum.reset();
            checksum.update(input, at, end - at - Integer.BYTES);
            stream.putInt(end - Integer.BYTES, (int) checksum.getValue());
            packets.add(Arrays.copyOfRange(stream.array(), at, end));
            at = end;
        }
        try {
            // The last checksum is as good as a die for choosing one of the calls.
            switch ((int) (checksum.getValue() % 4)) {
                case 0 -> Intarsia.inspect(stream.array(), ContainerTarget.LIMITS);
                case 1 -> Intarsia.receive(stream.array(), ContainerTarget.OPTIONS.withConcealment(true));
                default -> receive(packets);
            }
        } catch (IntarsiaException refused) {
            // The documented answer.
        }
    }

    private static void receive(List<byte[]> packets) throws IntarsiaException {
        PacketReceiver receiver = new PacketReceiver(ContainerTarget.OPTIONS);
        for (byte[] packet : packets) {
            receiver.add(packet);
            if (receiver.isComplete()) {
                break;
            }
        }
        receiver.soFar().picture().expandPalette();
    }

    @Override
    public List<byte[]> seeds(Specimens specimens) {
        List<byte[]> seeds = new ArrayList<>();
        for (Picture picture : Specimens.pictures()) {
            EncodeOptions options =
                    picture.bits() > Byte.SIZE || picture.palette().isPresent()
                            ? EncodeOptions.lossless()
                            : EncodeOptions.quality(90);
            for (PacketUnit unit : PacketUnit.values()) {
                try {
                    byte[] stream = Intarsia.encode(
                            picture, options.withPacketSize(SMALLEST_PACKET).withPacketUnit(unit));
                    seeds.add(stream);
                    // A lone packet has no others to disagree with when its header is mutated.
                    seeds.add(Arrays.copyOf(stream, SMALLEST_PACKET));
                } catch (IllegalArgumentException doesNotApply) {
                    // Another unit suits this picture.
                }
            }
        }
        return seeds;
    }
}
