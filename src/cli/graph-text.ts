import type { Graph } from '../analysis/graph.js';
import { END } from '../core/phase.js';
import { printable } from './table.js';

/** What a box says. */
export const captionOf = ({ label, title }: { label: string; title: string }): string =>
  printable(title ? `${label}. ${title}` : label);

const ends = ({ edges }: Graph): boolean => edges.some(({ to }) => to === END);

/** The flowcharts that stand beside the main one, each under its name. */
export type Callees = readonly (readonly [name: string, graph: Graph])[];

/** A label of the book's kind names its own node. Any other might be a keyword, so it gets a number. */
function namesOf({ nodes }: Graph, prefix: string): (label: string) => string {
  const names = new Map(nodes.map(({ label }, i) => [label, /^[A-Z]+\d+[a-z]?$/.test(label) ? label : `n${i + 1}`]));
  return (label) => prefix + (names.get(label) ?? 'done');
}

const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

export function toMermaid(main: Graph, callees: Callees): string {
  // Mermaid reads HTML, Markdown, formulas and icon names even inside quotes, so all their signs become entities.
  const text = (caption: string): string =>
    caption
      .replace(/[^\p{L}\p{N} .,?'=+/-]/gu, (sign) => `#${sign.codePointAt(0)};`)
      .replace(/^(\d+)\.|^[-+]/, (start) => `${start.slice(0, -1)}#${start.charCodeAt(start.length - 1)};`)
      // It takes any line with `direction LR` for that statement.
      .replace(/(?<=direction) /gi, '#32;');
  const chart = (graph: Graph, prefix: string): string[] => {
    const name = namesOf(graph, prefix);
    return [
      ...graph.nodes.map((node) => `${name(node.label)}["${text(captionOf(node)) || ' '}"]`),
      ...(ends(graph) ? [`${name(END)}(["${END}"])`] : []),
      ...graph.edges.map(({ from, to }) => `${name(from)} --> ${name(to)}`),
    ];
  };
  const boxes = callees.flatMap(([name, graph], i) => [
    `subgraph c${i + 1}["${text(printable(name)) || ' '}"]`,
    ...indented(chart(graph, `c${i + 1}_`)),
    'end',
  ]);
  return ['flowchart TD', ...indented([...chart(main, ''), ...boxes])].join('\n');
}

export function toDot(main: Graph, callees: Callees, title: string): string {
  // Graphviz reads entities and backslash escapes inside quotes.
  const text = (caption: string): string => `"${caption.replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;')}"`;
  const chart = (graph: Graph, prefix: string): string[] => {
    const name = namesOf(graph, prefix);
    return [
      ...graph.nodes.map((node) => `${name(node.label)} [label=${text(captionOf(node))}];`),
      ...(ends(graph) ? [`${name(END)} [label="${END}", shape=oval];`] : []),
      ...graph.edges.map(({ from, to }) => `${name(from)} -> ${name(to)};`),
    ];
  };
  const boxes = callees.flatMap(([name, graph], i) => [
    `subgraph cluster_${i + 1} {`,
    ...indented([`label=${text(printable(name))};`, ...chart(graph, `c${i + 1}_`)]),
    '}',
  ]);
  const look = 'node [shape=box, style=rounded, fontname="Helvetica"];';
  return [`digraph ${text(printable(title))} {`, ...indented([look, ...chart(main, ''), ...boxes]), '}'].join('\n');
}
