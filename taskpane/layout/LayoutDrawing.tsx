import { useState, type KeyboardEvent, type PointerEvent } from "react";
import { flushSync } from "react-dom";
import { boxOf, extentOf, type Box, type Scene, type Vector } from "../../src/api/drawings";
import type { Verdict } from "../../src/api/drives";
import { INCH } from "../../src/api/values";
import { Drawing, paneAnnotations, pixelOf } from "../widgets/Drawing";
import { useUnits } from "../widgets/units";

const ARROWS: Record<string, Vector> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};

interface LayoutDrawingProps {
  scene: Scene;
  /** Of each pulley. */
  verdicts?: Verdict[];
  selected: number;
  onSelect(index: number): void;
  onMove(index: number, to: Vector): void;
  /** A drag has ended. */
  onDrop(index: number): void;
  onSnap(index: number): void;
}

function pointOf({ currentTarget, clientX, clientY }: PointerEvent<SVGGElement>): Vector {
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(
    currentTarget.ownerSVGElement?.getScreenCTM()?.inverse(),
  );
  return { x, y: -y };
}

/** The layout, with pulleys that move by pointer or by keyboard. */
export function LayoutDrawing({ scene, verdicts, selected, onSelect, onMove, onDrop, onSnap }: LayoutDrawingProps) {
  const { system, figure } = useUnits();
  // The view is held still during a drag, or the pulley would slide away under the pointer.
  const [drag, setDrag] = useState<{ frame: Box; box: Box; grip: Vector; moved: boolean }>();
  const frame = drag?.frame ?? boxOf(extentOf(scene), 0.15);
  const annotations = paneAnnotations(scene, system, ({ name }) => [name], frame);
  const box = drag?.box ?? annotations.box;
  const pixel = pixelOf(box);
  const step = system === "inch" ? INCH / 20 : 1;
  const onGrid = (value: number): number => Math.round(value / step) * step;

  function press(event: KeyboardEvent, index: number, { x, y }: Vector): void {
    const arrow = ARROWS[event.key];
    const distance = event.shiftKey ? 10 * step : step;
    if (arrow) onMove(index, { x: x + arrow.x * distance, y: y + arrow.y * distance });
    else if (event.key === "Enter" || event.key === " ") onSnap(index);
    else return;
    event.preventDefault();
  }

  return (
    <Drawing
      scene={scene}
      annotations={annotations}
      box={box}
      role="group"
      aria-label="Scale drawing of the layout"
      discProps={(disc, index) => ({
        className: ["disc movable", index === selected && "chosen", verdicts?.[index]].filter(Boolean).join(" "),
        role: "button",
        tabIndex: 0,
        "aria-label": `${disc.name}, at ${figure(disc.x, "mm")}, ${figure(disc.y, "mm")}`,
        onFocus: () => onSelect(index),
        onKeyDown: (event) => press(event, index, disc),
        onPointerDown(event) {
          const { x, y } = pointOf(event);
          event.currentTarget.setPointerCapture(event.pointerId);
          onSelect(index);
          setDrag({ frame, box, grip: { x: disc.x - x, y: disc.y - y }, moved: false });
        },
        onPointerMove(event) {
          if (!drag) return;
          const { x, y } = pointOf(event);
          const to = { x: x + drag.grip.x, y: y + drag.grip.y };
          if (!drag.moved && Math.hypot(to.x - disc.x, to.y - disc.y) < 2 * pixel) return;
          // React would put this render off, and a quick drop would then snap from an earlier place, or not at all.
          flushSync(() => {
            setDrag({ ...drag, moved: true });
            onMove(index, { x: onGrid(to.x), y: onGrid(to.y) });
          });
        },
        onLostPointerCapture() {
          if (drag?.moved) onDrop(index);
          setDrag(undefined);
        },
      })}
    />
  );
}
