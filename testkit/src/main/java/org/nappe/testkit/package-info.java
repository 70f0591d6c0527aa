/** What every plugin must do, as JUnit tests. Extend the contract of your plugin's kind, and give its id. */
package org.nappe.testkit;
