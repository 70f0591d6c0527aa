package org.nappe.engine.network;

/**
 * Why a station has no result.
 *
 * @param model the variant that failed, or nothing if the data did
 */
public record Failure(String station, String model, String reason) {}
