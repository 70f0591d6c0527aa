package org.nappe.engine.blend;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.nappe.api.InputException;
import org.nappe.api.model.Capability;
import org.nappe.api.model.Effort;
import org.nappe.api.model.Trainer;
import org.nappe.api.series.Station;
import org.nappe.engine.models.Entrant;
import org.nappe.engine.models.Transform;
import org.nappe.engine.models.Variant;
import org.nappe.engine.plugins.Catalog;
import org.nappe.engine.pooling.Pooling;
import org.nappe.engine.pooling.Seat;

/**
 * The entrants behind a model's name: the one named or, for {@code auto}, all that suit the task.
 *
 * @param name the name that results carry
 */
public record Candidates(String name, List<Entrant> entrants) {
    /** The entrants for the model that the user asked for. */
    public static Candidates of(Variant variant, Station station, int lead, Catalog catalog) {
        String name = variant.model();
        if (name.equals(Catalog.AUTO)) {
            Candidates all = auto(catalog, variant, station, lead);
            if (all.entrants.isEmpty()) {
                throw new InputException("No installed model can do this. 'nappe plugins' lists those there are.");
            }
            return all;
        }
        check(variant, lead, catalog);
        Trainer trainer = catalog.require(Trainer.class, name);
        if (!can(trainer, station, lead)) {
            throw new InputException(
                    "The model '" + name + "' needs inputs such as rain. Add a weather file, or use another --model.");
        }
        return new Candidates(name, List.of(Entrant.of(trainer, variant)));
    }

    /** Refuses a model that is not installed, or cannot do the task at any station. */
    public static void check(Variant variant, int lead, Catalog catalog) {
        String name = variant.model();
        if (!name.equals(Catalog.AUTO)
                && !catalog.require(Trainer.class, name).capabilities().contains(Capability.SIMULATE)
                && lead == 0) {
            List<String> able = catalog.all(Trainer.class).stream()
                    .filter(other -> other.capabilities().contains(Capability.SIMULATE))
                    .map(Trainer::id)
                    .toList();
            throw new InputException(
                    "The model '" + name + "' cannot simulate. Use one of: auto, " + String.join(", ", able) + ".");
        }
    }

    /** The same with the models of a pool, if there is one. */
    public Candidates seated(Optional<Seat> seat) {
        return seat.map(place -> new Candidates(name, List.of(entrants.get(0).seated(place))))
                .orElse(this);
    }

    /**
     * The entrants for origins that have no inputs. A slow one is trained again only where it is known to be needed;
     * else the quick ones stand by, for newer data whose weather is late.
     */
    public Candidates standby(Station bare, int lead, boolean needed, Catalog catalog) {
        List<Entrant> able = entrants.stream()
                .filter(entrant -> entrant.seat().isEmpty()
                        && !entrant.traced()
                        && can(entrant.trainer(), bare, lead)
                        && (needed || entrant.trainer().effort() == Effort.QUICK))
                .toList();
        return able.isEmpty()
                ? auto(
                        catalog,
                        new Variant(
                                Catalog.AUTO,
                                Catalog.AUTO,
                                Transform.Kind.AUTO,
                                Effort.QUICK,
                                Pooling.LOCAL,
                                Variant.Weather.NONE,
                                Map.of()),
                        bare,
                        lead)
                : new Candidates(name, able);
    }

    boolean isAuto() {
        return name.equals(Catalog.AUTO);
    }

    private static Candidates auto(Catalog catalog, Variant variant, Station station, int lead) {
        return new Candidates(
                Catalog.AUTO,
                new Field(variant, station, lead)
                        .entrants(catalog.all(Trainer.class).stream()
                                .filter(trainer -> can(trainer, station, lead))
                                .toList()));
    }

    private static boolean can(Trainer trainer, Station station, int lead) {
        Set<Capability> able = trainer.capabilities();
        return (lead > 0 || able.contains(Capability.SIMULATE))
                && (!station.inputs().isEmpty()
                        || (able.contains(Capability.WITHOUT_INPUTS) && able.contains(Capability.FORECAST)));
    }
}
