// Registers every widget.
import './basic-widgets.js';
import './layout/accordion.js';
import './layout/tabs.js';
import './numeric/fls.js';
import './numeric/play.js';
import './picker/date.js';
import './picker/file.js';
import './text/html.js';
import './text/markdown.js';
