/** Shares out a line's length. It needs no EFL. */
import type { Extent } from "../support/measures";

export interface Claim extends Extent {
  grow: number;
  /** It does not grow past this. */
  most: number;
}

/** Splits `amount` in proportion to the weights, into integers that add up to it. */
function parts(amount: number, weights: number[]): number[] {
  const whole = weights.reduce((sum, weight) => sum + weight, 0);
  let [passed, given] = [0, 0];
  return weights.map((weight) => {
    const part = whole > 0 ? Math.round((amount * (passed += weight)) / whole) - given : 0;
    given += part;
    return part;
  });
}

/** Each gets its natural length, and a share of what is spare. In a shortage, growers give way first. */
export function distribute(room: number, claims: readonly Claim[]): number[] {
  const lengths = claims.map(({ natural }) => natural);
  const spare = (): number => room - lengths.reduce((sum, length) => sum + length, 0);
  for (let isCapped = true; isCapped && spare() > 0;) {
    isCapped = false;
    const weights = claims.map(({ grow, most }, at) => (lengths[at] < most ? grow : 0));
    parts(spare(), weights).forEach((part, at) => {
      isCapped ||= part > 0 && lengths[at] + part > claims[at].most;
      if (part > 0) lengths[at] = Math.min(claims[at].most, lengths[at] + part);
    });
  }
  for (const grows of [true, false]) {
    if (spare() >= 0) break;
    const slack = claims.map(({ grow, least }, at) =>
      grow > 0 === grows ? lengths[at] - least : 0,
    );
    const taken = Math.min(
      -spare(),
      slack.reduce((sum, length) => sum + length, 0),
    );
    parts(taken, slack).forEach((part, at) => (lengths[at] -= part));
  }
  return lengths;
}
