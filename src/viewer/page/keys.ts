import type { Actions } from './actions.js';
import { choicesAt } from './quiz.js';
import type { Tab } from './state.js';

interface Shortcut {
  /** Values of `KeyboardEvent.key`. */
  readonly keys: readonly string[];
  readonly shown: readonly string[];
  readonly does: string;
  readonly act?: (actions: Actions, which: number) => void;
}

const DIRECTIONS = ['next', 'previous'] as const;
const TABS: readonly Tab[] = ['trace', 'loops', 'growth'];

function focus(selector: string): void {
  const field = document.querySelector<HTMLInputElement>(selector);
  field?.focus();
  field?.select();
}

export const SHORTCUTS: readonly Shortcut[] = [
  {
    keys: ['ArrowRight', 'ArrowLeft'],
    shown: ['→', '←'],
    does: 'One step forward, back',
    act: (a, k) => a.step(DIRECTIONS[k]),
  },
  {
    keys: ['PageDown', 'PageUp'],
    shown: ['Page Down', 'Page Up'],
    does: 'The same, for a presenter’s remote',
    act: (a, k) => a.step(DIRECTIONS[k]),
  },
  {
    keys: ['s', 'S'],
    shown: ['s', 'Shift s'],
    does: 'Step into calls: forward, back',
    act: (a, k) => a.stepInto(DIRECTIONS[k]),
  },
  {
    keys: ['n', 'N'],
    shown: ['n', 'Shift n'],
    does: 'Step over calls: forward, back',
    act: (a, k) => a.stride(DIRECTIONS[k], 'over'),
  },
  {
    keys: ['o', 'O'],
    shown: ['o', 'Shift o'],
    does: 'Step out: to just after this call, just before it',
    act: (a, k) => a.stride(DIRECTIONS[k], 'out'),
  },
  {
    keys: ['u', 'd'],
    shown: ['u', 'd'],
    does: 'Show the caller’s frame, the callee’s',
    act: (a, k) => a.climb(k ? 1 : -1),
  },
  { keys: [' ', 'p'], shown: ['Space', 'p'], does: 'Play or pause', act: (a) => a.togglePlay() },
  { keys: ['+', '-', '='], shown: ['+', '−'], does: 'Faster, slower', act: (a, k) => a.changeSpeed(k === 1 ? -1 : 1) },
  {
    keys: ['Home', 'End'],
    shown: ['Home', 'End'],
    does: 'To the start, to the end',
    act: (a, k) => a.goTo(k ? Infinity : 0),
  },
  { keys: ['g'], shown: ['g'], does: 'Go to a step by its number', act: () => focus('#step') },
  { keys: ['b'], shown: ['b'], does: 'Set or clear a breakpoint on the next step', act: (a) => a.toggleBreakpoint() },
  {
    keys: ['c', 'C'],
    shown: ['c', 'Shift c'],
    does: 'Continue forward, back, to a breakpoint',
    act: (a, k) => a.resume(DIRECTIONS[k]),
  },
  {
    keys: ['v', 'V'],
    shown: ['v', 'Shift v'],
    does: 'Next visit, previous visit',
    act: (a, k) => a.visit(DIRECTIONS[k]),
  },
  {
    keys: ['Escape'],
    shown: ['Esc'],
    does: 'Stop; leave a field or the editor',
    act: (a) => (a.state.work !== 'idle' || a.state.playing) && a.driver.stop(),
  },
  { keys: ['m'], shown: ['m'], does: 'Count comparisons and mems, or stop', act: (a) => a.toggleCosts() },
  { keys: ['q'], shown: ['q'], does: 'Predict each branch, or stop; 1 to 9 then answer', act: (a) => a.quiz.toggle() },
  {
    keys: [']', '['],
    shown: [']', '['],
    does: 'Next operation of a session, previous one',
    act: (a, k) => a.driver.settled && a.intake.turn(k ? -1 : 1),
  },
  { keys: ['i'], shown: ['i'], does: 'Edit the input', act: () => focus('.inputs textarea') },
  { keys: [], shown: ['Enter', 'Ctrl Enter'], does: 'Run the input; the same where Enter starts a new line' },
  {
    keys: ['r'],
    shown: ['r'],
    does: 'A random input',
    act: () => document.querySelector<HTMLElement>('#random')?.click(),
  },
  { keys: ['/'], shown: ['/'], does: 'Search the algorithms', act: (a) => a.store.set({ dialog: 'catalog' }) },
  { keys: ['w'], shown: ['w'], does: 'Write your own, in the editor', act: (a) => a.desk.write() },
  {
    keys: ['1', '2', '3'],
    shown: ['1', '2', '3'],
    does: 'Trace, structured form, growth',
    act: (a, k) => a.store.set({ tab: TABS[k] }),
  },
  { keys: [], shown: ['z', 'Shift z', 'f'], does: 'In a picture: zoom in, out, fit. Shift and the arrows pan' },
  { keys: [], shown: ['↓', '↑'], does: 'Move among the cells of a list, or the rows of a table' },
  { keys: ['?'], shown: ['?'], does: 'This list', act: (a) => a.store.set({ dialog: 'help' }) },
];

/** A group marked `data-group` takes one stop of the Tab key, and the up and down arrows move within it. */
function moveInGroup(event: KeyboardEvent, target: HTMLElement): void {
  const way = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const members = [...(target.closest('[data-group]')?.querySelectorAll<HTMLElement>('button, input') ?? [])];
  if (!way || members.length === 0) return;
  event.preventDefault();
  members[members.indexOf(target) + way]?.focus();
}

const TYPED_INTO = 'textarea, .growth select, .session select, input:not([type=range], [type=checkbox])';
const PRESSED_BY_SPACE = 'button, select, summary, input[type=checkbox]';
/** With the caret at the end of a text, these have nothing to do there. So once the text has been run, they step. */
const LEAVING = ['ArrowRight', 'End', 'PageDown'];

/** `isTabbed` tells whether the focus was last moved by the keyboard. */
function hearKey(event: KeyboardEvent, actions: Actions, isTabbed: boolean): void {
  const { key } = event;
  const { state } = actions;
  const target = event.target as HTMLElement;
  if (event.defaultPrevented || event.isComposing) return;
  if (event.metaKey || (event.ctrlKey !== event.altKey && !event.getModifierState('AltGraph'))) return;
  moveInGroup(event, target);
  if (state.dialog) return;
  if (target.isContentEditable || target.matches(TYPED_INTO)) {
    if (key !== 'Escape' && !(target.matches('.taken') && LEAVING.includes(key) && !event.shiftKey)) return;
    target.blur();
  }
  if (key === ' ' && target.matches(PRESSED_BY_SPACE)) {
    // A button that was clicked keeps the focus, but the reader does not mean to press it again.
    if (isTabbed || state.tab !== 'trace') return;
    target.blur();
  }
  // On the other tabs, these keys scroll.
  if (state.tab !== 'trace' && !/^([123/?w]|Escape)$/.test(key)) return;
  if (state.score && state.tab === 'trace' && /^\d$/.test(key)) {
    const guess = choicesAt(state)?.[Number(key) - 1];
    return guess === undefined || event.repeat ? undefined : actions.quiz.answer(guess);
  }
  const shortcut = SHORTCUTS.find(({ keys }) => keys.includes(key));
  if (!shortcut) return;
  event.preventDefault();
  shortcut.act?.(actions, shortcut.keys.indexOf(key));
}

export function listenToKeys(actions: Actions): void {
  let isTabbed = true;
  addEventListener('pointerdown', () => (isTabbed = false), { capture: true });
  addEventListener('keydown', (event) => {
    hearKey(event, actions, isTabbed);
    isTabbed ||= ['Tab', 'ArrowDown', 'ArrowUp'].includes(event.key);
  });
}
