/** Nappe as a library. Start at {@link org.nappe.engine.Nappe}. */
package org.nappe.engine;
