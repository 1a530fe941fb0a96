package org.intarsia.coder.floats.mixture;

import java.util.List;
import org.intarsia.coder.floats.alphabet.Binades;
import org.intarsia.coder.floats.alphabet.Domain;
import org.intarsia.coder.floats.alphabet.IndexPlane;
import org.intarsia.coder.floats.alphabet.RawBits;
import org.intarsia.entropy.AdaptiveBits;
import org.intarsia.entropy.BitCoder;
import org.intarsia.picture.Interruption;

/** The strong code of indices: each under a mixture of smooth predictors, planar facets and exact repeats. */
public final class MixtureModel {
    private static final int FIRST_SMOOTH = ExpertMixture.ESCAPE + 1;
    private static final int FIRST_FACET = FIRST_SMOOTH + SmoothExperts.KINDS;
    private static final int FIRST_REPEAT = FIRST_FACET + FacetMap.KINDS;
    private static final int RUN_CLASSES = 12;

    private final BitCoder coder;
    private final IndexPlane plane;
    private final long[] indices;
    private final List<ReferencePlane> references;
    private final Domain domain;
    private final CoordinateWindow window;
    private final ExpertMixture mixture = new ExpertMixture();
    private final IntervalSearch search;
    private final SmoothExperts smooth;
    private final FacetMap facets;
    private final RepeatExperts repeats;
    private final FacetInterior interior;
    private final boolean planar;
    private final boolean hurried;
    private final AdaptiveBits staysFlat = new AdaptiveBits(RUN_CLASSES, 1023);

    /** The index of the latest pixel that had one, and how many flat pixels led up to this one. */
    private long latest;

    private int run;

    /** Takes the channels that are known already, and the height of a frame, or 0 for a single one. */
    public MixtureModel(
            BitCoder coder,
            RawBits raw,
            IndexPlane plane,
            List<IndexPlane> earlier,
            int frameHeight,
            boolean thorough) {
        this.coder = coder;
        this.plane = plane;
        references = ReferencePlane.choose(plane, earlier, frameHeight);
        indices = plane.indices();
        domain = plane.domain();
        int width = plane.width();
        latest = domain.nearest(domain.at(domain.first()) / 2 + domain.at(domain.last()) / 2);
        window = new CoordinateWindow(width, domain.at(latest));
        search = new IntervalSearch(coder, raw, domain, mixture, indices.length);
        smooth = new SmoothExperts(window, mixture, FIRST_SMOOTH, width, references, thorough);
        facets =
                new FacetMap(window, mixture, FIRST_FACET, width, plane.header().roughness());
        repeats = new RepeatExperts(plane, domain, mixture, FIRST_REPEAT, references);
        planar = plane.header().roughness() > 0;
        hurried = planar && !thorough;
        interior = new FacetInterior(coder, domain);
    }

    public void code() {
        for (int y = 0; y < plane.height(); y++) {
            Interruption.check();
            for (ReferencePlane reference : references) {
                reference.beginRow(y);
            }
            for (int x = 0; x < plane.width(); x++) {
                codePixel(x, y, y * plane.width() + x);
            }
            window.nextRow();
            smooth.nextRow();
            facets.nextRow();
            repeats.nextRow();
        }
    }

    private void codePixel(int x, int y, int pixel) {
        if (plane.isMarked(pixel)) {
            window.skip(x);
            skip(x, pixel, x > 0 && !plane.isMarked(pixel - 1), false);
            return;
        }
        boolean flat = window.load(x)
                && (window.missing & 1 << CoordinateWindow.W) == 0
                && !facets.slopes(x, domain.cell(latest));
        int runClass = Math.min(RUN_CLASSES - 1, Binades.bitLength(run));
        if (flat && staysFlat.code(coder, runClass, indices[pixel] == latest ? 1 : 0) == 1) {
            run++;
            indices[pixel] = latest;
            skip(x, pixel, true, true);
        } else {
            run = 0;
            int layout = planar ? facets.look(x) : Integer.bitCount(window.missing & 0x3F);
            boolean inside = hurried && !flat && facets.isInside();
            if (inside && interior.code(facets, window.anchor, indices[pixel])) {
                learnInside(x, pixel);
            } else {
                codeUnderMixture(x, y, pixel, layout, flat || (inside && interior.asked));
            }
        }
        window.put(x, domain.at(latest));
    }

    private void skip(int x, int pixel, boolean fromWest, boolean flat) {
        smooth.skip(x, fromWest);
        facets.skip(x, flat);
        repeats.skip(x, pixel, flat);
    }

    private void learnInside(int x, int pixel) {
        latest = interior.found;
        indices[pixel] = latest;
        double actual = domain.at(latest) - window.anchor;
        smooth.follow(x, facets.centre(), actual);
        facets.learnInside(actual, domain.cell(latest));
        repeats.skip(x, pixel, false);
    }

    /** A pixel is {@code refused} if a short cut was tried on it in vain. */
    private void codeUnderMixture(int x, int y, int pixel, int layout, boolean refused) {
        double anchor = window.anchor;
        double cell = domain.cell((window.missing & 1 << CoordinateWindow.W) == 0 ? latest : domain.nearest(anchor));
        double centre = smooth.predict(x, y, cell);
        double expected = smooth.expectedError();
        float logCell = Binades.log(cell);
        float logExpected = Binades.log(expected);
        int coarseness = (int) Binades.clamp((logExpected - logCell + 3) / 2, 0, 6);
        mixture.begin(8 * (refused ? 7 : coarseness) + layout, logCell);
        mixture.add(
                ExpertMixture.ESCAPE,
                centre,
                Math.max(logExpected, logCell) + 1,
                -3,
                window.missing & (ExpertMixture.PATTERNS - 1),
                0);
        smooth.offer(cell);
        if (planar) {
            facets.offer(cell, expected);
        }
        repeats.offer(x, pixel, window, cell, expected < 2 * cell);
        mixture.settle();

        latest = search.code(window, indices[pixel]);
        indices[pixel] = latest;
        double actual = domain.at(latest) - anchor;
        double ownCell = domain.cell(latest);
        double low = domain.edge(latest, anchor);
        mixture.learn(low, Math.max(low + ownCell / 2, domain.edge(latest + 1, anchor)));
        smooth.learn(actual, cell);
        if (planar) {
            facets.learn(actual, ownCell);
        }
        repeats.learn(x, pixel, expected < 2 * cell);
    }
}
