// Brings each diagram's picture to life. Without this, its table still takes the whole answer.

import { followPointer } from "./gestures.js";
import { Picture } from "./picture.js";
import { memberOf } from "./table.js";

function start() {
  for (const sketch of document.querySelectorAll(".sketch:not(.live)")) {
    const { decimalMark, height, qualitative } = sketch.dataset;
    const options = { decimalMark, height: Number(height), qualitative: qualitative !== undefined };
    const members = [...sketch.querySelectorAll("[data-member]")].map(memberOf);
    const picture = new Picture(sketch.querySelector("figure svg"), members, options);
    followPointer(picture);
    sketch.addEventListener("input", () => picture.rescale());
    new ResizeObserver(() => picture.draw()).observe(sketch);
    sketch.classList.add("live");
  }
}

start();
document.addEventListener("htmx:load", start); // a part may be revealed later
