// @ts-check
// Changes to a text, and how one is carried past another that was made at the same time.

/**
 * A walk over the whole text: a positive number keeps that many characters, a negative one removes them, and a string
 * is inserted.
 * @typedef {(number | string)[]} Change
 */

/** @typedef {{from: number, to: number, text: string}} Edit The characters from `from` up to `to` give way to `text`. */

/**
 * @param {Change} change
 * @returns {Edit[]} in order, each placed in the text as it was
 */
export function editsOf(change) {
  /** @type {Edit[]} */
  const edits = [];
  let at = 0;
  for (const step of change) {
    if (typeof step === 'number' && step > 0) {
      at += step;
    } else {
      const joined = edits.at(-1)?.to === at ? edits.pop() : undefined;
      const edit = joined ?? { from: at, to: at, text: '' };
      edits.push(typeof step === 'string' ? { ...edit, text: edit.text + step } : { ...edit, to: at - step });
      at -= typeof step === 'string' ? 0 : step;
    }
  }
  return edits;
}

/**
 * @param {Edit[]} edits in order
 * @param {number} length of the text that they are made in
 * @returns {Change}
 */
export function changeOf(edits, length) {
  const steps = edits.flatMap(({ from, to, text }, index) => [from - (edits[index - 1]?.to ?? 0), text, from - to]);
  return [...steps, length - (edits.at(-1)?.to ?? 0)].filter(Boolean);
}

/**
 * @param {string} text
 * @param {Change} change
 * @returns {{text: string, inverse: Change}} the changed text, and the change that leads back
 */
export function apply(text, change) {
  /** @type {Change} */
  const inverse = [];
  let changed = '';
  let at = 0;
  for (const step of change) {
    if (typeof step === 'string') {
      changed += step;
      inverse.push(-step.length);
    } else {
      const passed = text.slice(at, at + Math.abs(step));
      changed += step > 0 ? passed : '';
      inverse.push(step > 0 ? step : passed);
      at += passed.length;
    }
  }
  return { text: changed, inverse };
}

/**
 * Takes two changes of one text, and gives each as it must be to follow the other. Both orders then end in the same
 * text, and neither change removes what the other inserted.
 * @param {Change} one
 * @param {Change} other
 * @returns {[Change, Change]}
 */
export function transform(one, other) {
  const [ones, others] = [[...one].reverse(), [...other].reverse()];
  /** @type {[Change, Change]} */
  const [oneAfter, otherAfter] = [[], []];
  while (ones.length > 0 || others.length > 0) {
    const [mine, theirs] = [ones.at(-1), others.at(-1)];
    if (typeof mine === 'string') {
      ones.pop();
      append(oneAfter, mine);
      append(otherAfter, mine.length);
    } else if (typeof theirs === 'string') {
      others.pop();
      append(oneAfter, theirs.length);
      append(otherAfter, theirs);
    } else if (mine === undefined || theirs === undefined) {
      throw new Error('These changes are not of one text.');
    } else {
      const count = Math.min(Math.abs(mine), Math.abs(theirs));
      append(oneAfter, theirs > 0 ? Math.sign(mine) * count : 0);
      append(otherAfter, mine > 0 ? Math.sign(theirs) * count : 0);
      ones.splice(-1, 1, ...[mine - Math.sign(mine) * count].filter(Boolean));
      others.splice(-1, 1, ...[theirs - Math.sign(theirs) * count].filter(Boolean));
    }
  }
  return [oneAfter, otherAfter];
}

/**
 * Where a place in a text is after some edits.
 * @param {number} place
 * @param {Edit[]} edits
 * @param {(inserted: string) => boolean} goesAfter whether it moves past text that is inserted exactly there
 */
export function follow(place, edits, goesAfter) {
  let shift = 0;
  for (const { from, to, text } of edits) {
    if (from > place || (from === place && (to > from || !goesAfter(text)))) {
      break;
    }
    if (to > place) {
      return from + shift + Math.min(place - from, text.length);
    }
    shift += text.length - (to - from);
  }
  return place + shift;
}

/**
 * @param {Change} change
 * @param {number | string} step
 */
function append(change, step) {
  const last = change.at(-1);
  if (typeof step === 'number' && typeof last === 'number' && step * last > 0) {
    change[change.length - 1] = last + step;
  } else if (step) {
    change.push(step);
  }
}
