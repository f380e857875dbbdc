// The tokens of statements and patterns.

#ifndef SMALLTALK_CODE_H
#define SMALLTALK_CODE_H

#include "literals.h"
#include "repair.h"

// Ends the statement, class definition or method, and whatever is still open inside it.
static bool end_definition(Scan *scan) {
  if (scan->valid[BODY_START]) {
    if (scan->state->form == TONEL) return emit(scan, MISSING_METHOD_OPEN);
    scan->state->place = has_headers(scan->state) ? IN_INDENTED_BODY : IN_CHUNK_BODY;
    return emit(scan, BODY_START);
  }
  return close_innermost(scan);
}

// After a whole pattern, before a token that starts with `first` and is no method's bracket.
static bool start_body(Scan *scan, int32_t first) {
  end_definition(scan);
  // Directly below its header, only a capitalised name is as likely to start a statement.
  bool continues = first == '^' || (scan->line_breaks == 1 && !may_start_class_name(first));
  if (scan->state->place == IN_INDENTED_BODY && scan->in_column_zero && continues) {
    scan->state->place = IN_FLUSH_BODY;
  }
  return true;
}

// Whether a line in column 0 that opens no definition still ends the current one.
static bool layout_ends_definition(const Scan *scan, int32_t first) {
  const State *state = scan->state;
  if (!scan->in_column_zero || nesting(state) > 0 || is_false_space(first)) return false;
  if (state->place == IN_PATTERN) return scan->valid[MISSING_SELECTOR] && has_headers(state);
  if (state->place == IN_FLUSH_BODY) return scan->line_breaks > 1 && first != '^';
  return state->place == IN_INDENTED_BODY || state->place == IN_CLASS_DEFINITION;
}

// `kind` has been seen to come next and is not valid.
static bool repair(Scan *scan, Token kind, int32_t first) {
  if (kind != UNEXPECTED && scan->valid[BODY_START]) return start_body(scan, first);
  if (supply_before(scan, kind)) return true;
  if (first == '\'') finish_quoted(scan, first);
  else mark(scan);
  return emit(scan, UNEXPECTED);
}

// Whether a definition that starts in column 0 ends what comes before it.
static bool interrupts(const State *state, Token opening) {
  if (opening == IDENTIFIER || !has_headers(state)) return false;
  if (opening != CLASS_START) return true;
  return state->place != IN_BRACKETED_BODY && (in_method(state) || nesting(state) == 0);
}

static bool scan_word(Scan *scan) {
  const bool *valid = scan->valid;
  bool starts_line = scan->line_breaks > 0;
  if (!starts_line && (valid[BARE_WORD] || (valid[IDENTIFIER] && valid[KEYWORD]))) return false;

  int32_t first = peek(scan);
  Word word = read_word(scan);
  if (scan->in_column_zero && !valid[METHOD_START] && may_start_class_name(first)) {
    if (interrupts(scan->state, opening_after(scan, &word))) return end_definition(scan);
  }
  if (valid[BARE_WORD]) return false;
  // The shortcut above takes `x:=` for a keyword, and a reparse must agree from any state.
  if (word.is_keyword || (word.is_assigned && !starts_line && valid[KEYWORD])) {
    // `[:a:b | ]` has two parameters.
    bool is_block_parameter = valid[MISSING_NAME] && scan->state->place != IN_PATTERN;
    return !valid[KEYWORD] && !is_block_parameter && repair(scan, KEYWORD, first);
  }
  if (!valid[IDENTIFIER]) return repair(scan, IDENTIFIER, first);
  if (starts_line && !valid[NUMBER]) {
    // A line that starts with an assignment continues no message and no temporaries.
    skip_blanks(scan);
    if (word.is_assigned || (eat(scan, ':') && peek(scan) == '=')) return end_statement(scan);
  }
  return false;
}

// In Tonel a `]` that more code follows is one too many, rather than the end of its method.
static bool closes_method_early(Scan *scan) {
  if (scan->state->form != TONEL || scan->state->open_brackets > 0 || scan->in_column_zero) return false;
  int32_t before = ']';
  for (; is_space(peek(scan)); advance(scan)) before = peek(scan);
  if (at_end(scan)) return false;
  return is_line_break(before) ? peek(scan) == ']' : !definition_follows(scan);
}

static bool opens_method(const Scan *scan) {
  if (!scan->valid[METHOD_OPEN] || !has_headers(scan->state)) return false;
  if (scan->state->form == TONEL || scan->line_breaks == 0) return true;
  return scan->in_column_zero && is_line_break(peek(scan));
}

// Classifies the token that starts with `first`, which has been read.
static Token classify(Scan *scan, int32_t first) {
  const bool *valid = scan->valid;
  switch (first) {
    case '.': return PERIOD;
    case ';': return SEMICOLON;
    case '^': return CARET;
    case ':': return eat(scan, '=') ? ASSIGN : COLON;
    case '(': return OPEN_PARENTHESIS;
    case ')': return CLOSE_PARENTHESIS;
    case '[': return opens_method(scan) ? METHOD_OPEN : OPEN_BRACKET;
    case ']': return CLOSE_BRACKET;
    case '{': return OPEN_BRACE;
    case '}': return CLOSE_BRACE;
    case '$': return CHARACTER;
    case '\'': case LEFT_SINGLE_QUOTE: case RIGHT_SINGLE_QUOTE: return STRING;
    case '#':
      while (eat(scan, '#')) {}
      return eat(scan, '(') ? OPEN_ARRAY : eat(scan, '[') ? OPEN_BYTES : SYMBOL;
    case '-': return valid[NUMBER] && is_digit(peek(scan)) ? NUMBER : BINARY_SELECTOR;
    case '|': return valid[BAR] ? BAR : BINARY_SELECTOR;
    case '<': return valid[LESS] ? LESS : BINARY_SELECTOR;
    case '>': return valid[GREATER] ? GREATER : BINARY_SELECTOR;
    default:
      if (is_digit(first)) return valid[BYTES] ? BYTES : NUMBER;
      return is_operator(first) ? BINARY_SELECTOR : UNEXPECTED;
  }
}

// Reads the rest of a valid token, or leaves it to the grammar's lexer.
static bool accept(Scan *scan, Token kind, int32_t first) {
  switch (kind) {
    case NUMBER: finish_number(scan, first); break;
    case BYTES: finish_bytes(scan, first); break;
    case CHARACTER: finish_character(scan); break;
    case BINARY_SELECTOR: finish_operator(scan); break;
    case SYMBOL: kind = finish_symbol(scan); break;
    case STRING:
      if (first != '\'') finish_curly_quoted(scan, RIGHT_SINGLE_QUOTE, '\'');
      else if (!finish_quoted(scan, first)) kind = UNCLOSED_STRING;
      break;
    case CLOSE_BRACKET:
      mark(scan);
      if (closes_method_early(scan)) kind = UNEXPECTED;
      break;
    default:
      if (kind < OPEN_PARENTHESIS) return false;
      mark(scan);
  }
  return emit(scan, scan->valid[kind] ? kind : UNEXPECTED);
}

// `first` has been read, and is no letter.
static bool scan_punctuation(Scan *scan, int32_t first) {
  Token kind = classify(scan, first);
  if (kind == PERIOD && scan->state->place == IN_CLASS_DEFINITION && nesting(scan->state) == 0) {
    return end_definition(scan);
  }
  if (scan->valid[kind]) return accept(scan, kind, first);
  if (!scan->valid[BARE_WORD]) return repair(scan, kind, first);
  // In a literal array, operators and punctuation are symbols.
  if (kind == BINARY_SELECTOR) finish_operator(scan);
  else mark(scan);
  return emit(scan, SYMBOL);
}

static bool scan_comment(Scan *scan) {
  if (eat(scan, '"')) return emit(scan, finish_quoted(scan, '"') ? COMMENT : UNCLOSED_COMMENT);
  advance(scan);
  finish_curly_quoted(scan, RIGHT_DOUBLE_QUOTE, '"');
  return emit(scan, COMMENT);
}

#endif
