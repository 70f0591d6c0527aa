/** The {@code xgboost} plugin. It is no module, since XGBoost's jar has no name that a module could require. */
@org.jspecify.annotations.NullMarked
package org.nappe.xgboost;
