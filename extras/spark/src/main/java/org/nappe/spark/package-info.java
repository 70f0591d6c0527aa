/** Runs a network's tasks on Apache Spark, which knows only the class path. */
@org.jspecify.annotations.NullMarked
package org.nappe.spark;
