import { css, type CSSResultGroup } from 'lit';
import { asText } from '../../core/readers.js';
import { asMode, type Kind, type Mode } from '../base/component.js';
import { prop } from '../base/element.js';
import { html } from '../base/templates.js';
import { hostStyles } from '../base/theme.js';
import { ShaoWidget } from '../base/widget.js';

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
export abstract class StaticText extends ShaoWidget<string> {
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

  protected override isValue(input: unknown): boolean {
    return input !== undefined && input !== null;
  }

  protected override constrain(input: unknown): string {
    return asText(input);
  }

  protected override fallback(): string {
    return '';
  }
}
