// @ts-check
// Keeps a problem page and the server's draft in step. The page sends only the inputs that were edited, each with the
// text that it replaces, and the server merges them. An edit stays in the browser's copy until the server confirms it.
import { TAB } from './answer-copy.js';
import { problemOf, send } from './page.js';

/** @import { BrowserCopy, Edit } from './answer-copy.js' */
/** @import { Preview } from './answer-marks.js' */
/** @import { Problem } from './page.js' */

/**
 * The server's ProblemDrafts.Reply.
 * @typedef {object} Reply
 * @property {string} standing
 * @property {Record<string, string>} texts
 * @property {boolean} unsubmitted
 * @property {boolean} sheetUnsubmitted
 * @property {string} aside
 * @property {Record<string, Preview>} previews
 */

/**
 * What a draft needs of its page.
 * @typedef {object} View
 * @property {string} address
 * @property {number} version
 * @property {string} standing
 * @property {Map<string, string>} texts what the server put in the inputs that can be edited
 * @property {(input: string, text: string) => void} write
 * @property {(reply: Reply) => void} showReply
 * @property {() => void} showStatus
 * @property {(problem: Problem) => void} showNotCounted
 * @property {(html: string, hash: string | null) => void} redraw
 */

/** @typedef {'resting' | 'saving' | 'submitting' | 'unsure' | 'counted' | 'outdated' | 'ended'} State */
/** @typedef {'wake' | 'leave' | 'submit' | 'answered' | 'moved' | 'failed' | 'accepted' | 'lost' | 'redrawn'} Happening */

/**
 * What may happen in each state, and where it leads. Anything else is ignored.
 * @type {Record<State, Partial<Record<Happening, State>>>}
 */
const NEXT = {
  resting: { wake: 'saving', submit: 'submitting' },
  saving: { leave: 'resting', answered: 'resting', failed: 'resting', moved: 'outdated', submit: 'submitting' },
  submitting: { accepted: 'counted', failed: 'resting', lost: 'unsure' },
  // The reply to Submit was lost, and only the server knows whether the attempt was counted.
  unsure: { wake: 'unsure', failed: 'unsure', answered: 'resting', moved: 'outdated', submit: 'submitting' },
  // In these two the page must be drawn again: after its own attempt, or another's, or a new version, or the closing.
  counted: { wake: 'counted', failed: 'counted', redrawn: 'ended' },
  outdated: { wake: 'outdated', failed: 'outdated', redrawn: 'ended', submit: 'submitting' },
  ended: {},
};

const PAUSE_MS = 400;
const FIRST_RETRY_MS = 2000;
const SLOWEST_RETRY_MS = 30_000;
const REPLY_MS = 20_000;
const SUBMIT_REPLY_MS = 60_000;
/** A submission whose reply was lost may still be on its way, so the server is asked this many times more. */
const LATER_CHECKS = 4;

/** Counts this tab's requests. Only the reply to the newest is believed, and the server ignores one that is overtaken. */
let sequence = 0;

export class AnswerDraft {
  /** @type {State} */
  state = 'resting';
  /** Why the last request failed, or "". */
  trouble = '';
  /** Whether the browser's copy will outlive the tab. */
  isCopied = true;

  #view;
  #copy;
  #saved;
  /** @type {Edit[]} */
  #edits = [];
  /** @type {Set<string>} */
  #discarded = new Set();
  /** @type {Problem} */
  #lost = { detail: '' };
  #destination = '';
  #retries = 0;
  #checksLeft = 0;
  #timer = 0;

  /**
   * @param {View} view
   * @param {BrowserCopy} copy
   */
  constructor(view, copy) {
    this.#view = view;
    this.#copy = copy;
    this.#saved = new Map(view.texts);
  }

  /** Takes up what earlier visits left unsaved. Unless it follows on from what the page shows, the server decides. */
  start() {
    for (const edit of this.#copy.collect()) {
      const shown = this.#saved.get(edit.input);
      const follows = edit.version === this.#view.version && shown !== undefined && edit.replaces.includes(shown) && !this.#typed(edit.input);
      this.#edits.push({ ...edit, recovered: !follows });
      if (follows) {
        this.#view.write(edit.input, edit.text);
      }
    }
    if (this.#edits.length) {
      this.wake();
    }
  }

  /** The inputs whose edits the server has not confirmed. */
  get unsaved() {
    return this.#edits.map((edit) => edit.input);
  }

  /**
   * @param {string} input
   * @param {string} text
   */
  edit(input, text) {
    const before = this.#typed(input);
    const replaces = before?.replaces ?? [this.#saved.get(input) ?? ''];
    this.#keep([{ version: this.#view.version, input, text, replaces, recovered: false }, ...this.#edits.filter((edit) => edit !== before)]);
    this.#wakeIn(PAUSE_MS);
    this.#view.showStatus();
  }

  /** @param {string} id of an answer that is set aside */
  discard(id) {
    this.#discarded.add(id);
    this.#wakeIn(0);
  }

  /** Sends the unsaved edits without waiting for a save that is under way, since the page may be about to close. */
  leave() {
    if (this.#isBehind()) {
      this.#go('leave');
      this.wake();
    }
  }

  /** Does now whatever is waiting to be done. With nothing to save, it fetches what other tabs and devices have saved. */
  async wake() {
    if (!this.#go('wake')) {
      return;
    }
    const turn = this.#newTurn();
    try {
      await (this.state === 'counted' || this.state === 'outdated' ? this.#redraw(turn) : this.#save(turn));
    } catch (error) {
      if (turn === sequence) {
        this.trouble = problemOf(error).detail;
        this.#go('failed');
        if (this.state !== 'resting' || this.#isBehind() || this.#checksLeft) {
          this.#retry();
        }
      }
    }
  }

  /**
   * Posts a form, with the unsaved edits in it. Throws Refused if it is certain that no attempt was made.
   * @param {URL} action
   * @param {FormData | URLSearchParams} fields
   */
  async submit(action, fields) {
    if (!this.#go('submit')) {
      return;
    }
    const { changes, confirm } = this.#changes(this.#newTurn());
    fields.set('changes', changes);
    try {
      const response = await send(action, fields, AbortSignal.timeout(SUBMIT_REPLY_MS));
      confirm();
      this.#destination = response.headers.get('Location') ?? '';
      this.trouble = '';
      this.#go('accepted');
    } catch (error) {
      this.#lost = problemOf(error);
      // A proxy's error, or ours, may have come after the commit.
      const isRefusal = (this.#lost.status ?? 500) < 500;
      this.#go(isRefusal ? 'failed' : 'lost');
      if (isRefusal) {
        this.#wakeIn(0);
        throw error;
      }
    }
    await this.wake();
  }

  /** @param {number} turn */
  async #save(turn) {
    const { changes, confirm } = this.#changes(turn);
    const response = await send(`${this.#view.address}/draft/changes`, new URLSearchParams({ changes }), AbortSignal.timeout(REPLY_MS));
    /** @type {Reply} */
    const reply = await response.json();
    if (turn !== sequence) {
      return;
    }
    const typed = confirm();
    this.trouble = '';
    if (reply.standing !== this.#view.standing) {
      this.#go('moved');
      await this.wake();
      return;
    }
    this.#takeIn(reply, typed);
    if (this.state === 'unsure') {
      this.#view.showNotCounted(this.#lost);
      this.#checksLeft = LATER_CHECKS + 1;
    }
    this.#go('answered');
    this.#checksLeft = Math.max(0, this.#checksLeft - 1);
    if (this.#isBehind()) {
      this.#wakeIn(PAUSE_MS);
    } else if (this.#checksLeft) {
      this.#retry();
    } else {
      this.#retries = 0;
    }
  }

  /**
   * Shows what was saved from elsewhere, in every input that is not being edited here.
   * @param {Reply} reply
   * @param {Set<string>} typed the inputs whose edits it confirms
   */
  #takeIn(reply, typed) {
    for (const [input, shown] of this.#saved) {
      const text = reply.texts[input] ?? '';
      if (!this.#typed(input)) {
        this.#saved.set(input, text);
        if (text !== shown && !typed.has(input)) {
          this.#view.write(input, text);
        }
      }
    }
    this.#view.showReply(reply);
  }

  /** @param {number} turn */
  async #redraw(turn) {
    const target = new URL(this.#destination || location.href, location.href);
    const html = await (await send(target, undefined, AbortSignal.timeout(REPLY_MS))).text();
    if (turn === sequence && this.#go('redrawn')) {
      this.#view.redraw(html, this.#destination ? target.hash : null);
    }
  }

  /**
   * A request's changes, and what to do once the server has them.
   * @param {number} turn
   */
  #changes(turn) {
    const sent = this.#edits;
    const discarded = [...this.#discarded];
    const changes = JSON.stringify({ sender: TAB, sequence: turn, edits: sent, discarded });
    // The request may arrive although its reply does not, and the next edit must not then clash with this one.
    for (const edit of sent.filter(({ recovered, replaces, text }) => !recovered && !replaces.includes(text))) {
      edit.replaces.splice(2, edit.replaces.length - 3);
      edit.replaces.push(edit.text);
    }
    this.#keep(sent);
    const confirm = () => {
      const typed = sent.filter((edit) => !edit.recovered);
      typed.forEach(({ input, text }) => this.#saved.set(input, text));
      discarded.forEach((id) => this.#discarded.delete(id));
      this.#keep(this.#edits.filter((edit) => !sent.includes(edit)).map((edit) => ({ ...edit, replaces: [this.#saved.get(edit.input) ?? ''] })));
      return new Set(typed.map((edit) => edit.input));
    };
    return { changes, confirm };
  }

  /** @param {Happening} happening */
  #go(happening) {
    const next = NEXT[this.state][happening];
    if (next) {
      this.state = next;
      this.#view.showStatus();
    }
    return next !== undefined;
  }

  #newTurn() {
    clearTimeout(this.#timer);
    return ++sequence;
  }

  /** @param {string} input */
  #typed(input) {
    return this.#edits.find((edit) => edit.input === input && !edit.recovered);
  }

  #isBehind() {
    return this.#edits.length > 0 || this.#discarded.size > 0;
  }

  /** @param {Edit[]} edits */
  #keep(edits) {
    this.#edits = edits;
    this.isCopied = this.#copy.keep(edits);
  }

  #retry() {
    this.#wakeIn(Math.min(FIRST_RETRY_MS * 2 ** this.#retries++, SLOWEST_RETRY_MS));
  }

  /** @param {number} ms */
  #wakeIn(ms) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.wake(), ms);
  }
}
