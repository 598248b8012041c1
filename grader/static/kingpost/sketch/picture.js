// Draws what the table holds over the bare structure. The scale comes from the student's values alone.

import { curve } from "./curve.js";
import { read } from "./table.js";

const MARGIN = 34; // for a label beyond the largest ordinate
const EMPTY_SCALE = 20; // what the full height stands for until there is a value
const APART = 9; // the two handles of a point stand this far to each side of it

function add(parent, tag, attributes) {
  return set(parent.appendChild(document.createElementNS(parent.namespaceURI, tag)), attributes);
}

function set(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

export class Picture {
  /** Each handle, and what it stands for. They are made once: a touch is lost if its target is replaced. */
  handles = new Map();

  constructor(svg, members, { qualitative, decimalMark, height }) {
    Object.assign(this, { svg, members, qualitative, decimalMark, height });
    this.makeRoom();
    this.ink = add(svg, "g", { class: "ink" });
    const [lines, grips] = [add(svg, "g", {}), add(svg, "g", {})];
    for (const member of members) {
      for (const segment of member.segments) {
        segment.line = add(lines, "path", { class: "reach" });
        segment.grip = this.handle(grips, "middle", { member, segment });
        this.handles.set(segment.line, { member, segment });
      }
      for (const point of member.points) {
        point.grip = this.handle(grips, "value", { member, point, box: point.value });
        if (point.jump) point.jumpGrip = this.handle(grips, "jump", { member, point, box: point.jump });
      }
    }
    this.rescale();
  }

  handle(parent, kind, meaning) {
    const grip = add(parent, "g", { class: `handle ${kind}` });
    add(grip, "circle", { r: 12, class: "reach" });
    if (kind === "middle") add(grip, "path", { d: "M-5,0 0,-5 5,0 0,5Z" });
    else add(grip, "circle", { r: kind === "jump" ? 3.5 : 5 });
    this.handles.set(grip, meaning);
    return grip;
  }

  makeRoom() {
    const { x, y, width, height } = this.svg.viewBox.baseVal;
    const corners = this.members.flatMap((member) =>
      [0, member.length].flatMap((s) => [1, -1].map((side) => member.place(s, side * (this.height + MARGIN)))),
    );
    const xs = [x, x + width, ...corners.map((corner) => corner[0])];
    const ys = [y, y + height, ...corners.map((corner) => corner[1])];
    const [left, top] = [Math.min(...xs), Math.min(...ys)];
    const size = { width: Math.max(...xs) - left, height: Math.max(...ys) - top };
    set(this.svg, { viewBox: `${left} ${top} ${size.width} ${size.height}`, ...size });
  }

  number(box) {
    return read(box, this.decimalMark);
  }

  after(point) {
    return this.number(point.jump) ?? this.number(point.value) ?? 0;
  }

  /** Those with a value that lie within the segment, in order, as [s, value, box]. */
  peaksIn(member, { from, to }) {
    const peaks = member.peaks.map(({ at, peak }) => [this.number(at), this.number(peak), peak]);
    return peaks.filter(([s, value]) => value !== null && from.s < s && s < to.s).sort((a, b) => a[0] - b[0]);
  }

  rescale() {
    const boxes = this.members.flatMap(({ points, peaks }) => [
      ...points.flatMap((point) => [point.value, point.jump]),
      ...peaks.map(({ peak }) => peak),
    ]);
    const largest = Math.max(...boxes.map((box) => Math.abs(this.number(box) ?? 0)));
    this.largest = this.qualitative ? 1.4 : largest || EMPTY_SCALE;
    this.draw();
  }

  draw() {
    // Handles and labels keep their size on the screen when the figure shrinks.
    this.zoom = Math.max(this.svg.viewBox.baseVal.width / (this.svg.clientWidth || Infinity), 1);
    this.ink.replaceChildren();
    for (const member of this.members) {
      this.text(member.place(0.3 * member.length, 0.6 * this.height), "(+)").classList.add("side");
      const place = ([s, value]) => member.place(s, (value / this.largest) * this.height);
      const outline = member.segments.flatMap((segment) => this.drawSegment(member, segment, place));
      const path = [place([0, 0]), ...outline, place([member.length, 0])];
      this.ink.prepend(add(this.ink, "path", { d: `M${path.join(" ")}` }));
      for (const point of member.points) this.drawPoint(member, point, place);
    }
  }

  drawSegment(member, segment, place) {
    const { from, to, shape } = segment;
    const peaks = this.peaksIn(member, segment);
    const ends = [[from.s, this.after(from)], [to.s, this.number(to.value) ?? 0]];
    const path = curve(...ends, shape.value, peaks, this.largest).map(place);
    set(segment.line, { d: `M${path.join(" ")}` });
    this.move(segment.grip, peaks.length ? place(peaks[0]) : path[(path.length - 1) / 2], peaks.length > 0);
    for (const [s, , box] of peaks) this.label(member, s, box);
    return path;
  }

  /** Handles stand a little way into their own segment, so that those of a jump or a joint do not cover each other. */
  drawPoint(member, point, place) {
    const apart = (APART * this.zoom) / member.pixelsPerLength;
    const inwards = point === member.points[0] ? 1 : -1;
    const jumps = this.number(point.jump) !== null;
    const grips = [[point.grip, point.value, inwards, this.number(point.value) ?? 0]];
    if (point.jump) grips.push([point.jumpGrip, point.jump, 1, this.after(point)]);
    for (const [grip, box, way, value] of grips) {
      this.move(grip, place([point.s + way * apart, value]), this.number(box) !== null);
      this.label(member, point.s + (point.jump && !jumps ? 0 : 2.5 * way * apart), box);
    }
  }

  move(grip, position, given) {
    set(grip, { transform: `translate(${position}) scale(${this.zoom})` }).classList.toggle("given", given);
  }

  label(member, s, box) {
    const value = this.number(box);
    if (!value || this.qualitative) return;
    const height = (value / this.largest) * this.height;
    const [[x0], [x1]] = [member.place(s, 0), member.place(s, 1)];
    const clear = Math.sign(value) * (16 + 10 * Math.abs(x1 - x0)) * this.zoom;
    const typed = box.value.trim().replace("-", "−");
    this.text(member.place(s, height + clear), typed.length > 9 ? `${typed.slice(0, 8)}…` : typed);
  }

  text([x, y], words) {
    const text = add(this.ink, "text", { x, y: y + 5 * this.zoom, "font-size": 13 * this.zoom });
    text.textContent = words;
    return text;
  }
}
