// The complete calculation. A project of several positions gets a cover and contents.

#import "figures.typ": drawings
#import "frame.typ": contents, cover, facts, pages-of, setup, signatures, sources, studies
#import "position.typ": derivation, inputs, messages, result, title
#import "steps.typ": data, data-table

#show: setup

#let is-project = data.positions.len() > 1

#if is-project {
  cover
  contents
  sources
  signatures
}

#for (index, position) in data.positions.enumerate() {
  pages-of(index, position, {
    title(position)
    if not is-project { block(text(size: 9pt, facts)) }
    result(position)
    drawings(position.figures.filter(figure => figure.kind == "sketch"))
    inputs(position)
    drawings(position.figures.filter(figure => figure.kind != "sketch"))
    if position.matrix != none { data-table(position.matrix) }
    messages(position.messages)
    derivation(position)
    for part in position.parts {
      pagebreak(weak: true)
      title(part, level: 2)
      result(part)
      drawings(part.figures.filter(figure => figure.kind == "sketch"))
      inputs(part)
      drawings(part.figures.filter(figure => figure.kind != "sketch"))
      messages(part.messages)
      derivation(part)
    }
    if not is-project { block(breakable: false, sources + signatures) }
  })
}

#studies
