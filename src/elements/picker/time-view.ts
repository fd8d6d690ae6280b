import type { Hosting, View } from '../base/lazy-view.js';
import { TemporalField } from './temporal-field.js';
import { temporalStyles } from './temporal-styles.js';
import type { ShaoTime } from './time.js';

export const styles = [temporalStyles];

export function createView(host: Hosting<ShaoTime>): View {
  const field = new TemporalField(host, {
    type: 'time',
    noun: 'time',
    text: () => host.value ?? '',
  });
  let showsSeconds = false;
  return {
    render() {
      const { min, max, step, value } = host;
      // Seconds that are stepped through zero must stay under the caret.
      const isEdited = !!host.shadowRoot!.activeElement;
      showsSeconds = value?.length === 'HH:MM:SS'.length || (showsSeconds && isEdited);
      return field.render({
        min,
        max,
        step: showsSeconds && step % 60 === 0 ? 1 : Math.ceil(step),
      });
    },
    discardDraft: () => field.discardDraft(),
  };
}
