/** One model for many stations: their common footing, their attributes and their clusters. */
package org.nappe.engine.pooling;
