// Looks ahead for the start of a definition. Nothing here marks a token or reads past a quote.

#ifndef SMALLTALK_OPENINGS_H
#define SMALLTALK_OPENINGS_H

#include <string.h>

#include "characters.h"
#include "state.h"

// Enough of a name to tell it from the few that matter here.
typedef struct {
  char text[32];
  uint32_t length;
  bool is_keyword;
  // Followed directly by `:=`.
  bool is_assigned;
} Word;

static inline void skip_blanks(Scan *scan) {
  while (is_blank(peek(scan))) advance(scan);
}

static inline void skip_spaces(Scan *scan) {
  while (is_space(peek(scan))) advance(scan);
}

static inline Word read_word(Scan *scan) {
  Word word = {0};
  for (int32_t c; is_word_character(c = peek(scan)); advance(scan)) {
    if (word.length < sizeof word.text - 1) word.text[word.length++] = c < 0x80 ? (char)c : '?';
  }
  if (word.length > 0 && eat(scan, ':')) {
    word.is_assigned = peek(scan) == '=';
    word.is_keyword = !word.is_assigned;
  }
  return word;
}

static inline bool is_plain(const Word *word) { return !word->is_keyword && !word->is_assigned; }

static inline bool is_name(const Word *word, const char *text) {
  return is_plain(word) && strcmp(word->text, text) == 0;
}

static inline bool is_keyword(const Word *word, const char *text) {
  return word->is_keyword && strcmp(word->text, text) == 0;
}

static inline bool is_side(const Word *word) {
  return is_name(word, "class") || is_name(word, "classSide") || is_name(word, "classTrait");
}

// `subclass:`, `variableByteSubclass:` and the like.
static inline bool makes_subclass(const Word *word) {
  return word->is_keyword && word->length >= 8 && strcmp(word->text + word->length - 7, "ubclass") == 0;
}

// After `>>`. In `Point >> #x` and `Mask >> 2` the arrows are a message.
static inline bool pattern_follows(Scan *scan) {
  skip_blanks(scan);
  if (eat(scan, '-')) return !is_digit(peek(scan));
  int32_t c = peek(scan);
  return is_letter(c) || is_operator(c) || is_line_break(c) || is_false_space(c) || c == '[' ||
         at_end(scan);
}

// After `<<`.
static inline bool fluid_definition_follows(Scan *scan, const Word *first, bool on_class_side) {
  skip_spaces(scan);
  if (!eat(scan, '#')) {
    return (on_class_side || is_name(first, "Trait")) && may_start_class_name(peek(scan));
  }
  return !is_name(first, "Transcript") && (may_start_class_name(peek(scan)) || peek(scan) == '\'');
}

static inline bool classic_definition_follows(Scan *scan, const Word *first, const Word *keyword,
                                              bool on_class_side) {
  if (on_class_side) {
    return is_keyword(keyword, "instanceVariableNames") || is_keyword(keyword, "uses") ||
           is_keyword(keyword, "slots");
  }
  skip_spaces(scan);
  bool makes_trait = is_name(first, "Trait") && is_keyword(keyword, "named");
  return (makes_subclass(keyword) || makes_trait) && peek(scan) == '#';
}

// What a line that starts with `first` opens: METHOD_START, DEFINITION_START, CLASS_START, or
// IDENTIFIER for nothing.
static Token opening_after(Scan *scan, const Word *first) {
  if (!is_plain(first)) return IDENTIFIER;
  skip_blanks(scan);
  if (peek(scan) == '{') {
    bool defines = is_name(first, "Class") || is_name(first, "Trait") ||
                   is_name(first, "Extension") || is_name(first, "Package");
    return defines ? DEFINITION_START : IDENTIFIER;
  }
  Word next = read_word(scan);
  bool on_class_side = is_side(&next);
  if (on_class_side || next.length == 0) {
    skip_blanks(scan);
    if (eat(scan, '>')) return eat(scan, '>') && pattern_follows(scan) ? METHOD_START : IDENTIFIER;
    // A class definition may go on in an indented line.
    while (is_line_break(peek(scan))) advance(scan);
    if (may_start_class_name(peek(scan))) return IDENTIFIER;
    skip_blanks(scan);
    if (eat(scan, '<')) {
      bool defines = eat(scan, '<') && fluid_definition_follows(scan, first, on_class_side);
      return defines ? CLASS_START : IDENTIFIER;
    }
    next = read_word(scan);
  }
  return classic_definition_follows(scan, first, &next, on_class_side) ? CLASS_START : IDENTIFIER;
}

// After `{`. No brace array starts as `{ #key :` does.
static bool metadata_follows(Scan *scan) {
  skip_spaces(scan);
  if (!eat(scan, '#')) return false;
  Word key = read_word(scan);
  skip_blanks(scan);
  if (key.is_keyword) return is_keyword(&key, "category") && (peek(scan) == '\'' || peek(scan) == '#');
  return key.length > 0 && peek(scan) == ':';
}

// At the start of a line: whether a method or a Tonel definition starts here.
static bool definition_follows(Scan *scan) {
  if (eat(scan, '{')) return metadata_follows(scan);
  if (!may_start_class_name(peek(scan))) return false;
  Word first = read_word(scan);
  Token opening = opening_after(scan, &first);
  return opening == METHOD_START || opening == DEFINITION_START;
}

// After a `!` between chunks: METHODS_BANG, TEXT_BANG, or BANG where no such header follows.
static Token chunk_opening(Scan *scan) {
  skip_blanks(scan);
  if (!is_letter(peek(scan))) return BANG;
  Word class_name = read_word(scan);
  if (!is_plain(&class_name)) return BANG;
  skip_blanks(scan);
  Word next = read_word(scan);
  if (is_side(&next)) {
    skip_blanks(scan);
    next = read_word(scan);
  }
  if (is_keyword(&next, "methodsFor") || is_name(&next, "methods")) return METHODS_BANG;
  return is_keyword(&next, "commentStamp") || is_name(&next, "reorganize") ? TEXT_BANG : BANG;
}

#endif
