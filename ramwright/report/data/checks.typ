// A check with its working, and the table of those that need none.
#import "style.typ": *

#let working-width = 152mm

// Only the program's own formulas are evaluated. One too wide for the page is shrunk.
#let formula(source) = {
  set text(top-edge: "bounds", bottom-edge: "bounds")
  let set-out = box(eval("display(" + source + ")", mode: "math"))
  if source.len() < 150 { return set-out }
  context {
    let factor = calc.min(1, (working-width - 6mm) / measure(set-out).width)
    text(size: factor * 1em, set-out)
  }
}

#let bookmark(check) = place(hide[#heading(level: 3, check.id)#target(check.id)])

#let working(line) = {
  let result = if line.name == "" { line.result } else { bold(line.result) }
  set par(leading: 7pt)
  (..line.forms.map(formula), box(result)).join[ #h(2pt)=~#h(2pt)]
}

#let card(check) = block(breakable: false, above: 11pt, width: 100%, {
  bookmark(check)
  grid(
    columns: (1fr, auto),
    fill: if check.passed { pale } else { rgb("fbe9e7") },
    inset: (x: 6pt, y: 5pt),
    align: horizon,
    [#code(size: 7.8pt, weight: "bold", fill: blue, check.id) #h(5pt) #bold(check.title)],
    [#bar(check) #h(3pt) #bold(fill: verdict-colour(check))[#check.utilisation #h(3pt) #if check.passed [PASS] else [FAIL]]],
  )
  block(above: 5pt, inset: (x: 6pt), grid(
    columns: (1fr, working-width),
    row-gutter: 6pt,
    ..if check.parts != () { (quiet[Parts], text(size: 7.5pt, part-list(check.parts))) },
    ..if check.symbols != () {
      (quiet[Symbols], {
        set text(size: 7.3pt)
        grid(
          columns: (auto, auto, 1fr) * 2,
          column-gutter: (5pt, 5pt, 8pt) * 2,
          row-gutter: 3.6pt,
          ..check.symbols
            .map(((symbol, amount, meaning)) => (eval(symbol, mode: "math"), amount, text(fill: grey, meaning)))
            .flatten(),
        )
      })
    },
    ..check.lines.map(line => (grid.cell(align: horizon, quiet(line.name)), working(line))).flatten(),
    quiet[Reference], text(size: 7.5pt, check.reference),
  ))
})

#let fits(checks) = {
  subtitle[Room and fit]
  listing(
    (auto, 1fr, auto, auto, auto, auto, auto),
    ("Id", "Needed ≤ available, by geometry", "Parts", ">Needed", ">Available", "", ">Utilisation"),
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
