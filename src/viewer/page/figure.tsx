import { zoomIdentity, type ZoomTransform } from 'd3-zoom';
import { h, type JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { hasStyle, type Item, type Scene } from '../pictures/scene.js';
import type { Actions } from './actions.js';
import { glide, glideFrom, translation } from './glide.js';
import { type Box, css, Lens } from './lens.js';
import { save } from './save.js';
import { standalone } from './standalone.js';
import { READABLE, REM, type Room, scaleIn, type Tile } from './tiling.js';

/** The width of the buttons beside a caption. */
const TOOLS = 124;
const MOST_SOUGHT = 40;

/** What a picture keeps for the whole run, also while it is not on show. */
export interface Memory {
  /** The room that it is centred in. */
  box?: Room;
  zoom?: ZoomTransform;
}

export const captionOf = ({ title, note }: Scene): string => (note ? `${title} (${note})` : title);

export const captionWidth = (caption: string): number => 5.9 * caption.length + 16;

/** Whether the last step changed what an item shows, or a part of that. */
export const isChanged = (item: Item): boolean =>
  hasStyle(item, 'changed') || item.shapes.some(({ attributes }) => /\bchanged\b/.test(`${attributes.class}`));

interface Shown {
  readonly step: number;
  readonly items: readonly Item[];
  /** The items of the step that was on show before. */
  readonly earlier: readonly Item[];
  readonly fit: ZoomTransform;
}

/** Where the reader should look after a step: at what changed, or else at what moved, or else at what was read. */
function sights(stage: Element, { items, earlier, fit }: Shown): Box[] {
  const places = new Map(earlier.map((item) => [item.key, translation(item)]));
  const hasMoved = (item: Item): boolean => places.get(item.key) !== translation(item);
  const tests = [
    isChanged,
    (item: Item) => hasStyle(item, 'pointer') && hasMoved(item),
    (item: Item) => hasStyle(item, 'read'),
  ];
  const test = tests.find((each) => items.some(each)) ?? ((item: Item) => earlier.length > 0 && hasMoved(item));
  const sought = [...items.keys()].filter((i) => test(items[i])).slice(0, MOST_SOUGHT);
  // A value tells more than the line that leads to it.
  sought.sort((a, b) => Number(!items[a].tip) - Number(!items[b].tip));
  return sought.map((i) => {
    const { x, y, width, height } = (stage.children[i] as SVGGElement).getBBox();
    return {
      x: fit.applyX(items[i].x + x),
      y: fit.applyY(items[i].y + y),
      width: width * fit.k,
      height: height * fit.k,
    };
  });
}

/**
 * Fits a scene into its tile. It keeps the most room that it has needed, so that it holds still, but gives that up
 * rather than stay much smaller than it could be.
 */
function fitted(scene: Scene, tile: Tile, largest: number, memory: Memory): ZoomTransform {
  const scaleOf = (size: Room): number => Math.min(largest, scaleIn(tile, size));
  const { width, height } = memory.box ?? scene;
  const held = { width: Math.max(width, scene.width), height: Math.max(height, scene.height) };
  const isWasteful = scaleOf(held) < Math.min(1.1, scaleOf(scene) / (scaleOf(held) < READABLE ? 1.1 : 1.35));
  const box = (memory.box = isWasteful ? { width: scene.width, height: scene.height } : held);
  const scale = scaleOf(box);
  const top = (tile.height - tile.head - box.height * scale) / 2;
  return zoomIdentity
    .translate((tile.width - scene.width * scale) / 2, top + (scene.standing ? box.height - scene.height : 0) * scale)
    .scale(scale);
}

function Drawn({ item, actions }: { item: Item; actions: Actions }): JSX.Element {
  const { shapes, place, path, tip } = item;
  return (
    <g
      class={place ? `${item.class} known` : item.class}
      style={{ transform: translation(item) }}
      onClick={place && (() => actions.lastChange({ place, path: path ?? '' }))}
    >
      {tip ? <title>{tip}</title> : null}
      {shapes.map(({ tag, attributes, text }) => h(tag as string, attributes, text))}
    </g>
  );
}

interface FigureProps {
  readonly scene: Scene;
  readonly tile: Tile;
  /** The scale that it may grow to. */
  readonly largest: number;
  readonly memory: Memory;
  readonly step: number;
  /** How long its items may take to reach their places. */
  readonly glideMs: number;
  readonly fileName: string;
  readonly actions: Actions;
  /** Whether it was given the whole pane. There is no `toggle` where it is the only picture. */
  readonly alone: boolean;
  readonly toggle?: () => void;
}

const rems = (units: number): string => `${units / REM}rem`;

const placed = ({ x, y, width, height }: Tile): Record<string, string> => ({
  left: rems(x),
  top: rems(y),
  width: rems(width),
  height: rems(height),
});

/** In place of a picture that cannot be drawn. */
export function Undrawn({ scene, tile }: Pick<FigureProps, 'scene' | 'tile'>): JSX.Element {
  return (
    <figure style={placed(tile)}>
      <figcaption>
        <span class="caption">{scene.title}</span>
      </figcaption>
      <p class="refusal" tabIndex={0}>
        {scene.fault}
      </p>
    </figure>
  );
}

export function Figure(props: FigureProps): JSX.Element {
  const { scene, tile, memory, step, glideMs, actions, alone, toggle } = props;
  const { title, items, kind } = scene;
  const [svg, glass, stage] = [useRef<SVGSVGElement>(null), useRef<SVGGElement>(null), useRef<SVGGElement>(null)];
  const lens = useRef<Lens>(null);
  const [isZoomed, setZoomed] = useState(false);
  const room = { width: tile.width, height: Math.max(1, tile.height - tile.head) };
  const fit = fitted(scene, tile, props.largest, memory);

  const shown = useRef<Shown>(null);
  const glidesUntil = useRef(0);
  useLayoutEffect(() => {
    const before = shown.current;
    const isSameStep = before?.step === step;
    shown.current = { step, items, fit, earlier: isSameStep ? before.earlier : (before?.items ?? []) };
    const moved = (zoom: ZoomTransform): void => setZoomed((memory.zoom = zoom).k > 1);
    lens.current ??= new Lens(svg.current!, glass.current!, moved, () => sights(stage.current!, shown.current!));
    lens.current.frame(room, fit.k);
    if (isSameStep) return;
    // Asking for the animations costs a pass over the styles.
    if (performance.now() < glidesUntil.current)
      for (const animation of glass.current!.getAnimations({ subtree: true })) animation.cancel();
    if (!before && memory.zoom) lens.current.set(memory.zoom);
    lens.current.follow(before ? glideMs : 0);
    if (!before || glideMs === 0) return;
    glidesUntil.current = performance.now() + 2 * glideMs;
    glide(stage.current!, before.items, items, glideMs);
    if (css(before.fit) !== css(fit))
      glideFrom(stage.current!, { transform: css(before.fit) }, { transform: css(fit) }, glideMs);
  });

  const hear = (event: KeyboardEvent): void => {
    if (!lens.current!.hear(event)) return;
    event.preventDefault();
    event.stopPropagation();
  };
  const tool = (sign: string, does: string, key: string, act: () => void, isIdle?: boolean): JSX.Element => (
    <button
      aria-label={`${does}: ${title}`}
      title={key ? `${does} (${key})` : does}
      aria-disabled={isIdle}
      onClick={act}
    >
      {sign}
    </button>
  );
  const caption = captionOf(scene);
  const remark = alone ? 'Show all' : '';
  const hint = isZoomed ? 'drag to see the rest' : fit.k < 0.62 ? 'zoom in to read' : '';
  const isTight = captionWidth(`${caption} ${remark} ${hint}`) + TOOLS > tile.width * (tile.head > 30 ? 1.8 : 1);
  const words = (
    <>
      {caption} {remark && <b>{remark}</b>} {hint && <i>{hint}</i>}
    </>
  );
  return (
    <figure class={kind} style={placed(tile)} data-zoomed={isZoomed ? '' : undefined} onKeyDown={hear}>
      <figcaption style={{ minHeight: rems(tile.head) }}>
        {toggle ? (
          <button
            class="caption"
            aria-pressed={alone}
            title={alone ? 'Show all pictures' : 'Show only this picture'}
            onClick={toggle}
          >
            {words}
          </button>
        ) : (
          <span class="caption">{words}</span>
        )}
        <span class={isTight && !isZoomed ? 'picture-tools tucked' : 'picture-tools'}>
          {tool('−', 'Zoom out', 'Shift z', () => lens.current!.zoom(-1), !isZoomed)}
          {tool('+', 'Zoom in', 'z', () => lens.current!.zoom(1))}
          {tool('Fit', 'Fit', 'f', () => lens.current!.set(), !isZoomed)}
          {tool('SVG', 'Save as SVG', '', () => save(props.fileName, standalone(stage.current!, scene, caption)))}
        </span>
      </figcaption>
      <svg
        ref={svg}
        role="img"
        tabindex={0}
        aria-label={`${title}. The same values are listed under State.`}
        viewBox={`0 0 ${room.width} ${room.height}`}
      >
        <g ref={glass}>
          <g ref={stage} style={{ transform: css(fit) }}>
            {items.map((item) => (
              <Drawn key={item.key} item={item} actions={actions} />
            ))}
          </g>
        </g>
      </svg>
    </figure>
  );
}
