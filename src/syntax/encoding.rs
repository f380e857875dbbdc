//! A file's bytes as text, and back.

use encoding_rs::WINDOWS_1252;

use super::{SyntaxError, SyntaxErrorKind, TextRange, limits::MAX_ERRORS_PER_FILE, text::span};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Decoded {
    /// Without a byte order mark, and with the line ends of the file.
    pub text: String,
    pub encoding: Encoding,
    /// The first places in `text` where U+FFFD stands for bytes that are no character.
    pub bad_bytes: Vec<TextRange>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Encoding {
    Utf8 {
        has_bom: bool,
    },
    Utf16 {
        is_big_endian: bool,
        has_bom: bool,
    },
    /// Also Latin-1, whose printable characters it shares.
    Windows1252,
}

/// Guesses the encoding, and never fails.
pub fn decode(bytes: &[u8]) -> Decoded {
    match bytes {
        [0xEF, 0xBB, 0xBF, rest @ ..] => decode_utf8(rest, true),
        [0xFE, 0xFF, rest @ ..] => decode_utf16(rest, true, true),
        [0xFF, 0xFE, rest @ ..] => decode_utf16(rest, false, true),
        // Source starts with ASCII characters, which UTF-16 pads with zeros.
        [0, 1..0x80, 0, 1..0x80, ..] => decode_utf16(bytes, true, false),
        [1..0x80, 0, 1..0x80, 0, ..] => decode_utf16(bytes, false, false),
        _ => match str::from_utf8(bytes) {
            Ok(text) => Decoded::clean(text, Encoding::Utf8 { has_bom: false }),
            Err(_) if is_windows_1252(bytes) => Decoded::clean(
                &WINDOWS_1252.decode_without_bom_handling(bytes).0,
                Encoding::Windows1252,
            ),
            Err(_) => decode_utf8(bytes, false),
        },
    }
}

impl Encoding {
    /// The inverse of `decode`, or `None` where this encoding lacks a character of the text.
    pub fn encode(self, text: &str) -> Option<Vec<u8>> {
        let bom = |has_bom| if has_bom { "\u{FEFF}" } else { "" };
        match self {
            Encoding::Utf8 { has_bom } => Some([bom(has_bom), text].concat().into_bytes()),
            Encoding::Utf16 { is_big_endian, has_bom } => {
                let to_bytes = if is_big_endian { u16::to_be_bytes } else { u16::to_le_bytes };
                Some(
                    bom(has_bom)
                        .encode_utf16()
                        .chain(text.encode_utf16())
                        .flat_map(to_bytes)
                        .collect(),
                )
            }
            Encoding::Windows1252 => {
                let (bytes, _, is_lossy) = WINDOWS_1252.encode(text);
                (!is_lossy).then(|| bytes.into_owned())
            }
        }
    }
}

impl Decoded {
    pub fn errors(&self) -> impl Iterator<Item = SyntaxError> {
        let encoding =
            if matches!(self.encoding, Encoding::Utf16 { .. }) { "UTF-16" } else { "UTF-8" };
        self.bad_bytes.iter().map(move |&range| {
            let message =
                format!("a byte here is not valid {encoding}, which the rest of the file is");
            SyntaxError::new(SyntaxErrorKind::BadEncoding, range, message)
        })
    }

    fn clean(text: &str, encoding: Encoding) -> Decoded {
        Decoded { text: text.to_owned(), encoding, bad_bytes: Vec::new() }
    }

    fn push_bad_bytes(&mut self) {
        let start = self.text.len();
        self.text.push(char::REPLACEMENT_CHARACTER);
        if self.bad_bytes.len() < MAX_ERRORS_PER_FILE {
            self.bad_bytes.push(span(start, self.text.len()));
        }
    }
}

/// Of bytes that are not all UTF-8. Latin text rarely forms a UTF-8 character by chance.
fn is_windows_1252(bytes: &[u8]) -> bool {
    const UNASSIGNED: [u8; 5] = [0x81, 0x8D, 0x8F, 0x90, 0x9D];
    let (mut valid, mut invalid) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        if chunk.invalid().iter().any(|byte| UNASSIGNED.contains(byte)) {
            return false;
        }
        valid += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        invalid += usize::from(!chunk.invalid().is_empty());
    }
    valid * 4 < invalid
}

fn decode_utf8(bytes: &[u8], has_bom: bool) -> Decoded {
    let mut decoded = Decoded::clean("", Encoding::Utf8 { has_bom });
    for chunk in bytes.utf8_chunks() {
        decoded.text.push_str(chunk.valid());
        if !chunk.invalid().is_empty() {
            decoded.push_bad_bytes();
        }
    }
    decoded
}

fn decode_utf16(bytes: &[u8], is_big_endian: bool, has_bom: bool) -> Decoded {
    let mut decoded = Decoded::clean("", Encoding::Utf16 { is_big_endian, has_bom });
    let from_bytes = if is_big_endian { u16::from_be_bytes } else { u16::from_le_bytes };
    let (pairs, odd_byte) = bytes.as_chunks();
    for character in char::decode_utf16(pairs.iter().copied().map(from_bytes)) {
        match character {
            Ok(character) => decoded.text.push(character),
            Err(_) => decoded.push_bad_bytes(),
        }
    }
    if !odd_byte.is_empty() {
        decoded.push_bad_bytes();
    }
    decoded
}
