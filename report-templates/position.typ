// The parts that describe one position.

#import "figures.typ": drawing, drawings
#import "headings.typ": calculation-heading, case-heading, eta, part-heading, verdict
#import "math.typ": rich
#import "steps.typ": alarm, data-table, entries, finding, grey, ruled, section, small, subsection, words
#import "style.typ": bold, clause-of, gap, in-words, italic, paragraphs, point, squeeze, wrappable

#let title(position) = {
  heading(level: position.level, wrappable(if position.title == "" { position.id } else { position.id + " – " + position.title }, 36))
  block(above: 6 * gap, text(fill: grey, position.method + " · " + position.standard))
  paragraphs(position.remarks)
}

#let bar(check) = box(width: 1.2cm, height: 5pt, stroke: 0.4pt, place(left, rect(width: check.share * 100%, height: 100%, fill: if check.holds { luma(110) } else { alarm })))

#let verdict-box(position) = block(width: 100%, inset: 6 * gap + 0.5pt, stroke: if position.verdict == "pass" { 0.8pt } else { 2pt + alarm }, spacing: 7 * gap, {
  text(size: 12 * point, verdict(position))
  if position.warnings > 0 [#h(1em) #words.warnings: #position.warnings]
  if position.governing != none [#h(1em) #h(1fr) #box[#words.governing: #rich(position.governing.label), #eta(position.governing)]]
})

// No column is called a resistance: where a least load is checked, the load stands on the right.
#let checks(position) = if position.checks.len() > 0 {
  let row(check) = (
    rich(check.label),
    rich(check.case),
    in-words(check.demand),
    if check.holds { "≤ " } else { "> " } + in-words(check.resistance),
    bar(check),
    check.utilisation,
    finding(check.holds),
  )
  let head = (words.check, words.case, table.cell(colspan: 2, align: center, bold(words.comparison)), [], italic("η"), [])
  let last = if position.checks.all(check => check.holds) { 1.1cm } else { 2.7cm }
  ruled((1fr, 1fr, 3.2cm, 3.5cm, 1.45cm, 0.95cm, last), (left, left, right, left, left, right, left), head, position.checks.map(row).flatten())
}

#let result(position) = verdict-box(position) + checks(position)

// Hints are advice to the author, and stay on screen.
#let messages(list) = if list.len() > 0 {
  section(words.messages)
  set text(size: 8.5 * point)
  set par(hanging-indent: 1.8cm, leading: 3.6 * gap + 0.4pt, spacing: 5 * gap + 0.4pt)
  for message in list {
    let label = if message.severity == "note" and message.nature != "drawing" { message.label } else { bold(message.label) }
    par({
      box(width: 1.8cm, text(fill: if message.severity == "error" { alarm } else { black }, label))
      rich(message.text)
      if message.clause != none { " " + h(1fr) + "\u{2060}" + box(clause-of(message.clause)) }
    })
  }
}

// Single values in columns, read downwards.
#let values(inputs, width: 17.2cm, columns: 3) = {
  // Each masonry or default that gives values gets a mark, which a note below explains.
  let origins = inputs.map(input => input.origin).filter(origin => origin != none).dedup()
  let mark(origin) = text(size: 0.7em, baseline: -0.45em, numbering("a", origins.position(known => known == origin) + 1))
  let line(input) = {
    rich(input.label)
    if input.is_default { "*" }
    if input.origin != none { "\u{2009}" + mark(input.origin) }
    " " + h(1fr) + "\u{2060}"
    if input.symbol != none { in-words((input.symbol,)) + "\u{a0}=\u{a0}" }
    rich(input.value.map(run => if type(run) == str and run.len() < 24 { run.replace(" ", "\u{a0}") } else { run }))
  }
  let each = (width - (columns - 1) * 6mm) / columns
  let parts = inputs.chunks(calc.max(1, calc.ceil(inputs.len() / columns)))
  set text(size: 8.5 * point, hyphenate: false)
  set par(leading: 4.4 * gap + 0.4pt)
  stack(dir: ltr, spacing: 6mm, ..parts.map(part => block(width: each, part.map(line).join(linebreak()))))
  let notes = origins.map(origin => [#mark(origin) #rich(origin)])
  if inputs.any(input => input.is_default) { notes.insert(0, [\* #words.default]) }
  if notes.len() > 0 { block(above: 5 * gap, small(notes.join(h(1em) + " "))) }
}

#let inputs(position) = {
  section(words.inputs)
  block(breakable: false, values(position.inputs))
  position.lists.map(data-table).join()
}

// The inputs with the sketches: a narrow one beside them, the others after them.
#let system(position) = {
  let sketches = position.figures.filter(figure => figure.kind == "sketch")
  let width = 6.1cm
  if sketches.len() == 0 or sketches.first().width * 1pt > width + 12pt or position.inputs.len() > 36 {
    inputs(position)
    drawings(sketches)
  } else {
    let rest = 17.2cm - width - 5mm
    block(above: 11 * gap, breakable: false, stack(
      dir: ltr,
      spacing: 5mm,
      block(width: rest, section(words.inputs) + values(position.inputs, width: rest, columns: 2)),
      drawing(sketches.first(), width, if sketches.first().is_large { 14cm } else { 4.6cm * calc.pow(squeeze, 3) }),
    ))
    position.lists.map(data-table).join()
    drawings(sketches.slice(1))
  }
}

// It has one case, and its few checks stand out in the derivation.
#let is-simple(position) = position.checks.len() <= 2 and position.cases.len() == 1 and position.case_table == none

#let derivation(position) = {
  let has-own-heading = is-simple(position) and position.entries.len() > 0 and position.entries.first().kind == "heading"
  if position.entries.len() > 0 and not has-own-heading { calculation-heading }
  entries(position.entries)
  for case in position.cases {
    if position.case_table == none { subsection(rich(case.name)) } else { case-heading(case) }
    entries(case.entries)
  }
  set par(spacing: 3.8 * gap + 0.4pt) if position.parts.len() > 0
  for part in position.parts {
    part-heading(part)
    entries(part.entries)
  }
}
