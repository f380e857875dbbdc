//! Turns any bytes into a valid program that is dense with what the compiler treats specially.

/// Stands after each literal block. Spelled ` yourself`, it keeps the block from being inlined.
pub const AFTER_BLOCK: &str = "¤";

const MAX_DEPTH: usize = 6;

#[rustfmt::skip]
const ATOMS: &[&str] = &[
    "0", "1", "2", "-3", "7", "1152921504606846975", "-1152921504606846976", "0.5", "-2.0", "1e30",
    "nil", "true", "false", "$a", "'ab'", "#(4 5)", "self", "field", "Shared", "(1/2)",
];

/// `_` is an expression, `?` a likely Boolean, `@` a variable, `[]` a block and `[:]` one with an
/// argument. Loops are short, whatever the holes hold.
#[rustfmt::skip]
const FORMS: &[&str] = &[
    "_ + _", "_ - _", "_ * _", "_ / _", "_ // _", "_ \\\\ _", "_ + 1", "_ - 1", "_ bitAnd: _",
    "_ bitXor: _", "_ << 3", "_ >> 2", "_ at: _", "_ size", "{ _. _ }", "{ _. _ } at: _ put: _",
    "@ := _", "@ := _", "field := _", "Shared := _", "?", "_ -> _; yourself",
    "? ifTrue: []", "? ifFalse: []", "? ifTrue: [] ifFalse: []", "? ifFalse: [] ifTrue: []",
    "_ ifNil: []", "_ ifNotNil: [:]", "_ ifNil: [] ifNotNil: [:]", "_ ifNotNil: [] ifNil: []",
    "1 to: 2 do: [:]", "3 to: 1 by: -2 do: [:]", "(1/2) to: 2 do: [:]", "2 timesRepeat: []",
    "[ (fuel := fuel - 1) > 0 and: [ ? ]¤ ]¤ whileTrue: []", "[] value", "[:] value: _",
    "#(1 2) collect: [:]", "[] ensure: []", "[] on: Error do: [ 0 ]", "kept add: []; size",
    "self log: _", "self a: _ b: _ c: _ d: _", "? ifTrue: [ ^ _ ]¤", "super yourself",
];

#[rustfmt::skip]
const CONDITIONS: &[&str] = &[
    "_ < _", "_ >= _", "_ = _", "_ ~= _", "_ <= 2", "_ > -3", "_ = 1", "_ == nil", "@ ~~ @",
    "_ isNil", "_ notNil", "? not", "? and: [ ? ]¤", "? or: [ ? ]¤", "? and: []", "true", "false", "_",
];

pub fn program(choices: &[u8]) -> String {
    let mut writer = Writer { choices: choices.iter(), text: String::new(), variables: Vec::new() };
    writer.sequence(0, 6);
    format!(
        "Object << #Subject slots: {{ #field . #fuel . #kept . #log }}; sharedVariables: {{ #Shared }}
Subject >> log: it [ log add: it printString. ^ it ]
Subject >> a: a b: b c: c d: d [ ^ {{ a. b. c. d }} ]
Subject >> ifTrue: yes ifFalse: no [ yes value. ^ no value ]
Subject >> and: rest [ ^ rest value ]
Subject >> body [ {} ]
Subject >> try: block [ self log: (block on: Error do: [ :error | error class ]) ]
Subject >> run [
  fuel := 5. kept := OrderedCollection new. log := OrderedCollection new.
  self try: [ self body ].
  kept copy do: [ :each | self try: each ].
  ^ {{ field. Shared. log }}
]
Subject new run",
        writer.text
    )
}

struct Writer<'a> {
    choices: std::slice::Iter<'a, u8>,
    text: String,
    /// Each name in scope, and whether it may be assigned.
    variables: Vec<(String, bool)>,
}

impl Writer<'_> {
    fn choose(&mut self, count: usize) -> usize {
        self.choices.next().map_or(0, |&byte| usize::from(byte) % count)
    }

    fn sequence(&mut self, depth: usize, most: usize) {
        let name = format!("t{}", self.variables.len());
        self.text += &format!("| {name} | {name} := 1");
        self.variables.push((name, true));
        for _ in 0..=self.choose(most) {
            self.text += ". ";
            self.expression(FORMS, depth + 1);
        }
    }

    fn variable(&mut self, must_be_assignable: bool) {
        let count = self.variables.iter().filter(|it| it.1 || !must_be_assignable).count();
        let chosen = self.choose(count);
        let name = self.variables.iter().filter(|it| it.1 || !must_be_assignable).nth(chosen);
        self.text.extend(name.map(|it| it.0.as_str()));
    }

    fn expression(&mut self, forms: &[&str], depth: usize) {
        match self.choose(if depth < MAX_DEPTH { 6 } else { 2 }) {
            0 => self.variable(false),
            1 => {
                let atom = ATOMS[self.choose(ATOMS.len())];
                self.text += atom;
            }
            _ => {
                let form = forms[self.choose(forms.len())];
                self.text += "(";
                self.fill(form, depth + 1);
                self.text += ")";
            }
        }
    }

    fn fill(&mut self, form: &str, depth: usize) {
        let mut rest = form;
        while let Some(next) = rest.chars().next() {
            let block = ["[]", "[:]"].into_iter().find(|it| rest.starts_with(it));
            match (block, next) {
                (Some(block), _) => self.block(block == "[:]", depth),
                (_, '_') => self.expression(FORMS, depth),
                (_, '?') => self.expression(CONDITIONS, depth),
                (_, '@') => self.variable(true),
                _ => self.text.push(next),
            }
            rest = &rest[block.map_or(next.len_utf8(), str::len)..];
        }
    }

    fn block(&mut self, has_argument: bool, depth: usize) {
        let outside = self.variables.len();
        self.text += "[ ";
        if has_argument {
            self.text += &format!(":a{outside} | ");
            self.variables.push((format!("a{outside}"), false));
        }
        self.sequence(depth, 2);
        self.variables.truncate(outside);
        self.text += " ]";
        self.text += AFTER_BLOCK;
    }
}
