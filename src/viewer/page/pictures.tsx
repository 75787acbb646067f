import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Moment } from '../protocol.js';
import type { Props } from './actions.js';
import { captionOf, captionWidth, Figure, isChanged, type Memory, Undrawn } from './figure.js';
import { glideTime } from './glide.js';
import { useRoom } from './room.js';
import { routineOf, type State } from './state.js';
import { LARGEST, MARGIN, paginate, type Room, scaleIn, type Size, type Tile, tile } from './tiling.js';

/** The height of the row of tabs. */
const TABS = 26;

/** What is kept of one definition's pictures during a run. */
interface Album {
  /** The width that the sizes were drawn for. */
  width: number;
  sizes: readonly Size[];
  readonly memories: Memory[];
}

/** A picture keeps the most room that it has needed in this run, so that the tiles hold still. */
function grow(album: Album, { scenes, width }: Moment): void {
  if (album.width !== width) for (const memory of album.memories) memory.box = undefined;
  const before = album.width === width ? album.sizes : [];
  album.width = width;
  album.sizes = scenes.map((scene, i) => ({
    caption: Math.max(captionWidth(captionOf(scene)), before[i]?.caption ?? 0),
    width: Math.max(1, scene.width, Math.min(width, before[i]?.width ?? 0)),
    height: Math.max(scene.fault ? 70 : 1, scene.height, before[i]?.height ?? 0),
  }));
}

function pagesOf(sizes: readonly Size[], room: Room): Tile[][] {
  const pages = paginate(sizes, room);
  return pages.length > 1 ? paginate(sizes, { ...room, height: room.height - TABS }) : pages;
}

/** Things glide from one step to its neighbour, and in Play, for no longer than a step stays. */
function useGlideTime({ moment, playing, speed }: State): number {
  const { step } = moment!;
  const last = useRef({ step, time: -Infinity, glideMs: 0 });
  if (step !== last.current.step) {
    const time = performance.now();
    const interval = playing ? 1000 / speed : Math.abs(step - last.current.step) === 1 ? time - last.current.time : 0;
    last.current = { step, time, glideMs: glideTime(interval) };
  }
  return last.current.glideMs;
}

function Gallery({ state, actions, room }: Props & { room: Room }): JSX.Element {
  const moment = state.moment!;
  const { scenes, step } = moment;
  const { key: routine, name } = routineOf(state);
  const albums = useRef(new Map<string, Album>()).current;
  if (!albums.has(routine)) albums.set(routine, { width: 0, sizes: [], memories: [] });
  const album = albums.get(routine)!;
  grow(album, moment);
  const { sizes, memories } = album;
  const pages = useMemo(() => pagesOf(sizes, room), [JSON.stringify(sizes), room]);
  const glideMs = useGlideTime(state);

  // A picture is chosen, not a page, since the pages change as the pictures grow.
  const [choices, setChoices] = useState<ReadonlyMap<string, { at: number; alone: boolean }>>(new Map());
  const choose = (at: number, alone: boolean): void => setChoices(new Map(choices).set(routine, { at, alone }));
  const choice = choices.get(routine);
  const { at: chosen, alone } = choice && choice.at < scenes.length ? choice : { at: 0, alone: false };
  if (scenes.length === 0) return <p class="hint">{name} has no picture here.</p>;
  const page = pages.find((tiles) => tiles.some(({ at }) => at === chosen))!;
  const tiles = alone ? tile([chosen], sizes, room) : page;
  // Beside a picture of the usual size, another's text must not shout.
  const least = Math.min(...tiles.map((one) => scaleIn(one, sizes[one.at])));
  const largest = tiles.length === 1 ? LARGEST : Math.max(1.15, Math.min(1.6, 1.2 * least));

  const tab = (each: readonly Tile[]): JSX.Element => {
    const titles = each.map(({ at }) => scenes[at].title).join(' · ');
    const hasChanged = each !== page && each.some(({ at }) => scenes[at].items.some(isChanged));
    return (
      <button aria-pressed={each === page} title={titles} onClick={() => choose(each[0].at, false)}>
        <span>{titles}</span>
        <span class={hasChanged ? 'news' : 'news none'} title="The last step changed this">
          ●<span class="unseen"> changed</span>
        </span>
      </button>
    );
  };
  return (
    <>
      {pages.length > 1 && !alone && (
        <div class="tabs" role="group" aria-label="Pages of pictures">
          <span class="hint">{scenes.length} pictures:</span>
          {pages.map(tab)}
        </div>
      )}
      <div class="picture-tiles">
        {tiles.map((one) => {
          const { at } = one;
          if (scenes[at].fault) return <Undrawn key={`fault ${at}`} scene={scenes[at]} tile={one} />;
          return (
            <Figure
              key={`${routine} ${at}`}
              scene={scenes[at]}
              tile={one}
              largest={largest}
              memory={(memories[at] ??= {})}
              step={step}
              glideMs={glideMs}
              fileName={`${name}-step-${step}${scenes.length > 1 ? `-picture-${at + 1}` : ''}.svg`}
              actions={actions}
              alone={alone}
              toggle={scenes.length > 1 ? () => choose(at, !alone) : undefined}
            />
          );
        })}
      </div>
    </>
  );
}

/** The pictures of the frame on show: all at once where they can be read so, and else a page at a time. */
export function Pictures(props: Props): JSX.Element {
  const { state, actions } = props;
  const pane = useRef<HTMLElement>(null);
  const room = useRoom(pane);
  const width = room && room.width - 2 * MARGIN - 12;
  useLayoutEffect(() => {
    if (width !== undefined && width !== actions.state.view.width) actions.look({ width });
  }, [actions, width]);
  // A new run's number comes before its first moment does, and the old run's sizes must not be taken for its own.
  const run = useMemo(() => state.run, [state.moment]);
  return (
    <section class="pictures" aria-label="Pictures" ref={pane}>
      {room && state.moment && <Gallery key={run} {...props} room={room} />}
    </section>
  );
}
