// Lays out the tree made by pdf.py. Its strings are only ever shown, never evaluated.

#import "maths.typ": maths, sides

#let source = json(bytes(sys.inputs.document))

#set document(title: source.title)
#set page(paper: "a4", margin: (x: 22mm, y: 24mm), footer: context {
  set text(size: 9pt, fill: luma(80))
  grid(columns: (1fr, auto), gutter: 2em, source.title, counter(page).display("1 / 1", both: true))
})
#set text(font: "New Computer Modern", size: 11pt, lang: "en")
#set par(spacing: 1em)
#show heading: set block(above: 1.5em, below: 0.9em)
#show heading.where(level: 1): set text(size: 17pt)
#show heading.where(level: 2): set text(size: 12pt)

// Unlike `strong`, this leaves mathematics alone, where bold would mean a matrix.
#let bold(body) = text(weight: "bold", body)

// Shrinks what would run off the page.
#let fitted(body, width) = {
  let needed = measure(body).width
  if needed <= width { body } else { scale(width / needed * 100%, reflow: true, box(width: needed, body)) }
}

// A line of working breaks only between its terms.
#let equation(terms) = pad(left: 1.5em, layout(space => {
  set text(top-edge: "bounds", bottom-edge: "bounds")
  let room = space.width - 1.5em.to-absolute()
  let boxes = terms.map(term => box(fitted(math.equation(math.display(maths(term))), room)))
  par(hanging-indent: 1.5em, leading: 0.8em, boxes.join(sym.zws, default: []))
}))

#let ruled-table(node, cell) = layout(space => {
  // A long description in the first column wraps.
  let wrapped(body) = if measure(body).width > 0.7 * space.width { block(width: 0.7 * space.width, body) } else { body }
  let body = table(
    columns: node.align.len(),
    align: node.align.map(side => sides.at(side) + horizon),
    stroke: none,
    inset: (x: 0.6em, y: 0.5em),
    table.header(table.hline(stroke: 0.8pt), ..node.head.map(cell).map(bold), table.hline(stroke: 0.5pt)),
    ..node.rows.map(row => (wrapped(cell(row.first())), ..row.slice(1).map(cell))).flatten(),
    ..if node.foot != () { (table.hline(stroke: 0.5pt), ..node.foot.map(cell).map(bold)) },
    table.hline(stroke: 0.8pt),
  )
  // A wide table is set smaller rather than scaled, so that it can still run over a page.
  let size = measure(body)
  set text(size: 1em * calc.clamp(0.98 * space.width / size.width, 0.55, 1))
  show math.equation: box
  align(center, block(breakable: size.height > space.height / 3, body))
})

#let picture(node, caption) = block(breakable: false, width: 100%, above: 1.2em, below: 1.2em, layout(space => {
  let svg(..size) = image(bytes(node.svg), format: "svg", alt: node.alt, ..size)
  let size = measure(svg())
  // Typst takes a pixel for a point, which would letter a figure larger than the text.
  let factor = calc.min(0.75, space.width / size.width, 110mm / size.height)
  set align(center)
  svg(width: size.width * factor)
  if caption != none { block(above: 0.7em, text(size: 10pt, caption)) }
}))

// Up to six figures on one page: in one column if they are shallow, and otherwise in two.
#let pictures(nodes) = block(breakable: false, width: 100%, above: 1.2em, below: 1.2em, layout(space => {
  let svg(node, ..size) = image(bytes(node.svg), format: "svg", alt: node.alt, ..size)
  let sizes = nodes.map(node => measure(svg(node)))
  let (width, height) = (calc.max(..sizes.map(size => size.width)), calc.max(..sizes.map(size => size.height)))
  let factor(columns) = calc.min(
    0.75,
    (space.width / columns - 2mm) / width,
    (205mm / calc.ceil(nodes.len() / columns) - 4mm) / height,
  )
  let columns = if factor(1) >= factor(2) and nodes.len() * height * factor(1) < 140mm { 1 } else { 2 }
  let cells = nodes.zip(sizes).map(((node, size)) => svg(node, width: size.width * factor(columns)))
  grid(columns: (1fr,) * columns, row-gutter: 4mm, align: center, ..cells)
}))

#let wrappers = (
  lead: body => block(sticky: true, body),
  paragraph: body => [#body#parbreak()],
  strong: bold,
  em: emph,
  heading: heading.with(level: 3),
  blockquote: quote.with(block: true),
  softbreak: _ => [ ],
  hardbreak: _ => linebreak(),
  hr: _ => line(length: 100%, stroke: 0.5pt),
)

#let show-node(node) = {
  let kind = node.kind
  if kind == "text" {
    [#node.text]
  } else if kind in ("code_inline", "code_block", "fence") {
    raw(node.text, block: kind != "code_inline")
  } else if kind == "math" and node.block {
    align(center, layout(space => fitted(math.equation(block: true, maths(node.body)), space.width)))
  } else if kind == "math" {
    math.equation(maths(node.body))
  } else if kind == "equation" {
    equation(node.terms)
  } else if kind == "table" {
    ruled-table(node, show-node)
  } else if kind == "picture" {
    picture(node, if node.caption != none { show-node(node.caption) })
  } else if kind == "pictures" {
    pictures(node.children)
  } else if kind == "bullet_list" {
    list(..node.children.map(show-node))
  } else if kind == "ordered_list" {
    enum(start: node.start, ..node.children.map(show-node))
  } else {
    wrappers.at(kind, default: body => body)(node.children.map(show-node).sum(default: []))
  }
}

#heading(level: 1, source.title)
#for step in source.steps {
  if step.heading != "" { heading(level: 2, step.heading) }
  for node in step.blocks { show-node(node) }
}
