//! Reads what a file defines from the top of its tree. Bodies without errors are never entered.

mod class_message;
mod kernel;
mod method;
mod tonel;
mod traits;

pub use kernel::outline_kernel;
use rustc_hash::FxHashMap;

use self::method::Owner;
use super::{
    Ident, Name, SyntaxError, SyntaxErrorKind, TextRange,
    bodies::{LONE_METHOD_MARK, first_method},
    dialect::other_dialect,
    limits::{MAX_ERRORS_PER_FILE, MAX_FILE_BYTES},
    lower::Lowering,
    outline::{ClassDef, ClassKind, Form, Layout, Outline, Side},
    parse,
    text::{ident, span, unquoted},
    tree::{Kind, Node, Source, TreeCursor, children},
};

pub fn outline(text: &str) -> Outline {
    parse(text).outline(text)
}

/// Of a bare `selector ... body`, as `compile:` gets it.
pub fn outline_method_source(text: &str, class: Name, side: Side) -> Outline {
    let parsed = (text.len() <= MAX_FILE_BYTES)
        .then(|| Source::parse_part(text, Form::LoneMethod, LONE_METHOD_MARK, span(0, text.len())));
    let Some((source, tree)) = parsed.flatten() else { return too_large() };
    let mut reader = Reader::new(source, tree.root_node());
    if let Some(method) = first_method(tree.root_node()) {
        let class = Ident { name: class, range: TextRange::default() };
        reader.method(method, Some(Owner { class, side }), None);
    }
    reader.outline
}

pub(super) fn outline_tree(text: &str, root: Option<Node>) -> Outline {
    let Some(root) = root else { return too_large() };
    let items = children(root, &mut root.walk());
    let form = items.iter().find_map(|&item| match Kind::of(item) {
        Kind::TonelDefinition => Some(Form::Tonel),
        Kind::Method => Some(Form::Listing),
        Kind::Bang | Kind::MethodsChunk | Kind::CommentChunk => Some(Form::FileOut),
        _ => None,
    });
    let mut reader = Reader::new(Source::whole(text, form.unwrap_or_default()), root);
    reader.items(&items);
    let mut outline = reader.outline;
    if let Some(cause) = other_dialect(text, &outline) {
        return Outline { errors: vec![cause], ..Outline::default() };
    }
    outline.errors.extend(outline.classes.iter().filter_map(traits::over_limit));
    outline.errors.sort_by_key(|error| error.range.start());
    outline.errors.truncate(MAX_ERRORS_PER_FILE);
    outline.methods.shrink_to_fit();
    outline
}

struct Reader<'a, 't> {
    source: Source<'a>,
    cursor: TreeCursor<'t>,
    outline: Outline,
    /// Where the latest definition of each name is in `outline.classes`.
    class_places: FxHashMap<Name, usize>,
}

impl<'a, 't> Reader<'a, 't> {
    fn new(source: Source<'a>, root: Node<'t>) -> Self {
        let outline = Outline { form: source.form, ..Outline::default() };
        Reader { source, cursor: root.walk(), outline, class_places: FxHashMap::default() }
    }

    fn items(&mut self, items: &[Node<'t>]) {
        let (mut comment, mut protocol) = (None, None);
        let mut loose_from = 0;
        for (place, &item) in items.iter().enumerate() {
            match Kind::of(item) {
                Kind::TonelDefinition => self.tonel_definition(item, comment),
                Kind::ClassDefinition => self.class_definition(item, comment),
                Kind::MethodMetadata => protocol = self.tonel_protocol(item),
                Kind::Method => self.method(item, None, protocol.take()),
                Kind::MethodsChunk => self.methods_chunk(item),
                Kind::CommentChunk => self.comment_chunk(item),
                kind => {
                    comment = (kind == Kind::Comment).then(|| self.source.range(item));
                    continue;
                }
            }
            self.loose_items(&items[loose_from..place]);
            (comment, loose_from) = (None, place + 1);
        }
        self.loose_items(&items[loose_from..]);
    }

    /// What stands between two definitions.
    fn loose_items(&mut self, items: &[Node<'t>]) {
        let Some(&first) = items.first() else { return };
        let is_code =
            |item: &&Node| Kind::of(**item).is_statement() || Kind::of(**item) == Kind::Temporaries;
        let mut code = items.iter().filter(is_code).map(|&item| self.source.range(item));
        if self.source.form != Form::Tonel {
            self.outline.statements.extend(code);
        } else if let Some(stray) = code.next() {
            let error = SyntaxError::expected_before(
                self.source.text,
                stray.start(),
                "a header such as `Point >> x [`",
            );
            return self.outline.errors.push(error);
        }
        let mut lowering = Lowering::new(self.source, first);
        lowering.script(items);
        self.outline.errors.extend(lowering.finish().errors);
    }

    fn methods_chunk(&mut self, chunk: Node<'t>) {
        let parts = children(chunk, &mut self.cursor);
        let owner = Owner::among(self.source, &parts);
        let category =
            parts.iter().find(|&&part| matches!(Kind::of(part), Kind::String | Kind::Symbol));
        let protocol = category.map(|&category| {
            let written =
                &self.source.text[unquoted(self.source.text, self.source.range(category))];
            Name::new(&self.source.unescape(written.replace("''", "'")))
        });
        let mut lowering = Lowering::new(self.source, chunk);
        for &part in &parts {
            match Kind::of(part) {
                Kind::Method => self.method(part, owner, protocol),
                _ if part.is_extra() => lowering.script(&[part]),
                _ => {}
            }
        }
        self.outline.errors.extend(lowering.finish().errors);
    }

    fn comment_chunk(&mut self, chunk: Node<'t>) {
        let parts = children(chunk, &mut self.cursor);
        let is_comment = parts.iter().any(|&part| self.source.slice(part) == "commentStamp:");
        let words = parts.iter().find(|&&part| Kind::of(part) == Kind::ChunkText);
        if is_comment
            && let Some(Owner { class, side: Side::Instance }) = Owner::among(self.source, &parts)
            && let Some(&place) = self.class_places.get(&class.name)
        {
            self.outline.classes[place].comment = words.map(|&words| self.source.range(words));
        }
    }

    fn add_class(&mut self, class: ClassDef) -> usize {
        let place = self.outline.classes.len();
        self.class_places.insert(class.name.name, place);
        self.outline.classes.push(class);
        place
    }

    fn ident(&self, node: Node) -> Ident {
        ident(self.source.text, self.source.range(node))
    }
}

fn empty_class(kind: ClassKind, name: Ident, range: TextRange) -> ClassDef {
    ClassDef {
        kind,
        name,
        range,
        comment: None,
        superclass: None,
        layout: Layout::Fixed,
        instance_variables: Vec::new(),
        class_instance_variables: Vec::new(),
        class_variables: Vec::new(),
        special_variables: Vec::new(),
        pools: Vec::new(),
        traits: Vec::new(),
        class_traits: Vec::new(),
        package: None,
        tag: None,
    }
}

/// From Tonel's `#type`, a layout class's name, or the keyword that makes the subclass.
fn layout_named(name: &str) -> Layout {
    let layouts = [
        ("weak", Layout::Weak),
        ("byte", Layout::Bytes),
        ("compiledmethod", Layout::Bytes),
        ("word", Layout::Words),
        ("variable", Layout::Variable),
        ("immediate", Layout::Immediate),
    ];
    let name = name.to_ascii_lowercase();
    // Elements of 16 bits fit those of 32.
    if name.contains("doublebyte") {
        return Layout::Words;
    }
    layouts
        .iter()
        .find(|(part, _)| name.contains(part))
        .map_or(Layout::Fixed, |&(_, layout)| layout)
}

fn too_large() -> Outline {
    let message = format!("this file is not read: it is larger than {} MB", MAX_FILE_BYTES >> 20);
    let error = SyntaxError::new(SyntaxErrorKind::OverLimit, TextRange::default(), message);
    Outline { errors: vec![error], ..Outline::default() }
}
