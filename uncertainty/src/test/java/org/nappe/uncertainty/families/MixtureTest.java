package org.nappe.uncertainty.families;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.nappe.api.uncertainty.Density;
import org.nappe.api.uncertainty.DistributionFit;
import org.nappe.api.uncertainty.Mixture;
import org.nappe.engine.plugins.Catalog;

class MixtureTest {
    @Provide
    Arbitrary<DistributionFit> families() {
        return Arbitraries.of(
                Stream.concat(Catalog.installed().all(DistributionFit.class).stream(), Stream.of(new Sloppy()))
                        .toList());
    }

    @Property(tries = 30, seed = "1")
    void theLikelihoodNeverFalls(@ForAll("families") DistributionFit family, @ForAll long seed) {
        Random random = new Random(seed);
        double[] values = DoubleStream.generate(() -> Math.rint(20 * Math.exp(random.nextGaussian())) / 10)
                .limit(80)
                .toArray();
        Mixture mixture = new Mixture(List.of(
                new Mixture.Component(0.3, family.of(0, 200, 1)), new Mixture.Component(0.7, family.of(3, 2, 1))));
        for (int step = 0; step < 12; step++) {
            Mixture next = mixture.improve(family, values);
            assertThat(next.logLikelihood(values)).isGreaterThanOrEqualTo(mixture.logLikelihood(values) - 1e-9);
            mixture = next;
        }
    }

    @Property(tries = 20, seed = "2")
    void aKnownMixtureIsRecovered(@ForAll("families") DistributionFit family, @ForAll long seed) {
        Random random = new Random(seed);
        double[] values = IntStream.range(0, 800)
                .mapToDouble(i -> (i % 4 == 0 ? family.of(100, 1, 1) : family.of(120, 2, 1)).sample(random))
                .toArray();
        Mixture fitted = Mixture.fit(family, values, 2);
        assertThat(fitted.components().get(0).weight()).isCloseTo(0.25, within(0.05));
        assertThat(fitted.components().get(0).density().location()).isCloseTo(100, within(0.6));
        assertThat(fitted.components().get(1).density().location()).isCloseTo(120, within(0.6));
        assertThat(fitted.cumulative(fitted.quantile(0.3))).isCloseTo(0.3, within(1e-9));
        assertThat(Mixture.restore(family, fitted.state()).logDensity(101)).isEqualTo(fitted.logDensity(101));
    }

    @Property(tries = 30, seed = "3")
    void tiesAndOutliersCollapseNoComponent(@ForAll("families") DistributionFit family, @ForAll long seed) {
        Random random = new Random(seed);
        double[] values = IntStream.range(0, 120)
                .mapToDouble(i -> i == 0 ? 9999 : i < 50 ? 50 : Math.rint(5000 + 30 * random.nextGaussian()) / 100)
                .toArray();
        Mixture fitted = Mixture.fit(family, values, 3);
        assertThat(fitted.logLikelihood(values)).isFinite();
        assertThat(fitted.components())
                .hasSize(3)
                .allMatch(part -> part.density().scale() > 0.00499);
    }

    /** A stranger's family, whose fit is not quite the likeliest. */
    private record Sloppy() implements DistributionFit {
        @Override
        public String id() {
            return "sloppy";
        }

        @Override
        public String summary() {
            return "A logistic, fitted by its moments.";
        }

        @Override
        public Density of(double location, double scale, double shape) {
            return new Logistic().of(location, scale, shape);
        }

        @Override
        public Density fit(double[] values, double[] weights, double smallestScale) {
            Density moments = new Normal().fit(values, weights, smallestScale);
            return of(moments.location(), Math.max(smallestScale, 0.55 * moments.scale()), Double.NaN);
        }
    }
}
