// The table is the answer. The picture is read from it, and every gesture is written into it.

const SIGNS = new Map([["+", 1], ["0", 0], ["-", -1]]);

/** The leading number of a box, or null. Only the picture depends on this: the server reads the text itself. */
export function read(box, decimalMark) {
  if (!box) return null;
  if (box.tagName === "SELECT") return SIGNS.get(box.value) ?? null;
  const grouping = { point: /,(?=\d{3}(?!\d))/g, comma: /(?<=[1-9]\d{0,2})\.(?=\d{3}(?!\d))/g }[decimalMark];
  const text = box.value.replaceAll("−", "-").replace(/\s/g, "");
  const plain = (grouping ? text.replace(grouping, "") : text).replaceAll(",", ".");
  const [above, below] = plain.split("/").map(Number.parseFloat);
  const value = above / (Number.isNaN(below) ? 1 : (below ?? 1));
  return Number.isFinite(value) ? value : null;
}

export function write(box, value, decimalMark) {
  if (value === null) box.value = "";
  else if (box.tagName === "SELECT") box.value = ["-", "0", "+"][Math.sign(value) + 1];
  else box.value = String(Number(value.toPrecision(6))).replace(".", decimalMark === "comma" ? "," : ".");
}

function boxesIn(row) {
  return Object.fromEntries([...row.querySelectorAll("[data-box]")].map((box) => [box.dataset.box, box]));
}

/** A member's place in the figure, and its boxes. */
export function memberOf(table) {
  const [x0, y0, x1, y1, sideX, sideY, length] = table.dataset.member.split(" ").map(Number);
  const points = [...table.querySelectorAll("[data-s]")].map((row) => ({ s: Number(row.dataset.s), ...boxesIn(row) }));
  const segments = [...table.querySelectorAll(".segment")].map((row, index) => ({
    from: points[index],
    to: points[index + 1],
    ...boxesIn(row),
  }));
  const [alongX, alongY] = [(x1 - x0) / length, (y1 - y0) / length];
  return {
    length,
    points,
    segments,
    peaks: [...table.querySelectorAll(".boxes")].map(boxesIn),
    pixelsPerLength: Math.hypot(alongX, alongY),
    /** From a distance along the member and a height off it, in pixels, to the figure's coordinates. */
    place: (s, height) => [x0 + alongX * s + sideX * height, y0 + alongY * s + sideY * height],
    /** And back again. */
    locate: ({ x, y }) => ({
      s: ((x - x0) * alongX + (y - y0) * alongY) / (alongX ** 2 + alongY ** 2),
      height: (x - x0) * sideX + (y - y0) * sideY,
    }),
  };
}
