// Runs before every token. It decides where definitions start and end, reads the tokens that need
// more than a regular expression, and repairs whatever the grammar could not accept.

#include "scanner/code.h"
#include "scanner/ston.h"
#include "tree_sitter/alloc.h"

static void skip_white_space(Scan *scan) {
  for (int32_t c, before = 0; is_space(c = peek(scan)); before = c) {
    scan->line_breaks += c == '\r' || (c == '\n' && before != '\r');
    if (c != BYTE_ORDER_MARK) scan->in_column_zero = is_line_break(c);
    scan->lexer->advance(scan->lexer, true);
  }
}

// A `!` that is not doubled ends a chunk. Before the first chunk it may also be an operator.
static bool scan_bang(Scan *scan) {
  State *state = scan->state;
  const bool *valid = scan->valid;
  advance(scan);
  if (valid[BANG]) {
    mark(scan);
    return emit(scan, valid[METHODS_BANG] ? chunk_opening(scan) : BANG);
  }
  if (state->form == FILE_OUT) return eat(scan, '!') ? scan_punctuation(scan, '!') : end_definition(scan);
  bool ends_first_chunk = nesting(state) == 0 && (is_line_break(peek(scan)) || at_end(scan));
  return ends_first_chunk ? end_definition(scan) : scan_punctuation(scan, '!');
}

// At the top level of the file, where the tokens that start a definition are valid.
static bool scan_item(Scan *scan) {
  State *state = scan->state;
  int32_t first = peek(scan);
  bool is_fresh = state->place != IN_SCRIPT;
  bool may_define = has_headers(state) && (is_fresh || scan->in_column_zero);
  if (is_letter(first)) {
    Word word = read_word(scan);
    Token opening = state->form == FRAGMENT ? IDENTIFIER : opening_after(scan, &word);
    bool names_class = may_start_class_name(first) || (state->form == TONEL && is_fresh);
    if (opening == CLASS_START && (names_class || is_name(&word, "nil"))) return emit(scan, opening);
    if (opening != IDENTIFIER && names_class && may_define) return emit(scan, opening);
    if (is_fresh) return emit(scan, SCRIPT_START);
    return word.is_keyword && emit(scan, MISSING_EXPRESSION);
  }
  advance(scan);
  if (is_fresh && state->form == UNDECIDED && first >= LONE_METHOD_MARK) {
    state->form = FRAGMENT;
    return emit_marked(scan, first == LONE_METHOD_MARK ? CHUNK_METHOD_START : SCRIPT_START);
  }
  if (first == '{') {
    mark(scan);
    if (may_define && metadata_follows(scan)) {
      finish_metadata(scan);
      return emit(scan, METHOD_METADATA);
    }
    state->place = IN_SCRIPT;
    return emit(scan, OPEN_BRACE);
  }
  if (is_false_space(first)) return emit_marked(scan, UNEXPECTED);
  return is_fresh ? emit(scan, SCRIPT_START) : scan_punctuation(scan, first);
}

// A `{` in column 0 may start a method's metadata, which ends whatever is open. A mark cannot move
// back after that look ahead, so a brace array is announced by a change of state instead.
static bool scan_brace_in_column_zero(Scan *scan) {
  advance(scan);
  if (metadata_follows(scan)) return end_definition(scan);
  if (!scan->valid[OPEN_BRACE] && !scan->valid[BARE_WORD]) return repair(scan, OPEN_BRACE, '{');
  scan->state->brace_is_code = true;
  return emit(scan, LOOKED_AHEAD);
}

static bool scan_token(Scan *scan) {
  State *state = scan->state;
  const bool *valid = scan->valid;
  if (valid[RECOVERING]) return false;
  // What is supplied stands directly after the token before it.
  mark(scan);
  if (valid[SUSPECT] && state->suspect) return emit(scan, SUSPECT);
  if (valid[CHUNK_TEXT]) {
    read_chunk_text(scan);
    return emit(scan, CHUNK_TEXT);
  }
  skip_white_space(scan);
  if (state->place == IN_STON) return scan_ston(scan);
  // A header up to its arrows has been looked at before its first token.
  if (valid[HEADER_ARROWS]) return false;

  int32_t first = peek(scan);
  if (valid[METHOD_START] || valid[CHUNK_METHOD_START]) mark(scan);
  if (at_end(scan)) {
    if (valid[METHOD_START]) return false;
    return valid[BANG] ? emit(scan, BANG) : end_definition(scan);
  }
  if (layout_ends_definition(scan, first)) {
    // No statement starts with a keyword, so such a line continues the one before.
    bool continues = valid[KEYWORD] && is_letter(first) && read_word(scan).is_keyword;
    return !continues && end_definition(scan);
  }
  if (first == '"' || first == LEFT_DOUBLE_QUOTE) {
    bool leaves_empty_method = valid[BODY_START] && scan->in_column_zero && scan->line_breaks > 1;
    return leaves_empty_method && state->form == LISTING ? end_definition(scan) : scan_comment(scan);
  }
  if (first == '!' && (state->form == UNDECIDED || state->form == FILE_OUT)) return scan_bang(scan);
  if (valid[METHOD_START]) return scan_item(scan);
  if (valid[CHUNK_METHOD_START]) return emit(scan, CHUNK_METHOD_START);
  if (is_letter(first)) return scan_word(scan);
  if (first == '{' && scan->in_column_zero && has_headers(state)) {
    if (!state->brace_is_code) return scan_brace_in_column_zero(scan);
    state->brace_is_code = false;
  }
  advance(scan);
  return scan_punctuation(scan, first);
}

void *tree_sitter_smalltalk_external_scanner_create(void) { return ts_calloc(1, sizeof(State)); }

void tree_sitter_smalltalk_external_scanner_destroy(void *state) { ts_free(state); }

unsigned tree_sitter_smalltalk_external_scanner_serialize(void *state, char *buffer) {
  memcpy(buffer, state, sizeof(State));
  return sizeof(State);
}

void tree_sitter_smalltalk_external_scanner_deserialize(void *state, const char *buffer, unsigned length) {
  if (length == sizeof(State)) memcpy(state, buffer, sizeof(State));
  else memset(state, 0, sizeof(State));
}

bool tree_sitter_smalltalk_external_scanner_scan(void *state, TSLexer *lexer, const bool *valid) {
  Scan scan = {.lexer = lexer, .state = state, .valid = valid};
  return scan_token(&scan);
}
