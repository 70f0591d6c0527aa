package org.nappe.models.stochastic.process;

import java.util.Set;
import org.nappe.api.model.Capability;
import org.nappe.api.model.Effort;
import org.nappe.api.model.Trainer;
import org.nappe.api.series.Role;
import org.nappe.api.series.Station;

/** What the three process models share: they forecast a flow from its own record, at once. */
abstract class FlowProcess implements Trainer {
    @Override
    public Set<Capability> capabilities() {
        return Set.of(Capability.FORECAST, Capability.WITHOUT_INPUTS, Capability.UNIVARIATE);
    }

    @Override
    public Effort effort() {
        return Effort.QUICK;
    }

    @Override
    public boolean suits(Station station) {
        return station.target().role() == Role.FLOW;
    }
}
