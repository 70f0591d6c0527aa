/** Support vector regression. */
package org.nappe.models.smile.vectors;
