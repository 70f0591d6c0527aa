package org.nappe.engine.data;

import java.util.List;
import org.nappe.engine.checks.Check;
import org.nappe.engine.checks.Flaw;
import org.nappe.engine.features.GridStation;
import org.nappe.engine.splits.Split;

/**
 * A station that is ready to be modelled.
 *
 * @param resolved the choices with nothing left open, which prepare the same station again
 * @param notes what was assumed about the data, in sentences for the user
 * @param flaws what the checks found in the columns that are used
 */
public record Prepared(
        GridStation station, Recipe recipe, Split split, DataChoices resolved, List<String> notes, List<Flaw> flaws) {
    /** The same station with its target alone. */
    public Prepared withoutInputs() {
        return new Prepared(station.withoutInputs(), recipe, split, resolved, notes, flaws);
    }
    /** What the tested model may learn from. Unless the test block is in mid-record, even the inputs end before it. */
    public GridStation trainingPart() {
        return (split.midRecord()
                        ? station.hiding(split.test())
                        : station.before(split.test().from()))
                .keeping(split.window());
    }

    /** Whether the target is a depth to water, which grows in a drought. */
    public boolean isDepth() {
        return flaws.stream()
                .anyMatch(flaw -> flaw.check() == Check.DEPTH
                        && flaw.readings().name().equals(station.target().name()));
    }

    /** What the refit may learn from. */
    public GridStation refitPart() {
        return station.keeping(split.window());
    }
}
