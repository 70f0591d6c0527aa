package org.nappe.xgboost;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.nappe.engine.Nappe;
import org.nappe.engine.Result;
import org.nappe.testkit.TrainerContract;

@Tag("slow")
class XgboostTest extends TrainerContract {
    @Override
    protected String id() {
        return "xgboost";
    }

    /** No straight line explains any of y = |x|, whose deviation is 0.29. */
    @Test
    void learnsAKink() {
        double[] x = new Random(1).doubles(1500, -1, 1).toArray();
        List<LocalDate> dates = Stream.iterate(LocalDate.of(2001, 1, 1), day -> day.plusDays(1))
                .limit(x.length)
                .toList();

        Result result = Nappe.of("head", dates, Arrays.stream(x).map(Math::abs).toArray())
                .with("x", dates, x)
                .model("xgboost")
                .set("xgboost.window", 1)
                .set("xgboost.memory", false)
                .simulate();

        assertThat(result.score("mae", 0)).isLessThan(0.03);
    }
}
