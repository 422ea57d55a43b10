import { ROW, type Layout, type Place, type Rectangle } from './layout.ts';

const MARGIN = { side: 22, top: 36, bottom: 64 };
/** A tree shrinks this far to fit the window before it scrolls. */
const SMALLEST_SCALE = 0.76;
/** A young tree stands where it has room to grow upwards without moving. */
const ROOM_TO_GROW = 4 * ROW;

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** The surface that scrolls, and where the tree's corner lies on it. */
export interface Stage extends Size, Point {
  readonly scale: number;
  readonly scrolls: boolean;
}

export function stageFor(layout: Layout, frame: Size): Stage {
  const fit = (frame.width - 2 * MARGIN.side) / layout.width;
  const scale = Math.min(1, Math.max(SMALLEST_SCALE, fit));
  const tree = { width: layout.width * scale, height: layout.height * scale };
  const width = Math.max(frame.width, Math.floor(tree.width + 2 * MARGIN.side));
  const height = Math.max(frame.height, Math.floor(tree.height + MARGIN.top + MARGIN.bottom));
  const below = Math.max(MARGIN.bottom, (height - Math.max(tree.height, ROOM_TO_GROW)) / 2);
  return {
    width,
    height,
    scale,
    x: Math.round((width - tree.width) / 2),
    y: Math.round(height - below - tree.height),
    scrolls: width > frame.width || height > frame.height,
  };
}

/** The middle of a step's judgment, on the stage. */
export function pointOf(place: Place, { x, y, scale }: Stage): Point {
  return { x: x + place.centre * scale, y: y + (place.top + ROW / 2) * scale };
}

/** The part of the layout that shows through the frame, and `spare` beyond it. */
export function areaInView(stage: Stage, frame: Size, scroll: Point, spare: number): Rectangle {
  return {
    left: (scroll.x - stage.x - spare) / stage.scale,
    top: (scroll.y - stage.y - spare) / stage.scale,
    right: (scroll.x + frame.width - stage.x + spare) / stage.scale,
    bottom: (scroll.y + frame.height - stage.y + spare) / stage.scale,
  };
}

/** The scroll position nearest to `scroll` that shows a step. */
export function revealing(place: Place, stage: Stage, frame: Size, scroll: Point): Point {
  const { x, y } = pointOf(place, stage);
  const reach = (place.judgment / 2) * stage.scale + MARGIN.side;
  return {
    x: showing(scroll.x, frame.width, x - reach, x + reach + place.label * stage.scale),
    y: showing(scroll.y, frame.height, y - 2 * ROW, y + ROW / 2 + MARGIN.bottom),
  };
}

function showing(scroll: number, room: number, from: number, to: number): number {
  if (from > scroll + 2 * room || to < scroll - room) scroll = (from + to - room) / 2;
  return Math.min(from, Math.max(scroll, to - room));
}
