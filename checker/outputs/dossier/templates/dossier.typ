// Prints the blocks of document.json. Every text arrives as a string, and is never evaluated.
#let doc = json("document.json")
#let (ink, grey, rule, accent) = (rgb("#1c2430"), rgb("#5b6573"), rgb("#d3d8df"), rgb("#17457a"))
#let statuses = (pass: rgb("#1e6b45"), fail: rgb("#b3261e"), warning: rgb("#8f5a00"), unknown: rgb("#4a4f9c"), neutral: accent)

#for (name, kind) in json("embedded.json") {
  pdf.attach(name, relationship: "data", mime-type: kind, description: name)
}

// A word too long for its column may break anywhere.
#let anywhere(word) = word.text.clusters().map(box).join()
#let long-word = regex("\S{24,}")
#let breakable(words) = if long-word not in words { words } else {
  show long-word: anywhere
  words
}

// `column` holds the width to fit in, and a pattern for the words with enough letters to exceed it.
#let fitted(words, column, styled, otherwise: breakable) = {
  let suspects = if column == none { () } else { words.matches(column.suspect).map(word => word.text) }
  let wide = suspects.filter(word => measure(styled(word)).width > column.room)
  if wide == () { return otherwise(words) }
  show column.suspect: word => if word.text in wide { anywhere(word) } else { word }
  words
}

#let run((words, style), column: none) = {
  if style == "break" { return linebreak() }
  if style == "mono" {
    let mono = text.with(font: "DejaVu Sans Mono", size: 7pt)
    return mono(fitted(words, column, mono, otherwise: words => words))
  }
  let body = fitted(words, column, text.with(weight: if "bold" in style { "semibold" } else { "regular" }))
  for part in style.split() {
    body = if part == "sub" { sub(typographic: false, size: 0.72em, baseline: 0.2em, body) }
      else if part == "sup" { super(typographic: false, size: 0.72em, body) }
      else if part == "bold" { text(weight: "semibold", body) }
      else if part == "dim" { text(fill: grey, weight: "regular", body) }
      else { text(fill: statuses.at(part), body) }
  }
  body
}
#let runs(all, column: none) = all.map(run.with(column: column)).join()

#let short-name = {
  let letters = doc.name.clusters()
  if letters.len() > 70 { letters.slice(0, 69).join() + "…" } else { doc.name }
}

#set document(title: doc.title + ": " + doc.name)
#set text(font: "Libertinus Serif", size: 10pt, lang: doc.lang, fill: ink, number-width: "tabular")
#set par(leading: 0.52em, spacing: 0.9em)
#set list(spacing: 0.7em)
#set page(
  paper: "a4",
  margin: (x: 20mm, top: 21mm, bottom: 22mm),
  header: context if here().page() > 1 {
    text(size: 8pt, fill: grey, grid(columns: (1fr, auto), gutter: 1em, breakable(short-name), doc.title))
  },
  footer: context {
    set text(size: 7.5pt, fill: grey)
    line(length: 100%, stroke: 0.4pt + rule)
    v(-3pt)
    [#doc.program · #doc.labels.digest #text(font: "DejaVu Sans Mono", size: 5.8pt, doc.digest)]
    h(1fr)
    [#doc.labels.page #here().page() #doc.labels.of #counter(page).final().first()]
  },
)
#show heading.where(level: 1): set text(size: 13pt, weight: "semibold", fill: accent)
#show heading.where(level: 1): set block(above: 1.5em, below: 0.75em)
#show heading.where(level: 2): set text(size: 10.5pt, weight: "semibold", fill: accent)
#show heading.where(level: 2): set block(above: 1.2em, below: 0.6em)
#show figure.caption: set text(size: 8.5pt, fill: grey)
#set figure(gap: 0.5em, supplement: doc.labels.figure)
#set figure.caption(separator: [. ])

#let data-table(item) = {
  let size = if item.dense { 7.5pt } else { 9pt }
  set text(size: size)
  set par(leading: 0.5em)
  set table.cell(breakable: false)
  let heads = int(item.groups.len() > 0) + int(item.header.len() > 0)
  let starts = item.groups.fold((0,), (all, group) => all + (all.last() + group.last(),)).slice(1)
  let head(cell, ..options) = table.cell(..options, text(weight: "semibold", runs(cell)))
  let cells = item.groups.map(((cell, span)) => head(cell, colspan: span, align: center)) + item.header.map(head)
  let inset(x, y) = if item.dense { (left: 2pt, right: 2pt, y: 2.5pt) } else {
    let after-number = x > 0 and item.aligns.at(x - 1) == "r" and item.aligns.at(x) == "l"
    (left: if after-number { 9pt } else { 3pt }, right: 3pt, y: 3.6pt)
  }
  let shares = item.widths.map(width => width / item.widths.sum())
  // A row is kept on one page, unless it has so much text that it might not fit on any.
  let is-tall(row) = row.zip(shares).any(((cell, share)) => cell.map(((words, _)) => words.len()).sum(default: 0) > 2500 * share)
  let body(whole) = {
    let columns = shares.enumerate().map(((x, share)) => {
      let room = whole * share - inset(x, 0).left - inset(x, 0).right
      (room: room, suspect: regex("[^ \n]{" + str(calc.max(2, int(room / size))) + ",}"))
    })
    item.rows.map(row => {
      let cell = table.cell.with(breakable: is-tall(row))
      row.zip(columns).map(((all, column)) => cell([#runs(all, column: column)]))
    }).join()
  }
  let is-long = item.rows.map(row => row.flatten().len()).sum() > 60
  let may-break = item.rows.any(is-tall) or (not item.dense and item.groups == () and (item.rows.len() > 5 or is-long))
  block(sticky: item.dense, breakable: may-break, layout(area => table(
    columns: item.widths.map(width => width * 1fr),
    align: item.aligns.map(side => if side == "r" { right } else { left }),
    inset: inset,
    fill: (x, y) => if y < heads { rgb("#edf1f6") } else if item.dense and calc.odd(y) { rgb("#f7f8fa") },
    stroke: (x, y) => (
      top: if y == 0 { 0.6pt + accent },
      bottom: if not item.dense { 0.3pt + rule },
      left: if x in starts { 0.4pt + grey },
    ),
    ..if heads > 0 { (table.header(..cells),) },
    ..body(area.width),
  )))
}

#let banner(item) = {
  let colour = statuses.at(item.status)
  block(width: 100%, inset: 9pt, fill: colour.lighten(92%), stroke: (left: 3pt + colour), grid(
    columns: (auto, 1fr),
    gutter: 14pt,
    align: horizon,
    text(size: if item.status == "warning" { 10pt } else { 14pt }, weight: "bold", fill: colour, upper(item.title)),
    text(size: 9.5pt, runs(item.runs)),
  ))
}

#let print(item) = {
  let kind = item.kind
  if kind == "section" { heading(level: 1, numbering: "1", runs(item.runs)) }
  else if kind == "subsection" { heading(level: 2, bookmarked: false, runs(item.runs)) }
  else if kind == "paragraph" { block(text(size: if item.small { 8.5pt } else { 9.5pt }, par(runs(item.runs)))) }
  else if kind == "bullets" { text(size: 9.5pt, list(..item.entries.map(runs))) }
  else if kind == "table" { data-table(item) }
  else if kind == "banner" { banner(item) }
  else if kind == "new_page" { pagebreak(weak: true) }
  else if kind == "signatures" {
    block(sticky: true, above: 2em, text(size: 8.5pt, par(runs(item.runs))))
    block(breakable: false, height: 38mm, width: 100%, inset: (top: 6pt), stroke: (top: 0.6pt + accent), grid(
      columns: (1fr, ..item.entries.slice(1).map(_ => 2fr)),
      gutter: 5mm,
      ..item.entries.map(entry => text(size: 9.5pt, runs(entry))),
    ))
  } else if kind == "figure" {
    block(width: 100%, above: 1.2em, below: 1.2em, figure(
      image(bytes(item.svg), format: "svg", width: item.share * 1%),
      caption: runs(item.runs),
    ))
  } else if kind == "side_by_side" {
    block(breakable: false, above: 1.3em, grid(
      columns: (item.share * 1fr, (100 - item.share) * 1fr),
      gutter: 7mm,
      ..item.sides.map(side => [#side.map(print).join()]),
    ))
  } else { panic("unknown block", kind) }
}

#text(size: 10pt, fill: accent, tracking: 0.08em, weight: "semibold", upper(doc.title))
#h(1fr)
#text(size: 9pt, fill: grey, doc.issued)
#v(-4pt)
#line(length: 100%, stroke: 1pt + accent)
#block(above: 11pt, below: 13pt, text(size: if doc.name.len() > 90 { 13pt } else { 19pt }, weight: "semibold", breakable(doc.name)))

#doc.blocks.map(print).join()
