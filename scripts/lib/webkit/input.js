// A keyboard and a mouse with Puppeteer's methods, made of WebDriver's actions.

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
const moveTo = (x, y) => ({ type: 'pointerMove', x, y, duration: 0 });
const buttonAction = (type, { button = 'left' } = {}) => ({ type, button: buttons[button] });

export function createMouse(perform) {
  const send = (...actions) => perform({ type: 'pointer', id: 'mouse', actions });
  const down = (options) => buttonAction('pointerDown', options);
  const up = (options) => buttonAction('pointerUp', options);
  return {
    move: (x, y) => send(moveTo(x, y)),
    down: (options) => send(down(options)),
    up: (options) => send(up(options)),
    click: (x, y, options) => send(moveTo(x, y), down(options), up(options)),
  };
}
