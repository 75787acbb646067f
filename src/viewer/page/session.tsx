import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { cut } from '../text.js';
import type { Props } from './actions.js';
import { IconButton } from './icon.js';
import { canRemove, operationShown, operationsIn } from './intake.js';

/** A result of more letters is only in its operation's tip. */
const OUTCOME = 7;

/** The operations that are made on one structure, and the choice of the next. */
export function Session({ state, actions: { intake } }: Props): JSX.Element | null {
  const { sequels, sequel, outcomes, moment, entry } = state;
  const list = useRef<HTMLOListElement>(null);
  const operations = operationsIn(state);
  const shown = operationShown(state);
  useLayoutEffect(
    () => list.current?.children[shown]?.scrollIntoView({ block: 'nearest', inline: 'nearest' }),
    [shown, operations.length],
  );
  const takesKey = entry!.parameters.slice(1).some(({ typed }) => typed);
  if (sequels.length === 0 || (sequels.length === 1 && !takesKey && operations.length === 1)) return null;

  const choose = (name: string): void => {
    intake.chooseSequel(name);
    requestAnimationFrame(() => document.querySelector<HTMLTextAreaElement>('.inputs .key textarea')?.select());
  };
  return (
    <nav class="session" aria-label="Session">
      <select
        aria-label="Next operation"
        value={sequel?.name ?? ''}
        onChange={(event) => choose(event.currentTarget.value)}
      >
        <option value="">Go on with…</option>
        {sequels.map(({ name, id, title }) => (
          <option value={name}>{[id, title ?? name].filter(Boolean).join(' ')}</option>
        ))}
      </select>
      <ol ref={list}>
        {operations.map(({ name, given }, i) => {
          const words = cut(given.texts.slice(1).filter(Boolean).join(', '), 24);
          const outcome = i === shown ? moment?.result?.text : outcomes[i];
          const isNamed = words === '' || name !== operations[i - 1]?.name;
          return (
            <li aria-current={i === shown ? 'step' : undefined}>
              <button
                title={`Operation ${i + 1}: ${name}${outcome ? `, which returns ${cut(outcome, 200)}` : ''}`}
                onClick={() => intake.turn(i - shown)}
              >
                {isNamed && <span class="muted">{name}</span>} <b>{words}</b>
                <span class="outcome muted">{outcome && (outcome.length > OUTCOME ? 'done' : `→ ${outcome}`)}</span>
              </button>
              {canRemove(operations, i) && (
                <IconButton icon="close" label={`Remove operation ${i + 1}`} onClick={() => intake.remove(i)} />
              )}
            </li>
          );
        })}
      </ol>
      {(sequel || operations.length === 1) && (
        <span class="hint">
          {sequel
            ? 'Run adds this operation.'
            : 'Type more keys, such as 35, 45, 55: each goes on from the one before.'}
        </span>
      )}
    </nav>
  );
}
