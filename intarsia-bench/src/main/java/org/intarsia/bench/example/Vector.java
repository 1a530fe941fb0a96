package org.intarsia.bench.example;

/** A point, a direction or a linear colour. */
record Vector(double x, double y, double z) {
    Vector plus(Vector other) {
        return new Vector(x + other.x, y + other.y, z + other.z);
    }

    Vector minus(Vector other) {
        return plus(other.times(-1));
    }

    Vector times(double factor) {
        return new Vector(x * factor, y * factor, z * factor);
    }

    double dot(Vector other) {
        return x * other.x + y * other.y + z * other.z;
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    Vector unit() {
        return times(1 / length());
    }

    /** Turned about the vertical. */
    Vector turned(double cosine, double sine) {
        return new Vector(cosine * x + sine * z, y, cosine * z - sine * x);
    }
}
