// A keyboard and a mouse with Puppeteer's methods, made of WebDriver's actions.
import { setTimeout as sleep } from 'node:timers/promises';

// prettier-ignore
const namedKeys = {
  Backspace: '\uE003', Tab: '\uE004', Enter: '\uE006', '\n': '\uE006', Escape: '\uE00C',
  Shift: '\uE008', Control: '\uE009', Alt: '\uE00A', Meta: '\uE03D', Space: ' ',
  PageUp: '\uE00E', PageDown: '\uE00F', End: '\uE010', Home: '\uE011',
  ArrowLeft: '\uE012', ArrowUp: '\uE013', ArrowRight: '\uE014', ArrowDown: '\uE015',
  Insert: '\uE016', Delete: '\uE017',
};

function keyAction(type, key) {
  const value = namedKeys[key] ?? key;
  if ([...value].length !== 1) throw new Error(`No WebDriver code is listed for the key ${key}.`);
  return { type, value };
}

export function createKeyboard(perform) {
  const send = (...actions) => perform({ type: 'key', id: 'keyboard', actions });
  const stroke = (key) => [keyAction('keyDown', key), keyAction('keyUp', key)];
  return {
    down: (key) => send(keyAction('keyDown', key)),
    up: (key) => send(keyAction('keyUp', key)),
    press: (key) => send(...stroke(key)),
    type: (text) => send(...[...text].flatMap(stroke)),
  };
}

const buttons = { left: 0, middle: 1, right: 2 };

// The driver takes a second press this soon and this near for a double click. Puppeteer never does.
const doubleClick = { milliseconds: 500, pixels: 5 };

export function createMouse(perform) {
  const send = (action) => perform({ type: 'pointer', id: 'mouse', actions: [action] });
  let position = { x: 0, y: 0 };
  let lastPress;

  async function avoidDoubleClick() {
    if (!lastPress) return;
    const distance = Math.hypot(position.x - lastPress.x, position.y - lastPress.y);
    const wait = lastPress.time + doubleClick.milliseconds - performance.now();
    if (distance <= doubleClick.pixels && wait > 0) await sleep(Math.ceil(wait) + 1);
  }

  async function move(x, y) {
    await send({ type: 'pointerMove', x, y, duration: 0 });
    position = { x, y };
  }

  async function down({ button = 'left' } = {}) {
    await avoidDoubleClick();
    await send({ type: 'pointerDown', button: buttons[button] });
    lastPress = { ...position, time: performance.now() };
  }

  const up = ({ button = 'left' } = {}) => send({ type: 'pointerUp', button: buttons[button] });

  async function click(x, y, options) {
    await move(x, y);
    await down(options);
    await up(options);
  }

  return { move, down, up, click };
}
