package org.intarsia.packet;

import org.intarsia.entropy.BadDataException;
import org.jspecify.annotations.Nullable;

/** Sorts arriving packets. The first intact one decides which picture is gathered. */
public final class PacketAssembler {
    private final long maxPixels;
    private final int maxMetadataBytes;
    private @Nullable StreamDecoder decoder;
    private int damaged;
    private int foreign;

    public PacketAssembler(long maxPixels, int maxMetadataBytes) {
        this.maxPixels = maxPixels;
        this.maxMetadataBytes = maxMetadataBytes;
    }

    /** Takes the bytes of one packet. Throws only if it would be the first, and is intact but cannot be used. */
    public PacketStatus add(byte[] bytes) {
        int size = Packet.claimedSize(bytes, 0);
        if (size == 0 || size != bytes.length || !Packet.isIntact(bytes, 0, size)) {
            damaged++;
            return PacketStatus.DAMAGED;
        }
        try {
            return add(Packet.read(bytes, 0, size));
        } catch (BadDataException unusable) {
            if (decoder == null) {
                throw unusable;
            }
            foreign++;
            return PacketStatus.FOREIGN;
        }
    }

    PacketStatus add(Packet packet) {
        if (decoder == null) {
            packet.header().checkLimits(maxPixels, maxMetadataBytes);
            decoder = new StreamDecoder(packet.header(), maxMetadataBytes);
        }
        if (!packet.header().equals(decoder.header())) {
            foreign++;
            return PacketStatus.FOREIGN;
        }
        return decoder.add(packet) ? PacketStatus.ACCEPTED : PacketStatus.DUPLICATE;
    }

    void countDamaged(int packets) {
        damaged += packets;
    }

    public boolean isEmpty() {
        return decoder == null;
    }

    public StreamDecoder decoder() {
        if (decoder == null) {
            throw new IllegalStateException("no packet has been accepted");
        }
        return decoder;
    }

    public PacketTally tally() {
        StreamHeader header = decoder().header();
        return new PacketTally(header.size(), header.count(), decoder().packetCount(), damaged, foreign);
    }
}
