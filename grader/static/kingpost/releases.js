// Hot spots over a copy of the figure. Each works a checkbox of the list, which holds the answer.

const SPACING = 30; // px between centres, so that a finger can tell two apart
const SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";
const SYMBOLS = { reaction_x: "→", reaction_y: "↑", reaction_m: "↺", bar: "×", hinge: "○", shear: "V", axial: "N" };

const redundant = (index) => `X${[...String(index + 1)].map((digit) => SUBSCRIPTS[digit]).join("")}`;
const labelOf = (box) => box.nextElementSibling.textContent;
const symbolOf = (box) => SYMBOLS[box.value.split("(")[0]] ?? SYMBOLS[box.dataset.kind] ?? "R";

function makeSpot(box) {
  const spot = document.createElement("span");
  spot.className = "spot";
  spot.title = labelOf(box);
  spot.addEventListener("click", () => box.click());
  return spot;
}

// The nearest place that is inside the frame and clear of the spots placed so far.
function clearPlace(wanted, taken, frame) {
  const within = (value, size) => Math.min(Math.max(value, SPACING / 2), size - SPACING / 2);
  for (let reach = 0; reach <= 3 * SPACING; reach += 4) {
    for (const eighth of [2, 0, 4, 6, 1, 3, 5, 7]) {
      const x = within(wanted.x + reach * Math.cos((eighth * Math.PI) / 4), frame.width);
      const y = within(wanted.y + reach * Math.sin((eighth * Math.PI) / 4), frame.height);
      if (taken.every((other) => Math.hypot(other.x - x, other.y - y) >= SPACING)) return { x, y };
    }
  }
  return wanted;
}

function place(spots, boxes, svg) {
  const view = svg.viewBox.baseVal;
  const frame = svg.getBoundingClientRect();
  const scale = frame.width / view.width;
  const taken = [];
  boxes.forEach((box, index) => {
    const wanted = { x: (box.dataset.x - view.x) * scale, y: (box.dataset.y - view.y) * scale };
    const found = clearPlace(wanted, taken, frame);
    taken.push(found);
    Object.assign(spots[index].style, { left: `${found.x}px`, top: `${found.y}px` });
  });
}

// The ticked boxes: those that the hidden field already lists, then the new ones.
function inOrder(boxes, field) {
  let values = [];
  try {
    values = [...JSON.parse(field.value).choice];
  } catch {
    // Nothing has been chosen yet.
  }
  const known = values.map((value) => boxes.find((box) => box.value === value));
  return [...new Set([...known, ...boxes])].filter((box) => box?.checked);
}

function show(spots, boxes, picked, summary) {
  boxes.forEach((box, index) => {
    const name = box.checked ? redundant(picked.indexOf(box)) : "";
    box.parentElement.querySelector("b").textContent = name;
    spots[index].textContent = name || symbolOf(box);
    spots[index].classList.toggle("on", box.checked);
  });
  summary.textContent = picked.map((box, index) => `${redundant(index)}: ${labelOf(box)}`).join("; ");
}

for (const picker of document.querySelectorAll(".releases")) {
  const boxes = [...picker.querySelectorAll(".options input")];
  const spots = boxes.map(makeSpot);
  const frame = picker.querySelector(".spots");
  if (frame) {
    const svg = document.querySelector(".statement figure svg").cloneNode(true);
    frame.append(svg, ...spots);
    frame.hidden = false;
    new ResizeObserver(() => place(spots, boxes, svg)).observe(frame);
  }
  const order = picker.querySelector("input[type=hidden]");
  const update = () => {
    const picked = inOrder(boxes, order);
    order.value = JSON.stringify({ choice: picked.map((box) => box.value) });
    show(spots, boxes, picked, picker.querySelector(".picked"));
  };
  picker.addEventListener("change", update);
  update();
}

// A reading in the last choice's unit would mislead.
document.addEventListener("htmx:oobBeforeSwap", ({ detail: { target, fragment } }) => {
  if (target.matches(".entry .unit") && target.textContent !== fragment.textContent) {
    target.closest(".part").querySelector(".echo").replaceChildren();
  }
});
