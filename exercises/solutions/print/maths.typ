// Builds mathematics from a tree made by print_tree.py. Its strings are only ever shown, never evaluated.

#let sides = (left: left, center: center, right: right)

#let token(node) = {
  let kind = node.kind
  if kind == "symbol" {
    let body = [#symbol(node.text)]
    if node.upright { body = math.upright(body) }
    if node.role == none { body } else { math.class(node.role, body) }
  } else if kind == "number" {
    [#node.text]
  } else if kind == "text" {
    let body = [#node.text]
    if node.style == "bold" { body = math.bold(body) }
    // A plain class stops Typst from adding spaces that the author did not write.
    math.class("normal", if node.style == "italic" { math.italic(body) } else { math.upright(body) })
  } else if kind == "function" {
    math.op(node.text)
  } else if kind == "primes" {
    math.attach([], tr: math.primes(node.count))
  } else if kind == "big" {
    math.stretch([#symbol(node.text)], size: node.em * 1em)
  } else if kind == "space" {
    h(node.em * 1em)
  }
}

#let wrappers = (
  msqrt: math.sqrt,
  fenced: math.lr,
  display: math.display,
  inline: math.inline,
  overline: math.overline,
  underline: math.underline,
  overbrace: math.overbrace,
  underbrace: math.underbrace,
  boxed: body => box(stroke: 0.5pt, outset: (y: 0.35em), inset: (x: 0.35em), {
    set text(top-edge: "bounds", bottom-edge: "bounds")
    set par(leading: 0pt)
    math.equation(math.display(body))
  }),
)

#let maths(node) = {
  let kind = node.kind
  if "children" in node {
    let parts = node.children.map(maths)
    if kind == "mfrac" {
      math.frac(..parts)
    } else if kind == "mroot" {
      math.root(parts.last(), parts.first())
    } else if parts == () {
      math.class("normal", [])
    } else {
      wrappers.at(kind, default: body => body)(parts.join())
    }
  } else if kind == "attach" {
    let base = maths(node.base)
    let places = node.places.pairs().map(((place, script)) => (place, maths(script))).to-dict()
    math.attach(if node.limits { math.limits(base) } else { math.scripts(base) }, ..places)
  } else if kind == "accent" {
    math.accent(maths(node.base), node.text)
  } else if kind == "matrix" {
    let rows = node.rows.map(row => row.map(maths))
    math.mat(delim: none, align: sides.at(node.align), column-gap: 0.9em, row-gap: 0.35em, ..rows)
  } else if kind == "aligned" {
    let rows = node.rows.map(row => (row.map(cell => math.display(maths(cell))).join($&$.body),))
    math.mat(delim: none, row-gap: 0.6em, ..rows)
  } else {
    token(node)
  }
}
