package org.intarsia.cli.text;

import java.util.ArrayList;
import java.util.List;
import org.intarsia.PacketCount;
import org.intarsia.Picture;
import org.intarsia.Reception;

/** What became of a stream's packets, in words. */
public final class Losses {
    private Losses() {}

    /** A warning, or nothing if the picture is whole and nothing was left out. */
    public static String of(Reception reception) {
        PacketCount packets = reception.packets();
        List<String> facts = new ArrayList<>();
        if (!reception.isComplete()) {
            Picture picture = reception.picture();
            int lost = reception.lostPixels();
            facts.add(Words.grouped(packets.sent() - packets.received()) + " of "
                    + Words.count(packets.sent(), "packet") + " lost");
            facts.add("concealed " + Words.count(lost, "pixel") + " ("
                    + Words.percent(lost, (long) picture.width() * picture.height()) + ")");
        }
        addLeftOut(packets, facts);
        return String.join("; ", facts);
    }

    static String of(PacketCount packets) {
        List<String> facts = new ArrayList<>();
        facts.add(Words.grouped(packets.received()) + " of " + Words.grouped(packets.sent()) + ", "
                + Words.count(packets.size(), "byte") + " each");
        addLeftOut(packets, facts);
        return String.join("; ", facts);
    }

    private static void addLeftOut(PacketCount packets, List<String> facts) {
        if (packets.damaged() > 0) {
            facts.add("left out " + Words.count(packets.damaged(), "damaged packet"));
        }
        if (packets.foreign() > 0) {
            facts.add("left out " + Words.count(packets.foreign(), "packet") + " of another picture");
        }
    }
}
