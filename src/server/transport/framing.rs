//! Messages in and out of byte streams. Unlike tower-lsp's codec, it reads on after a bad one.

use std::io::{self, BufRead, Read, Write};

use serde_json::Value;

/// Far above the largest source file that loads, even with every character escaped.
pub const MAX_MESSAGE_BYTES: u64 = 256 << 20;
const MAX_HEADER_BYTES: u64 = 64 << 10;

/// The next message, or why it cannot be read. `None` is the end of the input.
pub fn read(input: &mut impl BufRead) -> Option<Result<Value, String>> {
    let Some(length) = content_length(input)? else {
        return Some(Err("the message has no valid Content-Length header".into()));
    };
    if length > MAX_MESSAGE_BYTES {
        io::copy(&mut input.take(length), &mut io::sink()).ok()?;
        return Some(Err(format!("the message is longer than {MAX_MESSAGE_BYTES} bytes")));
    }
    let mut body = Vec::new();
    let received = input.take(length).read_to_end(&mut body).ok()?;
    (received as u64 == length).then(|| parse(&body))
}

pub fn write(output: &mut impl Write, body: &[u8]) -> io::Result<()> {
    write!(output, "Content-Length: {}\r\n\r\n", body.len())?;
    output.write_all(body)?;
    output.flush()
}

fn content_length(input: &mut impl BufRead) -> Option<Option<u64>> {
    let (mut length, mut has_headers) = (None, false);
    loop {
        let mut line = Vec::new();
        if input.take(MAX_HEADER_BYTES).read_until(b'\n', &mut line).ok()? == 0 {
            return None;
        }
        let line = String::from_utf8_lossy(&line).to_ascii_lowercase();
        if line.trim().is_empty() {
            if has_headers {
                return Some(length);
            }
            continue;
        }
        has_headers = true;
        // The body of a message with a wrong length runs into the header of the next.
        if let Some((_, digits)) = line.rsplit_once("content-length:") {
            length = digits.trim().parse().ok();
        }
    }
}

/// Buffers can hold bytes and surrogates that are not Unicode. Dropping such an edit would leave
/// the server with other text than the editor, so they become U+FFFD.
fn parse(body: &[u8]) -> Result<Value, String> {
    serde_json::from_slice(body)
        .or_else(|_| serde_json::from_str(&without_lone_surrogates(&String::from_utf8_lossy(body))))
        .map_err(|error| format!("the message is not JSON: {error}"))
}

fn without_lone_surrogates(json: &str) -> String {
    const ESCAPE: usize = r"\ud800".len();
    let unit = |text: &str| u16::from_str_radix(text.strip_prefix(r"\u")?.get(..4)?, 16).ok();
    let mut mended = String::with_capacity(json.len());
    let mut rest = json;
    while let Some(backslash) = rest.find('\\') {
        mended.push_str(&rest[..backslash]);
        rest = &rest[backslash..];
        let (kept, length) = match (unit(rest), rest.get(ESCAPE..).and_then(unit)) {
            (Some(0xD800..=0xDBFF), Some(0xDC00..=0xDFFF)) => (&rest[..2 * ESCAPE], 2 * ESCAPE),
            (Some(0xD800..=0xDFFF), _) => (r"\ufffd", ESCAPE),
            _ if rest.starts_with(r"\\") => (r"\\", 2),
            _ => (r"\", 1),
        };
        mended.push_str(kept);
        rest = &rest[length..];
    }
    mended + rest
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn only_lone_surrogates_are_replaced() {
        let body = br#"["\ud83d", "\ud83d\ude00", "\\ud83d", "\ude00\n"]"#;
        assert_eq!(parse(body), Ok(json!(["\u{fffd}", "😀", r"\ud83d", "\u{fffd}\n"])));
    }

    #[test]
    fn an_oversized_message_is_skipped() {
        let header = format!("Content-Length: {}\r\n\r\n", MAX_MESSAGE_BYTES + 1);
        let body = io::repeat(b' ').take(MAX_MESSAGE_BYTES + 1);
        let next = &b"Content-Length: 1\r\n\r\n7"[..];
        let mut input = io::BufReader::new(header.as_bytes().chain(body).chain(next));
        assert!(read(&mut input).unwrap().unwrap_err().contains("longer than"));
        assert_eq!(read(&mut input), Some(Ok(json!(7))));
        assert_eq!(read(&mut input), None);
    }
}
