package org.nappe.api.series;

/** What a series measures. Later releases may add roles. */
public enum Role {
    /** A water level, whose datum is arbitrary. */
    LEVEL,
    /** A river flow, which is never negative. */
    FLOW,
    /** Rain and snow, in mm a period. */
    RAIN,
    /** Potential evapotranspiration, in mm a period. */
    PET,
    /** Air temperature, in degrees Celsius. */
    TEMPERATURE,
    /** Any other quantity that adds up over time, such as pumping. */
    AMOUNT,
    /** Any other quantity that is averaged over time, such as air pressure. */
    STATE;

    /** Whether values are summed, rather than averaged, into longer periods. */
    public boolean isSummed() {
        return this == RAIN || this == PET || this == AMOUNT;
    }
}
