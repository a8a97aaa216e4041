// The entries of a calculation: steps, conditions, checks and tables.
// The program has measured them for these sizes and columns, so nothing here measures.

#import "math.typ": formula, inline, rich
#import "style.typ": bold, clause-of, data, gap, italic, point, squeeze

#let words = data.words

#let grey = luma(85)
#let hairline = 0.4pt + luma(150)
#let alarm = rgb("#a00000")
#let small(body) = text(size: 7.5 * point, fill: grey, body)
#let finding(holds) = if holds { box(words.met) } else { text(fill: alarm, weight: "bold", words.unmet) }

#let section(title) = block(above: 12 * gap, below: 6 * gap, sticky: true, text(size: 11 * point, weight: "bold", title))
#let subsection(title) = block(above: 9 * gap, below: 5 * gap, sticky: true, width: 100%, inset: (bottom: 2.5pt), stroke: (bottom: hairline), bold(title))

#let label-column = 4.4cm
#let label-of(label) = box(width: label-column, inset: (right: 2mm), text(size: 8 * point, label))

// A label, the mathematics, and the clause in the margin.
#let line-of(label, body, clause, room: 10cm) = par({
  label-of(label)
  box(width: room, par(hanging-indent: 1.5em, leading: 4 * gap, body))
  if clause != none { box(width: 17.19cm - label-column - room, align(right, clause-of(clause))) }
})

// A table with rules above and below, whose head repeats on each page.
#let ruled(columns, align, head, cells, size: 8.5pt, ..more) = {
  set text(size: size * squeeze)
  set par(leading: 0.4em)
  let title(cell) = if type(cell) == content and cell.func() == table.cell { cell } else { text(hyphenate: false, weight: "bold", cell) }
  table(
    columns: columns,
    align: align,
    inset: (x: 0.4em, y: 0.32em),
    stroke: none,
    ..more,
    table.header(table.hline(stroke: 0.6pt), ..head.map(title), table.hline(stroke: hairline)),
    ..cells,
    table.hline(stroke: 0.6pt),
  )
}

// Some columns of some rows. A row that has no name continues the one above, so the first repeats it.
#let table-part(entry, part) = {
  let (layout, columns) = (entry.layout, part.columns)
  let rows = entry.rows.slice(calc.min(part.from, entry.rows.len()), calc.min(part.to, entry.rows.len()))
  if part.from > 0 and rows.len() > 0 and rows.at(0).at(0) == () {
    let named = entry.rows.slice(0, part.from).rev().find(row => row.at(0) != ())
    if named != none { rows.at(0).at(0) = named.at(0) }
  }
  let sides = columns.map(column => if entry.numeric.at(column) { right } else { left })
  ruled(
    columns.map(column => layout.widths.at(column) * point),
    sides,
    columns.map(column => rich(layout.heads.at(column))),
    for row in rows { for column in columns { (rich(row.at(column)),) } } + (),
    size: layout.size * 1pt,
    rows: if layout.is_wrapped { auto } else { (auto, if rows.len() > 30 { 1.22em } else { 1.32em }) },
  )
}

// For a table that a template has made itself.
#let as-it-comes(entry) = (
  size: 8.5,
  heads: entry.columns,
  widths: entry.columns.map(_ => 487 / entry.columns.len()),
  is_wrapped: true,
  blocks: (((columns: range(entry.columns.len()), from: 0, to: entry.rows.len()),),),
)

#let data-table(entry) = {
  if "layout" not in entry { entry.layout = as-it-comes(entry) }
  let has-title = entry.title != ()
  if has-title { block(sticky: true, above: 8 * gap, below: 4 * gap, text(size: 8.5 * point, rich(entry.title))) }
  for (index, parts) in entry.layout.blocks.enumerate() {
    let tables = parts.map(part => table-part(entry, part))
    block(
      above: if index == 0 and has-title { 4 * gap } else { 6 * gap },
      below: 8 * gap,
      breakable: parts.len() == 1 and (entry.rows.len() > 12 or entry.layout.is_wrapped and entry.rows.len() > 4),
      if parts.len() == 1 { tables.first() } else { stack(dir: ltr, spacing: 14pt, ..tables) },
    )
  }
}

#let comparisons(trees) = trees.map(tree => box(inline(formula(tree)))).join("; ")
#let reasons(trees) = h(0.6em) + " " + words.at("for") + "\u{a0}" + comparisons(trees)

// `before` and `after` stand beside the entry's mathematics. What fits into one line needs no boxes, which is quicker.
#let set-line(entry, label, before: none, after: none) = {
  let shrunk = entry.at("label_scale", default: 1)
  if shrunk < 1 { label = text(size: shrunk * 1em, label) }
  let lines = for (index, tree) in entry.lines.enumerate() {
    if index > 0 { linebreak() }
    math.equation(math.display(formula(tree)))
  }
  if entry.is_one_line {
    par(label-of(label) + before + lines + after + if entry.clause != none { h(1fr) + clause-of(entry.clause) })
  } else {
    if entry.scale < 1 { lines = text(size: entry.scale * 1em, lines) }
    line-of(label, before + lines + after, entry.clause, room: entry.room * 1pt)
  }
}

#let beside(result) = h(0.6em) + " " + result

#let entry(entry) = if entry.kind == "step" {
  set-line(entry, rich(entry.label), after: if entry.has_limit { beside(box(words.met)) } + if entry.reasons != () { reasons(entry.reasons) })
} else if entry.kind == "heading" and entry.level > 1 {
  block(above: 8 * gap, below: 5 * gap, sticky: true, text(size: 8.5 * point, weight: "bold", rich(entry.text)))
} else if entry.kind == "heading" {
  subsection(rich(entry.text))
} else if entry.kind == "remark" {
  let grounds = if entry.reasons.len() > 0 [ #words.here #comparisons(entry.reasons).]
  par(text(size: 8.5 * point, rich(entry.text) + grounds))
} else if entry.kind == "table" {
  data-table(entry)
} else if entry.kind == "condition" and entry.label == none {
  set-line(entry, none, before: words.here + " ", after: if entry.reasons.len() > 0 { "; " + comparisons(entry.reasons) })
} else if entry.kind == "condition" {
  set-line(entry, rich(entry.label), after: beside(box(finding(entry.holds))))
} else if entry.kind == "check" {
  let result = beside(box(bold(italic("η") + " = " + entry.utilisation) + h(0.6em) + finding(entry.holds)))
  block(width: 100%, spacing: 3pt + 4 * gap, fill: luma(236), outset: (top: 2.5pt, bottom: 3pt, x: 2pt), breakable: false, set-line(entry, bold(rich(entry.label)), after: result))
}

#let entries(list) = for each in list { entry(each) }
