// A plot, from points on a unit square.
#import "style.typ": *

#let pens = (
  (paint: blue, thickness: 1.4pt),
  (paint: rgb("d9730d"), thickness: 1.1pt),
  (paint: green, thickness: 1.1pt, dash: (5pt, 1.5pt)),
  (paint: rgb("7b4ba8"), thickness: 1.1pt, dash: (1.5pt, 1.5pt)),
  (paint: ink, thickness: 0.7pt),
)
#let limit-pen = (paint: red, thickness: 0.8pt, dash: "dashed")

#let frame(it, width: 106mm, height: 50mm) = box(width: width, height: height, {
  set text(size: 7pt, fill: grey, number-width: "tabular")
  let at((x, y)) = (x * width, (1 - y) * height)
  let rule(start, end, pen) = place(line(start: at(start), end: at(end), stroke: pen))
  let put(point, dx, dy, body) = place(dx: at(point).first() + dx, dy: at(point).last() + dy, body)
  for (x, name) in it.x.ticks {
    rule((x, 0), (x, 1), hairline)
    put((x, 0), -10mm, 4pt, box(width: 20mm, align(center, name)))
  }
  for (y, name) in it.y.ticks {
    rule((0, y), (1, y), hairline)
    put((0, y), -21.5mm, -2.5pt, box(width: 20mm, align(right, name)))
  }
  rule((0, it.y.zero), (1, it.y.zero), 0.6pt + ink)
  rule((0, 0), (0, 1), 0.6pt + ink)
  put((0, 0), 0mm, 14pt, box(width: width, align(center, it.x.name)))
  put((0, 1), -13mm, 0mm, rotate(-90deg, reflow: true, box(width: height, align(center, it.y.name))))
  for level in it.levels { rule((0, level.at), (1, level.at), limit-pen) }
  for (trace, pen) in it.curves.zip(pens).rev() {
    let points = trace.points.map(at)
    place(curve(stroke: (join: "round", ..pen), curve.move(points.first()), ..points.map(curve.line)))
    if trace.check != "" { put(trace.peak, -2pt, -2pt, circle(radius: 2pt, fill: white, stroke: 1pt + pen.paint)) }
  }
})

#let legend(it) = {
  set text(size: 7.3pt)
  set par(leading: 3.5pt)
  let entry(pen, name, ..more) = (
    move(dy: 2.7pt, line(length: 6mm, stroke: pen)),
    (bold(name), ..more.pos()).join(linebreak()),
  )
  let traces = it.curves.zip(pens).map(((trace, pen)) => {
    entry(pen, trace.name, trace.reading, ..if trace.check != "" { (check-link(trace.check),) })
  })
  let levels = it.levels.map(level => entry(limit-pen, level.name, level.reading))
  grid(columns: 2, column-gutter: 4pt, row-gutter: 7pt, ..traces.flatten(), ..levels.flatten())
}

#let plot(it, number) = block(breakable: false, above: 14pt, {
  bold(size: 9pt)[Figure #number. #it.title]
  block(above: 5pt, below: 8pt, quiet(it.caption))
  grid(columns: (auto, 1fr), column-gutter: 5mm, pad(left: 13mm, bottom: 8mm, frame(it)), legend(it))
})
