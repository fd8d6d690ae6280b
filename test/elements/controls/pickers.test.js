import { expect } from 'chai';
import { messageOf, show, sweeps } from './support.js';

describe('controls with a picker that a word asks for', () => {
  it('writes one end of a range in place, with its time of day', async () => {
    const [from, to] = [new Date(2024, 2, 5, 8), new Date(2024, 3, 5, 18)];
    const days = [from, to];
    const { components } = await show({ days }, { days: 'date_range' });
    components.days.value = ['2024-03-05', '2024-04-09'];
    expect([days[0] === from, days[1]]).to.eql([true, new Date(2024, 3, 9, 18)]);
  });

  it('follows a moment that changes in place, and writes a moment, a time and a scheme', async () => {
    const object = { at: new Date(5000), alarm: null, map: 'magma' };
    const { components } = await show(object, {
      at: 'date_time',
      alarm: 'time_picker',
      map: 'color_map',
    });
    object.at.setTime(9000);
    await sweeps();
    expect([+components.at.value, messageOf(components.alarm)]).to.eql([9000, '']);
    components.at.value = new Date(1);
    components.alarm.value = '7:15';
    components.map.value = 'turbo_r';
    expect(object).to.eql({ at: new Date(1), alarm: '07:15', map: 'turbo_r' });
  });

  it('gives a combo box a list to change in place, or null as no choice', async () => {
    const [crops, options] = [
      ['rye', 'teff'],
      ['oats', 'rye'],
    ];
    const { components } = await show(
      { crops, main: null },
      {
        crops: { widget: 'combo_box', options, multiple: true },
        main: { widget: 'combo_box$ph=Any', options },
      },
    );
    expect([components.crops.value, components.main.options]).to.eql([crops, options]);
    components.crops.value = ['oats'];
    expect(crops).to.eql(['oats']);
  });
});
