//! Comments through moving, adding and deleting.

use std::sync::Arc;

use proptest::prelude::*;
use proptest::sample::Index;

use crate::calc::field::LOADS;
use crate::project::draft::{Position, Project, Record};
use crate::project::read::Document;
use crate::testing::seeded;

fn saved(text: &str, edit: impl FnOnce(&mut Project)) -> String {
    let document = Document::from_bytes(text.as_bytes()).unwrap();
    let mut project = document.project.clone();
    edit(&mut project);
    let text = document.text_with(&project);
    assert!(Document::from_bytes(text.as_bytes()).is_ok(), "{text}");
    text
}

fn loads(project: &mut Project, position: usize) -> &mut Vec<Record> {
    Arc::make_mut(&mut project.positions[position]).rows_mut(LOADS)
}

fn named(name: &str) -> Record {
    let mut row = Record::default();
    row.set("name", name);
    row
}

fn with_loads(list: &str) -> String {
    format!("format = 1\n\n[[position]]\nid = \"W1\"\nloads = {list}\n")
}

#[test]
fn a_row_in_brackets_keeps_the_comments_above_and_beside_it() {
    const A: &str = "  # above a\n  { name = \"a\" }, # beside a\n";
    const B: &str = "  { name = \"b\" }, # beside b\n  # below b\n\n";
    const C: &str = "  { name = \"c\" },\n";
    let file = |rows: &[&str]| with_loads(&format!("[ # all\n{}  # end\n]", rows.concat()));
    let before = file(&[A, B, C]);
    assert_eq!(
        saved(&before, |project| loads(project, 0).rotate_left(1)),
        file(&[B, C, A])
    );
    assert_eq!(
        saved(&before, |project| drop(loads(project, 0).remove(0))),
        file(&[B, C])
    );
    assert_eq!(
        saved(&before, |project| loads(project, 0).insert(1, named("c"))),
        file(&[A, C, B, C])
    );
    assert_eq!(
        saved(&before, |project| loads(project, 0).clear()),
        file(&[])
    );
}

#[test]
fn a_last_row_without_a_comma_gets_one_before_its_comment() {
    let before = with_loads("[\n  { name = \"a\" } # beside a\n]");
    assert_eq!(
        saved(&before, |project| loads(project, 0).push(named("b"))),
        with_loads("[\n  { name = \"a\" }, # beside a\n  { name = \"b\" }\n]")
    );
}

#[test]
fn a_single_row_with_a_comment_becomes_a_list() {
    let before = with_loads("{ name = \"a\" } # from the survey");
    assert_eq!(
        saved(&before, |project| loads(project, 0).push(named("b"))),
        with_loads("[{ name = \"a\" }, { name = \"b\" }] # from the survey")
    );
}

#[test]
fn a_position_keeps_the_comments_above_and_below_it() {
    const A: &str = "\n# above A\n[[position]] # beside A\nid = \"A\"\n# below A\n";
    const B: &str = "\n# apart from B\n\n[[position]]\nid = \"B\"\n[position.wall]\n# below B\n";
    let file = |positions: &[&str]| format!("format = 1\n{}\n# end\n", positions.concat());
    let before = file(&[A, B]);
    assert_eq!(saved(&before, |_| {}), before);
    assert_eq!(
        saved(&before, |project| project.positions.swap(0, 1)),
        file(&[B, A])
    );
    assert_eq!(
        saved(&before, |project| drop(project.positions.remove(0))),
        file(&[B])
    );
    assert_eq!(
        saved(&before, |project| drop(project.positions.remove(1))),
        file(&[A])
    );
}

#[test]
fn the_opening_comment_stays_when_the_first_position_goes() {
    let positions = "[[position]]\nid = \"A\"\n\n[[position]]\nid = \"B\"\n";
    for (opening, kept) in [
        ("# House\n", "# House\nformat = 1\n"),
        ("# House\n\n# above A\n", "# House\nformat = 1\n"),
        ("# House\nformat = 1\n", "# House\nformat = 1\n"),
        ("format = 1\n\n# House\n\n", "format = 1\n\n# House\n"),
    ] {
        assert_eq!(
            saved(&format!("{opening}{positions}"), |project| {
                project.positions.remove(0);
            }),
            format!("{kept}\n[[position]]\nid = \"B\"\n")
        );
    }
}

#[test]
fn the_lines_above_a_key_stay_when_it_is_cleared() {
    let file = |title: &str, method: &str| {
        format!("format = 1\n[[position]]\n# one\n{title}id = \"A\"\n# two\n{method}")
    };
    let after = saved(&file("title = \"T\"\n", "method = \"m\"\n"), |project| {
        let head = &mut Arc::make_mut(&mut project.positions[0]).head;
        head.set("title", "");
        head.set("method", "");
    });
    assert_eq!(after, file("", ""));
}

/// A position whose every comment names what it is about.
fn commented(id: &str, in_brackets: bool) -> String {
    let mut text = format!("\n# above {id}\n[[position]]\nid = \"{id}\" # beside {id}\n");
    let names = ["x", "y", "z"].map(|row| format!("{id}{row}"));
    if in_brackets {
        text += "loads = [\n";
        for name in names {
            text += &format!("  # above {name}\n  {{ name = \"{name}\" }}, # beside {name}\n");
        }
        return text + "]\n";
    }
    for name in names {
        text += &format!("\n# above {name}\n[[position.loads]]\n");
        text += &format!("name = \"{name}\" # beside {name}\n# below {name}\n");
    }
    text
}

fn rearrange<T>(items: &mut Vec<T>, kind: u8, at: [Index; 2], new: T) {
    let count = items.len();
    match kind {
        0 if count > 0 => items.swap(at[0].index(count), at[1].index(count)),
        1 if count > 1 => drop(items.remove(at[0].index(count))),
        _ => items.insert(at[0].index(count + 1), new),
    }
}

/// The names that the comments of a file give, in order, after checking that each comment stands by its own.
fn names_with_comments(text: &str) -> Vec<&str> {
    let lines: Vec<&str> = text.lines().collect();
    let mut names = Vec::new();
    for (index, line) in lines.iter().enumerate() {
        let Some((place, name)) = line
            .split_once("# ")
            .and_then(|line| line.1.split_once(' '))
        else {
            continue;
        };
        let subject = match place {
            "above" if lines[index + 1].starts_with("[[") => index + 2,
            "above" => index + 1,
            "below" => index - 1,
            _ => index,
        };
        assert!(lines[subject].contains(&format!("\"{name}\"")), "{text}");
        names.push(name);
    }
    names
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn comments_follow_their_rows_from_save_to_save(styles: [bool; 3], edits in prop::collection::vec((0..6_u8, any::<Index>(), any::<[Index; 2]>()), 1..8)) {
        let mut text = "# opening\nformat = 1\n".to_owned();
        for (id, in_brackets) in ["A", "B", "C"].into_iter().zip(styles) {
            text += &commented(id, in_brackets);
        }
        let original = text.clone();
        for (kind, position, at) in edits {
            text = saved(&text, |project| {
                if kind < 3 {
                    let new = Position { context: None, head: named("new"), groups: Vec::new() };
                    rearrange(&mut project.positions, kind, at, Arc::new(new));
                } else {
                    let position = position.index(project.positions.len());
                    rearrange(loads(project, position), kind - 3, at, named("new"));
                }
            });
        }
        let mut wanted = names_with_comments(&original);
        wanted.retain(|name| text.contains(&format!("\"{name}\"")));
        let mut found = names_with_comments(&text);
        wanted.sort_unstable();
        found.sort_unstable();
        prop_assert_eq!(found, wanted, "{}", text);
        prop_assert!(text.starts_with("# opening\n"));
    }
}
