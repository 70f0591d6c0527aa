package org.nappe.engine.blend;

import java.util.List;
import org.nappe.api.InputException;
import org.nappe.api.model.Capability;
import org.nappe.api.model.Effort;
import org.nappe.api.model.Trainer;
import org.nappe.api.series.Station;
import org.nappe.engine.plugins.Catalog;

/**
 * The trainers behind a model's name: the one named or, for {@code auto}, all that suit the task.
 *
 * @param name the name that results carry
 */
public record Candidates(String name, List<Trainer> trainers) {
    /** The trainers for the model that the user asked for. */
    public static Candidates of(String name, Station station, int lead, Catalog catalog) {
        if (name.equals(Catalog.AUTO)) {
            Candidates all = auto(catalog, lead, station.inputs().isEmpty(), Effort.NORMAL);
            if (all.trainers().isEmpty()) {
                throw new InputException("No installed model can do this. 'nappe plugins' lists those there are.");
            }
            return all;
        }
        Trainer trainer = catalog.require(Trainer.class, name);
        if (!trainer.capabilities().contains(task(lead))) {
            List<String> able = auto(catalog, lead, false, Effort.THOROUGH).trainers().stream()
                    .map(Trainer::id)
                    .toList();
            throw new InputException("The model '" + name + "' cannot " + (lead == 0 ? "simulate" : "forecast")
                    + ". Use one of: auto, " + String.join(", ", able) + ".");
        }
        if (station.inputs().isEmpty() && !trainer.capabilities().contains(Capability.WITHOUT_INPUTS)) {
            throw new InputException(
                    "The model '" + name + "' needs inputs such as rain. Add a weather file, or use another --model.");
        }
        return new Candidates(name, List.of(trainer));
    }

    /**
     * The trainers for origins that have no inputs. A slow one is trained again only where it is known to be needed;
     * else the quick ones stand by, for newer data whose weather is late.
     */
    public Candidates standby(int lead, boolean needed, Catalog catalog) {
        Effort effort = needed ? Effort.THOROUGH : Effort.QUICK;
        List<Trainer> able = trainers.stream()
                .filter(trainer -> suits(trainer, lead, true, effort))
                .toList();
        return able.isEmpty() ? auto(catalog, lead, true, Effort.QUICK) : new Candidates(name, able);
    }

    boolean isAuto() {
        return name.equals(Catalog.AUTO);
    }

    private static Candidates auto(Catalog catalog, int lead, boolean withoutInputs, Effort effort) {
        return new Candidates(
                Catalog.AUTO,
                catalog.all(Trainer.class).stream()
                        .filter(trainer -> suits(trainer, lead, withoutInputs, effort))
                        .toList());
    }

    private static boolean suits(Trainer trainer, int lead, boolean withoutInputs, Effort effort) {
        return trainer.capabilities().contains(task(lead))
                && (!withoutInputs || trainer.capabilities().contains(Capability.WITHOUT_INPUTS))
                && trainer.effort().compareTo(effort) <= 0;
    }

    private static Capability task(int lead) {
        return lead == 0 ? Capability.SIMULATE : Capability.FORECAST;
    }
}
