// @ts-check
// Finds the edits between two texts: first the lines that differ, then the words in them, then the characters.

/** @typedef {import('./text-change.js').Edit} Edit */

const LINES = /[^\n]*\n|[^\n]+/g;
const WORDS = /[\p{L}\p{N}]+|[^]/gu;
/** The search takes memory as the square of this. Past it, all that differs counts as one stretch. */
const MOST_DIFFERENCES = 1500;

/**
 * @param {string} before
 * @param {string} after
 * @returns {Edit[]} in order
 */
export function diff(before, after) {
  return split(before, { from: 0, to: before.length, text: after }, LINES)
    .flatMap((edit) => split(before, edit, WORDS))
    .map((edit) => narrow(before, edit));
}

/**
 * The smaller edits that do the same as one.
 * @param {string} before
 * @param {Edit} edit
 * @param {RegExp} pattern matches each piece that is compared as a whole
 * @returns {Edit[]}
 */
function split(before, edit, pattern) {
  const old = before.slice(edit.from, edit.to).match(pattern) ?? [];
  const fresh = edit.text.match(pattern) ?? [];
  const [head, tail] = commonEnds(old, fresh);
  const [removed, added] = [old.slice(head, old.length - tail), fresh.slice(head, fresh.length - tail)];
  /** @type {Edit[]} */
  const edits = [];
  let at = edit.from + old.slice(0, head).join('').length;
  let [nextRemoved, nextAdded] = [0, 0];
  for (const [x, y] of [...shared(removed, added), [removed.length, added.length]]) {
    const to = at + removed.slice(nextRemoved, x).join('').length;
    const text = added.slice(nextAdded, y).join('');
    if (to > at || text) {
      edits.push({ from: at, to, text });
    }
    at = to + (removed[x]?.length ?? 0);
    [nextRemoved, nextAdded] = [x + 1, y + 1];
  }
  return edits;
}

/**
 * The pairs of places of a longest common subsequence, by Myers, "An O(ND) Difference Algorithm" (1986).
 * @param {string[]} one
 * @param {string[]} other
 * @returns {number[][]}
 */
function shared(one, other) {
  if (one.length === 0 || other.length === 0) {
    return [];
  }
  /** @type {Int32Array[]} With d differences, the furthest x on the diagonal x − y = 2i − d is at [d][i]. */
  const rounds = [];
  for (let d = 0; d <= MOST_DIFFERENCES; d += 1) {
    rounds.push(new Int32Array(d + 1));
    for (let i = 0; i <= d; i += 1) {
      const diagonal = 2 * i - d;
      let { x } = entry(rounds, d, i);
      while (x < one.length && one[x] === other[x - diagonal]) {
        x += 1;
      }
      rounds[d][i] = x;
      if (x >= one.length && x - diagonal >= other.length) {
        return retrace(rounds, i);
      }
    }
  }
  return [];
}

/**
 * Where a path enters a diagonal, and from which path of the round before.
 * @param {Int32Array[]} rounds
 * @param {number} d
 * @param {number} i
 */
function entry(rounds, d, i) {
  if (d === 0) {
    return { x: 0, from: 0 };
  }
  const last = rounds[d - 1];
  return i === 0 || (i < d && last[i - 1] < last[i]) ? { x: last[i], from: i } : { x: last[i - 1] + 1, from: i - 1 };
}

/**
 * @param {Int32Array[]} rounds
 * @param {number} end the path of the last round that reached the end
 */
function retrace(rounds, end) {
  const pairs = [];
  for (let d = rounds.length - 1, i = end; d >= 0; d -= 1) {
    const start = entry(rounds, d, i);
    for (let x = rounds[d][i] - 1; x >= start.x; x -= 1) {
      pairs.push([x, x - (2 * i - d)]);
    }
    i = start.from;
  }
  return pairs.reverse();
}

/**
 * The edit without the characters at its ends that it leaves as they are.
 * @param {string} before
 * @param {Edit} edit
 * @returns {Edit}
 */
function narrow(before, { from, to, text }) {
  const [old, fresh] = [[...before.slice(from, to)], [...text]];
  const [head, tail] = commonEnds(old, fresh);
  const start = old.slice(0, head).join('').length;
  const end = old.slice(old.length - tail).join('').length;
  return { from: from + start, to: to - end, text: text.slice(start, text.length - end) };
}

/**
 * How many items two sequences share at their start, and then at their end.
 * @param {string | string[]} one
 * @param {string | string[]} other
 * @param {number} longestStart
 */
export function commonEnds(one, other, longestStart = Infinity) {
  const shortest = Math.min(one.length, other.length);
  let start = 0;
  let tail = 0;
  while (start < Math.min(shortest, longestStart) && one[start] === other[start]) {
    start += 1;
  }
  while (start + tail < shortest && one.at(-1 - tail) === other.at(-1 - tail)) {
    tail += 1;
  }
  return [start, tail];
}
