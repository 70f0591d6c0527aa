package org.nappe.engine.models;

import org.nappe.engine.plugins.Catalog;
import org.nappe.api.Finding;
import java.util.List;
import org.nappe.api.model.Model;
import org.nappe.api.uncertainty.Parameter;
import org.nappe.api.model.Predictor;
import org.nappe.api.State;
import org.nappe.api.series.Station;
import org.nappe.api.model.Trainer;

/** A plugin's model, with what the engine puts around it. */
public record Fitted(Trainer trainer, Model model, Transform transform) implements Model {
  /** The model that gave {@code state}. */
  public static Fitted restore(State state, Catalog catalog) {
    State labelled = state.part("model");
    Trainer trainer = catalog.owner(Trainer.class, labelled);
    return new Fitted(trainer, trainer.restore(Catalog.content(trainer, labelled)), Transform.restore(state.part("transform")));
  }

  @Override
  public State state() {
    return State.builder().part("model", Catalog.label(trainer, model.state())).part("transform", transform.state()).build();
  }

  @Override
  public Predictor on(Station station) {
    Predictor predictor = model.on(transform.apply(station));
    return (origin, lead) -> transform.undo(predictor.predict(origin, lead), lead);
  }

  @Override public List<Finding> findings() { return model.findings(); }

  @Override public List<Parameter> parameters() { return model.parameters(); }

  @Override
  public Fitted withParameters(double[] values) {
    return new Fitted(trainer, model.withParameters(values), transform);
  }
}
