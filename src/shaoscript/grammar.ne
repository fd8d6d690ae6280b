# The grammar of one word, over the tokens of `tokenizeWord`. Outline form is one word a line, and
# list form is a literal whose strings are words. Literals are read by src/core/literal/parser.ts.

@preprocessor esmodule

@{%
import { append, tokenRelay } from './grammar-support.js';
%}

@lexer tokenRelay

word -> %mode:? %text parameters:?

# The list recurses on the left, which an Earley parser does in linear time.
parameters -> firstParameter
  | parameters nextParameter           {% append %}
firstParameter -> %firstKey %text
nextParameter -> %nextKey %text
