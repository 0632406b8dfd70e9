// Shows the sheet and keeps it up to date. Whatever comes from a spec is set as text, never as markup.
const byId = (id) => document.getElementById(id);
const view = byId('view');
const hidden = new Set();
const shown = { version: -1, sheet: 0 };
let page = { width: 1, height: 1 };
// Pixels to the millimetre, and where the page's top left corner lies.
let camera = { zoom: 1, x: 0, y: 0, whole: true };

function aim(next) {
  camera = next;
  Object.assign(byId('sheet').style, {
    left: `${camera.x}px`,
    top: `${camera.y}px`,
    width: `${page.width * camera.zoom}px`,
    height: `${page.height * camera.zoom}px`,
  });
}

function showWhole() {
  const zoom = 0.97 * Math.min(view.clientWidth / page.width, view.clientHeight / page.height);
  aim({ zoom, x: (view.clientWidth - page.width * zoom) / 2, y: (view.clientHeight - page.height * zoom) / 2, whole: true });
}

function zoomBy(factor, x = view.clientWidth / 2, y = view.clientHeight / 2) {
  const zoom = Math.max(0.05, Math.min(80, camera.zoom * factor));
  const ratio = zoom / camera.zoom;
  aim({ zoom, x: x + (camera.x - x) * ratio, y: y + (camera.y - y) * ratio, whole: false });
}

const panBy = (x, y) => aim({ ...camera, x: camera.x + x, y: camera.y + y, whole: false });

function inView(event) {
  const box = view.getBoundingClientRect();
  return [event.clientX - box.left, event.clientY - box.top];
}

function layerSwitch(group) {
  const name = group.getAttribute('inkscape:label');
  const box = Object.assign(document.createElement('input'), { type: 'checkbox', checked: !hidden.has(name) });
  box.onchange = () => {
    hidden[box.checked ? 'delete' : 'add'](name);
    group.style.display = box.checked ? '' : 'none';
  };
  box.onchange();
  const label = document.createElement('label');
  label.append(box, ` ${name}`);
  return label;
}

async function loadSheet() {
  const text = await (await fetch('sheet.svg')).text();
  const svg = new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
  svg.querySelector('title')?.remove();
  const [, , width, height] = svg.getAttribute('viewBox').split(' ').map(Number);
  page = { width, height };
  const groups = [...svg.children].filter((child) => child.hasAttribute('inkscape:label'));
  byId('layers').replaceChildren(...groups.reverse().map(layerSwitch));
  // In a shadow root, the layers' classes cannot clash with the page's.
  const root = byId('sheet').shadowRoot ?? byId('sheet').attachShadow({ mode: 'open' });
  svg.style.cssText = 'display: block; width: 100%; height: 100%';
  root.replaceChildren(svg);
  if (camera.whole) showWhole();
  else aim(camera);
}

function say(id, lines) {
  byId(id).textContent = lines.join('\n\n');
  byId(id).hidden = lines.length === 0;
}

async function follow() {
  try {
    const state = await (await fetch('state')).json();
    if (state.version !== shown.version) {
      if (state.sheet > 0 && state.sheet !== shown.sheet) await loadSheet();
      document.title = byId('name').textContent = state.name;
      for (const kind of ['pdf', 'svg']) byId(kind).download = `${state.name}.${kind}`;
      say('errors', state.errors);
      say('warnings', state.warnings);
      Object.assign(shown, { version: state.version, sheet: state.sheet });
    }
  } catch {
    say('errors', ['The preview has stopped. Start it again with chartwright preview.']);
    Object.assign(shown, { version: -1, sheet: 0 });
  }
  setTimeout(follow, 80);
}

// One question is out at a time, and the last point always gets its answer.
let asking = Promise.resolve();
let wanted = null;
function askPosition([x, y]) {
  wanted = `position?x=${((x - camera.x) / camera.zoom).toFixed(3)}&y=${((y - camera.y) / camera.zoom).toFixed(3)}`;
  asking = asking.then(async () => {
    const address = wanted;
    wanted = null;
    const reply = address && (await fetch(address).catch(() => null));
    if (reply) byId('position').textContent = reply.ok ? await reply.text() : '';
  });
}

let grip = null;
view.onpointerdown = (event) => {
  view.setPointerCapture(event.pointerId);
  grip = inView(event);
};
view.onpointerup = view.onpointercancel = () => (grip = null);
view.onpointermove = (event) => {
  const [x, y] = inView(event);
  if (grip) {
    panBy(x - grip[0], y - grip[1]);
    grip = [x, y];
  }
  askPosition([x, y]);
};
view.addEventListener('wheel', (event) => {
  event.preventDefault();
  zoomBy(Math.exp(-event.deltaY * (event.deltaMode ? 0.05 : 0.002)), ...inView(event));
}, { passive: false });

const keys = {
  '+': () => zoomBy(1.5),
  '=': () => zoomBy(1.5),
  '-': () => zoomBy(1 / 1.5),
  0: showWhole,
  ArrowLeft: () => panBy(80, 0),
  ArrowRight: () => panBy(-80, 0),
  ArrowUp: () => panBy(0, 80),
  ArrowDown: () => panBy(0, -80),
};
view.onkeydown = (event) => keys[event.key]?.();
byId('in').onclick = keys['+'];
byId('out').onclick = keys['-'];
byId('whole').onclick = showWhole;
window.onresize = () => camera.whole && showWhole();
follow();
