package org.intarsia.tile;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;

/** What the user asked of the coders, and what the container knows of a tile. A choice left to the encoder is absent. */
public final class Settings {
    public static final int DEFAULT_EFFORT = 5;
    public static final Settings DEFAULT = new Settings(DEFAULT_EFFORT, 1, 0, Map.of());

    /**
     * The key of a choice. Those of numbers are here; an enum of alternatives holds its own, as {@code OPTION}.
     *
     * @param label the name that users see
     */
    public record Option<T>(String label, Class<T> type) {
        /** The number of regions wanted in this tile. */
        public static final Option<Integer> REGIONS = new Option<>("regions", Integer.class);

        /** The side of the majority filter's window. */
        public static final Option<Integer> MAJORITY = new Option<>("majority", Integer.class);

        /** How far a polygon may stray from the contour, in pixels. */
        public static final Option<Double> TOLERANCE = new Option<>("tolerance", Double.class);

        public static final Option<Integer> ORDER = new Option<>("order", Integer.class);
        public static final Option<Integer> WINDOW = new Option<>("window", Integer.class);
        public static final Option<Double> MAX_ERROR = new Option<>("max-error", Double.class);
        public static final Option<Double> NO_DATA = new Option<>("no-data", Double.class);
    }

    private final int effort;
    private final int frames;
    private final int floatBits;
    private final Map<Option<?>, Object> values;

    private Settings(int effort, int frames, int floatBits, Map<Option<?>, Object> values) {
        this.effort = effort;
        this.frames = frames;
        this.floatBits = floatBits;
        this.values = Map.copyOf(values);
    }

    public int effort() {
        return effort;
    }

    /** The tile is this many frames of equal height, laid end to end. A coder that uses this must store it. */
    public int frames() {
        return frames;
    }

    /** 16 or 64 if the integer planes carry the bit patterns of such floats, and else 0. */
    public int floatBits() {
        return floatBits;
    }

    public Settings withEffort(int value) {
        return new Settings(value, frames, floatBits, values);
    }

    public Settings withFrames(int value) {
        return new Settings(effort, value, floatBits, values);
    }

    public Settings withFloatBits(int value) {
        return new Settings(effort, frames, value, values);
    }

    public <T> Settings with(Option<T> key, T value) {
        return changed(copy -> copy.put(key, value));
    }

    public Settings with(Option<Double> key, double value) {
        return changed(copy -> copy.put(key, value));
    }

    /** The same effort and hints, and these options alone. */
    public Settings only(Option<?>... keys) {
        return changed(copy -> copy.keySet().retainAll(Set.of(keys)));
    }

    public Settings without(Option<?>... keys) {
        return changed(copy -> copy.keySet().removeAll(Set.of(keys)));
    }

    public boolean has(Option<?> key) {
        return values.containsKey(key);
    }

    public boolean hasOptions() {
        return !values.isEmpty();
    }

    public <T> Optional<T> get(Option<T> key) {
        return Optional.ofNullable(values.get(key)).map(key.type()::cast);
    }

    /** A real number is rounded towards zero. */
    public OptionalInt integer(Option<? extends Number> key) {
        return values.get(key) instanceof Number number ? OptionalInt.of(number.intValue()) : OptionalInt.empty();
    }

    public OptionalDouble real(Option<Double> key) {
        return values.get(key) instanceof Double number ? OptionalDouble.of(number) : OptionalDouble.empty();
    }

    private Settings changed(Consumer<Map<Option<?>, Object>> change) {
        Map<Option<?>, Object> copy = new HashMap<>(values);
        change.accept(copy);
        return new Settings(effort, frames, floatBits, copy);
    }
}
