package org.intarsia.cli.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.intarsia.Boundary;
import org.intarsia.EncodeOptions;
import org.intarsia.Method;
import org.intarsia.Surface;
import org.intarsia.cli.report.Findings.Gallery;

/** Each method at one size, under the flags that select it. */
final class PaperMethods {
    private PaperMethods() {}

    static Map<String, EncodeOptions> within(long bytes) {
        EncodeOptions sized = EncodeOptions.bytes(bytes);
        Map<String, EncodeOptions> methods = new LinkedHashMap<>();
        methods.put("smooth", sized.withMethod(Method.SMOOTH));
        methods.put("smooth, dirichlet", sized.withMethod(Method.SMOOTH).withSurface(Surface.DIRICHLET));
        methods.put("block, sadct", sized.withMethod(Method.BLOCK).withBoundary(Boundary.SADCT));
        methods.put("basis", sized.withMethod(Method.BASIS));
        methods.put("pursuit", sized.withMethod(Method.PURSUIT));
        methods.put("rbf, lossless", EncodeOptions.lossless().withMethod(Method.RBF));
        return methods;
    }

    static Gallery exhibit(Trials trials, long bytes) throws IOException {
        List<Exhibit> exhibits = new ArrayList<>();
        List<String> remarks = new ArrayList<>();
        for (Map.Entry<String, EncodeOptions> method : within(bytes).entrySet()) {
            try {
                exhibits.add(trials.exhibit(method.getKey(), trials.encode(method.getValue())));
            } catch (IllegalArgumentException unfit) {
                remarks.add("Not shown, " + method.getKey() + ": " + unfit.getMessage() + ".");
            }
        }
        return new Gallery(exhibits, remarks);
    }
}
