package org.intarsia.packet;

import static org.intarsia.entropy.BadDataException.require;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.intarsia.container.Header;
import org.intarsia.entropy.BadDataException;
import org.jspecify.annotations.Nullable;

/** Finds the intact packets in a file, wherever they start. */
public final class PacketScan {
    /** Bounds the work on false signatures: they are checksummed over at most this many times the file's length. */
    private static final long MAX_FALSE_CHECKS = 64;

    private final List<Packet> packets = new ArrayList<>();
    private @Nullable BadDataException refusal;
    private int strayBytes;

    private PacketScan(byte[] file) {
        long allowed = MAX_FALSE_CHECKS * file.length;
        int at = 0;
        while (at < file.length && allowed >= 0) {
            int size = Packet.claimedSize(file, at);
            if (size > 0 && Packet.isIntact(file, at, size)) {
                read(file, at, size);
                at += size;
            } else {
                allowed -= size;
                strayBytes++;
                at++;
            }
        }
        strayBytes += file.length - at;
    }

    /** Gathers the picture that has the most packets; nothing if the file is no packet stream. */
    public static Optional<PacketAssembler> assemble(byte[] file, long maxPixels, int maxMetadataBytes) {
        if (Header.startsFile(file)) {
            return Optional.empty();
        }
        PacketScan scan = new PacketScan(file);
        if (scan.packets.isEmpty()) {
            if (scan.refusal != null) {
                throw scan.refusal;
            }
            require(!Packet.startsAt(file, 0), "truncated or damaged: none of its packets is intact");
            return Optional.empty();
        }
        List<Packet> chosen = scan.commonestPicture();
        PacketAssembler assembly = new PacketAssembler(maxPixels, maxMetadataBytes);
        assembly.add(chosen.get(0));
        scan.packets.forEach(assembly::add);
        int size = chosen.get(0).header().size();
        assembly.countDamaged(scan.strayBytes / size + Math.min(1, scan.strayBytes % size));
        return Optional.of(assembly);
    }

    private void read(byte[] file, int at, int size) {
        try {
            packets.add(Packet.read(file, at, size));
        } catch (BadDataException unreadable) {
            refusal = unreadable;
            strayBytes += size;
        }
    }

    private List<Packet> commonestPicture() {
        Map<StreamHeader, List<Packet>> pictures = packets.stream()
                .collect(Collectors.groupingBy(Packet::header, LinkedHashMap::new, Collectors.toList()));
        return pictures.values().stream()
                .max(Comparator.comparingLong(
                        own -> own.stream().mapToInt(Packet::index).distinct().count()))
                .orElseThrow();
    }
}
