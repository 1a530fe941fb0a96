package org.intarsia.bench.peers;

import java.util.List;
import org.intarsia.cli.text.Words;

/** Measurements as Markdown, summed up, and as CSV, one by one. */
record Tables(String name, List<Measurement> all) {
    private static final String RATIO_HEADINGS =
            "| peer | our bytes over theirs | at worst | files |\n|---|--:|--:|--:|\n";

    List<Measurement> of(Suite suite) {
        return all.stream().filter(each -> each.suite() == suite).toList();
    }

    static List<String> peersIn(List<Measurement> suite) {
        return suite.stream()
                .filter(each -> !each.isOurs())
                .map(Measurement::codec)
                .distinct()
                .toList();
    }

    String toMarkdown(List<String> remarks) {
        StringBuilder page = new StringBuilder("# " + name + "\n\n");
        page.append(Words.count(
                        all.stream().map(Measurement::picture).distinct().count(), "picture"))
                .append(". Ratios are geometric means, and below 1 where Intarsia is smaller.\n");
        remarks.forEach(remark -> page.append('\n')
                .append(remark.replaceAll("[\\\\`*_\\[\\]<>|&!~]", "\\\\$0"))
                .append('\n'));
        addExact(page, Suite.LOSSLESS, "Lossless", "Every sample exact.");
        addExact(
                page,
                Suite.BOUNDED,
                "Bounded",
                "The same largest error, with zero kept. Peers code uniform bins losslessly.");
        addLossy(page);
        return page.toString();
    }

    String toCsv() {
        StringBuilder csv = new StringBuilder("suite,picture,codec,setting,bytes,pixels,psnr,ms_ssim_db\n");
        for (Measurement each : all) {
            csv.append(String.join(
                            ",",
                            Words.nameOf(each.suite()),
                            cell(each.picture()),
                            each.codec(),
                            each.setting(),
                            Long.toString(each.bytes()),
                            Long.toString(each.pixels()),
                            figure(each.psnr(), ""),
                            figure(each.msSsim(), "")))
                    .append('\n');
        }
        return csv.toString();
    }

    private void addExact(StringBuilder page, Suite kind, String heading, String terms) {
        List<Measurement> suite = of(kind);
        if (!suite.isEmpty()) {
            page.append("\n## " + heading + "\n\n" + terms + "\n\n" + RATIO_HEADINGS);
            peersIn(suite).forEach(peer -> page.append(row(peer, Ratios.ofExact(suite, peer::equals))));
            page.append(row("the smallest for each picture", Ratios.ofExact(suite, peer -> true)))
                    .append(figureOf(kind));
        }
    }

    private void addLossy(StringBuilder page) {
        List<Measurement> suite = of(Suite.LOSSY);
        if (!suite.isEmpty()) {
            page.append("\n## Lossy\n\nA file counts only where the peer's range reaches its fidelity.\n\n"
                    + RATIO_HEADINGS);
            for (String peer : peersIn(suite)) {
                page.append(row(peer + ", equal PSNR", Ratios.ofLossy(suite, peer, Measurement::psnr)));
                page.append(row(peer + ", equal MS-SSIM", Ratios.ofLossy(suite, peer, Measurement::msSsim)));
            }
            page.append(figureOf(Suite.LOSSY));
        }
    }

    String plotName(Suite suite) {
        return name + "-" + Words.nameOf(suite) + ".svg";
    }

    private String figureOf(Suite suite) {
        return "\n![The " + Words.nameOf(suite) + " suite](" + plotName(suite) + ")\n";
    }

    private static String row(String peer, Ratios ratios) {
        return "| " + peer + " | " + figure(ratios.mean(), "-") + " | " + figure(ratios.worst(), "-") + " | "
                + ratios.each().length + " of " + ratios.files() + " |\n";
    }

    private static String figure(double value, String ifNone) {
        return Double.isNaN(value) ? ifNone : Words.fixed(value, 3);
    }

    /** A leading apostrophe keeps a spreadsheet from taking a name for a formula. */
    private static String cell(String text) {
        return "\"" + Words.printable(text).replaceFirst("^[=+@-]", "'$0").replace("\"", "\"\"") + "\"";
    }
}
