import { useLayoutEffect, useMemo, useRef, useState, type RefObject } from 'react';
import type { ProofView, StepId } from '../../shared/proof.ts';
import { useSize } from '../window/useSize.ts';
import { stepsWithin, type Layout } from './layout.ts';
import {
  areaInView,
  pointOf,
  revealing,
  stageFor,
  type Point,
  type Size,
  type Stage,
} from './stage.ts';

/** Steps this near the frame are mounted too, so that they are ready when scrolled to. */
const SPARE = 240;

export interface Camera {
  readonly frame: Size;
  readonly stage: Stage;
  readonly scroll: Point;
  readonly inView: readonly StepId[];
  readonly onScroll: () => void;
}

interface Shot {
  readonly view: ProofView;
  readonly layout: Layout;
  readonly stage: Stage;
  readonly selected: StepId | null;
  readonly scroll: Point;
  /** The camera follows the selected step until the student scrolls. */
  readonly following: boolean;
}

/** Decides what is in view, and scrolls so that a new layout does not move what is being looked at. */
export function useCamera(
  viewport: RefObject<HTMLElement | null>,
  view: ProofView,
  layout: Layout,
  selected: StepId | null,
): Camera {
  const frame = useSize(viewport);
  const stage = useMemo(() => stageFor(layout, frame), [layout, frame]);
  const [{ scroll, inView }, setSeen] = useState({
    scroll: { x: 0, y: 0 },
    inView: [] as StepId[],
  });
  const last = useRef<Shot | null>(null);

  useLayoutEffect(() => {
    if (!viewport.current || frame.width === 0) return;
    const before = last.current;
    const following =
      !before || before.following || before.selected !== selected || before.view !== view;
    const place = layout.places[selected ?? -1];
    let wanted = before ? steadied(before, view, layout, stage, frame) : { x: 0, y: stage.height };
    if (following && place) wanted = revealing(place, stage, frame, wanted);
    viewport.current.scrollTo(wanted.x, wanted.y);
    const scroll = scrollOf(viewport.current);
    last.current = { view, layout, stage, selected, scroll, following };
    setSeen({ scroll, inView: stepsWithin(layout, areaInView(stage, frame, scroll, SPARE)) });
  }, [viewport, view, layout, stage, frame, selected]);

  function onScroll(): void {
    if (!viewport.current || !last.current) return;
    const scroll = scrollOf(viewport.current);
    if (scroll.x === last.current.scroll.x && scroll.y === last.current.scroll.y) return;
    last.current = { ...last.current, scroll, following: false };
    setSeen({ scroll, inView: stepsWithin(layout, areaInView(stage, frame, scroll, SPARE)) });
  }

  return { frame, stage, scroll, inView, onScroll };
}

/** The scroll position at which a step that was in view stays where it was on screen. */
function steadied(before: Shot, view: ProofView, layout: Layout, stage: Stage, frame: Size): Point {
  const anchor =
    before.following || before.view !== view ? before.selected : central(before, frame);
  const [was, is] = [before.layout.places[anchor ?? -1], layout.places[anchor ?? -1]];
  if (!was || !is) return before.scroll;
  const [from, to] = [pointOf(was, before.stage), pointOf(is, stage)];
  return { x: before.scroll.x + to.x - from.x, y: before.scroll.y + to.y - from.y };
}

function central({ layout, stage, scroll }: Shot, frame: Size): StepId | null {
  let nearest = { step: null as StepId | null, distance: Infinity };
  layout.places.forEach((place, step) => {
    const { x, y } = pointOf(place, stage);
    const distance = Math.hypot(x - scroll.x - frame.width / 2, y - scroll.y - frame.height / 2);
    if (distance < nearest.distance) nearest = { step, distance };
  });
  return nearest.step;
}

function scrollOf(element: HTMLElement): Point {
  return { x: element.scrollLeft, y: element.scrollTop };
}
