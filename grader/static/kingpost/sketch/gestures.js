// Mouse, pen and touch: drag a handle to set a value or pull out a peak; click a segment to change its shape.

import { rounded } from "./curve.js";
import { write } from "./table.js";

const SLOP = 4; // a press that moves fewer pixels than this is a click
const SNAP = 4; // a handle this close to the axis, or to the other side of its jump, goes there

export function followPointer(picture) {
  const { svg, handles } = picture;
  let held = null;

  svg.addEventListener("touchstart", (event) => event.target.closest(".handle") && event.preventDefault(), {
    passive: false,
  });
  svg.addEventListener("pointerdown", (event) => {
    const meaning = handles.get(event.target.closest(".handle") ?? event.target);
    if (!meaning || event.button !== 0 || !event.isPrimary) return;
    held = { ...meaning, x: event.clientX, y: event.clientY, moved: false };
    svg.setPointerCapture(event.pointerId);
  });
  svg.addEventListener("pointermove", (event) => {
    if (!held || !event.isPrimary) return;
    held.moved ||= Math.hypot(event.clientX - held.x, event.clientY - held.y) > SLOP;
    if (!held.moved) return;
    const spot = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
    (held.segment ? dragPeak : dragOrdinate)(picture, held, held.member.locate(spot));
    picture.draw();
  });
  for (const ending of ["pointerup", "pointercancel"]) {
    svg.addEventListener(ending, (event) => {
      if (!held || !event.isPrimary) return;
      if (ending === "pointerup" && !held.moved) click(held);
      held = null;
      picture.rescale(); // only now, or the handle would slide from under the pointer
    });
  }
}

function valueAt({ largest, qualitative, height: full }, height) {
  if (qualitative) return Math.abs(height) < 3 * SNAP ? 0 : Math.sign(height);
  return Math.abs(height) < SNAP ? 0 : rounded((height / full) * largest, (2 * largest) / full);
}

function dragOrdinate(picture, { point, box }, { height }) {
  const value = valueAt(picture, height);
  const gap = (Math.abs(value - (picture.number(point.value) ?? 0)) / picture.largest) * picture.height;
  const closed = box === point.jump && gap < SNAP;
  write(box, closed ? null : value, picture.decimalMark);
}

function dragPeak(picture, { member, segment }, { s, height }) {
  const { from, to, at, peak, shape } = segment;
  if (!peak) return;
  const value = valueAt(picture, height);
  const share = Math.min(Math.max((s - from.s) / (to.s - from.s), 0.04), 0.96);
  const resolution = Math.min(4 / member.pixelsPerLength, (to.s - from.s) / 25);
  write(at, rounded(from.s + share * (to.s - from.s), resolution), picture.decimalMark);
  write(peak, value, picture.decimalMark);
  const chord = picture.after(from) * (1 - share) + (picture.number(to.value) ?? 0) * share;
  shape.value = value > chord ? "convex" : "concave";
}

function click({ segment, box }) {
  if (segment) {
    const { shape, at, peak } = segment;
    shape.selectedIndex = (shape.selectedIndex + 1) % shape.length;
    if (peak && shape.value === "straight") at.value = peak.value = "";
  } else {
    box.focus();
  }
}
