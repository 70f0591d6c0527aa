package org.nappe.kernels;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** Multiply-adds with nothing else to do: the yardstick that the benchmarks hold the kernels against. */
public final class Peak {
    private static final int SUMS = 10;

    private static final boolean AVAILABLE = Loops.CHOSEN instanceof VectorLoops;

    private Peak() {}

    /**
     * Does {@code rounds} of independent multiply-adds in single precision, and returns how many operations that was.
     */
    public static long operations(int rounds) {
        if (!AVAILABLE) {
            throw new IllegalStateException("The peak cannot be measured without the Vector API");
        }
        spin(rounds, new float[2 * FloatVector.SPECIES_PREFERRED.length()]);
        return 2L * SUMS * rounds * FloatVector.SPECIES_PREFERRED.length();
    }

    private static void spin(int rounds, float[] scratch) {
        VectorSpecies<Float> floats = FloatVector.SPECIES_PREFERRED;
        FloatVector x = FloatVector.fromArray(floats, scratch, 0);
        FloatVector s0 = x.add(1), s1 = x.add(2), s2 = x.add(3), s3 = x.add(4), s4 = x.add(5);
        FloatVector s5 = x.add(6), s6 = x.add(7), s7 = x.add(8), s8 = x.add(9), s9 = x.add(10);
        for (int round = 0; round != rounds; round++) {
            s0 = x.fma(x, s0);
            s1 = x.fma(x, s1);
            s2 = x.fma(x, s2);
            s3 = x.fma(x, s3);
            s4 = x.fma(x, s4);
            s5 = x.fma(x, s5);
            s6 = x.fma(x, s6);
            s7 = x.fma(x, s7);
            s8 = x.fma(x, s8);
            s9 = x.fma(x, s9);
        }
        s0.add(s1)
                .add(s2)
                .add(s3)
                .add(s4)
                .add(s5)
                .add(s6)
                .add(s7)
                .add(s8)
                .add(s9)
                .intoArray(scratch, floats.length());
    }
}
