// Runs code as it stands, where code generation is forbidden. It does all things in the order that JavaScript would.
import { comparing } from '../../core/order.js';
import type { Visit } from '../../core/phase.js';
import type { Action, Code, Goto, Lambda, Sign } from './code.js';
import { HELPERS } from './helpers.js';
import { limitOf } from './turns.js';

interface Frame {
  readonly state: any;
  readonly visit?: Visit;
  readonly locals: Map<string, unknown>;
  turns: number;
  gains: number;
  result: unknown;
}

type Value = (frame: Frame) => any;
/** Gives true if the function is to return. */
type Deed = (frame: Frame) => boolean | void;

const OPERATIONS: Record<Sign, (a: Value, b: Value) => Value> = {
  '+': (a, b) => (f) => a(f) + b(f),
  '-': (a, b) => (f) => a(f) - b(f),
  '*': (a, b) => (f) => a(f) * b(f),
  '/': (a, b) => (f) => a(f) / b(f),
  '&': (a, b) => (f) => a(f) & b(f),
  '|': (a, b) => (f) => a(f) | b(f),
  '^': (a, b) => (f) => a(f) ^ b(f),
  '===': (a, b) => (f) => a(f) === b(f),
  '!==': (a, b) => (f) => a(f) !== b(f),
  '<': (a, b) => (f) => a(f) < b(f),
  '<=': (a, b) => (f) => a(f) <= b(f),
  '>': (a, b) => (f) => a(f) > b(f),
  '>=': (a, b) => (f) => a(f) >= b(f),
  '&&': (a, b) => (f) => a(f) && b(f),
  '||': (a, b) => (f) => a(f) || b(f),
};

const NO_LOCALS = new Map<string, unknown>();

export class Interpreter {
  private hasLocals = false;

  constructor(
    private readonly label: string = '',
    private readonly jump: (jump: Goto) => (state: unknown) => unknown = () => () => {},
  ) {}

  /** A function of the state, or of the parameters that are named. */
  function({ parameters, body }: Omit<Lambda, 'op'>): (...args: any[]) => unknown {
    const run = this.all(body);
    if (parameters[0]?.[0] === 's ') {
      const { hasLocals } = this;
      return (state, visit) => {
        const frame = {
          state,
          visit,
          locals: hasLocals ? new Map() : NO_LOCALS,
          turns: 0,
          gains: 0,
          result: undefined,
        };
        run(frame);
        return frame.result;
      };
    }
    const made = (...args: unknown[]): unknown => {
      const frame = {
        state: undefined,
        locals: new Map(parameters.map(([name], i) => [name, args[i]])),
        turns: 0,
        gains: 0,
        result: undefined,
      };
      run(frame);
      return frame.result;
    };
    return made;
  }

  private value(code: Code): Value {
    if ('comparesKeys' in code && code.comparesKeys) {
      const value = this.value({ ...code, comparesKeys: false });
      return (f) => (comparing.hear?.(), value(f));
    }
    switch (code.op) {
      case 'literal':
        return () => code.value;
      case 'variable':
        return (f) => f.state[code.name];
      case 'local':
        return (f) => f.locals.get(code.name);
      case 'element': {
        const [of, at] = [this.value(code.of), this.value(code.at)];
        return (f) => of(f)[at(f)];
      }
      case 'member': {
        const of = this.value(code.of);
        return (f) => of(f)[code.name];
      }
      case 'helper': {
        const work = HELPERS[code.name];
        const args = code.args.map((arg) => this.value(arg));
        const [a, b, c] = args;
        if (args.length === 2) return (f) => work(a(f), b(f));
        return args.length === 3 ? (f) => work(a(f), b(f), c(f)) : (f) => work(...args.map((arg) => arg(f)));
      }
      case 'binary':
        return OPERATIONS[code.sign](this.value(code.left), this.value(code.right));
      case 'not': {
        const of = this.value(code.of);
        return (f) => !of(f);
      }
      case 'choice': {
        const [test, yes, no] = [code.test, code.yes, code.no].map((part) => this.value(part));
        return (f) => (test(f) ? yes(f) : no(f));
      }
      case 'list': {
        const items = code.items.map((item) => this.value(item));
        return (f) => items.map((item) => item(f));
      }
      case 'record': {
        const fields = code.fields.map(([name, field]) => [name, this.value(field)] as const);
        return (f) => Object.fromEntries(fields.map(([name, field]) => [name, field(f)]));
      }
      case 'function': {
        const made = new Interpreter('Input').function(code);
        return () => made;
      }
    }
  }

  /** Finds a place, and gives the means to set it. */
  private place(target: Code): (frame: Frame) => (value: unknown) => void {
    this.hasLocals ||= target.op === 'local';
    if (target.op === 'local') return (f) => (value) => f.locals.set(target.name, value);
    const of: Value = target.op === 'element' || target.op === 'member' ? this.value(target.of) : (f) => f.state;
    const at: Value = target.op === 'element' ? this.value(target.at) : () => (target as { name: string }).name;
    return (f) => {
      const [object, key] = [of(f), at(f)];
      return (value) => (object[key] = value);
    };
  }

  private assign(targets: readonly Code[], code: Code, isParallel: boolean = false): Deed {
    const [first] = targets;
    const value = this.value(code);
    if (targets.length === 1 && first.op === 'variable') return (f) => void (f.state[first.name] = value(f));
    const places = targets.map((target) => this.place(target));
    if (isParallel) return (f) => (value(f) as unknown[]).forEach((item, i) => places[i](f)(item));
    return (f) => {
      const setters = places.map((place) => place(f));
      const given = value(f);
      for (const set of setters.reverse()) set(given);
    };
  }

  private all(actions: readonly Action[]): Deed {
    const deeds = actions.filter(({ op }) => op !== 'comment').map((action) => this.deed(action));
    return (f) => {
      for (let i = 0; i < deeds.length; i++) if (deeds[i](f)) return true;
      return false;
    };
  }

  private loop(code: Code, body: readonly Action[], atLeastOnce: boolean): Deed {
    const [test, turn] = [this.value(code), this.all(body)];
    const { counter, most, refuse } = limitOf(body);
    return (f) => {
      for (let goes = atLeastOnce || test(f); goes; goes = test(f)) {
        if (++f[counter] > most) refuse(this.label);
        if (turn(f)) return true;
      }
      return false;
    };
  }

  private deed(action: Action): Deed {
    switch (action.op) {
      case 'assign':
        return this.assign(action.targets, action.value, action.isParallel);
      case 'const':
        return this.assign([{ op: 'local', name: action.name }], action.value);
      case 'do': {
        const value = this.value(action.value);
        return (f) => void value(f);
      }
      case 'return': {
        const value = this.value(action.value);
        return (f) => ((f.result = value(f)), true);
      }
      case 'goto': {
        const jump = this.jump(action);
        return (f) => ((f.result = jump(f.state)), true);
      }
      case 'push': {
        const [stack, value] = [this.value(action.stack), this.value(action.value)];
        return (f) => void stack(f).push(value(f));
      }
      case 'if': {
        const [test, yes, no] = [this.value(action.test), this.all(action.yes), this.all(action.no)];
        return (f) => (test(f) ? yes(f) : no(f));
      }
      case 'while':
        return this.loop(action.test, action.body, action.atLeastOnce);
      case 'for': {
        const start = this.assign([action.counter], action.first);
        const loop = this.loop(
          action.test,
          [...action.body, { op: 'assign', targets: [action.counter], value: action.next }],
          false,
        );
        return (f) => (start(f), loop(f));
      }
      case 'visit':
        return (f) => f.visit!();
      case 'comment':
      case 'throw':
        return () => {};
    }
  }
}
