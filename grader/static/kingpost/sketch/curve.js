// The line of one segment, as [s, value] pairs.

const STEPS = 16;
const BULGE = { straight: 0, convex: 1, concave: -1 };

function sampled(from, to, valueAt) {
  return Array.from({ length: STEPS + 1 }, (_, step) => [from + ((to - from) * step) / STEPS, valueAt(step / STEPS)]);
}

/** A curve is level at each knot but the first and the last. */
function through(knots, curved) {
  const last = knots.length - 2;
  return knots.slice(1).flatMap(([s1, v1], index) => {
    const [s0, v0] = knots[index];
    const eased = (t) => (index === 0 ? t * (2 - t) : index === last ? t * t : t * t * (3 - 2 * t));
    return sampled(s0, s1, (t) => v0 + (v1 - v0) * (curved ? eased(t) : t));
  });
}

/** `start`, `end` and each of `peaks` are [s, value]; `largest` is the drawing's size, which sets the least bulge. */
export function curve(start, end, shape, peaks, largest) {
  const [[s0, v0], [s1, v1]] = [start, end];
  if (peaks.length) return through([start, ...peaks, end], Boolean(BULGE[shape]));
  // A quarter of the rise is the most that a parabola can bulge without showing a peak.
  const bulge = (BULGE[shape] ?? 0) * Math.max(Math.abs(v1 - v0) / 4, largest / 8);
  return sampled(s0, s1, (t) => v0 + (v1 - v0) * t + 4 * bulge * t * (1 - t));
}

/** To a round step that is no coarser than `resolution`. */
export function rounded(value, resolution) {
  const decade = 10 ** Math.floor(Math.log10(resolution));
  const step = decade * [5, 2, 1].find((size) => size === 1 || size * decade <= resolution);
  return Math.round(value / step) * step;
}
