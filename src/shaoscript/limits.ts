export const MAX_CHARACTERS = 4_000_000;
export const MAX_DEPTH = 100;
export const MAX_COMPONENTS = 50_000;

// List form takes two brackets a level, and its deepest child may be a literal.
export const MAX_LIST_BRACKETS = 3 * MAX_DEPTH;

export const TOO_LONG = 'The script is past the limit of 4 million characters. Split it up.';
export const TOO_DEEP = 'The script is past the limit of 100 levels of nesting. Flatten it.';
export const TOO_MANY = 'The script is past the limit of 50,000 components. Split it up.';
