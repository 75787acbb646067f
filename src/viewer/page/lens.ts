import { select, type Selection } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity, type ZoomTransform } from 'd3-zoom';
import { glideFrom } from './glide.js';
import type { Room } from './tiling.js';

/** A picture can be enlarged until its text has this many times the usual size. */
const CLOSEST = 5;
const NOTCH = 1.5;
const STRIDE = 60;
const AIR = 24;

export interface Box extends Room {
  readonly x: number;
  readonly y: number;
}

export function around(boxes: readonly Box[]): Box {
  const [x, y] = [Math.min(...boxes.map((box) => box.x)), Math.min(...boxes.map((box) => box.y))];
  const [right, bottom] = [boxes.map((box) => box.x + box.width), boxes.map((box) => box.y + box.height)];
  return { x, y, width: Math.max(...right) - x, height: Math.max(...bottom) - y };
}

export const css = ({ x, y, k }: ZoomTransform): string => `translate(${x}px, ${y}px) scale(${k})`;

/** The least shift that brings a stretch between 0 and `room`, with some air; its start, if it is too long. */
const shift = (start: number, length: number, room: number): number =>
  start >= 0 && start + length <= room ? 0 : Math.max(AIR - start, Math.min(0, room - AIR - start - length));

/** Zooms and pans one picture. It works on top of the scale at which the picture fits, so its identity is "fit". */
export class Lens {
  private readonly behaviour = zoom<SVGSVGElement, unknown>();
  private readonly selection: Selection<SVGSVGElement, unknown, null, undefined>;
  private room: Room = { width: 1, height: 1 };
  private isSteered = false;
  transform = zoomIdentity;

  constructor(
    svg: SVGSVGElement,
    private readonly glass: SVGGElement,
    moved: (transform: ZoomTransform) => void,
    /** Where the reader should look, in the fitted picture. */
    private readonly sights: () => readonly Box[],
  ) {
    this.behaviour
      .clickDistance(4)
      .filter((event) => this.takes(event))
      .on('zoom', ({ transform, sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>) => {
        this.transform = transform;
        this.isSteered = this.isZoomed && (this.isSteered || Boolean(sourceEvent));
        glass.style.transform = css(transform);
        moved(transform);
      });
    // A second click on a value goes to the change before.
    this.selection = select(svg).call(this.behaviour).on('dblclick.zoom', null);
  }

  get isZoomed(): boolean {
    return this.transform.k > 1;
  }

  /** Where the whole page scrolls, the wheel and one finger go on doing that until the picture has been enlarged. */
  private takes(event: MouseEvent | TouchEvent): boolean {
    if ('touches' in event) return this.isZoomed || event.touches.length > 1;
    if (event.type !== 'wheel') return !event.ctrlKey && event.button === 0;
    const { scrollHeight, clientHeight } = document.documentElement;
    return this.isZoomed || event.ctrlKey || scrollHeight <= clientHeight;
  }

  /** Tells it the size of the picture's frame, and the scale at which the picture fits. */
  frame(room: Room, scale: number): void {
    const corners: [[number, number], [number, number]] = [
      [0, 0],
      [room.width, room.height],
    ];
    this.room = room;
    this.behaviour
      .extent(corners)
      .translateExtent(corners)
      .scaleExtent([1, CLOSEST / scale]);
    if (this.isZoomed) this.pan(0, 0);
  }

  set(transform: ZoomTransform = zoomIdentity): void {
    this.behaviour.transform(this.selection, transform);
  }

  /** A button or a key points at no place, so until the reader has moved the picture it closes in on the sights. */
  zoom(notches: number): void {
    // Rounding must not leave it a hair above "fit".
    if (this.transform.k * NOTCH ** notches < 1.01) return this.set();
    this.behaviour.scaleBy(this.selection, NOTCH ** notches);
    if (!this.isSteered) this.follow(0);
  }

  private pan(dx: number, dy: number): void {
    this.behaviour.translateBy(this.selection, dx / this.transform.k, dy / this.transform.k);
  }

  /** Whether the key was one of its own. These are none that the page uses. */
  hear({ key, shiftKey, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
    if (ctrlKey || metaKey || altKey) return false;
    const way = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[key];
    if (key === 'z' || key === 'Z') this.zoom(key === 'z' ? 1 : -1);
    else if (key === 'f') this.set();
    else if (way && this.isZoomed && (shiftKey || way[0] === 0)) {
      this.isSteered = true;
      this.pan(way[0] * STRIDE, way[1] * STRIDE);
    } else return false;
    return true;
  }

  /** Pans as little as will show all the sights, or else the first. */
  follow(duration: number): void {
    const boxes = this.isZoomed ? this.sights() : [];
    if (boxes.length === 0) return;
    const { transform: before, room } = this;
    const { k } = before;
    const all = around(boxes);
    const { x, y, width, height } =
      all.width * k + AIR <= room.width && all.height * k + AIR <= room.height ? all : boxes[0];
    const [dx, dy] = [shift(before.applyX(x), width * k, room.width), shift(before.applyY(y), height * k, room.height)];
    if (dx === 0 && dy === 0) return;
    this.pan(dx, dy);
    if (duration > 0) glideFrom(this.glass, { transform: css(before) }, { transform: css(this.transform) }, duration);
  }
}
