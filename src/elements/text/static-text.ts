import { css, html, type CSSResultGroup } from 'lit';
import { asMode, type Kind, type Mode } from '../base/member.js';
import { prop } from '../base/element.js';
import { hostStyles } from '../base/theme.js';
import { TextWidget } from './text-widget.js';

const styles = css`
  [part='target'] {
    margin: 0;
  }
  h1,
  h2,
  h3 {
    font-weight: 600;
    line-height: 1.25;
  }
  h1 {
    font-size: 1.5em;
  }
  h2 {
    font-size: 1.2em;
  }
  h3 {
    font-size: 1em;
  }
`;

/** The base of widgets that only show text. */
export abstract class StaticText extends TextWidget {
  static override styles: CSSResultGroup = [hostStyles, styles];

  /** How its dashboard treats it. */
  @prop(asMode, 'passive') override mode!: Mode;

  /** @internal */
  override get kind(): Kind {
    return 'static';
  }

  protected get content(): unknown {
    return this.value || html`<slot>${this.description}</slot>`;
  }
}
