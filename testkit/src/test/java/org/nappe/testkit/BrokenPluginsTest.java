package org.nappe.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nappe.api.Context;
import org.nappe.api.Option;
import org.nappe.api.Plugin;
import org.nappe.api.State;
import org.nappe.api.model.Model;
import org.nappe.api.model.Prediction;
import org.nappe.api.model.Predictor;
import org.nappe.api.model.RiseEstimator;
import org.nappe.api.model.RiseEstimator.Day;
import org.nappe.api.model.RiseEstimator.Rise;
import org.nappe.api.model.RiseEstimator.SimilarDays;
import org.nappe.api.model.Trainer;
import org.nappe.api.model.Training;
import org.nappe.api.series.Station;
import org.nappe.api.uncertainty.Calibration;
import org.nappe.api.uncertainty.Density;
import org.nappe.api.uncertainty.Distribution;
import org.nappe.api.uncertainty.DistributionFit;
import org.nappe.api.uncertainty.Experiment;
import org.nappe.api.uncertainty.Hindcast;
import org.nappe.api.uncertainty.Propagator;
import org.nappe.api.uncertainty.Propagator.Propagation;
import org.nappe.api.uncertainty.UncertaintyEstimator;

/** Each contract fails for a plugin with the one fault that it is there for, and passes without it. */
class BrokenPluginsTest {
    private static final Option<Integer> SECRET = Option.integer("secret", 1, 0, 9, "Undeclared.");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "declaresItself",
                "neverLooksAhead",
                "isRepeatable",
                "survivesSaving",
                "bearsGaps",
                "isThreadSafe"
            })
    void aModel(String fault) throws Exception {
        check(fault, BrokenPluginsTest::trainer);
    }

    @Test
    void aModelThatReadsAnUndeclaredOption() {
        assertThatThrownBy(trainer("secret")::isRepeatable).hasMessageContaining("undeclared option secret");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "declaresItself",
                "neverLooksAhead",
                "isRepeatable",
                "survivesSaving",
                "bearsGaps",
                "isThreadSafe"
            })
    void anEstimator(String fault) throws Exception {
        check(fault, flaw -> new EstimatorContract() {
            @Override
            protected String id() {
                return "broken";
            }

            @Override
            protected UncertaintyEstimator plugin() {
                return new Band(flaw);
            }
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"isOneDistribution", "isRepeatable", "survivesSaving", "bearsGaps", "isThreadSafe"})
    void aFamily(String fault) throws Exception {
        check(fault, flaw -> new FamilyContract() {
            @Override
            protected String id() {
                return "broken";
            }

            @Override
            protected DistributionFit plugin() {
                return new Family(flaw);
            }
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"findsAKnownDistribution", "isRepeatable", "bearsGaps", "isThreadSafe"})
    void aPropagator(String fault) throws Exception {
        check(fault, flaw -> new PropagatorContract() {
            @Override
            protected String id() {
                return "broken";
            }

            @Override
            protected Propagator plugin() {
                return new Sampler(flaw);
            }
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"givesFallingOdds", "isRepeatable", "isThreadSafe"})
    void anEstimatorOfRises(String fault) throws Exception {
        check(fault, flaw -> new RiseContract() {
            @Override
            protected String id() {
                return "broken";
            }

            @Override
            protected RiseEstimator plugin() {
                return new Counter(flaw);
            }
        });
    }

    private static void check(String test, Function<String, PluginContract<?>> contract) throws Exception {
        java.lang.reflect.Method method =
                contract.apply("").getClass().getSuperclass().getMethod(test);
        method.invoke(contract.apply(""));
        assertThatThrownBy(() -> method.invoke(contract.apply(test))).cause().isInstanceOf(AssertionError.class);
    }

    private static TrainerContract trainer(String fault) {
        return new TrainerContract() {
            @Override
            protected String id() {
                return "broken";
            }

            @Override
            protected Trainer plugin() {
                return new Mean(fault);
            }
        };
    }

    /** A plugin whose fault is the name of the test that should find it. */
    private abstract static class Broken implements Plugin {
        private final String fault;
        private Object last;

        Broken(String fault) {
            this.fault = fault;
        }

        @Override
        public String id() {
            return "broken";
        }

        @Override
        public String summary() {
            return fails("declaresItself") ? "" : "A test.";
        }

        boolean fails(String test) {
            return fault.equals(test);
        }

        double noise() {
            return fails("isRepeatable") ? Math.random() * 1e-6 : 0;
        }

        /** The value or, with the fault, whichever was kept last. */
        @SuppressWarnings("unchecked")
        <T> Supplier<T> keep(T value) {
            last = value;
            return () -> fails("isThreadSafe") ? (T) last : value;
        }
    }

    private static final class Mean extends Broken implements Trainer {
        Mean(String fault) {
            super(fault);
        }

        @Override
        public Model train(Training training) {
            double mean = Arrays.stream(training.station().target().values())
                    .filter(value -> fails("bearsGaps") || Double.isFinite(value))
                    .average()
                    .orElseThrow();
            return model(mean + noise() + (fails("secret") ? training.context().option(SECRET) : 0));
        }

        @Override
        public Model restore(State state) {
            return model(fails("survivesSaving") ? (float) state.number("mean") : state.number("mean"));
        }

        private Model model(double mean) {
            return new Model() {
                @Override
                public Predictor on(Station station) {
                    Supplier<Station> kept = keep(station);
                    return (origin, lead) -> Prediction.of(
                            lead,
                            h -> (mean + kept.get().target().value(origin + (fails("neverLooksAhead") ? 1 : 0))) / 2);
                }

                @Override
                public State state() {
                    return State.builder().numbers("mean", mean).build();
                }
            };
        }
    }

    private static final class Band extends Broken implements UncertaintyEstimator {
        Band(String fault) {
            super(fault);
        }

        @Override
        public Calibration calibrate(Hindcast errors, double level, Context context) {
            return band(noise()
                    + Arrays.stream(errors.origins())
                            .mapToDouble(t -> Math.abs(errors.observed(t, 1) - errors.predicted(t, 1)))
                            .filter(error -> fails("bearsGaps") || Double.isFinite(error))
                            .average()
                            .orElseThrow());
        }

        @Override
        public Calibration restore(State state, Context context) {
            return band(fails("survivesSaving") ? 1 : state.number("width"));
        }

        private Calibration band(double width) {
            return new Calibration() {
                @Override
                public Spread on(Hindcast hindcast) {
                    Supplier<Hindcast> kept = keep(hindcast);
                    return (origin, lead) -> new Logistic(
                            () -> fails("neverLooksAhead")
                                    ? hindcast.observed(origin, lead)
                                    : kept.get().predicted(origin, lead),
                            width,
                            1);
                }

                @Override
                public State state() {
                    return State.builder().numbers("width", width).build();
                }
            };
        }
    }

    private static final class Family extends Broken implements DistributionFit {
        Family(String fault) {
            super(fault);
        }

        @Override
        public Density of(double location, double scale, double shape) {
            return new Logistic(() -> location, fails("survivesSaving") ? 2 * scale : scale, 1);
        }

        @Override
        public Density fit(double[] values, double[] weights, double smallestScale) {
            double mean = IntStream.range(0, values.length)
                    .filter(i -> fails("bearsGaps") || weights[i] > 0)
                    .mapToDouble(i -> values[i])
                    .average()
                    .orElseThrow();
            return new Logistic(keep(mean + noise()), 1, fails("isOneDistribution") ? 2 : 1);
        }
    }

    private static final class Sampler extends Broken implements Propagator {
        Sampler(String fault) {
            super(fault);
        }

        @Override
        public Propagation propagate(Experiment experiment, Context context) {
            RandomGenerator random = context.random();
            Supplier<double[]> sample = keep(Stream.generate(() -> experiment.run(experiment.parameters().stream()
                            .mapToDouble(p -> p.distribution().quantile(random.nextDouble()))
                            .toArray()))
                    .limit(500)
                    .filter(run -> fails("bearsGaps") || run.isPresent())
                    .mapToDouble(
                            run -> run.orElse(new double[1])[0] + noise() + (fails("findsAKnownDistribution") ? 1 : 0))
                    .toArray());
            return output -> Distribution.of(sample.get());
        }
    }

    private static final class Counter extends Broken implements RiseEstimator {
        Counter(String fault) {
            super(fault);
        }

        @Override
        public Rise estimate(SimilarDays days) {
            Supplier<List<Day>> kept = keep(days.days());
            return size -> noise()
                    + kept.get().stream()
                                    .filter(day -> (day.change() >= size) != fails("givesFallingOdds"))
                                    .count()
                            / 200.0;
        }
    }

    private record Logistic(Supplier<Double> centre, double scale, double mass) implements Density {
        @Override
        public double location() {
            return centre.get();
        }

        @Override
        public double cumulative(double x) {
            return 1 / (1 + Math.exp((location() - x) / scale));
        }

        @Override
        public double quantile(double share) {
            return location() + scale * Math.log(share / (1 - share));
        }

        @Override
        public double logDensity(double x) {
            return Math.log(mass * cumulative(x) * survival(x) / scale);
        }
    }
}
