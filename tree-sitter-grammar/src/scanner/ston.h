// The tokens of Tonel's metadata, which is STON.

#ifndef SMALLTALK_STON_H
#define SMALLTALK_STON_H

#include "openings.h"
#include "repair.h"

static inline bool is_ston_word_character(int32_t c) {
  return is_word_character(c) || c == '-' || c == '.' || c == '/';
}

// STON writes line breaks as escapes, so a string that reaches the end of its line is unclosed.
static bool finish_ston_string(Scan *scan, int32_t quote) {
  while (!is_line_break(peek(scan)) && !at_end(scan)) {
    if (eat(scan, quote)) return true;
    if (eat(scan, '\\') && (is_line_break(peek(scan)) || at_end(scan))) break;
    advance(scan);
  }
  return false;
}

// After the first key. Unclosed metadata ends before the next line that is not indented.
static void finish_metadata(Scan *scan) {
  for (uint32_t open_braces = 1; open_braces > 0 && !at_end(scan);) {
    int32_t c = peek(scan);
    if (is_line_break(c)) {
      mark(scan);
      while (is_line_break(peek(scan))) advance(scan);
      if (!is_blank(peek(scan)) && peek(scan) != '}') return;
      continue;
    }
    advance(scan);
    if (c == '\'') finish_ston_string(scan, c);
    if (c == '{') open_braces++;
    if (c == '}') open_braces--;
  }
  mark(scan);
}

static bool scan_ston_value(Scan *scan, Token kind, int32_t first) {
  if (!scan->valid[kind] && scan->valid[MISSING_SEPARATOR]) return emit(scan, MISSING_SEPARATOR);
  if (kind == STON_SYMBOL && eat(scan, '\'')) first = '\'';
  bool is_closed = true;
  if (first == '\'' || first == '"') is_closed = finish_ston_string(scan, first);
  else while (is_ston_word_character(peek(scan))) advance(scan);
  return emit_marked(scan, is_closed && scan->valid[kind] ? kind : UNEXPECTED);
}

static bool scan_ston(Scan *scan) {
  // The word before a definition's map is lexed by the grammar.
  if (scan->valid[IDENTIFIER]) return false;
  int32_t c = peek(scan);
  bool leaves_map = scan->in_column_zero && (c == '{' || may_start_class_name(c));
  if (at_end(scan) || leaves_map) return close_innermost(scan);

  advance(scan);
  Token next;
  switch (c) {
    case '#': return scan_ston_value(scan, STON_SYMBOL, c);
    case '\'': case '"': return scan_ston_value(scan, STON_STRING, c);
    case ':': next = COLON; break;
    case ',': next = COMMA; break;
    case '[': next = OPEN_BRACKET; break;
    case ']': next = CLOSE_BRACKET; break;
    case '{': next = OPEN_BRACE; break;
    case '}': next = CLOSE_BRACE; break;
    default:
      if (is_ston_word_character(c)) return scan_ston_value(scan, STON_ATOM, c);
      return emit_marked(scan, UNEXPECTED);
  }
  if (scan->valid[next]) return next == COLON || next == COMMA ? false : emit_marked(scan, next);
  bool closes = (next == CLOSE_BRACKET || next == CLOSE_BRACE) && is_open(scan->state, next);
  if (closes) return close_innermost(scan);
  if (next == COMMA && scan->valid[MISSING_EXPRESSION]) return emit(scan, MISSING_EXPRESSION);
  if (next != COLON && scan->valid[MISSING_SEPARATOR]) return emit(scan, MISSING_SEPARATOR);
  return emit_marked(scan, UNEXPECTED);
}

#endif
