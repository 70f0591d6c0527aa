/** Long runs as tasks of plain data, whose results are cached, and which any machine can perform. */
package org.nappe.engine.batch;
