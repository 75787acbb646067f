import type { JSX } from 'preact';
import { grouped } from '../../values/counted.js';
import type { Change, Row } from '../protocol.js';

/** `r 5 → 7`; a link as `P ← #3`, with the node's fields beside it if there is room, and else in a tip. */
function OneChange({ change, roomy }: { change: Change; roomy: boolean }): JSX.Element {
  const { path, was, now = 'gone', fields, inCaller } = change;
  const variable = inCaller ? <var title={`The caller’s ${path}`}>^{path}</var> : <var>{path}</var>;
  return fields ? (
    <span class="change" title={`${now} ${fields}${was ? `; was ${was}` : ''}`}>
      {variable} ← <ins>{now}</ins>
      {roomy && <span class="muted"> {fields}</span>}
    </span>
  ) : (
    <span class="change">
      {variable} {was !== undefined && <del>{was}</del>}
      {was === undefined ? '= ' : ' → '}
      <ins>{now}</ins>
    </span>
  );
}

interface ChangesProps {
  readonly row: Row;
  /** How many of its changes there is room for. */
  readonly most?: number;
  /** Whether there is room for the fields of the nodes that it links. */
  readonly roomy?: boolean;
}

/** What a step visited and changed. */
export function Changes({ row, most = Infinity, roomy = false }: ChangesProps): JSX.Element {
  const shown = row.changes.slice(0, most);
  const more = row.more + row.changes.length - shown.length;
  return (
    <>
      {row.visits.map((text) => (
        <>
          <span class="visit">◆ visits {text}</span>{' '}
        </>
      ))}
      {shown.map((change) => (
        <>
          <OneChange change={change} roomy={roomy} />{' '}
        </>
      ))}
      {more > 0 && <span class="muted more">and {grouped(more)} more </span>}
    </>
  );
}
