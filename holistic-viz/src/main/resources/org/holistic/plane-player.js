// Draws one frame's panels in rows, each over its colour bar. A panel's image holds its frames one below another.
const [GAP, TITLE, BAR, TALLEST, NARROWEST] = [16, 40, 40, 300, 160];

function brief(value, range) {
  const digits = 3 + Math.max(0, Math.floor(Math.log10(Math.abs(value) / range)));
  const rounded = Number(value.toPrecision(Math.min(15, digits)));
  return rounded !== 0 && (Math.abs(rounded) < 1e-3 || Math.abs(rounded) >= 1e6) ? rounded.toExponential() : rounded;
}

function drawBar(pen, panel, frame, left, top, width) {
  const [low, high] = panel.ranges[frame];
  const gradient = pen.createLinearGradient(left, 0, left + width, 0);
  panel.colours.forEach((colour, k) => gradient.addColorStop(k / (panel.colours.length - 1), colour));
  Object.assign(pen, {fillStyle: gradient}).fillRect(left, top, width, 10);
  Object.assign(pen, {fillStyle: '#1c1c22', textAlign: 'left'}).fillText(brief(low, high - low), left, top + 26);
  Object.assign(pen, {textAlign: 'right'}).fillText(brief(high, high - low), left + width, top + 26);
}

// A title that is too wide takes two lines.
function drawTitle(pen, title, middle, bottom, room) {
  const words = title.split(' ');
  const lines = pen.measureText(title).width > room ? [words.slice(0, -2).join(' '), words.slice(-2).join(' ')] : [title];
  Object.assign(pen, {fillStyle: '#1c1c22', textAlign: 'center'});
  lines.reverse().forEach((line, k) => pen.fillText(line, middle, bottom - 15 * k, room));
}

// Where there is room, the schemes fill the first row, and each one's difference stands below it.
function drawPanels(canvas, quantity, frame) {
  const count = quantity.panels.length;
  const columns = Math.max(1, Math.min(count, Math.max(3, data.schemes), Math.floor(canvas.clientWidth / NARROWEST)));
  const room = canvas.clientWidth / columns;
  const width = Math.min(room - GAP, TALLEST * data.ratio);
  const height = width / data.ratio;
  const barWidth = Math.min(room - GAP, Math.max(width, NARROWEST));
  const rowHeight = Math.ceil(TITLE + height + BAR);
  canvas.style.height = rowHeight * Math.ceil(count / columns) + 'px';
  const pen = Object.assign(blankPen(canvas), {font: '13px sans-serif', imageSmoothingEnabled: false});
  quantity.panels.forEach((panel, k) => {
    const middle = (k % columns + 0.5) * room;
    const top = Math.floor(k / columns) * rowHeight + TITLE;
    const reached = frame < panel.ranges.length;
    drawTitle(pen, panel.title + (reached ? '' : ': not reached'), middle, top - 7, room - GAP);
    if (reached) {
      const place = [middle - width / 2, top, width, height];
      pen.drawImage(panel.strip, 0, frame * data.lines, data.columns, data.lines, ...place);
      Object.assign(pen, {strokeStyle: '#9a9a9a'}).strokeRect(...place);
      drawBar(pen, panel, frame, middle - barWidth / 2, top + height + 8, barWidth);
    }
  });
}

Promise.all(data.quantities.flatMap(quantity => quantity.panels).map(panel => new Promise(loaded => {
  panel.strip = Object.assign(new Image(), {onload: loaded, src: panel.image});
}))).then(() => startPlayer(drawPanels, 120));
