# The grammar of one word and of one literal. List form is a literal whose strings are words, and
# outline form is one word a line. Lists recurse on the left, which Earley parsers do in linear time.

@preprocessor esmodule

@{%
import { append, dict, empty, entry, second, tupleOf, valueOf } from './actions.js';
import { literalLexer } from './tokens.js';
%}

@lexer literalLexer

word -> %mode:? %text parameters:?

parameters -> firstParameter
  | parameters nextParameter           {% append %}
firstParameter -> %firstKey %text
nextParameter -> %nextKey %text

# A token that opens a bracket is read before the rules inside it are tried, which keeps the
# number of rules predicted at each item small.
literal -> %scalar                     {% valueOf %}
  | "[" list                           {% second %}
  | "(" tuple                          {% second %}
  | "{" dict                           {% dict %}

list -> "]"                            {% empty %}
  | items "]"                          {% id %}
  | items "," "]"                      {% id %}

tuple -> ")"                           {% tupleOf %}
  | items ")"                          {% tupleOf %}
  | items "," ")"                      {% tupleOf %}

dict -> "}"                            {% empty %}
  | entries "}"                        {% id %}
  | entries "," "}"                    {% id %}

items -> literal
  | items "," literal                  {% append %}

entries -> entry
  | entries "," entry                  {% append %}
entry -> %scalar ":" literal           {% entry %}
