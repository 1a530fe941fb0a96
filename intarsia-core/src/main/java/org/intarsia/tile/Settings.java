package org.intarsia.tile;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;

/**
 * What the user asked of the coders. Each package owns the enum of its own alternatives and finds the user's choice
 * by the constant's name; a choice left to the encoder is absent.
 */
public record Settings(int effort, Map<Option, Object> values) {
    public static final int DEFAULT_EFFORT = 5;
    public static final Settings DEFAULT = new Settings(DEFAULT_EFFORT, Map.of());

    /** What can be chosen. */
    public enum Option {
        METHOD,
        SEGMENTER,
        /** The number of regions wanted in this tile. */
        REGIONS,
        /** The side of the majority filter's window. */
        MAJORITY,
        CONTOUR,
        /** How far a polygon may stray from the contour, in pixels. */
        TOLERANCE,
        SURFACE,
        ORDER,
        RIM,
        BOUNDARY,
        BASIS,
        KERNEL,
        SOLVER,
        WINDOW,
        MAX_ERROR,
        NO_DATA
    }

    public Settings withEffort(int newEffort) {
        return new Settings(newEffort, values);
    }

    /** Sets a key to an enum constant or a number. */
    public Settings with(Option key, Object value) {
        Map<Option, Object> changed = new HashMap<>(values);
        changed.put(key, value);
        return new Settings(effort, Map.copyOf(changed));
    }

    /** The same effort, and these options alone. */
    public Settings only(Option... keys) {
        Map<Option, Object> kept = new HashMap<>(values);
        kept.keySet().retainAll(Set.of(keys));
        return new Settings(effort, Map.copyOf(kept));
    }

    public Settings without(Option... keys) {
        Map<Option, Object> kept = new HashMap<>(values);
        kept.keySet().removeAll(Set.of(keys));
        return new Settings(effort, Map.copyOf(kept));
    }

    public boolean has(Option key) {
        return values.containsKey(key);
    }

    public <E extends Enum<E>> Optional<E> choice(Option key, Class<E> type) {
        return values.get(key) instanceof Enum<?> chosen
                ? Optional.of(Enum.valueOf(type, chosen.name()))
                : Optional.empty();
    }

    public OptionalInt integer(Option key) {
        return values.get(key) instanceof Number number ? OptionalInt.of(number.intValue()) : OptionalInt.empty();
    }

    public OptionalDouble real(Option key) {
        return values.get(key) instanceof Number number
                ? OptionalDouble.of(number.doubleValue())
                : OptionalDouble.empty();
    }
}
