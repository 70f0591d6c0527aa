import org.jspecify.annotations.NullMarked;

/** The {@code xgboost} plugin. */
@NullMarked
@SuppressWarnings("requires-automatic") // XGBoost has no descriptor.
module org.nappe.xgboost {
requires static org.jspecify;
requires org.nappe.api;
requires xgboost4j;

provides org.nappe.api.model.Trainer with org.nappe.xgboost.Xgboost;
}
