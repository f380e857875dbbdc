/**
 * Pharo Smalltalk as Tonel, listings, scripts and file-outs.
 *
 * The grammar accepts every text. Before each token, src/scanner.c looks at what comes next, and
 * where that cannot follow it supplies a `missing_*` node or skips an `unexpected` one. So
 * tree-sitter's own recovery, whose reach and cost are hard to bound, never runs.
 */

// The same characters as `is_letter` in src/scanner/characters.h.
const LETTER =
  'A-Za-z_\\u00AA\\u00B5\\u00BA\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u1FFF' +
  '\\u2C00-\\u2DFF\\u3040-\\uD7FF\\uF900-\\uFDFF\\u{10000}-\\u{1EFFF}\\u{20000}-\\u{3FFFF}';
const word = (rest, suffix = '') => new RegExp(`[${LETTER}][${LETTER}${rest}]*${suffix}`, 'u');

export default grammar({
  name: 'smalltalk',

  // In the order of `Token` in src/scanner/state.h.
  externals: $ => [
    // Lexed by the rules below. The scanner only asks whether they may come next.
    $.identifier, $.keyword, $._bare_word, '.', ';', '^', ':=', ':', '|', '<', '>', '>>', ',',

    '(', ')', '[', ']', '{', '}', '#(', '#[',
    $.number, $.character, $.string, $.symbol, $.binary_selector, $.comment,
    $.ston_string, $.ston_symbol, $.ston_atom,
    // One token each, for speed: their parts would be a quarter of all tokens in Pharo's source.
    $.method_metadata, $.bytes,
    '!', $._methods_bang, $._text_bang, $.chunk_text,
    $._method_open,

    // Empty tokens that mark what the layout or a look ahead has decided.
    $._definition_start, $._class_start, $._method_start, $._script_start,
    $._chunk_method_start, $._body_start, $._end, $._suspect, $._looked_ahead,

    $.missing_expression, $.missing_name, $.missing_selector, $.missing_period,
    $._missing_parenthesis, $._missing_bracket, $._missing_brace, $._missing_bar, $._missing_angle,
    $._missing_method_open, $._missing_separator,
    $.unclosed_string, $.unclosed_comment, $.unexpected,

    // No rule uses it, so it is valid only in tree-sitter's own recovery.
    $._recovering,
  ],

  extras: $ => [/[ \t\n\v\f\r\uFEFF]/, $.comment, $.unclosed_comment, $.unexpected, $._looked_ahead],

  // A hidden node would cost a reduction for each level of precedence.
  inline: $ => [
    $._statement, $._expression, $._message, $._binary_operand, $._unary_operand,
    $._name, $._class, $._pattern, $._ston_value,
  ],

  rules: {
    source_file: $ => repeat(choice(
      $.tonel_definition,
      $.method_metadata,
      $.method_definition,
      $.class_definition,
      $.methods_chunk,
      $.comment_chunk,
      $.chunk_method,
      $.temporaries,
      seq($._statement, choice('.', $.missing_period, $._end)),
      '.',
      '!',
      $._script_start,
    )),

    // Tonel

    tonel_definition: $ => seq($._definition_start, field('kind', $.identifier), $.ston_map),

    ston_map: $ => seq('{', commaSeparated($, $.ston_pair), or($, '}', $._missing_brace)),

    ston_pair: $ => seq(
      field('key', choice($.ston_symbol, $.ston_string, $.ston_atom)),
      or($, ':', $._missing_separator),
      field('value', choice($._ston_value, $.missing_expression)),
    ),

    ston_list: $ => seq('[', commaSeparated($, $._ston_value), or($, ']', $._missing_bracket)),

    _ston_value: $ => choice($.ston_symbol, $.ston_string, $.ston_atom, $.ston_list, $.ston_map),

    // Listings, and the methods of Tonel

    class_definition: $ => seq($._class_start, $._expression, choice($._end, $.missing_period)),

    method_definition: $ => seq(
      $._method_start,
      $._class,
      '>>',
      field('pattern', $._pattern),
      choice(
        seq(
          or($, alias($._method_open, '['), $._missing_method_open),
          methodBody($),
          or($, ']', $._missing_bracket),
        ),
        seq($._body_start, methodBody($), $._end),
      ),
      suspectMark($),
    ),

    _class: $ => seq(
      field('class', alias($.identifier, $.class_name)),
      optional(field('side', $.class_side)),
    ),

    class_side: _ => token(choice('class', 'classSide', 'classTrait')),

    _pattern: $ => choice($.unary_pattern, $.binary_pattern, $.keyword_pattern, $.missing_selector),

    unary_pattern: $ => unarySelector($),

    binary_pattern: $ => seq(field('selector', $.binary_selector), field('parameter', $._name)),

    keyword_pattern: $ => repeat1(seq(field('selector', $.keyword), field('parameter', $._name))),

    _name: $ => choice($.identifier, $.missing_name),

    // File-outs

    methods_chunk: $ => seq(
      alias($._methods_bang, '!'), chunkHeader($), repeat(seq($.chunk_method, '!')), '!',
    ),

    comment_chunk: $ => seq(alias($._text_bang, '!'), chunkHeader($), $.chunk_text, '!'),

    chunk_method: $ => seq(
      $._chunk_method_start,
      field('pattern', $._pattern),
      $._body_start,
      methodBody($),
      $._end,
      suspectMark($),
    ),

    // Statements

    temporaries: $ => seq('|', repeat($.identifier), or($, '|', $._missing_bar)),

    pragma: $ => {
      const argument = field('argument', choice($._literal, $.identifier, $.missing_expression));
      return seq('<', message($, argument, argument), or($, '>', $._missing_angle));
    },

    _statement: $ => choice($.return, $._expression),

    return: $ => seq('^', $._expression),

    _expression: $ => choice($.assignment, $.cascade, $.keyword_message, $._binary_operand),

    assignment: $ => seq(field('target', $.identifier), ':=', field('value', $._expression)),

    cascade: $ => seq($._message, repeat1(seq(';', $.cascaded_message))),

    cascaded_message: $ =>
      message($, field('argument', $._unary_operand), field('argument', $._binary_operand)),

    _message: $ => choice($.unary_message, $.binary_message, $.keyword_message),

    keyword_message: $ => {
      const part = seq(field('selector', $.keyword), field('argument', $._binary_operand));
      // Most have one part, which then needs no list.
      return seq(field('receiver', $._binary_operand), part, repeat(part));
    },

    _binary_operand: $ => choice($.binary_message, $._unary_operand),

    binary_message: $ => prec.left(seq(
      field('receiver', $._binary_operand),
      field('selector', $.binary_selector),
      field('argument', $._unary_operand),
    )),

    _unary_operand: $ => choice($.unary_message, $.identifier, $._primary),

    unary_message: $ => seq(field('receiver', $._unary_operand), unarySelector($)),

    _primary: $ => choice(
      $.self, $.super, $.this_context, $.this_process,
      $.parenthesized, $.block, $.brace_array, $.missing_expression,
      ...literals($),
    ),

    parenthesized: $ => seq('(', $._expression, or($, ')', $._missing_parenthesis)),

    block: $ => {
      const parameters = repeat1(seq(':', field('parameter', $._name)));
      const body = seq(optional($.temporaries), statements($));
      return seq(
        '[',
        choice(body, parameters, seq(parameters, or($, '|', $._missing_bar), body)),
        or($, ']', $._missing_bracket),
      );
    },

    brace_array: $ => seq('{', statements($), or($, '}', $._missing_brace)),

    // Literals

    _literal: $ => choice(...literals($)),

    literal_array: $ => seq('#(', arrayElements($)),

    _inner_array: $ => seq('(', arrayElements($)),

    byte_array: $ => seq('#[', repeat($.bytes), or($, ']', $._missing_bracket)),

    self: _ => 'self',
    super: _ => 'super',
    this_context: _ => 'thisContext',
    this_process: _ => 'thisProcess',
    nil: _ => 'nil',
    true: _ => 'true',
    false: _ => 'false',

    identifier: _ => word('0-9'),
    keyword: _ => word('0-9', ':'),
    _bare_word: _ => word('0-9:'),
  },
});

/** A delimiter, or the scanner's stand-in for it. */
function or($, delimiter, missing) {
  return choice(delimiter, alias(missing, $.missing_delimiter));
}

/** Ends a method that may hold an error, so that a reader of outlines can skip all other bodies. */
function suspectMark($) {
  return optional(alias($._suspect, 'suspect'));
}

function methodBody($) {
  return seq(repeat($.pragma), optional(seq($.temporaries, repeat($.pragma))), statements($));
}

function statements($) {
  const ended = seq($._statement, choice('.', $.missing_period));
  return seq(repeat(choice(ended, '.')), optional($._statement));
}

function unarySelector($) {
  return field('selector', alias($.identifier, $.unary_selector));
}

/** A message without its receiver. */
function message($, binaryArgument, keywordArgument) {
  return choice(
    unarySelector($),
    seq(field('selector', $.binary_selector), binaryArgument),
    repeat1(seq(field('selector', $.keyword), keywordArgument)),
    $.missing_selector,
  );
}

function literals($) {
  return [
    $.nil, $.true, $.false, $.number, $.character, $.string, $.unclosed_string, $.symbol,
    $.literal_array, $.byte_array,
  ];
}

function arrayElements($) {
  return seq(
    repeat(choice(
      ...literals($), alias($._bare_word, $.symbol), alias($._inner_array, $.literal_array),
    )),
    or($, ')', $._missing_parenthesis),
  );
}

function chunkHeader($) {
  const part = choice($.keyword, $.identifier, $.string, $.number, $.symbol);
  return seq($._class, repeat(part), '!');
}

function commaSeparated($, item) {
  return seq(repeat(seq(item, or($, ',', $._missing_separator))), optional(item));
}
