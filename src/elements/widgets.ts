// Registers every widget.
import './basic-widgets.js';
import './boolean/valid.js';
import './layout/accordion.js';
import './layout/tabs.js';
import './numeric/fls.js';
import './numeric/fp.js';
import './numeric/ip.js';
import './numeric/play.js';
import './picker/date.js';
import './picker/file.js';
import './selection/sel.js';
import './selection/selslider.js';
import './selection/sm.js';
import './text/html.js';
import './text/markdown.js';
import './text/textarea.js';
