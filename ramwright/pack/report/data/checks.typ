// A check with its working, and the table of those that need none.
#import "style.typ": *

#let working-width = 152mm

// Only the program's own formulas are evaluated. One too wide for the page is shrunk.
#let formula(source) = {
  let set-out = box({
    set par(leading: 0pt) // or it would reach into the lines beside it
    eval("display(" + source + ")", mode: "math")
  })
  if source.len() < 150 { set-out } else {
    context text(size: calc.min(1, (working-width - 6mm) / measure(set-out).width) * 1em, set-out)
  }
}

#let bookmark(check) = place[#heading(level: 3, numbering: none, outlined: false, bookmarked: true, check.id)#target(check.id)]

#let working(line) = {
  let result = if line.name == "" { line.result } else { bold(line.result) }
  set par(leading: 7pt)
  let (first, ..rest) = (..line.forms.map(formula), result)
  (first, ..rest.map(form => box[#h(2pt)=#h(4.5pt)#form])).join[ ]
}

#let card(check) = block(breakable: false, above: 11pt, width: 100%, {
  let letters = check.symbols.map(it => it.first().replace(regex("[\"_]"), "").clusters().len())
  let symbol-width = calc.max(3, ..letters) * 1.3mm + 2mm
  bookmark(check)
  grid(
    columns: (1fr, 41mm),
    fill: if check.passed { pale } else { rgb("fbe9e7") },
    inset: (x: 6pt, y: 5pt),
    align: (horizon, right + horizon),
    [#code(size: 7.8pt, weight: "bold", fill: blue, check.id) #h(5pt) #bold(check.title)],
    [#bar(check) #h(3pt) #bold(fill: verdict-colour(check))[#check.utilisation #h(3pt) #if check.passed [PASS] else [FAIL]]],
  )
  block(above: 5pt, inset: (x: 6pt), grid(
    columns: (1fr, working-width),
    row-gutter: 6.5pt,
    quiet[Parts], text(size: 7.5pt, if check.parts == () [The whole machine] else { part-list(check.parts) }),
    ..if check.symbols != () {
      (quiet[Symbols], {
        set text(size: 7.3pt)
        set par(leading: 3pt)
        grid(
          columns: (symbol-width, 22mm, 1fr) * 2,
          column-gutter: 2pt,
          row-gutter: 4.2pt,
          ..check.symbols
            .map(((symbol, amount, meaning, source)) => (
              eval(symbol, mode: "math"),
              amount,
              text(fill: grey)[#meaning#if source != none [: #link(target(source), text(fill: blue, source))]],
            ))
            .flatten(),
        )
      })
    },
    ..for (index, line) in check.lines.enumerate() {
      (grid.cell(align: horizon, quiet(if line.name == "" and index == 0 [Steps] else { line.name })), working(line))
    },
    quiet[Reference], text(size: 7.5pt, check.reference),
  ))
})

#let fits(checks) = {
  subtitle[Room and fit]
  listing(
    (id-width(checks), 1fr, width-for(checks.map(it => it.parts.map(array.first)).flatten() + ("Parts",), 5.2pt),
      ..figure-widths(checks), 19mm),
    ("Id", "Check, by geometry", "Parts", ">Needs", ">Has", "", ">Utilisation"),
    checks
      .map(it => (
        [#bookmark(it)#code(fill: blue, it.id)], it.title, it.parts.map(part => part.first()).join(linebreak()),
        it.demand, it.capacity, it.unit,
        [#utilisation(it) #h(2pt) #bold(fill: verdict-colour(it), if it.passed [PASS] else [FAIL])],
      ))
      .flatten(),
    size: 7.3pt,
  )
}
