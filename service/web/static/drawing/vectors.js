// Points and directions, as arrays of two or three numbers.

export const plus = (a, b, factor = 1) => a.map((value, axis) => value + factor * (b[axis] ?? 0));
export const minus = (a, b) => plus(a, b, -1);
export const times = (a, factor) => a.map((value) => value * factor);
export const dot = (a, b) => a.reduce((sum, value, axis) => sum + value * (b[axis] ?? 0), 0);
export const length = (a) => Math.hypot(...a);
export const unit = (a) => times(a, 1 / (length(a) || 1));
export const between = (a, b, share) => plus(a, minus(b, a), share);

// How far along the stretch from a to b its point nearest to p lies, from 0 to 1.
export const shareAt = (a, b, p) => Math.min(1, Math.max(0, dot(minus(p, a), minus(b, a)) / (length(minus(b, a)) ** 2 || 1)));

// The least and the largest of each coordinate.
export const bounds = (points) => [Math.min, Math.max].map((pick) => points.reduce((found, point) => found.map((value, axis) => pick(value, point[axis]))));

// Without the digits that arithmetic leaves, as in 0.30000000000000004.
export const tidy = (value) => Number(value.toPrecision(12));
