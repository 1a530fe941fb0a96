package org.intarsia.cli.report;

import java.util.List;
import org.intarsia.cli.report.Findings.Gallery;

final class PacketLoss {
    static Gallery exhibit(Trials trials, Result featured, boolean takesLoss) {
        return new Gallery(List.of(), List.of());
    }
}
