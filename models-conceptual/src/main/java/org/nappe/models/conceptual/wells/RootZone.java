package org.nappe.models.conceptual.wells;

import org.nappe.models.conceptual.stores.Bound;
import java.util.List;

/** The soil, which parts the water that reaches it between the air and the aquifer. All amounts are in mm. */
final class RootZone {
  static final List<Bound> BOUNDS = List.of(
      new Bound("crop_factor", "", 1, 0.2, 2.5),
      new Bound("soil_capacity", "mm", 150, 5, 1500),
      new Bound("soil_conductivity", "mm/day", 20, 0.3, 1000),
      new Bound("soil_exponent", "", 4, 1, 20));

  private final double cropFactor;
  private final double capacity;
  private final double conductivity;
  private final double exponent;
  double content;
  double evaporated;

  /** A half-full soil, whose parameters are those of {@link #BOUNDS}. */
  RootZone(double cropFactor, double capacity, double conductivity, double exponent) {
    this.cropFactor = cropFactor;
    this.capacity = capacity;
    this.conductivity = conductivity;
    this.exponent = exponent;
    content = capacity / 2;
  }

  /** The recharge of a period, which is lived day by day if it is longer. What the soil cannot hold is recharge too. */
  double drain(double water, double pet, double days) {
    int parts = (int) Math.ceil(days);
    double recharge = 0;
    for (int part = 0; part < parts; part++) {
      content += water / parts;
      double lost = Math.min(content, cropFactor * Math.max(0, pet) / parts * Math.min(1, 4 * content / capacity));
      double left = Math.min(capacity, content - lost);
      left -= Math.min(left, conductivity * days / parts * Math.pow(left / capacity, exponent));
      evaporated += lost;
      recharge += content - lost - left;
      content = left;
    }
    return recharge;
  }

  RootZone copy() {
    RootZone copy = new RootZone(cropFactor, capacity, conductivity, exponent);
    copy.content = content;
    return copy;
  }
}
