//! The parts of a file that can be folded away.

use super::{BodyCache, layout::spans_lines};
use crate::{
    model::{FileId, Model},
    syntax::{
        TextRange,
        ast::{ExprKind, Literal},
    },
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Fold {
    pub range: TextRange,
    pub is_comment: bool,
}

/// Definitions, methods, blocks, arrays, strings and comments of several lines, outer ones first.
pub fn folding_ranges(model: &Model, file: FileId, cache: &mut BodyCache) -> Vec<Fold> {
    let source = model.file(file);
    let classes = &source.outline.classes;
    let mut comments: Vec<TextRange> = classes.iter().filter_map(|class| class.comment).collect();
    let mut regions: Vec<TextRange> = classes.iter().map(|class| class.range).collect();
    regions.extend(source.outline.methods.iter().map(|method| method.range));
    cache.for_each_code(model, file, |code| {
        comments.extend(&code.body.comments);
        let bracketed = code.body.exprs.values().filter(|expr| {
            use Literal::{Array, ByteArray, String};
            matches!(
                expr.kind,
                ExprKind::Block(_)
                    | ExprKind::Brace(_)
                    | ExprKind::Literal(Array(_) | ByteArray(_) | String(_))
            )
        });
        regions.extend(bracketed.map(|expr| expr.range));
    });
    let comments = comments.into_iter().map(|range| Fold { range, is_comment: true });
    let regions = regions.into_iter().map(|range| Fold { range, is_comment: false });
    let mut folds: Vec<Fold> =
        comments.chain(regions).filter(|fold| spans_lines(&source.text, fold.range)).collect();
    folds.sort_by_key(|fold| (fold.range.start(), std::cmp::Reverse(fold.range.end())));
    folds.dedup_by_key(|fold| fold.range);
    folds
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use super::*;
    use crate::ide::fixture::Fixture;

    #[test]
    fn what_spans_lines_folds_also_after_a_half_typed_method() {
        let Fixture { model, files, .. } = Fixture::new(
            "\"A\njar\"\nClass {\n#name : 'Jar' }\nJar >> typing [\n\t(\n]\n\
             Jar >> it [\n\t\"one\r\ttwo\" [ 1 ]. [\n\t{ 1.\n\t2 } ]\n]\nJar >> short [ ]",
        );
        let text = &model.file(files[0]).text;
        let folds = folding_ranges(&model, files[0], &mut BodyCache::default());
        let show = |it: &Fold| {
            format!("{} {:?}\n", if it.is_comment { "comment" } else { "region" }, &text[it.range])
        };
        expect![[r#"
            comment "\"A\njar\""
            region "Class {\n#name : 'Jar' }"
            region "Jar >> typing [\n\t(\n]"
            region "Jar >> it [\n\t\"one\r\ttwo\" [ 1 ]. [\n\t{ 1.\n\t2 } ]\n]"
            comment "\"one\r\ttwo\""
            region "[\n\t{ 1.\n\t2 } ]"
            region "{ 1.\n\t2 }"
        "#]]
        .assert_eq(&folds.iter().map(show).collect::<String>());
    }
}
