// Draws one frame of every scheme on shared axes, and a legend that can hide each.
const MARKS = {
  BAND: {lineWidth: 5, dashes: []},
  DASHES: {lineWidth: 1.5, dashes: [6, 4]},
  ASIDE: {lineWidth: 1.5, dashes: []},
  LINE: {lineWidth: 1.5, dashes: [], dotted: true},
};
const GRID_LINE = {lineWidth: 1, dashes: []};

function ticks(low, high, intervals) {
  const rough = (high - low) / intervals;
  const decade = Math.pow(10, Math.floor(Math.log10(rough)));
  const step = decade * [1, 2, 5, 10].find(factor => factor * decade >= rough);
  const first = Math.ceil(low / step);
  return Array.from({length: Math.min(12, Math.floor(high / step) - first + 1)},
    (unused, k) => Number(((first + k) * step).toPrecision(10)));
}

function drawLine(pen, points, colour, mark) {
  pen.beginPath();
  points.forEach(point => pen.lineTo(...point));
  pen.setLineDash(mark.dashes);
  Object.assign(pen, {strokeStyle: colour, lineWidth: mark.lineWidth, lineJoin: 'round'}).stroke();
}

// Gives the box that says whether the scheme is shown.
function addToLegend(scheme) {
  const [label, box, sample] = ['label', 'input', 'span'].map(tag => document.createElement(tag));
  const mark = MARKS[scheme.mark];
  sample.style.borderTop = `${Math.ceil(mark.lineWidth)}px ${mark.dashes.length ? 'dashed' : 'solid'} ${scheme.colour}`;
  label.append(Object.assign(box, {type: 'checkbox', checked: true}), sample, scheme.name);
  document.getElementById('legend').prepend(label);
  return box;
}

const boxes = data.schemes.map(addToLegend);

startPlayer((canvas, quantity, frame) => {
  const pen = Object.assign(blankPen(canvas), {font: '13px sans-serif', fillStyle: '#1c1c22', textAlign: 'right'});
  const values = ticks(quantity.low, quantity.high, 6);
  const left = 12 + Math.max(...values.map(y => pen.measureText(y).width));
  const [right, top, bottom] = [canvas.clientWidth - 16, 24, canvas.clientHeight - 40];
  const across = share => left + (right - left) * share;
  const up = share => bottom + (top - bottom) * share;
  for (const y of values) {
    const height = up((y - quantity.low) / (quantity.high - quantity.low));
    drawLine(pen, [[left, height], [right, height]], '#e6e6e6', GRID_LINE);
    pen.fillText(y, left - 6, height + 4);
  }
  Object.assign(pen, {textAlign: 'left'}).fillText(quantity.label, left, top - 8);
  Object.assign(pen, {textAlign: 'center'}).fillText(data.coordinate, across(0.5), bottom + 36);
  for (const x of ticks(data.from, data.to, Math.min(8, (right - left) / 55))) {
    const place = across((x - data.from) / (data.to - data.from));
    drawLine(pen, [[place, bottom], [place, top]], '#e6e6e6', GRID_LINE);
    pen.fillText(x, place, bottom + 18);
  }
  pen.beginPath();
  pen.rect(left, top, right - left, bottom - top);
  pen.clip();
  data.schemes.forEach((scheme, k) => {
    const heights = (boxes[k].checked && quantity.curves[k][frame]) || [];
    const points = heights.map((height, j) => [across((j + 0.5) / heights.length), up(height / data.levels)]);
    const mark = MARKS[scheme.mark];
    drawLine(pen, points, scheme.colour, mark);
    if (mark.dotted && right - left > 8 * points.length) {
      points.forEach(([x, y]) => Object.assign(pen, {fillStyle: scheme.colour}).fillRect(x - 2, y - 2, 4, 4));
    }
  });
});
