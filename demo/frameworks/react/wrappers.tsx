import { mount } from './mount.tsx';
import { App } from './WrappedApp.tsx';

mount(<App />);
