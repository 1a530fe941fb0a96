package org.intarsia;

import static org.intarsia.Arguments.require;

import java.math.BigInteger;
import java.util.OptionalDouble;
import org.intarsia.array.ArrayShape;
import org.intarsia.array.NumberType;
import org.intarsia.array.Role;
import org.intarsia.encode.Plan;
import org.intarsia.tile.Settings.Option;

/** Which encoding options apply to which arrays. */
final class ArrayRules {
    private ArrayRules() {}

    static void check(Plan plan, ArrayShape shape) {
        NumberType type = shape.type();
        if (plan.target().isLossy()) {
            require(
                    !type.isFloat() && type.bytes() <= Short.BYTES,
                    SampleType.of(type).label() + " samples take lossless or max-error, not a lossy target");
            require(
                    shape.roles().stream().anyMatch(role -> role != Role.ALPHA),
                    "a lossy target needs a channel that is not alpha");
        }
        plan.settings().real(Option.NO_DATA).ifPresent(value -> checkNoData(value, shape));
    }

    static void checkNoData(double value, ArrayShape shape) {
        if (!canHold(shape, value)) {
            throw new IllegalArgumentException("no-data must be a whole number from " + least(shape) + " to "
                    + most(shape) + " for this " + (shape.isPlainPicture() ? "picture" : "array"));
        }
    }

    /** The declared no-data value as the array holds it, unless no sample can equal it. */
    static OptionalDouble declaredNoData(Metadata metadata, ArrayShape shape) {
        OptionalDouble declared = metadata.noDataValue();
        if (declared.isEmpty() || !canHold(shape, declared.getAsDouble())) {
            return OptionalDouble.empty();
        }
        boolean complemented =
                metadata.has(Metadata.Kind.WHITE_IS_ZERO) && !shape.type().isFloat();
        return complemented ? OptionalDouble.of(most(shape).doubleValue() - declared.getAsDouble()) : declared;
    }

    private static boolean canHold(ArrayShape shape, double value) {
        return shape.type().isFloat()
                || (value == Math.rint(value)
                        && value >= least(shape).doubleValue()
                        && value <= most(shape).doubleValue());
    }

    private static BigInteger least(ArrayShape shape) {
        return shape.type().isSignedInteger()
                ? BigInteger.ONE.shiftLeft(shape.bits() - 1).negate()
                : BigInteger.ZERO;
    }

    private static BigInteger most(ArrayShape shape) {
        return least(shape).add(BigInteger.ONE.shiftLeft(shape.bits())).subtract(BigInteger.ONE);
    }
}
