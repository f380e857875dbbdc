//! The tree of an open file, kept so that an edit reparses only what it touches.

use tree_sitter::{InputEdit, Point, Tree};

use super::{
    TextRange, definitions,
    limits::MAX_FILE_BYTES,
    outline::Outline,
    tree::{Node, parse_tree},
};

/// Cheap to clone.
#[derive(Debug, Clone)]
pub struct Parse {
    /// `None` for a text over the size limit.
    tree: Option<Tree>,
}

pub fn parse(text: &str) -> Parse {
    let mut parse = Parse { tree: None };
    parse.reparse(text);
    parse
}

impl Parse {
    /// Records that `range` of `old_text` becomes `inserted`. Call `reparse` after the last edit.
    pub fn edit(&mut self, old_text: &str, range: TextRange, inserted: &str) {
        let Some(tree) = &mut self.tree else { return };
        let (start_byte, old_end_byte) = (usize::from(range.start()), usize::from(range.end()));
        let start_position = point_after(Point::default(), &old_text[..start_byte]);
        tree.edit(&InputEdit {
            start_byte,
            old_end_byte,
            new_end_byte: start_byte + inserted.len(),
            start_position,
            old_end_position: point_after(start_position, &old_text[range]),
            new_end_position: point_after(start_position, inserted),
        });
    }

    /// `text` is the last parsed text with the recorded edits applied.
    pub fn reparse(&mut self, text: &str) {
        let fits = text.len() <= MAX_FILE_BYTES;
        self.tree = fits.then(|| parse_tree(text, self.tree.as_ref())).flatten();
    }

    /// `text` is the last parsed text.
    pub fn outline(&self, text: &str) -> Outline {
        definitions::outline_tree(text, self.root())
    }

    pub fn root(&self) -> Option<Node<'_>> {
        self.tree.as_ref().map(Tree::root_node)
    }
}

/// To tree-sitter only LF ends a line.
fn point_after(start: Point, text: &str) -> Point {
    match memchr::memrchr(b'\n', text.as_bytes()) {
        None => Point::new(start.row, start.column + text.len()),
        Some(last) => {
            let line_breaks = memchr::memchr_iter(b'\n', text.as_bytes()).count();
            Point::new(start.row + line_breaks, text.len() - last - 1)
        }
    }
}
