/** The priority of a listener that runs before EFL's own. */
export const BEFORE_EFL = -100;
