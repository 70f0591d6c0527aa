package org.nappe.api.uncertainty;

/** The normal distribution, which this module works out itself since it has no dependencies. */
record Gaussian(double mean, double deviation) implements Distribution {
    Gaussian {
        if (!(deviation >= 0)) {
            throw new IllegalArgumentException("A deviation cannot be " + deviation);
        }
    }

    @Override
    public double cumulative(double x) {
        return deviation == 0 ? (x >= mean ? 1 : 0) : above((mean - x) / deviation);
    }

    @Override
    public double survival(double x) {
        return deviation == 0 ? 1 - cumulative(x) : above((x - mean) / deviation);
    }

    /** Newton's method on the logarithm of the tail, which is concave, so it closes in from one side. */
    @Override
    public double quantile(double probability) {
        double tail = Math.min(probability, 1 - probability);
        double z = Math.sqrt(-2 * Math.log(2 * tail));
        for (double step = 1; Math.abs(step) > 1e-9 && z < 37; z += step) {
            double above = above(z);
            step = Math.log(above / tail) * above / density(z);
        }
        return deviation == 0 ? mean : mean + deviation * Math.copySign(z, probability - 0.5);
    }

    /** 1 − Φ(z): by Taylor's series near the centre, and by Laplace's continued fraction in the tail. */
    private static double above(double z) {
        if (z < 0) {
            return 1 - above(-z);
        }
        if (z > 3) {
            double fraction = z;
            for (int k = 50; k > 0; k--) {
                fraction = z + k / fraction;
            }
            return density(z) / fraction;
        }
        double sum = z;
        double term = z;
        for (int odd = 3; term > 1e-17; odd += 2) {
            term *= z * z / odd;
            sum += term;
        }
        return 0.5 - density(z) * sum;
    }

    private static double density(double z) {
        return Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
    }
}
