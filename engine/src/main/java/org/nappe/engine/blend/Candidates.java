package org.nappe.engine.blend;

import java.util.List;
import java.util.Set;
import org.nappe.api.InputException;
import org.nappe.api.model.Capability;
import org.nappe.api.model.Effort;
import org.nappe.api.model.Trainer;
import org.nappe.api.series.Station;
import org.nappe.engine.models.Entrant;
import org.nappe.engine.models.Transform;
import org.nappe.engine.plugins.Catalog;

/**
 * The entrants behind a model's name: the one named or, for {@code auto}, all that suit the task.
 *
 * @param name the name that results carry
 */
public record Candidates(String name, List<Entrant> entrants) {
    /** The entrants for the model that the user asked for. */
    public static Candidates of(String name, Transform.Kind transform, Station station, int lead, Catalog catalog) {
        if (name.equals(Catalog.AUTO)) {
            Candidates all = auto(catalog, transform, station, lead, Effort.NORMAL);
            if (all.entrants.isEmpty()) {
                throw new InputException("No installed model can do this. 'nappe plugins' lists those there are.");
            }
            return all;
        }
        Trainer trainer = catalog.require(Trainer.class, name);
        if (lead == 0 && !trainer.capabilities().contains(Capability.SIMULATE)) {
            List<String> able = catalog.all(Trainer.class).stream()
                    .filter(other -> other.capabilities().contains(Capability.SIMULATE))
                    .map(Trainer::id)
                    .toList();
            throw new InputException(
                    "The model '" + name + "' cannot simulate. Use one of: auto, " + String.join(", ", able) + ".");
        }
        if (!can(trainer, station, lead)) {
            throw new InputException(
                    "The model '" + name + "' needs inputs such as rain. Add a weather file, or use another --model.");
        }
        return new Candidates(name, List.of(Entrant.of(trainer, transform)));
    }

    /**
     * The entrants for origins that have no inputs. A slow one is trained again only where it is known to be needed;
     * else the quick ones stand by, for newer data whose weather is late.
     */
    public Candidates standby(Station bare, int lead, boolean needed, Catalog catalog) {
        List<Entrant> able = entrants.stream()
                .filter(entrant -> can(entrant.trainer(), bare, lead)
                        && (needed || entrant.trainer().effort() == Effort.QUICK))
                .toList();
        return able.isEmpty()
                ? auto(catalog, Transform.Kind.AUTO, bare, lead, Effort.QUICK)
                : new Candidates(name, able);
    }

    boolean isAuto() {
        return name.equals(Catalog.AUTO);
    }

    private static Candidates auto(
            Catalog catalog, Transform.Kind transform, Station station, int lead, Effort effort) {
        return new Candidates(
                Catalog.AUTO,
                catalog.all(Trainer.class).stream()
                        .filter(trainer -> can(trainer, station, lead)
                                && trainer.suits(station)
                                && trainer.effort().compareTo(effort) <= 0)
                        .map(trainer -> Entrant.of(trainer, transform))
                        .toList());
    }

    private static boolean can(Trainer trainer, Station station, int lead) {
        Set<Capability> able = trainer.capabilities();
        return (lead > 0 || able.contains(Capability.SIMULATE))
                && (!station.inputs().isEmpty()
                        || (able.contains(Capability.WITHOUT_INPUTS) && able.contains(Capability.FORECAST)));
    }
}
