const COLORS = ["#0072b2", "#d55e00", "#555555"];
const DASHES = ["", "7 3", "2 3"];
const PANEL = { width: 320, left: 58, right: 305, top: 34, bottom: 234 };

const label = (x, y, text, more = "") => `<text x="${x}" y="${y}" ${more}>${text}</text>`;
const line = (points, style) => `<polyline points="${points.join(" ")}" fill="none" ${style}/>`;
const stroke = (index) =>
  `stroke="${COLORS[index]}" stroke-width="2" stroke-dasharray="${DASHES[index]}"`;

function powerName(power) {
  return (10 ** power).toLocaleString(
    "en-US",
    power < 0 ? { maximumFractionDigits: 6 } : { notation: "compact" },
  );
}

/** A logarithmic scale over whole powers of ten. */
function scale(values, from, to) {
  const low = Math.floor(Math.log10(Math.min(...values)));
  const high = Math.ceil(Math.log10(Math.max(...values)));
  return {
    powers: Array.from({ length: high - low + 1 }, (_, index) => low + index),
    at: (value) => Math.round(from + ((Math.log10(value) - low) / (high - low)) * (to - from)),
  };
}

function panel({ title, axis, series }) {
  const { left, right, top, bottom } = PANEL;
  const all = series.flatMap(({ points }) => points);
  const x = scale(
    all.map(([value]) => value),
    left,
    right,
  );
  const y = scale(
    all.map(([, value]) => value),
    bottom,
    top,
  );
  const centred = 'text-anchor="middle"';
  return [
    label((left + right) / 2, 20, title, `${centred} font-weight="bold"`),
    label((left + right) / 2, bottom + 36, axis, centred),
    ...x.powers.map((power) => label(x.at(10 ** power), bottom + 17, powerName(power), centred)),
    ...y.powers.flatMap((power) => [
      line(
        [left, right].map((edge) => [edge, y.at(10 ** power)]),
        'stroke="#e2e2e2"',
      ),
      label(left - 6, y.at(10 ** power) + 4, powerName(power), 'text-anchor="end"'),
    ]),
    ...series.map(({ points }, index) =>
      line(
        points.map(([a, b]) => [x.at(a), y.at(b)]),
        stroke(index),
      ),
    ),
  ];
}

/** Log-log panels side by side, which share the legend of the first, as SVG. */
export function plot(panels) {
  const width = PANEL.width * panels.length + 10;
  const legend = panels[0].series.flatMap(({ name }, index) => {
    const start = 250 + index * 160;
    return [
      line(
        [
          [start, 296],
          [start + 28, 296],
        ],
        stroke(index),
      ),
      label(start + 34, 300, name),
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} 315" font-family="sans-serif" font-size="12">`,
    `<rect width="${width}" height="315" fill="white"/>`,
    ...panels.flatMap((one, index) => [
      `<g transform="translate(${index * PANEL.width})">`,
      ...panel(one),
      "</g>",
    ]),
    ...legend,
    "</svg>\n",
  ].join("\n");
}
