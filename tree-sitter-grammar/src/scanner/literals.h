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

// After a quote that would end a text which runs over a method header. Such texts exist, but more
// often the closing quote is not typed yet, and this one opens a text in a later method.
static bool quote_looks_opening(const Scan *scan, int32_t before, bool in_metadata_line) {
  if (in_metadata_line) return true;
  int32_t after = peek(scan);
  bool may_follow_text = is_space(after) || at_end(scan) || after == '.' || after == ',' ||
                         after == ';' || after == ')' || after == ']' || after == '}';
  return !may_follow_text && (is_space(before) || is_operator(before) || before == '(' ||
                              before == '#' || before == '^' || before == ':');
}

// Answers whether the text is closed. One that is not ends with its first line.
static bool finish_quoted(Scan *scan, int32_t quote) {
  bool in_first_line = true, passed_definition = false, in_metadata_line = false;
  int32_t before = quote;
  for (;;) {
    int32_t c = peek(scan);
    if (c == quote) {
      advance(scan);
      if (eat(scan, quote)) continue;
      if (passed_definition && quote_looks_opening(scan, before, in_metadata_line)) return false;
      mark(scan);
      return true;
    }
    if (c == '}') in_metadata_line = false;
    if (is_line_break(c) || at_end(scan)) {
      if (in_first_line) mark(scan);
      in_first_line = false;
      if (at_end(scan)) return false;
      advance(scan);
      bool starts_with_brace = peek(scan) == '{';
      bool starts_definition = has_headers(scan->state) && definition_follows(scan);
      passed_definition |= starts_definition;
      in_metadata_line = starts_definition && starts_with_brace;
    } else if (c == '!' && scan->state->form == FILE_OUT) {
      if (in_first_line) mark(scan);
      if (!eat_in_chunk(scan)) return false;
    } else {
      advance(scan);
    }
    before = c;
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
