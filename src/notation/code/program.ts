// One algorithm of a text, with those that it performs, as the parts of a definition.
import { constantOf } from '../grammar/build.js';
import { type Expression, findAll, type Statement } from '../grammar/syntax.js';
import type { Calls } from '../meaning/calls.js';
import { Keys } from '../meaning/keys.js';
import { Kinds } from '../meaning/kinds.js';
import { type Algorithm, statementsOf } from '../meaning/read.js';
import { findSlips } from '../meaning/slips.js';
import { type Variable, Variables } from '../meaning/variables.js';
import { Remarks } from '../remarks.js';
import type { Picture } from '../../core/picture.js';
import { type Action, type Code, type Lambda, record, variable } from './code.js';
import { Proof } from './facts.js';
import { Flow, type PhaseCode } from './flow.js';
import { type Argument, Inputs } from './inputs.js';
import { Roles } from './pictures.js';
import { positionsOf, resultOf } from './results.js';
import { Statements } from './statements.js';
import { Values } from './values.js';

export interface Routine {
  readonly name: string;
  readonly algorithm: Algorithm;
  readonly phases: readonly PhaseCode[];
  readonly places: ReadonlyMap<string, number>;
  readonly isGenerator: boolean;
  /** The names of the algorithms that it performs. */
  readonly callees: readonly string[];
}

export interface Program {
  /** The algorithm that is run, then each that is performed. Those take the state as their argument. */
  readonly routines: readonly Routine[];
  readonly inputs: Code;
  readonly setup: Lambda;
  /** What `result` does, for an algorithm. */
  readonly result: readonly Action[];
  /** What `yields` gives, for a generator. */
  readonly yielded?: { readonly code: Code; readonly type: string };
  /** The types of the state's fields, and of a node's. */
  readonly state: readonly (readonly [string, string])[];
  readonly node: readonly (readonly [string, string])[];
  readonly pictures: readonly Picture[];
  readonly fromOne: readonly string[];
  readonly positions: Readonly<Record<string, number>>;
  readonly comparesKeys: boolean;
  /** The fields that the text does not name, and whose contents cost nothing. */
  readonly free: readonly string[];
  /** Finds which checks cannot fail. */
  prove(): Proof;
}

class Builder {
  readonly variables: Variables;
  readonly values: Values;
  readonly statements: Statements;
  readonly inputs: Inputs;
  readonly args: readonly Argument[];
  readonly flows: Flow[];
  readonly all: readonly Statement[];
  readonly members: readonly Algorithm[];

  /** Without `Input:`, `implied` names the parameters. */
  constructor(root: Algorithm, calls: Calls, remarks: Remarks, implied: (variables: Variables) => Variable[]) {
    const { head } = root;
    this.members = [root, ...calls.below(root)];
    const all = (this.all = statementsOf([...new Set(this.members)]));
    const variables = (this.variables = new Variables(all, head, remarks));
    this.args =
      head.inputs?.map(({ name, ranges }) => ({ variable: variables.given.get(name)!, ranges })) ??
      implied(variables).map((one) => ({ variable: one, ranges: [] }));
    const given = this.args.map((arg) => arg.variable);
    const kinds = new Kinds(all, head, given, variables, remarks);
    this.values = new Values({ variables, kinds, keys: new Keys(kinds, given), isBig: head.isBig, remarks });
    this.inputs = new Inputs(this.args, head, all, this.values);
    const statements = (this.statements = new Statements(this.values));
    for (const { variable: list, ranges } of this.args) if (ranges.length > 0) statements.ranges.set(list, ranges);
    const doubled = findAll(all, 'binary').some(
      ({ operator, right }) =>
        operator === '·' && right.kind === 'name' && this.inputs.lengths.includes(variables.plainFor(right)),
    );
    if (doubled) for (const arg of this.args) this.values.growing.add(arg.variable);
    const visits = findAll(all, 'visit');
    if (visits.length === 1 && this.members.length === 1) statements.onlyVisit = visits[0];
    this.flows = this.members.map(
      (one, i) => new Flow(one, i > 0, statements, (name) => name === one.name || calls.below(name).includes(one)),
    );
  }

  prove(): Proof {
    const keys = (all: Iterable<Variable>): string[] => [...all].map(({ key }) => key);
    const charts = this.flows.map(({ phases }, i) => ({ name: this.members[i].name, phases }));
    return new Proof(charts, keys(this.inputs.initial.keys()), keys(this.inputs.lengths));
  }

  /** The names of the variables and arrays that may be read before they are set. */
  readEarly(): Set<string> {
    const proof = this.prove();
    this.flows.forEach(({ phases }, i) => phases.forEach((phase) => proof.phase(i, phase)));
    if (this.statements.yielded) proof.atVisit(this.statements.yielded.code);
    // A sentinel such as K[0] is not all of an array that is read at varying places.
    const elements = findAll(this.all, 'element');
    const isFixed = (subscript: Expression): boolean =>
      subscript.kind !== 'range' &&
      findAll(subscript, 'name').every(
        (name) => !this.variables.plainFor(name).set && !this.variables.plainFor(name).isLocal,
      );
    const varying = elements.filter(({ subscripts }) => !subscripts.every(isFixed));
    const filled = new Set(varying.flatMap(({ array }) => (array.isSet ? [array.text] : [])));
    for (const { array, subscripts } of elements)
      if (array.isSet && (constantOf(subscripts[0]) ?? 0) > 0) filled.add(array.text);
    for (const { array } of varying) if (!filled.has(array.text)) proof.readEarly.add(array.text);
    return proof.readEarly;
  }
}

/** Makes the program that begins with `root`. What is wrong with it goes to `remarks`. */
export function programOf(root: Algorithm, calls: Calls, remarks: Remarks): Program {
  const { head } = root;
  const early =
    head.inputs || !head.isWhole
      ? undefined
      : new Builder(root, calls, new Remarks(remarks.text, false), () => []).readEarly();
  const isEarly = (one: Variable): boolean =>
    !!early?.has(one.key) && !one.isLocal && !/^(stack|queue)$/.test(one.sort);
  const builder = new Builder(root, calls, remarks, (variables) => variables.all.filter(isEarly));
  const { variables, values, statements, inputs, args, members, flows, all } = builder;
  const { kinds } = values.setting;

  const visiting = new Set(members.filter((one) => findAll(statementsOf([one]), 'visit').length > 0));
  const routines = members.map((algorithm, i) => ({
    name: algorithm.name,
    algorithm,
    phases: flows[i].phases,
    places: new Map(flows[i].phases.map(({ label }, at) => [label, at])),
    isGenerator: visiting.size > 0 && [algorithm, ...calls.below(algorithm)].some((one) => visiting.has(one)),
    callees: calls.calleesOf(algorithm).map(({ name }) => name),
  }));
  const { isGenerator } = routines[0];
  if (isGenerator) {
    for (const stop of findAll(statementsOf([root]), 'stop'))
      if (stop.answer && stop.answer.kind !== 'constant')
        remarks.error(stop, 'a text that visits gives its visits, and no answer: write "visit" here too, or nowhere');
    const declared = root.declarations.find(({ kind }) => kind === 'output');
    if (declared)
      remarks.note(declared, 'this is passed over: a text whose steps say "visit" or "output" gives those items');
  }
  const result = isGenerator ? [] : resultOf(statements, head, flows[0].mayEndPlainly);
  const hasNodes = args.some((arg) => kinds.slotOf(arg.variable).kind === 'node');
  if (head.isWhole) {
    const givesAll = !isGenerator && !head.outputs && flows[0].mayEndPlainly;
    const isSupplied = (one: Variable): boolean => (hasNodes && kinds.isOfNode(one)) || !!one.mayBeEmpty;
    findSlips(
      variables,
      {
        implied: early && args.map((arg) => arg.variable),
        lengths: inputs.lengths,
        firstStep: root.steps[0].from,
        givesAll,
        isSupplied,
      },
      remarks,
    );
  }

  const kept = [...new Set([...inputs.initial.keys(), ...variables.all])].filter(
    (one) => !one.isLocal && !kinds.isOfNode(one),
  );
  const fields: { key: string; type: string; code: Code }[] = [
    ...kept.map((one) => {
      const entry = values.typeOfEntry(one);
      const empty: Code = { op: 'helper', name: one.sort === 'plain' ? 'unset' : 'Array', args: [], type: entry };
      const given = inputs.initial.get(one)?.code;

      const code =
        given?.op === 'helper' && /^subscripted/.test(given.name)
          ? { ...given, type: values.typeOfSlot(kinds.slotOf(one)) }
          : given;
      return {
        key: one.key,
        type: one.sort === 'plain' ? entry : `Array<${entry}>`,
        code: code ?? empty,
      } as const;
    }),
    ...[...statements.extras.values()].map(({ key, types, initial }) => {
      const type = [...new Set([...types].flatMap((one) => (/[<[]/.test(one) ? [one] : one.split(' | '))))].join(' | ');
      return { key, type, code: initial ?? { op: 'helper', name: 'unset', args: [], type } } as const;
    }),
  ];
  const hasSeed = statements.extras.has('random');
  const visited = statements.extras.get('visited');
  const roles = new Roles(all, values.setting, inputs.lengths);
  return {
    routines,
    inputs: inputs.declared(hasSeed),
    setup: {
      op: 'function',
      parameters: [...inputs.parameters, ...(hasSeed ? [['options ', '?{ seed?: number }'] as const] : [])],
      body: [...inputs.preamble, { op: 'return', value: record(fields.map(({ key, code }) => [key, code])) }],
    },
    result,
    yielded: visited
      ? { code: variable(visited.key), type: fields.find(({ key }) => key === visited.key)!.type }
      : statements.yielded,
    state: fields.map(({ key, type }) => [key, type]),
    node: kinds.fields.map((one) => [one.key, values.typeOfEntry(one)]),
    pictures: roles.pictures(args),
    fromOne: args.flatMap(({ variable: one, ranges: [range] }) =>
      one.sort === 'array' && (!range || constantOf(range.step < 0 ? range.last : range.first) === 1) ? [one.key] : [],
    ),
    positions: positionsOf(all, head, args, roles),
    comparesKeys: values.setting.keys.areCompared,
    free: [...statements.extras.values()].map(({ key }) => key),
    prove: () => builder.prove(),
  };
}
