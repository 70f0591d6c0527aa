package org.nappe.app.results;

import java.util.List;
import org.nappe.engine.compare.Comparison;
import org.nappe.engine.compare.League;
import org.nappe.engine.network.Failure;

/** The CSV files that only networks and comparisons have. */
public final class NetworkTables {
    private NetworkTables() {}

    /** Adds ranks.csv and tests.csv. */
    public static void addRanks(ResultFolder folder, Comparison comparison) {
        League league = comparison.league();
        folder.addTable("ranks.csv", csv -> {
            csv.writeRecord("model", "mean_rank", "critical_difference");
            league.places()
                    .forEach(place -> csv.writeRecord(
                            Cells.text(place.variant()),
                            Cells.number(place.rank()),
                            Cells.number(league.friedman().criticalDifference())));
        });
        folder.addTable("tests.csv", csv -> {
            csv.writeRecord("test", "station", "model", "against", "statistic", "probability");
            csv.writeRecord(
                    "friedman",
                    "",
                    "",
                    "",
                    Cells.number(league.friedman().statistic()),
                    Cells.number(league.friedman().probability()));
            comparison
                    .contests()
                    .forEach(contest -> contest.duels()
                            .forEach(duel -> csv.writeRecord(
                                    "diebold-mariano",
                                    Cells.text(contest.station()),
                                    Cells.text(duel.first()),
                                    Cells.text(duel.second()),
                                    Cells.number(duel.test().statistic()),
                                    Cells.number(duel.test().probability()))));
        });
    }

    /** Adds failures.csv, even if it has no rows, so that an earlier run's never stays. */
    public static void addFailures(ResultFolder folder, List<Failure> failures) {
        folder.addTable("failures.csv", csv -> {
            csv.writeRecord("station", "model", "reason");
            failures.forEach(failure -> csv.writeRecord(
                    Cells.text(failure.station()), Cells.text(failure.model()), Cells.text(failure.reason())));
        });
    }
}
