// The scanner's tokens, and what it remembers between them.

#ifndef SMALLTALK_STATE_H
#define SMALLTALK_STATE_H

#include "tree_sitter/parser.h"

// In the order of `externals` in grammar.js.
typedef enum {
  IDENTIFIER, KEYWORD, BARE_WORD, PERIOD, SEMICOLON, CARET, ASSIGN, COLON, BAR, LESS, GREATER,
  HEADER_ARROWS, COMMA,

  OPEN_PARENTHESIS, CLOSE_PARENTHESIS, OPEN_BRACKET, CLOSE_BRACKET, OPEN_BRACE, CLOSE_BRACE,
  OPEN_ARRAY, OPEN_BYTES,
  NUMBER, CHARACTER, STRING, SYMBOL, BINARY_SELECTOR, COMMENT,
  STON_STRING, STON_SYMBOL, STON_ATOM,
  METHOD_METADATA, BYTES,
  BANG, METHODS_BANG, TEXT_BANG, CHUNK_TEXT,
  METHOD_OPEN,

  DEFINITION_START, CLASS_START, METHOD_START, SCRIPT_START,
  CHUNK_METHOD_START, BODY_START, END, SUSPECT, LOOKED_AHEAD,

  MISSING_EXPRESSION, MISSING_NAME, MISSING_SELECTOR, MISSING_PERIOD,
  MISSING_PARENTHESIS, MISSING_BRACKET, MISSING_BRACE, MISSING_BAR, MISSING_ANGLE,
  MISSING_METHOD_OPEN, MISSING_SEPARATOR,
  UNCLOSED_STRING, UNCLOSED_COMMENT, UNEXPECTED,

  // Also stands for "no token", since no rule accepts it.
  RECOVERING,
} Token;

// The first Tonel definition, method header or chunk decides, and nothing later changes it.
typedef enum { UNDECIDED, LISTING, TONEL, FILE_OUT, FRAGMENT } Form;

// A text that starts with one of these noncharacters is a FRAGMENT, in which nothing starts a
// definition: one method without its class, or statements only.
enum { LONE_METHOD_MARK = 0x10FFFE, STATEMENTS_MARK = 0x10FFFF };

typedef enum {
  BETWEEN_DEFINITIONS,
  IN_SCRIPT,
  IN_CLASS_DEFINITION,
  IN_STON,
  // The places from here on are inside a method.
  IN_PATTERN,
  IN_BRACKETED_BODY,
  IN_INDENTED_BODY,
  // A body without brackets that is written in column 0.
  IN_FLUSH_BODY,
  IN_CHUNK_BODY,
} Place;

// Equal between any two methods of a file, so that an edit reuses all the others.
typedef struct {
  uint32_t open_parentheses, open_brackets, open_braces;
  uint8_t form, place;
  // Whether the current method may hold an error.
  bool suspect;
  // Whether the `{` that comes next is known to start no metadata.
  bool brace_is_code;
} State;

// One call of the scanner.
typedef struct {
  TSLexer *lexer;
  State *state;
  const bool *valid;
  // Of the white space before the next token.
  uint32_t line_breaks;
  bool in_column_zero;
} Scan;

static inline bool in_method(const State *state) { return state->place >= IN_PATTERN; }

static inline void decide(State *state, Form form) {
  if (state->form == UNDECIDED) state->form = form;
}

static inline bool has_headers(const State *state) { return state->form <= TONEL; }

static inline uint32_t nesting(const State *state) {
  return state->open_parentheses + state->open_brackets + state->open_braces;
}

static inline void suspect(Scan *scan) { scan->state->suspect |= in_method(scan->state); }

static inline int32_t peek(const Scan *scan) { return scan->lexer->lookahead; }

static inline bool at_end(const Scan *scan) {
  return peek(scan) == 0 && scan->lexer->eof(scan->lexer);
}

static inline void advance(Scan *scan) { scan->lexer->advance(scan->lexer, false); }

static inline bool eat(Scan *scan, int32_t character) {
  if (peek(scan) != character) return false;
  advance(scan);
  return true;
}

// Takes what has been read into the token. What is read after the last mark is only looked at.
static inline void mark(Scan *scan) { scan->lexer->mark_end(scan->lexer); }

#endif
