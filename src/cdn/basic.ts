// The dashboard and the common widgets. It loads the rest of shaolin.js when the page needs it.
import '../elements/basic-widgets.js';
import { define } from '../elements/base/element.js';
import { ShaoDashboard } from '../elements/dashboard/dashboard.js';
import { dashboardHooks, needsAll } from '../elements/dashboard/hooks.js';
import { stateHooks } from '../elements/dashboard/state-port.js';
import { allWords } from '../shaoscript/words.js';
import { loadOnFirstUse } from './first-use.js';

const OPTIONAL_TAGS = ['shao-params', 'shao-kernel', 'shao-state-manager', 'shao-template'];

const TAGS = [...allWords().map(({ tag }) => tag), ...OPTIONAL_TAGS];

// One promise, so that all that waits for it is done together, before anything runs.
let rest: Promise<unknown> | undefined;
const loadAll = (): Promise<unknown> => (rest ??= import('./module.js'));

const hasLinks = ({ members: { all, mirrors } }: ShaoDashboard): boolean =>
  !!mirrors.length || all.some(({ linkedNames: { link, dlink } }) => link || dlink);

let loading: Promise<unknown> | undefined;

dashboardHooks.loadAll = loadAll;
// It hears of every change to the components, so it watches for links too.
stateHooks.standIn = (dashboard) => {
  const later = (use: () => void): void => {
    // The run that waits for this asks again, and must not find it a second time.
    loading = loadAll()
      .then(use, (error) => dashboard.fail(error))
      .then(() => (loading = undefined));
  };
  return {
    loading,
    watchers: new Set(),
    get manager() {
      return needsAll();
    },
    read: needsAll,
    apply: needsAll,
    load: (url) => later(() => dashboard.stateController.load(url)),
    refresh() {
      const lacksTag = dashboard.querySelector(`:is(${TAGS}):not(:defined)`);
      if (dashboard.persist || lacksTag || hasLinks(dashboard))
        later(() => dashboard.restructure());
    },
    valueChanged(member) {
      // A link that is made late would copy over this value.
      const { value } = member;
      if (loading && hasLinks(dashboard)) later(() => dashboard.members && member.assign(value));
    },
    forget() {},
  };
};

define('shao-dashboard', ShaoDashboard);
loadOnFirstUse(TAGS, loadAll);
