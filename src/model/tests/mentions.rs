use super::*;

fn mentioning(model: &Model, name: &str) -> Vec<String> {
    let files = model.mentions_of(Name::new(name)).into_iter().map(|(file, _)| model.file(file));
    let mut paths: Vec<String> = files.map(|it| it.path.display().to_string()).collect();
    paths.sort();
    paths
}

#[test]
fn changes_count_whether_they_come_before_or_after_the_indexer_has_run() {
    let mut model = model(&[("a.st", "1 zork"), ("b.st", "2 zork"), ("c.st", "3 zork")]);
    let indexer = model.mention_indexer();
    let earlier = model.clone();
    model.set_file(source("a.st", "1 blip"));
    assert_eq!(mentioning(&model, "zork"), ["b.st", "c.st"]);

    indexer();
    model.remove_file(model.file_id("b.st".as_ref()).unwrap());
    model.set_file(source("c.st", "3 zork; blip"));
    model.set_file(source("d.st", "4 zork"));

    assert_eq!(mentioning(&model, "zork"), ["c.st", "d.st"]);
    assert_eq!(mentioning(&model, "blip"), ["a.st", "c.st"]);
    assert_eq!(mentioning(&earlier, "zork"), ["a.st", "b.st", "c.st"]);
}
