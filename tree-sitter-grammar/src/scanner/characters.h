// Classes of characters. None depends on the locale, as those of <wctype.h> do.

#ifndef SMALLTALK_CHARACTERS_H
#define SMALLTALK_CHARACTERS_H

#include <stdbool.h>
#include <stdint.h>

enum {
  BYTE_ORDER_MARK = 0xFEFF,
  LEFT_SINGLE_QUOTE = 0x2018,
  RIGHT_SINGLE_QUOTE = 0x2019,
  LEFT_DOUBLE_QUOTE = 0x201C,
  RIGHT_DOUBLE_QUOTE = 0x201D,
};

static inline bool within(int32_t c, int32_t first, int32_t last) { return first <= c && c <= last; }

static inline bool is_digit(int32_t c) { return within(c, '0', '9'); }

// The same characters as `LETTER` in grammar.js: the blocks of Unicode that hold scripts.
static inline bool is_letter(int32_t c) {
  if (c < 0x80) return within(c | 0x20, 'a', 'z') || c == '_';
  return c == 0xAA || c == 0xB5 || c == 0xBA || (within(c, 0xC0, 0x1FFF) && c != 0xD7 && c != 0xF7) ||
         within(c, 0x2C00, 0x2DFF) || within(c, 0x3040, 0xD7FF) || within(c, 0xF900, 0xFDFF) ||
         within(c, 0x10000, 0x1EFFF) || within(c, 0x20000, 0x3FFFF);
}

static inline bool is_word_character(int32_t c) { return is_letter(c) || is_digit(c); }

static inline bool may_start_class_name(int32_t c) {
  return within(c, 'A', 'Z') || (c >= 0x80 && is_letter(c));
}

static inline bool is_operator(int32_t c) {
  switch (c) {
    case '+': case '-': case '*': case '/': case '\\': case '~': case '<': case '>':
    case '=': case '@': case ',': case '%': case '|': case '&': case '?': case '!':
    case 0xB1: case 0xB7: case 0xD7: case 0xF7: // ± · × ÷
      return true;
    default:
      return false;
  }
}

static inline bool is_line_break(int32_t c) { return c == '\n' || c == '\r'; }

static inline bool is_blank(int32_t c) { return c == ' ' || c == '\t'; }

static inline bool is_space(int32_t c) {
  return c == ' ' || within(c, '\t', '\r') || c == BYTE_ORDER_MARK;
}

// Looks like white space but is an error: pasted listings are indented with these.
static inline bool is_false_space(int32_t c) {
  return c == 0xA0 || within(c, 0x2000, 0x200B) || c == 0x202F || c == 0x3000;
}

// Above every radix where the character is no digit.
static inline uint32_t digit_value(int32_t c) {
  if (is_digit(c)) return (uint32_t)(c - '0');
  return c < 0x80 && within(c | 0x20, 'a', 'z') ? (uint32_t)((c | 0x20) - 'a' + 10) : UINT32_MAX;
}

#endif
