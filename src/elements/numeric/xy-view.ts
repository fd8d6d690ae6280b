import { css, html, nothing } from 'lit';
import { clamp, linearScale, type Scale } from '../../core/numbers.js';
import { asDefaultAction } from '../base/default-action.js';
import type { View } from '../base/lazy-view.js';
import { screenBoxOf } from '../base/screen-box.js';
import { accent, controlHeight, gap, inked, track } from '../base/theme.js';
import { plainKey } from '../base/typing.js';
import { AXES, AxisFields, axisFieldStyles, type NumberHost } from './axis-fields.js';
import { PadDrag } from './pad-drag.js';
import { shortText } from './short-text.js';
import type { ShaoXy } from './xy.js';

type Point = ShaoXy['value'];

export const styles = [
  axisFieldStyles,
  css`
    /* The label lines up with the first row of the pad. */
    [part='label'] {
      align-self: start;
      padding-top: calc((${controlHeight} - 1lh) / 2);
    }
    [part='target'] {
      display: flex;
      gap: 0.5em;
      width: 100%;
    }
    [part='pad'] {
      position: relative;
      flex: 0 1 calc(4 * ${controlHeight});
      height: calc(4 * ${controlHeight});
      cursor: crosshair;
      touch-action: none;
      -webkit-user-select: none;
      user-select: none;
      ${inked}
    }
    [part='pad'][aria-disabled] {
      opacity: 0.5;
      cursor: not-allowed;
      touch-action: auto;
    }
    /* Where the centre of the thumb can be. */
    .area {
      position: absolute;
      inset: 7px;
    }
    .axis {
      position: absolute;
      border: 0 solid ${track};
    }
    .axis.x {
      inset: auto -7px var(--_zero);
      margin-bottom: -0.5px;
      border-top-width: 1px;
    }
    .axis.y {
      inset: -7px auto -7px var(--_zero);
      margin-left: -0.5px;
      border-left-width: 1px;
    }
    [part='thumb'] {
      position: absolute;
      width: 12px;
      height: 12px;
      margin: -6px;
      border-radius: 50%;
      background: ${accent};
      forced-color-adjust: none;
    }
    .fields {
      display: flex;
      flex: 1 0 3.5em;
      flex-direction: column;
      gap: ${gap};
    }
    .fields label {
      display: flex;
      align-items: center;
      gap: 0.25em;
    }
    .fields span {
      width: 1ch;
    }
  `,
];

/** For each key: the axis that it moves, which way, and how far. */
const MOVES: Record<string, [axis: keyof Point, way: number, reach: 'step' | 'page' | 'end']> = {
  ArrowLeft: ['x', -1, 'step'],
  ArrowRight: ['x', 1, 'step'],
  ArrowDown: ['y', -1, 'step'],
  ArrowUp: ['y', 1, 'step'],
  PageDown: ['y', -1, 'page'],
  PageUp: ['y', 1, 'page'],
  Home: ['x', -1, 'end'],
  End: ['x', 1, 'end'],
};

const spoken = (number: number): string => shortText(number, () => true);

class XyView implements View {
  readonly #host: NumberHost<ShaoXy>;
  readonly #drag: PadDrag;
  readonly #fields: AxisFields;

  constructor(host: NumberHost<ShaoXy>) {
    this.#host = host;
    this.#drag = new PadDrag(host);
    this.#fields = new AxisFields(host, {
      numbers: () => [this.#shown.x, this.#shown.y],
      move: (number, count) => this.#scale.move(number, count),
      editsWhileTyping: () => false,
    });
  }

  discardDraft(): void {
    this.#fields.discard();
  }

  render(): unknown {
    const { accessibleName, inactive, min, max } = this.#host;
    const { x, y } = this.#shown;
    const hasZero = min < 0 && max > 0;
    const fields = this.#fields
      .render()
      .map(
        (field, axis) => html`<label><span aria-hidden="true">${AXES[axis]}</span>${field}</label>`,
      );
    // ARIA has no role for two axes. A slider lets the arrow keys through, and its text tells both.
    return html`<div
        class="box"
        part="pad"
        role="slider"
        tabindex=${inactive ? nothing : 0}
        aria-roledescription="2D slider"
        aria-label=${accessibleName}
        aria-valuemin=${min}
        aria-valuemax=${max}
        aria-valuenow=${x}
        aria-valuetext="x ${spoken(x)}, y ${spoken(y)}"
        aria-disabled=${inactive || nothing}
        @pointerdown=${this.#press}
        @keydown=${this.#stepOnKey}
      >
        <div class="area" .style="--_zero:${hasZero ? this.#percentAt(0) : 50}%">
          <div class="axis x"></div>
          <div class="axis y"></div>
          <div
            part="thumb"
            .style="left:${this.#percentAt(x)}%;bottom:${this.#percentAt(y)}%"
          ></div>
        </div>
      </div>
      <div class="fields">${fields}</div>`;
  }

  get #shown(): Point {
    return this.#drag.point ?? this.#host.value;
  }

  get #scale(): Scale {
    const { min, max, step } = this.#host;
    return linearScale(min, max, step);
  }

  #percentAt(number: number): number {
    const { min, max } = this.#host;
    return max > min ? clamp((100 * (number - min)) / (max - min), 0, 100) : 50;
  }

  readonly #press = (start: PointerEvent): void => {
    if (start.button || this.#host.inactive) return;
    const pad = start.currentTarget as HTMLElement;
    // Before the drag starts, since a field that loses focus commits what was typed in it.
    pad.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
    pad.setPointerCapture(start.pointerId);
    const area = pad.querySelector('.area')!;
    const thumb = pad.querySelector('[part=thumb]')!;
    // A press on the thumb takes hold of it where it is, and does not snap the value.
    let isResting = start.target === thumb;
    const { x, y, width, height } = screenBoxOf(thumb);
    const offsetX = isResting ? start.clientX - x - width / 2 : 0;
    const offsetY = isResting ? start.clientY - y - height / 2 : 0;
    this.#drag.press(start, ({ clientX, clientY }) => {
      isResting &&= clientX === start.clientX && clientY === start.clientY;
      return isResting ? undefined : this.#pointAt(area, clientX - offsetX, clientY - offsetY);
    });
  };

  /** The stop nearest to a place on the screen. Undefined if the pad has been hidden. */
  #pointAt(area: Element, clientX: number, clientY: number): Point | undefined {
    const { left, bottom, width, height } = screenBoxOf(area);
    const { min, max } = this.#host;
    const stopAt = (share: number): number =>
      this.#scale.snap(min + clamp(share, 0, 1) * (max - min));
    if (!width || !height) return undefined;
    return { x: stopAt((clientX - left) / width), y: stopAt((bottom - clientY) / height) };
  }

  readonly #stepOnKey = (event: KeyboardEvent): void => {
    const host = this.#host;
    const move = MOVES[plainKey(event)];
    if (!move || host.inactive) return;
    const [axis, way, reach] = move;
    asDefaultAction(event, () => {
      event.preventDefault();
      const scale = this.#scale;
      const page = Math.max(1, Math.round(scale.steps / 10));
      const counts = { step: event.shiftKey ? page : 1, page, end: Math.ceil(scale.steps) + 1 };
      const { value } = host;
      host.commit({ ...value, [axis]: scale.move(value[axis], way * counts[reach]) });
    });
  };
}

export const createView = (host: NumberHost<ShaoXy>): View => new XyView(host);
