/** Ensembles of regression trees. */
package org.nappe.models.smile.trees;
