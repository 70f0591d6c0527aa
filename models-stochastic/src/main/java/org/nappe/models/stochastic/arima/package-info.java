/** Autoregressive integrated moving averages. */
package org.nappe.models.stochastic.arima;
