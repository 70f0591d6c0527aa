/** Many stations in one run: their preparation, their pools, and the tasks that forecast or test them. */
package org.nappe.engine.network;
