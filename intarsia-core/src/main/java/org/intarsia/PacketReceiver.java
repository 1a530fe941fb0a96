package org.intarsia;

import org.intarsia.packet.PacketAssembler;
import org.intarsia.packet.Restored;
import org.intarsia.packet.StreamDecoder;
import org.intarsia.picture.Area;

/**
 * Takes the packets of one picture as they come, in any order, and gives the picture so far. The first intact packet
 * decides which picture that is. One thread may add packets while another asks for pictures.
 *
 * <pre>{@code
 * for (byte[] packet : Intarsia.encodeAndMeasure(photo, EncodeOptions.quality(75).withPacketSize(1200)).packets()) {
 *     send(packet);
 * }
 *
 * PacketReceiver receiver = new PacketReceiver();
 * while (!receiver.isComplete() && linkIsUp()) {
 *     receiver.add(nextDatagram());
 * }
 * show(receiver.soFar().picture());
 * }</pre>
 */
public final class PacketReceiver {
    /** What became of a packet. */
    public enum Verdict {
        /** It is new, and was kept. */
        ACCEPTED,
        /** It has arrived before. */
        DUPLICATE,
        /** It is no intact packet. */
        DAMAGED,
        /** It belongs to another picture. */
        FOREIGN
    }

    private final DecodeOptions options;
    private final PacketAssembler assembly;

    /** Makes a receiver for a whole picture within {@link Limits#DEFAULT}. */
    public PacketReceiver() {
        this(DecodeOptions.DEFAULT);
    }

    /** Makes a receiver with other limits, threads, crop or scale. It conceals whatever the options say. */
    public PacketReceiver(DecodeOptions options) {
        this.options = options;
        assembly = new PacketAssembler(
                options.limits().maxPixels(), options.limits().maxMetadataBytes());
    }

    /**
     * Takes exactly one packet, and copies what it keeps.
     *
     * @throws IntarsiaException if the packet would be the first, but is over the limits or of a later version; the
     *     receiver is then still empty
     */
    public synchronized Verdict add(byte[] packet) throws IntarsiaException {
        return switch (IntarsiaException.reading(() -> assembly.add(packet))) {
            case ACCEPTED -> Verdict.ACCEPTED;
            case DUPLICATE -> Verdict.DUPLICATE;
            case DAMAGED -> Verdict.DAMAGED;
            case FOREIGN -> Verdict.FOREIGN;
        };
    }

    /** Returns whether no further packet is needed. */
    public synchronized boolean isComplete() throws IntarsiaException {
        return !assembly.isEmpty()
                && IntarsiaException.reading(() -> assembly.decoder().isComplete());
    }

    /**
     * Returns the picture so far, with what is missing concealed. Only new pieces are decoded.
     *
     * @throws IntarsiaException if no packet has been accepted
     */
    public synchronized Reception soFar() throws IntarsiaException {
        if (assembly.isEmpty()) {
            throw new IntarsiaException("no intact packet has arrived");
        }
        return IntarsiaException.reading(() -> receive(assembly, options.withConcealment(true)));
    }

    static Reception receive(PacketAssembler assembly, DecodeOptions options) {
        StreamDecoder decoder = assembly.decoder();
        Area crop = options.cropOf(decoder.layout());
        Restored whole = options.restore(decoder);
        Restored part = whole.view(crop, options.scale());
        return new Reception(
                new Restored(options.reframed(part.content(), decoder.layout()), part.lost(), part.complete()),
                assembly.tally());
    }
}
