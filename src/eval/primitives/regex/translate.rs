//! Pharo's syntax for regular expressions, rewritten in that of the regex crates.

/// How deep groups may nest.
pub const MAX_REGEX_NESTING: usize = 50;

#[derive(Debug, Default)]
pub struct Translation {
    pub source: String,
    /// The capturing groups, in the order in which they open.
    pub groups: Vec<Group>,
    /// Indices into `groups`, as Pharo numbers them: it takes the last alternative first.
    pub numbering: Vec<usize>,
    /// The selector of each `:isVowel:`.
    pub predicates: Vec<String>,
    pub has_alternatives: bool,
    pub has_look_around: bool,
    /// Whether it has `^`, `$` or an edge of words.
    pub has_edges: bool,
    /// The number of atoms with counted repetitions written out, which bounds the cost of a character.
    pub weight: usize,
}

/// Positions count the pattern's characters from 1.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Group {
    pub open: usize,
    pub close: usize,
    pub quantifier_end: usize,
    pub repeats: bool,
}

#[derive(Debug, PartialEq, Eq)]
pub struct SyntaxError {
    pub message: String,
    pub position: usize,
}

/// What is known of the text to be searched.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub struct Alphabet {
    /// Unicode's classes take milliseconds to compile, which ASCII text need not pay.
    pub is_ascii: bool,
    /// For each predicate, the characters that satisfy it.
    pub members: Vec<String>,
}

pub fn translate(pattern: &str, alphabet: &Alphabet) -> Result<Translation, SyntaxError> {
    let pattern = pattern.chars().collect();
    let mut translator = Translator { pattern, read: 0, alphabet, out: Translation::default() };
    let whole = translator.alternatives(0)?;
    if translator.next().is_some() {
        return translator.fail("a closing parenthesis has no opening one");
    }
    Ok(Translation { weight: whole.weight, ..translator.out })
}

const NO_CHARACTER: &str = r"[^\x00-\x{10FFFF}]";

struct Translator<'a> {
    pattern: Vec<char>,
    read: usize,
    alphabet: &'a Alphabet,
    out: Translation,
}

#[derive(Clone, Copy)]
struct Part {
    can_be_empty: bool,
    weight: usize,
}

const CHARACTER: Part = Part { can_be_empty: false, weight: 1 };
const EDGE: Part = Part { can_be_empty: true, weight: 1 };

enum Escape {
    Character(char),
    Class(String),
}

impl Translator<'_> {
    fn alternatives(&mut self, depth: usize) -> Result<Part, SyntaxError> {
        let first_group = self.out.numbering.len();
        let mut whole = self.sequence(depth)?;
        while self.eat('|') {
            let earlier_groups = self.out.numbering.len() - first_group;
            self.out.source.push('|');
            self.out.has_alternatives = true;
            let other = self.sequence(depth)?;
            self.out.numbering[first_group..].rotate_left(earlier_groups);
            whole.can_be_empty |= other.can_be_empty;
            whole.weight = whole.weight.saturating_add(other.weight);
        }
        Ok(whole)
    }

    fn sequence(&mut self, depth: usize) -> Result<Part, SyntaxError> {
        let mut whole = EDGE;
        while let Some(first) = self.peek(0).filter(|it| !matches!(it, '|' | ')')) {
            self.read += 1;
            let piece = self.piece(first, depth)?;
            whole.can_be_empty &= piece.can_be_empty;
            whole.weight = whole.weight.saturating_add(piece.weight);
        }
        Ok(whole)
    }

    fn piece(&mut self, first: char, depth: usize) -> Result<Part, SyntaxError> {
        let group_index = self.out.groups.len();
        let atom = self.atom(first, depth)?;
        let Some((min, max)) = self.quantifier()? else { return Ok(atom) };
        if atom.can_be_empty {
            return self.fail("nullable closure: what is repeated can match nothing");
        }
        self.out.source += &format!("{{{min},{}}}", max.map_or(String::new(), |it| it.to_string()));
        if let Some(group) = self.out.groups.get_mut(group_index) {
            group.quantifier_end = self.read;
            group.repeats = max != Some(1);
        }
        let copies = max.unwrap_or(min).max(1) as usize;
        Ok(Part { can_be_empty: min == 0, weight: atom.weight.saturating_mul(copies) })
    }

    fn quantifier(&mut self) -> Result<Option<(u32, Option<u32>)>, SyntaxError> {
        let bounds = if self.eat('*') {
            (0, None)
        } else if self.eat('+') {
            (1, None)
        } else if self.eat('?') {
            (0, Some(1))
        } else if self.eat('{') {
            let min = self.count()?;
            let max = if self.eat(',') { self.count()? } else { min };
            if !self.eat('}') || min.or(max).is_none() || max.is_some_and(|max| min > Some(max)) {
                return self.fail("a quantifier is written {2}, {2,}, {,5} or {2,5}");
            }
            (min.unwrap_or(0), max)
        } else {
            return Ok(None);
        };
        Ok(Some(bounds))
    }

    fn count(&mut self) -> Result<Option<u32>, SyntaxError> {
        let digits = self.take_while(|it| it.is_ascii_digit());
        match digits.parse() {
            Err(_) if !digits.is_empty() => self.fail("the count is too large"),
            count => Ok(count.ok()),
        }
    }

    fn atom(&mut self, first: char, depth: usize) -> Result<Part, SyntaxError> {
        let (source, part) = match first {
            '(' => return self.group(depth + 1),
            '*' | '+' | '?' => return self.fail("a quantifier has nothing to repeat"),
            '[' => (self.set()?, CHARACTER),
            '.' => (r"[^\x00]".to_owned(), CHARACTER),
            '^' | '$' => (format!("(?mR:{first})"), EDGE),
            ':' => (self.predicate().unwrap_or_else(|| literal(':')), CHARACTER),
            '\\' => match self.peek(0) {
                Some(edge @ ('b' | 'B' | '<' | '>')) => {
                    self.read += 1;
                    (format!(r"\{edge}"), EDGE)
                }
                _ => match self.escape()? {
                    Escape::Character(character) => (literal(character), CHARACTER),
                    Escape::Class(class) => (class, CHARACTER),
                },
            },
            character => (literal(character), CHARACTER),
        };
        self.out.source += &source;
        self.out.has_edges |= part.can_be_empty;
        Ok(part)
    }

    fn group(&mut self, depth: usize) -> Result<Part, SyntaxError> {
        if depth > MAX_REGEX_NESTING {
            return self.fail(&format!("groups nest deeper than {MAX_REGEX_NESTING}"));
        }
        let index = self.out.groups.len();
        let looks_around = self.eat('?');
        if looks_around {
            let direction = if self.eat('<') { "<" } else { "" };
            let Some(test @ ('=' | '!')) = self.next() else {
                return self.fail("a look-around starts with (?=, (?!, (?<= or (?<!");
            };
            self.out.source += &format!("(?{direction}{test}");
            self.out.has_look_around = true;
        } else {
            self.out.source.push('(');
            self.out.numbering.push(index);
            self.out.groups.push(Group { open: self.read, ..Group::default() });
        }
        let inside = self.alternatives(depth)?;
        if !self.eat(')') {
            return self.fail("a parenthesis is not closed");
        }
        self.out.source.push(')');
        if !looks_around && let Some(group) = self.out.groups.get_mut(index) {
            (group.close, group.quantifier_end) = (self.read, self.read);
        }
        Ok(Part { can_be_empty: inside.can_be_empty || looks_around, ..inside })
    }

    /// `None`, with nothing read, unless `isVowel:` or `^isVowel:` follows.
    fn predicate(&mut self) -> Option<String> {
        let start = self.read;
        let negation = if self.eat('^') { "^" } else { "" };
        let selector = self.take_while(char::is_alphanumeric);
        if !selector.starts_with(char::is_alphabetic) || !self.eat(':') {
            self.read = start;
            return None;
        }
        let members = self.alphabet.members.get(self.out.predicates.len());
        let members: String = members.into_iter().flat_map(|it| it.chars()).map(literal).collect();
        self.out.predicates.push(selector);
        Some(format!("(?-i:[{negation}{NO_CHARACTER}{members}])"))
    }

    fn set(&mut self) -> Result<String, SyntaxError> {
        let mut source = String::from(if self.eat('^') { "[^" } else { "[" });
        // The first element may be a closing bracket.
        loop {
            source += &match self.set_element()? {
                Escape::Class(class) => class,
                Escape::Character(low) if self.eat_range_dash() => match self.set_element()? {
                    Escape::Character(high) if low <= high && !self.eat_range_dash() => {
                        format!("{}-{}", literal(low), literal(high))
                    }
                    _ => return self.fail("a range goes from one character up to another"),
                },
                Escape::Character(character) => literal(character),
            };
            if self.eat(']') {
                return Ok(source + "]");
            }
        }
    }

    fn eat_range_dash(&mut self) -> bool {
        self.peek(1) != Some(']') && self.eat('-')
    }

    fn set_element(&mut self) -> Result<Escape, SyntaxError> {
        match self.next() {
            None => self.fail("a bracket is not closed"),
            Some('\\') => self.escape(),
            Some('[') if self.eat(':') => {
                let name = self.take_while(char::is_alphabetic);
                match self.class(&name) {
                    Some(class) if self.eat(':') && self.eat(']') => {
                        Ok(Escape::Class(format!("[{class}]")))
                    }
                    _ => self.fail(&format!("[:{name}:] is not a class of characters")),
                }
            }
            Some(character) => Ok(Escape::Character(character)),
        }
    }

    fn escape(&mut self) -> Result<Escape, SyntaxError> {
        let Some(letter) = self.next() else { return self.fail("a backslash ends the pattern") };
        let class = match letter.to_ascii_lowercase() {
            'w' => self.class("alnum").map(|it| format!("{it}_")),
            'd' => self.class("digit").map(str::to_owned),
            's' => self.class("space").map(str::to_owned),
            _ => None,
        };
        Ok(match (class, letter) {
            (Some(class), 'A'..='Z') => Escape::Class(format!("[^{class}]")),
            (Some(class), _) => Escape::Class(format!("[{class}]")),
            (None, 'e') => Escape::Character('\x1B'),
            (None, 'f') => Escape::Character('\x0C'),
            (None, 'n') => Escape::Character('\n'),
            (None, 'r') => Escape::Character('\r'),
            (None, 't') => Escape::Character('\t'),
            (None, quoted) => Escape::Character(quoted),
        })
    }

    /// The inside of a set.
    fn class(&self, name: &str) -> Option<&'static str> {
        let either = |ascii, unicode| if self.alphabet.is_ascii { ascii } else { unicode };
        Some(match name {
            "alnum" => either("0-9A-Za-z", r"\p{L}\p{Nd}"),
            "alpha" => either("A-Za-z", r"\p{L}"),
            "digit" => either("0-9", r"\p{Nd}"),
            "lower" => either("a-z", r"\p{Ll}"),
            "upper" => either("A-Z", r"\p{Lu}"),
            "xdigit" => "0-9A-Fa-f",
            "space" => r"\x20\t\n\x0C\r",
            "punct" => r"\x21-\x2F\x3A-\x40\x5B-\x60\x7B-\x7E",
            "cntrl" => r"\x00-\x1F",
            "graph" => r"\x21-\x{10FFFF}",
            "print" => r"\x20-\x{10FFFF}",
            _ => return None,
        })
    }

    fn peek(&self, ahead: usize) -> Option<char> {
        self.pattern.get(self.read + ahead).copied()
    }

    fn next(&mut self) -> Option<char> {
        self.peek(0).inspect(|_| self.read += 1)
    }

    fn eat(&mut self, wanted: char) -> bool {
        self.peek(0) == Some(wanted) && self.next().is_some()
    }

    fn take_while(&mut self, accepts: impl Fn(char) -> bool) -> String {
        std::iter::from_fn(|| self.peek(0).filter(|it| accepts(*it)).and_then(|_| self.next()))
            .collect()
    }

    fn fail<T>(&self, message: &str) -> Result<T, SyntaxError> {
        Err(SyntaxError { message: message.to_owned(), position: self.read })
    }
}

fn literal(character: char) -> String {
    match character.is_ascii_alphanumeric() {
        true => character.to_string(),
        false => format!(r"\x{{{:X}}}", u32::from(character)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn ascii(pattern: &str) -> Result<Translation, SyntaxError> {
        translate(pattern, &Alphabet { is_ascii: true, members: vec!["ae".to_owned()] })
    }

    #[test]
    fn rewrites_what_differs_between_the_syntaxes() {
        for (pharo, rust) in [
            (r"x{,3}\q", "x{0,3}q"),
            (r"[]&\d-]", r"[\x{5D}\x{26}[0-9]\x{2D}]"),
            (r"\W[[:upper:]]", "[^0-9A-Za-z_][[A-Z]]"),
            (":^isVowel:", r"(?-i:[^[^\x00-\x{10FFFF}]ae])"),
            ("1:2:3", r"1\x{3A}2\x{3A}3"),
        ] {
            assert_eq!(ascii(pharo).unwrap().source, rust);
        }
    }

    #[test]
    fn records_where_groups_stand() {
        let groups = ascii("(?=x)((y)z){2,3}").unwrap().groups;
        assert_eq!(groups[0], Group { open: 6, close: 11, quantifier_end: 16, repeats: true });
        assert_eq!(groups[1], Group { open: 7, close: 9, quantifier_end: 9, repeats: false });
    }

    #[test]
    fn says_where_a_pattern_goes_wrong() {
        for (pattern, position) in
            [("xy)z", 3), ("(x?)+y", 5), ("[z-x]", 4), ("x{3,1}", 6), ("+", 1)]
        {
            assert_eq!(ascii(pattern).unwrap_err().position, position, "{pattern}");
        }
    }

    #[test]
    fn nesting_is_limited() {
        let nested = |depth| format!("{}x{}", "(".repeat(depth), ")".repeat(depth));
        assert!(ascii(&nested(MAX_REGEX_NESTING)).is_ok());
        assert_eq!(ascii(&nested(100_000)).unwrap_err().message, "groups nest deeper than 50");
    }
}
