import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { type Hit, Search } from '../../search/search.js';
import type { Summary } from '../protocol.js';
import type { Props } from './actions.js';
import { Connection } from './connection.js';
import { Icon } from './icon.js';

const NONE: readonly Summary[] = [];

/** The page's own algorithms, if another text has taken their place. Only a worker can list them. */
function useEntriesAtHome({ state: { home, writing }, actions }: Props): readonly Summary[] {
  const [entries, setEntries] = useState(NONE);
  const isAway = writing !== undefined && writing.text !== home.text;
  useEffect(() => {
    if (!isAway) return;
    const connection = new Connection(actions.store.data.worker, home, (reply) => {
      if (reply.type === 'ready') setEntries(reply.entries);
      connection.end();
    });
    return () => connection.end();
  }, [home, isAway]);
  return isAway ? entries : NONE;
}

/** `also` is the other name by which a search found the entry. */
function Label({ entry: { id, name, title }, also }: { entry: Summary; also?: string }): JSX.Element {
  const shown = [id ?? name, title ?? (id && name)];
  return (
    <>
      <span class="id">{shown[0]}</span>{' '}
      <span class="called">
        {shown[1]}
        {also && !shown.includes(also) && <span class="also"> {also}</span>}
      </span>
    </>
  );
}

interface Choice {
  readonly choose: (entry: Summary) => void;
}

function Topics({
  entries,
  first,
  current,
  choose,
}: Choice & { entries: readonly Summary[]; first?: string; current?: Summary }): JSX.Element {
  const rank = (topic: string): number => (topic === first ? 0 : 1);
  const topics = [...new Set(entries.map(({ topic }) => topic))].sort().sort((a, b) => rank(a) - rank(b));
  return (
    <div class="topics">
      {topics.map((topic) => (
        <section key={topic}>
          <h3>{topic}</h3>
          {entries
            .filter((entry) => entry.topic === topic)
            .map((entry) => (
              <button
                key={entry.name}
                title={entry.name}
                aria-current={entry === current}
                onClick={() => choose(entry)}
              >
                <Label entry={entry} />
              </button>
            ))}
        </section>
      ))}
    </div>
  );
}

function Hits({ hits, marked, choose }: Choice & { hits: readonly Hit<Summary>[]; marked: number }): JSX.Element {
  useLayoutEffect(() => document.getElementById(`hit-${marked}`)?.scrollIntoView({ block: 'nearest' }), [hits, marked]);
  return (
    // A click beside the rows leaves the caret in the field.
    <div id="hits" role="listbox" aria-label="Matches" tabIndex={-1} onMouseDown={(event) => event.preventDefault()}>
      {hits.map(({ entry, by }, i) => (
        <div
          id={`hit-${i}`}
          role="option"
          aria-selected={i === marked}
          title={entry.name}
          onClick={() => choose(entry)}
        >
          <Label entry={entry} also={by} /> <span class="topic">{entry.topic}</span>
          <kbd aria-hidden="true">Enter</kbd>
        </div>
      ))}
    </div>
  );
}

/** What to offer for a query, and what to say of it. */
function answer(search: Search<Summary>, query: string): { hits: readonly Hit<Summary>[]; says: string } {
  if (query.trim() === '') return { hits: [], says: '' };
  const hits = search.find(query);
  if (hits.length > 0) return { hits, says: hits.length === 1 ? '1 match' : `${hits.length} matches, best first` };
  const near = search.nearest(query);
  return { hits: near, says: near.length > 0 ? 'Nothing matches. The nearest:' : 'Nothing matches.' };
}

export function Catalog({ state, actions }: Props): JSX.Element {
  const atHome = useEntriesAtHome({ state, actions });
  const choose = (entry: Summary): void =>
    atHome.includes(entry) ? actions.chooseAtHome(entry.name) : actions.choose(entry.name);
  const entries = useMemo(() => [...state.entries, ...atHome], [state.entries, atHome]);
  const search = useMemo(() => new Search(entries), [entries]);
  const [{ query, place }, setTyped] = useState({ query: '', place: 0 });
  const { hits, says } = useMemo(() => answer(search, query), [search, query]);
  const isSearching = query.trim() !== '';
  const hasHits = hits.length > 0;
  // A save may shorten the list under the mark.
  const marked = Math.min(place, hits.length - 1);

  function hear(event: KeyboardEvent): void {
    if (!hasHits || event.isComposing) return;
    const way = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (way) setTyped({ query, place: (marked + way + hits.length) % hits.length });
    else if (event.key === 'Enter') choose(hits[marked].entry);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <div class="entries" data-group>
      <button class="write" onClick={() => actions.desk.write()}>
        <Icon name="write" /> Write your own
      </button>
      <input
        type="text"
        role="combobox"
        aria-label="Search"
        aria-autocomplete="list"
        aria-expanded={hasHits}
        aria-controls={hasHits ? 'hits' : undefined}
        aria-activedescendant={hasHits ? `hit-${marked}` : undefined}
        placeholder="Search by name, section or topic: hash table, 5.2.2Q, Algorithm X, §6.2"
        autocomplete="off"
        spellcheck={false}
        autofocus
        value={query}
        onInput={(event) => setTyped({ query: event.currentTarget.value, place: 0 })}
        onKeyDown={hear}
      />
      <p role="status">{entries.length > 0 && says}</p>
      {hasHits && <Hits hits={hits} marked={marked} choose={choose} />}
      {!isSearching && (
        <Topics
          entries={entries}
          first={state.writing && state.bundle.title}
          current={state.entries.find(({ name }) => name === state.entry?.name)}
          choose={choose}
        />
      )}
    </div>
  );
}
