// What a literal script gives. Each line after `@ts-expect-error` must fail.
import { dashboard, shaoscript, type ShaoDashboard } from 'shaolin-elements';
import { exactly, loose, type Tag } from './support.js';

dashboard('@(1,60)$d=Days', { func: ({ days }) => exactly<number>()(days) });
// @ts-expect-error -- a typo
dashboard('@(1,60)$d=Days', { func: ({ dayz }) => dayz });
// @ts-expect-error -- a name is in lower case
dashboard('@fs$d=maxTime', { func: ({ maxTime }) => maxTime });
// @ts-expect-error -- a passive component is no argument
dashboard('@fs$d=a\nfs$d=b&m=passive', { func: ({ b }) => b });
// @ts-expect-error -- nor is a button
dashboard('@fs$d=a\n@btn$d=Go', { func: ({ go }) => go });
// @ts-expect-error -- the annotation contradicts the script
dashboard('@fs$d=a', { func: ({ a }: { a: string }) => a });
// @ts-expect-error -- no such option
dashboard('@fs$d=a', { debouce: 300 });

const weather = dashboard(
  `
  #Weather
  // The reader's choices.
  r$N=controls
    @(1,60,1,30)$d=Days
    @dd$d=Driver's speed (m/s)&o=['slow','fast']
    /sm$N=Hours&d=When&o=[('Dawn', 6), ('Noon', 12)]
  (0,100,1,(20,80))$d=Wind speed
  (True,'At night')
  date$d=From
  @btn$d=Go
  fp$N=done
  output$N=chart
`,
  {
    func: (kwargs) =>
      exactly<{
        days: number;
        "driver's_speed_(m/s)": 'slow' | 'fast';
        Hours: (6 | 12)[];
        wind_speed: [number, number];
        at_night: boolean;
        from: Date | null;
      }>()(kwargs),
  },
);

exactly<number>()(weather.kwargs.days);
exactly<boolean>()(weather.value.at_night);
exactly<number | undefined>()(weather.interactiveKwargs.days);
// @ts-expect-error -- nothing is known of another name
weather.kwargs.dayz.toFixed();
exactly<Tag<'is'>>()(weather.components.days);
exactly<Tag<'row'>>()(weather.components.controls);
exactly<Tag<'fp'>>()(weather.components.done);
loose(weather.components.other);
// @ts-expect-error -- a slider has no options
weather.components.days.options = [];
// @ts-expect-error -- nor a word as its value
weather.components.days.value = 'many';

weather.func = ({ days }, { changed }) => [exactly<number>()(days), changed.includes('go')];
weather.observe((change) => {
  if (change.name === 'from') exactly<Date | null>()(change.old);
  if (change.name === 'go') exactly<number>()(change.value);
});
// @ts-expect-error -- a typo
weather.observe(({ name }) => name === 'dayz');
dashboard('@fs$d=a\n@txt$d=b').observe(({ name, value }) =>
  name === 'a' ? exactly<number>()(value) : exactly<string>()(value),
);
dashboard('@fs$d=a').observe(({ value }) => exactly<number>()(value));

weather.addEventListener('shao-change', ({ detail }) => {
  if (detail.name === 'done') exactly<number>()(detail.value);
});
weather.addEventListener('shao-error', ({ detail }) => exactly<string>()(detail.message));
weather.addEventListener('click', (event) => exactly<number>()(event.clientX));
weather.components.days.addEventListener('shao-change', ({ detail }) =>
  exactly<number>()(detail.value),
);
shaoscript("togs$o=['a','b']").addEventListener('shao-change', ({ detail }) =>
  exactly<'a' | 'b'>()(detail.old),
);
weather.components.controls.addEventListener('shao-change', ({ detail }) => loose(detail.value));
document.addEventListener('shao-change', ({ detail }) => exactly<string>()(detail.name));
window.addEventListener('shao-output', ({ detail }) => detail.value);
document.body.addEventListener('shao-status', ({ detail }) => detail.status === 'idle');
// @ts-expect-error -- no such detail
document.addEventListener('shao-error', ({ detail }) => detail.text);

exactly<Tag<'fs'>>()(shaoscript('fs$d=a'));
exactly<Tag<'col'>>()(shaoscript('fs$d=a\ntog$d=b'));
exactly<Tag<'row'>>()(shaoscript('r\n  fs$d=a\n  tog$d=b'));
exactly<Tag<'col'>>()(shaoscript('r\n  fs$d=a\ntog$d=b'));
// @ts-expect-error -- another class
export const wrong: Tag<'text'> = shaoscript('fs$d=a');

interface Loan {
  rate: number;
  kind: 'fixed' | 'floating';
}
declare const text: string;
const loan = dashboard<Loan>(text, { func: (kwargs) => exactly<Loan>()(kwargs) });
exactly<Loan>()(loan.kwargs);
loan.kwargs = { ...loan.kwargs, rate: 2 };
// @ts-expect-error -- a stated type holds for what is set too
loan.kwargs = { rate: 'high' };
loan.observe((change) => change.name === 'kind' && exactly<Loan['kind']>()(change.value));
// @ts-expect-error -- a stated type has no other names
loan.observe(({ name }) => name === 'rat');
// @ts-expect-error -- in its function neither
loan.func = ({ rat }) => rat;
export const stated: ShaoDashboard<Loan> = loan;

// What types cannot read stays loose.
declare const max: number;
dashboard(text, { func: (kwargs) => loose(kwargs) });
dashboard(`@(0,${max})$d=a`, { func: (kwargs) => loose(kwargs) });
dashboard(max ? '@fs$d=a' : '@fs$d=b', { func: (kwargs) => loose(kwargs) });
dashboard("['c', ['@fs$d=a']]", { func: (kwargs) => loose(kwargs) });
dashboard(['c', ['@fs$d=a']], { func: (kwargs) => loose(kwargs) });
dashboard("@txt$val='a=1&b=2'&d=Query", { func: (kwargs) => loose(kwargs) });
dashboard('#Only a title', { func: (kwargs) => loose(kwargs) });
dashboard('@stars$d=Rating\n@fs\n@dd$d=Later', {
  func: ({ rating, fs_1, later }) => [loose(rating), loose(fs_1), loose(later)],
});
loose(shaoscript(text));
loose(shaoscript("['fs']"));
loose(shaoscript('stars'));
exactly<ShaoDashboard>()(dashboard(text));

// A guarded keyword may be a user's word, with any value, and active.
dashboard('xy_pad$d=Mine\nvalue_graph$d=Level\nfolder_box$d=More\n  fs$d=Size', {
  func: ({ mine, level, size }) => [loose(mine), loose(level), exactly<number>()(size)],
});
loose(shaoscript('@number_vector'));
loose(shaoscript('folder_box\n  fs'));
declare const pad: Tag<'xy'>;
pad.value = [0, 1];
exactly<{ x: number; y: number }>()(pad.value);

dashboard("combo_box$d=Crops&o=['oats','rye']&multiple=True\ndate_range$d=Days", {
  func: ({ crops, days }) => [loose(crops), loose(days)],
});
declare const period: Tag<'date-range'>;
period.value = ['2024-03-05', null];
exactly<[from: Date | null, to: Date | null]>()(period.value);
// @ts-expect-error An end is a day or null.
period.value = [1, 2];
declare const launch: Tag<'datetime'>;
launch.value = '2024-03-05T14:30';
exactly<Date | null>()(launch.value);
declare const alarm: Tag<'time'>;
exactly<string | null>()(alarm.value);
declare const scheme: Tag<'colormap'>;
exactly<string>()(scheme.value);
