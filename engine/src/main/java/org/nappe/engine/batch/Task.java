package org.nappe.engine.batch;

import java.util.List;
import org.nappe.api.State;
import org.nappe.engine.features.GridStation;
import org.nappe.engine.storage.Digest;
import org.nappe.engine.storage.StateBytes;
import org.nappe.engine.storage.States;
import org.nappe.engine.tasks.Workbench;

/**
 * A piece of work whose result follows from these data, the seed, the options and the program.
 *
 * @param settings all that it needs but the stations, with its kind as "kind"
 * @param uses the results of earlier tasks that it needs
 */
public record Task(State settings, List<GridStation> stations, List<Done> uses) {
    /** The task with everything that another machine needs to perform it. */
    byte[] parcel(Workbench bench) {
        return StateBytes.of(State.builder()
                .part("settings", settings)
                .parts("stations", stations.stream().map(GridStation::state).toList())
                .parts("uses", uses.stream().map(Done::result).toList())
                .text("seed", String.valueOf(bench.seed()))
                .part("options", States.ofTexts(bench.options().given()))
                .build());
    }

    /** The name of its result. */
    String key(Workbench bench) {
        Digest digest = new Digest()
                .add(Build.fingerprint(bench.catalog()))
                .add(bench.seed())
                .add(bench.options().given())
                .add(StateBytes.of(settings));
        stations.forEach(station -> digest.add(StateBytes.of(station.state())));
        uses.forEach(done -> digest.add(done.file().getFileName()));
        return digest.hex().substring(0, 40);
    }
}
