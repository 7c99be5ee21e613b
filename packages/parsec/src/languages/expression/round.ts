/** Past this, a power of ten is not exact. */
const MOST_EXACT_DIGITS = 22;
/** Below this size, the error of scaling a number is far less than `NEAR_HALF`. */
const LARGEST_SCALED = 1e12;
const NEAR_HALF = 0.499;

/** Moves the decimal point of a number as it is written, which multiplying would not do exactly. */
function shift(value: number, places: number): number {
  const [digits, exponent] = value.toExponential().split("e");
  return Number(`${digits}e${Number(exponent) + places}`);
}

/** Rounds as on paper, so 1.005 becomes 1.01. A half goes up, as in `Math.round`. */
export function round(value: number, digits = 0): number {
  const places = Math.trunc(digits);
  if (places === 0) return Math.round(value);
  if (places > 0 && places <= MOST_EXACT_DIGITS) {
    // Away from a half, multiplying gives the same result several times sooner.
    const scale = 10 ** places;
    const scaled = value * scale;
    const nearest = Math.round(scaled);
    if (Math.abs(scaled) < LARGEST_SCALED && Math.abs(scaled - nearest) < NEAR_HALF) return nearest / scale;
  }
  if (Number.isNaN(places)) return NaN;
  // No number has a digit that is 400 places from its point.
  const bounded = Math.max(-400, Math.min(places, 400));
  const shifted = shift(value, bounded);
  return Math.abs(shifted) <= Number.MAX_SAFE_INTEGER ? shift(Math.round(shifted), -bounded) : value;
}
