package org.nappe.api.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDateTime;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nappe.api.InputException;

class TimeGridTest {
    private static final LocalDateTime START = LocalDateTime.of(2020, 2, 1, 0, 0);

    @Test
    void aDekadCarriesTheDateOfItsLastDay() {
        TimeGrid grid = new TimeGrid(Step.DEKAD, START, 3);
        assertThat(IntStream.rangeClosed(-1, 3)
                        .mapToObj(t -> grid.time(t).toLocalDate().toString()))
                .containsExactly("2020-01-31", "2020-02-10", "2020-02-20", "2020-02-29", "2020-03-10");
        assertThat(grid.days(2)).isEqualTo(9);
    }

    @Test
    void anHourCarriesItsBeginning() {
        assertThat(new TimeGrid(Step.parse("1h"), START, 0).time(25)).isEqualTo("2020-02-02T01:00");
    }

    @Property(seed = "1", tries = 300)
    void everyMomentLiesInThePeriodFoundForIt(
            @ForAll("steps") Step step, @ForAll @IntRange(min = -9_000_000, max = 9_000_000) int minutes) {
        TimeGrid grid = new TimeGrid(step, START, 0);
        LocalDateTime moment = START.plusMinutes(minutes);
        int t = grid.indexOf(moment);
        assertThat(moment).isAfterOrEqualTo(grid.begin(t)).isBefore(grid.begin(t + 1));
        assertThat(Step.parse(step.toString())).isEqualTo(step);
    }

    @Provide
    Arbitrary<Step> steps() {
        return Arbitraries.of("15min", "1h", "24h", "1w", "dekad", "month").map(Step::parse);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0d", "7h", "daily", "1.5d"})
    void refusesStepsThatDoNotTileTheCalendar(String text) {
        assertThatThrownBy(() -> Step.parse(text)).isInstanceOf(InputException.class);
    }
}
