/** The priority of a listener that runs before EFL's own. */
export const BEFORE_EFL = -100;
/** The priority of a listener that runs before all others. */
export const FIRST_PRIORITY = -32768;
