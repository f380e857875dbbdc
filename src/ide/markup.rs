//! Text for hovers and documentation, in which what users wrote never turns into formatting.

#[derive(Debug, Default, Clone, PartialEq, Eq)]
pub struct Markup {
    blocks: Vec<Block>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
enum Block {
    Code(String),
    Text(String),
    /// The first string shows as code within the line, and must hold no backtick.
    Led(&'static str, String),
    Rule,
}

impl Markup {
    pub fn is_empty(&self) -> bool {
        self.blocks.is_empty()
    }

    pub fn markdown(&self) -> String {
        self.render(|block| match block {
            Block::Code(code) => {
                let longest_run = code.split(|c| c != '`').map(str::len).max().unwrap_or(0);
                let fence = "`".repeat(longest_run.max(2) + 1);
                format!("{fence}smalltalk\n{code}\n{fence}")
            }
            // Two spaces keep the end of a line.
            Block::Text(text) => text.lines().map(escape_line).collect::<Vec<_>>().join("  \n"),
            Block::Led(lead, text) => format!("`{lead}` {}", escape(text)),
            Block::Rule => "---".to_owned(),
        })
    }

    pub fn plain(&self) -> String {
        self.render(|block| match block {
            Block::Code(text) | Block::Text(text) => text.clone(),
            Block::Led(lead, text) => format!("{lead} {text}"),
            Block::Rule => "---".to_owned(),
        })
    }

    pub fn code(&mut self, code: impl Into<String>) -> &mut Markup {
        self.push(Block::Code(code.into()))
    }

    pub fn text(&mut self, text: impl Into<String>) -> &mut Markup {
        self.push(Block::Text(text.into()))
    }

    pub(super) fn led(&mut self, lead: &'static str, text: String) -> &mut Markup {
        self.push(Block::Led(lead, text))
    }

    /// Appends `more` below a line, unless it is empty.
    pub fn section(&mut self, more: Markup) -> &mut Markup {
        if !self.is_empty() && !more.is_empty() {
            self.blocks.push(Block::Rule);
        }
        self.blocks.extend(more.blocks);
        self
    }

    fn push(&mut self, block: Block) -> &mut Markup {
        self.blocks.push(block);
        self
    }

    fn render(&self, block: impl Fn(&Block) -> String) -> String {
        self.blocks.iter().map(block).collect::<Vec<_>>().join("\n\n")
    }
}

/// Some characters are markup only where they start a line.
fn escape_line(line: &str) -> String {
    let line = line.trim();
    let (digits, rest) = line.split_at(line.bytes().take_while(u8::is_ascii_digit).count());
    let is_item = rest.starts_with("- ") && rest.chars().any(char::is_alphanumeric);
    let starts_markup = match digits {
        "" => rest.starts_with(['#', '>', '+', '=', '-']) && !is_item,
        _ => rest.starts_with(['.', ')']),
    };
    format!("{digits}{}{}", if starts_markup { "\\" } else { "" }, escape(rest))
}

fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for c in text.chars() {
        if matches!(c, '\\' | '`' | '*' | '_' | '[' | ']' | '<' | '&' | '~' | '|' | '$') {
            escaped.push('\\');
        }
        escaped.push(c);
    }
    escaped
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_cannot_become_a_link_an_image_html_or_a_heading() {
        let markdown = Markup::default().text("# ![a](b) <img>\n1. *x*\n---").markdown();
        assert_eq!(markdown, "\\# !\\[a\\](b) \\<img>  \n1\\. \\*x\\*  \n\\---");
    }

    #[test]
    fn code_cannot_close_its_fence() {
        assert_eq!(Markup::default().code("'```'").markdown(), "````smalltalk\n'```'\n````");
    }
}
