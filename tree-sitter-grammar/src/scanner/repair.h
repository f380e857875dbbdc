// Hands a token to the parser, and chooses what to supply where the next one cannot follow.

#ifndef SMALLTALK_REPAIR_H
#define SMALLTALK_REPAIR_H

#include "state.h"

// Below the limit on nesting in src/syntax/limits.rs, which is checked in suspect methods only.
enum { PLAIN_NESTING = 100 };
// Just above that limit. Deeper openers are skipped, since closing each looks at the same text again.
enum { DEEPEST_NESTING = 1001 };

static inline bool is_opener(Token token) {
  return token == OPEN_PARENTHESIS || token == OPEN_BRACKET || token == OPEN_BRACE ||
         token == OPEN_ARRAY || token == OPEN_BYTES;
}

// Keeps the state in step with the token.
static bool emit(Scan *scan, Token token) {
  State *state = scan->state;
  if (nesting(state) == DEEPEST_NESTING && is_opener(token)) token = UNEXPECTED;
  if (token >= MISSING_EXPRESSION || nesting(state) > PLAIN_NESTING) suspect(scan);
  switch (token) {
    case OPEN_PARENTHESIS: case OPEN_ARRAY: state->open_parentheses++; break;
    case OPEN_BRACKET: case OPEN_BYTES: state->open_brackets++; break;
    case OPEN_BRACE: state->open_braces++; break;
    case CLOSE_PARENTHESIS: case MISSING_PARENTHESIS: state->open_parentheses--; break;
    case CLOSE_BRACKET: case MISSING_BRACKET:
      if (state->open_brackets > 0) state->open_brackets--;
      else state->place = BETWEEN_DEFINITIONS;
      break;
    case CLOSE_BRACE: case MISSING_BRACE:
      state->open_braces--;
      if (state->place == IN_STON && state->open_braces == 0) state->place = BETWEEN_DEFINITIONS;
      break;
    case DEFINITION_START: decide(state, TONEL); state->place = IN_STON; break;
    case METHOD_METADATA: state->place = BETWEEN_DEFINITIONS; break;
    case CLASS_START: state->place = IN_CLASS_DEFINITION; break;
    case SCRIPT_START: state->place = IN_SCRIPT; break;
    case METHOD_START: case CHUNK_METHOD_START: decide(state, LISTING); state->place = IN_PATTERN; break;
    case METHOD_OPEN: case MISSING_METHOD_OPEN: state->place = IN_BRACKETED_BODY; break;
    case MISSING_PERIOD:
      if (state->place == IN_CLASS_DEFINITION && nesting(state) == 0) state->place = IN_SCRIPT;
      break;
    case END: state->place = BETWEEN_DEFINITIONS; break;
    case SUSPECT: state->suspect = false; break;
    case BANG: case METHODS_BANG: case TEXT_BANG: decide(state, FILE_OUT); state->place = BETWEEN_DEFINITIONS; break;
    default: break;
  }
  scan->lexer->result_symbol = (TSSymbol)token;
  return true;
}

static inline bool emit_marked(Scan *scan, Token token) {
  mark(scan);
  return emit(scan, token);
}

// Emits the first valid token of a list that ends with RECOVERING.
static bool emit_first_valid(Scan *scan, const Token *tokens) {
  for (; *tokens != RECOVERING; tokens++) {
    if (scan->valid[*tokens]) return emit(scan, *tokens);
  }
  return false;
}

// Takes one step towards the end of the innermost open construct.
static bool close_innermost(Scan *scan) {
  static const Token steps[] = {
    MISSING_PARENTHESIS, MISSING_BRACKET, MISSING_BRACE, MISSING_BAR, MISSING_ANGLE, END,
    MISSING_NAME, MISSING_SELECTOR, MISSING_SEPARATOR, MISSING_EXPRESSION, RECOVERING,
  };
  return emit_first_valid(scan, steps);
}

// Takes one step towards a place where a statement may start.
static bool end_statement(Scan *scan) {
  static const Token steps[] = {
    MISSING_PERIOD, MISSING_PARENTHESIS, MISSING_BAR, MISSING_ANGLE,
    MISSING_NAME, MISSING_SELECTOR, MISSING_EXPRESSION, RECOVERING,
  };
  return emit_first_valid(scan, steps);
}

static bool is_open(const State *state, Token closer) {
  switch (closer) {
    case CLOSE_PARENTHESIS: return state->open_parentheses > 0;
    case CLOSE_BRACE: return state->open_braces > 0;
    default: return state->open_brackets > 0 || state->place == IN_BRACKETED_BODY;
  }
}

// Supplies something that lets the parser get nearer to accepting `next`, if anything does.
static bool supply_before(Scan *scan, Token next) {
  static const Token operands[] = {MISSING_NAME, MISSING_SELECTOR, MISSING_EXPRESSION, RECOVERING};
  switch (next) {
    case CLOSE_PARENTHESIS: case CLOSE_BRACKET: case CLOSE_BRACE:
      return is_open(scan->state, next) && close_innermost(scan);
    case KEYWORD: case BINARY_SELECTOR:
      return emit_first_valid(scan, operands) || end_statement(scan);
    case SEMICOLON:
      return emit_first_valid(scan, operands);
    case ASSIGN: case COLON: case UNEXPECTED:
      return false;
    default:
      return end_statement(scan);
  }
}

#endif
