package org.intarsia.coder.floats.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.intarsia.coder.floats.FloatDecoder;
import org.intarsia.coder.floats.FloatSamples;
import org.intarsia.coder.floats.FloatSyntax;
import org.intarsia.coder.floats.FloatSyntax.IndexCode;
import org.intarsia.coder.floats.alphabet.Alphabet;
import org.intarsia.coder.floats.alphabet.Alphabet.KeyTable;
import org.intarsia.coder.floats.alphabet.Alphabet.ValueLattice;
import org.intarsia.coder.floats.alphabet.IndexPlane;
import org.intarsia.coder.floats.alphabet.RawBits;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.entropy.ByteSink;
import org.intarsia.picture.Interruption;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.Settings;
import org.intarsia.tile.Settings.Option;

/** Codes a tile of floats exactly, or within {@link Option#MAX_ERROR}. */
public final class FloatEncoder {
    private static final int MIXTURE_EFFORT = 4;

    /** From this effort, floats that are small integers are tried under the mixture too. */
    private static final int TRIAL_EFFORT = 5;

    private static final int THOROUGH_EFFORT = 7;

    /** The mixture decodes more slowly than a tile of integers, so below the thorough efforts it must save this share. */
    private static final double WORTHWHILE = 0.05;

    /** So few values are labels, on which the mixture has no chance. */
    private static final int FEW_VALUES = 16;

    private static final int INNER_VALUES = 1 << Short.SIZE;

    private final FloatSamples samples;
    private final Settings settings;
    private final BiFunction<Planes, Settings, CodedTile> integers;
    private final int frames;
    private final List<AlphabetChooser> choosers = new ArrayList<>();
    private final List<Alphabet> alphabets = new ArrayList<>();

    private boolean fitsIntegers = true;

    private FloatEncoder(Planes tile, Settings settings, BiFunction<Planes, Settings, CodedTile> integers) {
        this.settings = settings;
        this.integers = integers;
        samples = new FloatSamples(settings.has(Option.MAX_ERROR) ? tile.copy() : tile);
        frames = settings.frames();
    }

    /** Takes the encoder of integer tiles, to which it hands markers, and floats that are integers in disguise. */
    public static CodedTile encode(Planes tile, Settings settings, BiFunction<Planes, Settings, CodedTile> integers) {
        FloatEncoder encoder = new FloatEncoder(tile, settings, integers);
        for (int c = 0; c < encoder.samples.channels(); c++) {
            Interruption.check();
            encoder.survey(c);
        }
        return new CodedTile(CoderId.FLOATS, encoder.smallestPayload(), encoder.samples.planes());
    }

    private void survey(int channel) {
        OptionalDouble noData = settings.real(Option.NO_DATA);
        int mostEntries = settings.effort() < MIXTURE_EFFORT ? INNER_VALUES / 2 : KeyTable.MOST / 4;
        MarkedChannel marked = new MarkedChannel(samples, channel, noData);
        AlphabetChooser chooser = new AlphabetChooser(marked, mostEntries);
        Optional<ValueLattice> lattice = chooser.lattice();
        boolean alpha = samples.channels() % 2 == 0 && channel == samples.channels() - 1;
        double bound = alpha ? 0 : settings.real(Option.MAX_ERROR).orElse(0);
        Optional<ValueLattice> coarser = bound > 0 && !chooser.hasFewValuesApart(2 * bound)
                ? BoundedRounding.round(samples, channel, marked, lattice, bound, noData)
                : Optional.empty();
        if (coarser.isPresent()) {
            ValueLattice moved = coarser.get();
            marked = new MarkedChannel(samples, channel, noData);
            chooser = new AlphabetChooser(marked, mostEntries);
            lattice = LatticeFinder.covering(
                    marked.format(),
                    marked.format().value(marked.lowest()),
                    marked.format().value(marked.highest()),
                    moved.step(),
                    moved.origin(),
                    moved.divisor());
        }
        Alphabet alphabet = chooser.choose(lattice);
        int room = INNER_VALUES - marked.markers().size();
        choosers.add(chooser);
        alphabets.add(alphabet);
        fitsIntegers &= fits(alphabet, room);
    }

    private static boolean fits(Alphabet alphabet, int room) {
        return (double) alphabet.last() - (double) alphabet.first() < 2.0 * room
                && alphabet.last() - alphabet.first() < room;
    }

    private byte[] smallestPayload() {
        int effort = settings.effort();
        IndexCode own = effort < MIXTURE_EFFORT
                ? IndexCode.SWITCHED
                : effort < THOROUGH_EFFORT ? IndexCode.MIXED : IndexCode.THOROUGH;
        if (!fitsIntegers) {
            return payload(own);
        }
        byte[] asIntegers = payload(IndexCode.INTEGERS);
        if (effort < TRIAL_EFFORT || alphabets.stream().allMatch(alphabet -> fits(alphabet, FEW_VALUES))) {
            return asIntegers;
        }
        byte[] mixed = payload(own);
        return mixed.length < (effort < THOROUGH_EFFORT ? 1 - WORTHWHILE : 1) * asIntegers.length ? mixed : asIntegers;
    }

    private byte[] payload(IndexCode code) {
        boolean mixture = code == IndexCode.MIXED || code == IndexCode.THOROUGH;
        List<IndexPlane> planes = new ArrayList<>();
        ArithmeticEncoder coder = new ArithmeticEncoder();
        RawBits raw = new RawBits();
        for (int c = 0; c < alphabets.size(); c++) {
            planes.add(choosers.get(c).index(alphabets.get(c), mixture));
            planes.get(c).header().write(coder, raw);
        }
        int height = samples.planes().height();
        int frameHeight = mixture && frames > 1 && height / frames > 1 ? height / frames : 0;
        new FloatSyntax(coder, raw).code(code, planes, frameHeight, samples);

        Planes inner = innerTile(planes, code == IndexCode.INTEGERS);
        ByteSink sink = new ByteSink();
        sink.writeByte(FloatSyntax.INDEX_CODES.indexOf(code)
                | (inner.layout().bits() > Byte.SIZE ? FloatDecoder.DEEP : 0)
                | (frameHeight > 0 ? FloatDecoder.STACKED : 0));
        if (frameHeight > 0) {
            sink.writeVarint(frameHeight);
        }
        writeInner(
                sink,
                inner,
                code == IndexCode.INTEGERS && !planes.get(0).header().markers().isEmpty());
        sink.writeBlock(raw.finish());
        sink.write(coder.finish());
        return sink.toArray();
    }

    private static Planes innerTile(List<IndexPlane> planes, boolean withIndices) {
        int[][] values = new int[planes.size()][];
        int all = 0;
        for (int c = 0; c < values.length; c++) {
            IndexPlane plane = planes.get(c);
            long[] indices = plane.indices();
            long offset =
                    plane.header().markers().size() - plane.header().alphabet().first();
            values[c] = new int[indices.length];
            for (int i = 0; i < indices.length; i++) {
                int marker = plane.marker(i);
                values[c][i] = withIndices ? (marker > 0 ? marker - 1 : (int) (indices[i] + offset)) : marker;
                all |= values[c][i];
            }
        }
        int bits = all >> Byte.SIZE == 0 ? Byte.SIZE : Short.SIZE;
        return new Planes(new Layout(planes.get(0).width(), planes.get(0).height(), values.length, bits), values);
    }

    private void writeInner(ByteSink sink, Planes inner, boolean zeroIsHole) {
        if (inner.equals(new Planes(inner.layout()))) {
            sink.writeByte(FloatDecoder.NO_INNER_TILE);
            return;
        }
        Settings exact = settings.without(Option.MAX_ERROR, Option.NO_DATA).withFloatBits(0);
        CodedTile coded = integers.apply(inner, zeroIsHole ? exact.with(Option.NO_DATA, 0.0) : exact);
        sink.writeByte(coded.coder().tag());
        sink.writeBlock(coded.payload());
    }
}
