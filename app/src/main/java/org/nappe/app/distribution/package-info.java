/** What others build on Nappe: the project of a new plugin, and a bundle of chosen ones. */
package org.nappe.app.distribution;
