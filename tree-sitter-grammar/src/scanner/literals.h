// Reads the rest of a literal, operator or comment whose first character has been read.

#ifndef SMALLTALK_LITERALS_H
#define SMALLTALK_LITERALS_H

#include "openings.h"

// A number with more digits, or with an exponent or scale, may be over a limit.
enum { PLAIN_NUMBER_DIGITS = 100 };

// In a file-out `!!` stands for `!`, and a single one ends the chunk wherever it stands.
static inline bool eat_in_chunk(Scan *scan) {
  if (scan->state->form == FILE_OUT && eat(scan, '!')) return eat(scan, '!');
  advance(scan);
  return true;
}

static void finish_operator(Scan *scan) {
  do mark(scan);
  while (is_operator(peek(scan)) && eat_in_chunk(scan));
}

// Answers the value of the digits, or some large number.
static uint32_t read_digits(Scan *scan, uint32_t radix, uint32_t value) {
  for (uint32_t count = 0;; count++) {
    if (count == PLAIN_NUMBER_DIGITS) suspect(scan);
    if (digit_value(peek(scan)) >= radix) {
      mark(scan);
      if (!eat(scan, '_') || digit_value(peek(scan)) >= radix) return value;
    }
    uint32_t digit = digit_value(peek(scan));
    if (value < 1000000) value = value * radix + digit;
    advance(scan);
  }
}

static void finish_number(Scan *scan, int32_t first) {
  uint32_t radix = 10;
  uint32_t value = read_digits(scan, radix, is_digit(first) ? digit_value(first) : 0);
  if (eat(scan, 'r')) {
    radix = value;
    eat(scan, '-');
    if (!within((int32_t)radix, 2, 36) || digit_value(peek(scan)) >= radix) {
      suspect(scan);
      while (is_word_character(peek(scan))) advance(scan);
      mark(scan);
      return;
    }
    read_digits(scan, radix, 0);
  }
  if (eat(scan, '.')) {
    if (digit_value(peek(scan)) >= radix) return;
    read_digits(scan, radix, 0);
  }
  if (eat(scan, 'e') || eat(scan, 'd') || eat(scan, 'q')) {
    eat(scan, '-');
    if (!is_digit(peek(scan))) return;
    suspect(scan);
    read_digits(scan, 10, 0);
  } else if (eat(scan, 's') && !is_letter(peek(scan))) {
    suspect(scan);
    read_digits(scan, 10, 0);
  }
}

// The numbers on one line of a byte array. Any but a plain decimal byte is left to be checked.
static void finish_bytes(Scan *scan, int32_t first) {
  for (;;) {
    uint32_t value = digit_value(first);
    for (; value <= 255 && is_digit(peek(scan)); advance(scan)) value = value * 10 + digit_value(peek(scan));
    if (value > 255 || is_word_character(peek(scan))) suspect(scan);
    while (is_word_character(peek(scan))) advance(scan);
    mark(scan);
    skip_blanks(scan);
    if (!is_digit(first = peek(scan))) return;
    advance(scan);
  }
}

// What a string or comment has run over. Texts that hold source code exist, but more often the
// closing quote is not typed yet, and the next quote opens a text in a later method.
typedef struct {
  bool definition;
  // A `]` in column 0 and then metadata, as between two methods of Tonel.
  bool method_end;
  bool in_metadata;
} Passed;

// After a quote that follows `before`.
static bool quote_looks_opening(const Scan *scan, int32_t quote, int32_t before, Passed passed) {
  if (!passed.definition) return false;
  if (passed.in_metadata) return true;
  int32_t after = peek(scan);
  // No method's comment is expected to hold Tonel, unless it ends as such a text would.
  if (quote == '"' && passed.method_end && in_method(scan->state)) {
    return before != ']' && !(is_line_break(before) && is_line_break(after));
  }
  bool may_follow_text = is_space(after) || at_end(scan) || after == '.' || after == ',' ||
                         after == ';' || after == ')' || after == ']' || after == '}';
  return !may_follow_text && (is_space(before) || is_operator(before) || before == '(' ||
                              before == '#' || before == '^' || before == ':');
}

// Answers whether the text is closed. One that is not ends with its first line.
static bool finish_quoted(Scan *scan, int32_t quote) {
  Passed passed = {0};
  bool in_first_line = true;
  for (int32_t c, before = quote, line_start = 0;; before = c) {
    c = peek(scan);
    if (c == quote) {
      advance(scan);
      if (eat(scan, quote)) continue;
      if (quote_looks_opening(scan, quote, before, passed)) return false;
      mark(scan);
      return true;
    } else if (is_line_break(c) || at_end(scan)) {
      if (in_first_line) mark(scan);
      in_first_line = false;
      if (at_end(scan)) return false;
      while (is_line_break(peek(scan))) advance(scan);
      bool follows_bracket = line_start == ']';
      line_start = peek(scan);
      bool starts_definition = has_headers(scan->state) && definition_follows(scan);
      passed.definition |= starts_definition;
      passed.in_metadata = starts_definition && line_start == '{';
      passed.method_end |= passed.in_metadata && follows_bracket;
    } else if (c == '!' && scan->state->form == FILE_OUT) {
      if (in_first_line) mark(scan);
      if (!eat_in_chunk(scan)) return false;
    } else {
      if (c == '}') passed.in_metadata = false;
      advance(scan);
    }
  }
}

// A text in typographic quotes is read as it was meant, so that it costs one error.
static void finish_curly_quoted(Scan *scan, int32_t closing, int32_t straight) {
  suspect(scan);
  mark(scan);
  while (!is_line_break(peek(scan)) && !at_end(scan)) {
    int32_t c = peek(scan);
    if (!eat_in_chunk(scan)) return;
    mark(scan);
    if (c == closing || c == straight) return;
  }
}

// After the `#`s. Answers SYMBOL or UNCLOSED_STRING.
static Token finish_symbol(Scan *scan) {
  if (eat(scan, '\'')) return finish_quoted(scan, '\'') ? SYMBOL : UNCLOSED_STRING;
  if (is_operator(peek(scan))) {
    finish_operator(scan);
    return SYMBOL;
  }
  // A lone `#` is a symbol that is being typed.
  if (!is_letter(peek(scan))) suspect(scan);
  else while (is_word_character(peek(scan)) || peek(scan) == ':') advance(scan);
  mark(scan);
  return SYMBOL;
}

static void finish_character(Scan *scan) {
  mark(scan);
  if (at_end(scan) || !eat_in_chunk(scan)) suspect(scan);
  else mark(scan);
}

static void read_chunk_text(Scan *scan) {
  do mark(scan);
  while (!at_end(scan) && eat_in_chunk(scan));
}

#endif
