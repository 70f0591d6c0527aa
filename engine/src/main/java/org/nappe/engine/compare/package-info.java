/** Several variants on the same splits and cases, with ranks and tests of significance. */
package org.nappe.engine.compare;
