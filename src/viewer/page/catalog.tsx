import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Summary } from '../protocol.js';
import type { Props } from './actions.js';
import { Connection } from './connection.js';
import { Icon } from './icon.js';

/** Lower case, and with one kind of dash. */
const plain = (text: string): string => text.toLowerCase().replace(/[–—]/g, '-');

/** The page's own algorithms, if another text has taken their place. Only a worker can list them. */
function useEntriesAtHome({ state: { home, writing }, actions }: Props): readonly Summary[] {
  const [entries, setEntries] = useState<readonly Summary[]>([]);
  const isAway = writing !== undefined && writing.text !== home.text;
  useEffect(() => {
    if (!isAway) return;
    const connection = new Connection(actions.store.data.worker, home, (reply) => {
      if (reply.type === 'ready') setEntries(reply.entries);
      connection.end();
    });
    return () => connection.end();
  }, [home, isAway]);
  return isAway ? entries : [];
}

export function Catalog({ state, actions }: Props): JSX.Element {
  const atHome = useEntriesAtHome({ state, actions });
  const choose = (entry: Summary): void =>
    atHome.includes(entry) ? actions.chooseAtHome(entry.name) : actions.choose(entry.name);
  const [query, setQuery] = useState('');
  const words = plain(query).split(/\s+/);
  const matches = ({ name, id, title, topic }: Summary): boolean =>
    words.every((word) => plain([name, id, title, topic].join(' ')).includes(word));
  const found = [...state.entries, ...atHome].filter(matches);
  // The text's own algorithms come first.
  const rank = (topic: string): number => (state.writing && topic === state.bundle.title ? 0 : 1);
  const topics = [...new Set(found.map(({ topic }) => topic))].sort().sort((a, b) => rank(a) - rank(b));
  const best = found.find(({ name, id }) => [name, id ?? ''].map(plain).includes(plain(query.trim()))) ?? found[0];
  return (
    <div class="entries" data-group>
      <button class="write" onClick={() => actions.desk.write()}>
        <Icon name="write" /> Write your own
      </button>
      <input
        type="search"
        aria-label="Search"
        placeholder="Search by name, title, topic or section number"
        autofocus
        value={query}
        onInput={(event) => setQuery(event.currentTarget.value)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || !best) return;
          event.preventDefault();
          choose(best);
        }}
      />
      <p role="status">{found.length === 0 && state.entries.length > 0 ? 'Nothing matches.' : ''}</p>
      <div class="topics">
        {topics.map((topic) => (
          <section key={topic}>
            <h3>{topic}</h3>
            {found
              .filter((entry) => entry.topic === topic)
              .map((entry) => (
                <button
                  key={entry.name}
                  title={entry.name}
                  aria-current={entry.name === state.entry?.name && !atHome.includes(entry)}
                  onClick={() => choose(entry)}
                >
                  <span class="id">{entry.id ?? entry.name}</span>{' '}
                  <span>{entry.title ?? (entry.id && entry.name)}</span>
                </button>
              ))}
          </section>
        ))}
      </div>
    </div>
  );
}
