'use strict';
for (const element of document.querySelectorAll('.math')) {
  katex.render(element.textContent, element,
    {displayMode: true, fleqn: true, throwOnError: false, strict: false, maxExpand: Infinity});
}

for (const image of document.querySelectorAll('.picture img')) {
  image.addEventListener('click', () => image.classList.toggle('enlarged'));
}
const data = JSON.parse(document.getElementById('frames').textContent);

// Clears the canvas, and gives a pen that counts in the page's pixels.
function blankPen(canvas) {
  const scale = window.devicePixelRatio;
  [canvas.width, canvas.height] = [canvas.clientWidth * scale, canvas.clientHeight * scale];
  const pen = canvas.getContext('2d');
  pen.scale(scale, scale);
  return pen;
}

// Connects the player's controls to a function that draws one frame of a quantity.
function startPlayer(drawFrame, millisecondsPerFrame = 60) {
  const [canvas, play, slider, clock, choice, legend] =
    ['stage', 'play', 'time', 'clock', 'quantity', 'legend'].map(id => document.getElementById(id));
  let timer = null;

  function draw() {
    const frame = Number(slider.value);
    drawFrame(canvas, data.quantities[choice.selectedIndex], frame);
    clock.textContent = 't = ' + Number(data.times[frame].toPrecision(6));
  }

  function step() {
    slider.value = (Number(slider.value) + 1) % data.times.length;
    draw();
  }

  play.addEventListener('click', () => {
    clearInterval(timer);
    timer = timer === null ? setInterval(step, millisecondsPerFrame) : null;
    play.textContent = timer === null ? 'Play' : 'Pause';
  });
  data.quantities.forEach(quantity => choice.add(new Option(quantity.label)));
  choice.hidden = data.quantities.length === 1;
  slider.max = data.times.length - 1;
  slider.value = data.start;
  [slider, choice, legend].forEach(control => control.addEventListener('input', draw));
  window.addEventListener('resize', draw);
  draw();
}
