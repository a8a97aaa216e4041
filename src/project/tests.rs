//! Saving and loading, and parsers under any text.

use std::sync::Arc;

use proptest::prelude::*;
use proptest::sample::Index;

use super::draft::Project;
use super::read::Document;
use super::{header, starter};
use crate::calc::field::LOADS;
use crate::calc::text::Lang;
use crate::methods::METHODS;
use crate::testing::seeded;

const FILES: [&str; 4] = [
    "",
    include_str!("../../examples/office.toml"),
    include_str!("../../examples/existing-house.toml"),
    include_str!("../../examples/office-building.toml"),
];

fn written() -> impl Strategy<Value = String> {
    prop_oneof![
        "[0-9]{1,3}([.,][0-9]{1,4})?( ?(m|mm|kN))?",
        "[-+*/(). ,0-9eEdØ@kNm²]{0,12}",
        any::<String>(),
        Just("true".to_owned())
    ]
}

/// Every value with its place, as a field understands it or else as it is written.
fn contents(project: &Project) -> Vec<String> {
    let mut all: Vec<String> = header::FIELDS
        .iter()
        .map(|field| format!("{:?}", project.header.get(field.key())))
        .collect();
    for position in &project.positions {
        for field in header::POSITION_FIELDS.iter().copied().chain(
            position
                .method()
                .into_iter()
                .flat_map(|method| method.fields()),
        ) {
            let rows = if field.section.rows.is_some() {
                position.rows(field.section).len()
            } else {
                1
            };
            let understood = |written: &str| {
                field
                    .read(written)
                    .map(|understood| understood.value)
                    .map_err(|_| written.to_owned())
            };
            all.extend((0..rows).map(|row| {
                format!(
                    "{} {row} {:?}",
                    field.path(),
                    position.get(field, row).map(understood)
                )
            }));
        }
    }
    all
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn saving_and_loading_changes_nothing(file: Index, edits in prop::collection::vec((0..10, any::<[Index; 3]>(), written()), 0..12)) {
        let document = Document::from_bytes(file.get(&FILES).as_bytes()).unwrap();
        let mut project = document.project.clone();
        for (kind, [first, second, third], written) in edits {
            let count = project.positions.len();
            match kind {
                _ if kind == 0 || count == 0 => project.positions.insert(first.index(count + 1), Arc::new(starter::position(METHODS[second.index(METHODS.len())], &project.free_id()))),
                1 if count > 1 => drop(project.positions.remove(first.index(count))),
                2 => project.positions.swap(first.index(count), second.index(count)),
                3 => project.header.set(first.get(header::FIELDS).key(), &written),
                _ => {
                    let position = Arc::make_mut(first.get_mut(&mut project.positions));
                    let field = *second.get(&position.method().unwrap().fields().collect::<Vec<_>>());
                    let rows = position.rows(field.section).len();
                    match kind {
                        4 if position.rows(LOADS).len() > 1 => drop(position.rows_mut(LOADS).remove(0)),
                        _ => position.set(field, third.index(rows + 1), &written),
                    }
                }
            }
        }
        let text = document.text_with(&project);
        let loaded = Document::from_bytes(text.as_bytes()).unwrap();
        prop_assert_eq!(contents(&loaded.project), contents(&project), "{}", text);
        prop_assert_eq!(loaded.text_with(&loaded.project), text);
    }

    #[test]
    fn a_field_refuses_with_a_remedy_or_reads_what_it_writes(written in written()) {
        for field in METHODS.iter().flat_map(|method| method.fields()) {
            match field.read(&written) {
                Err(refusal) => prop_assert!(!refusal.remedy.say(Lang::De).is_empty()),
                Ok(understood) => {
                    let spelt = field.write(&understood.value);
                    prop_assert_eq!(field.read(&spelt).map(|again| field.write(&again.value)), Ok(spelt));
                }
            }
        }
    }

    #[test]
    fn a_damaged_file_is_read_or_refused_with_a_place_inside_it(file: Index, cut: [Index; 2], inserted in written()) {
        let mut bytes = file.get(&FILES[1..3]).as_bytes().to_vec();
        let start = cut[0].index(bytes.len());
        bytes.splice(start..(start + cut[1].index(30)).min(bytes.len()), inserted.bytes());
        let (text, problems) = match Document::from_bytes(&bytes) {
            Ok(document) => (document.source.text.clone(), document.project.outcomes(true, |_, _| true).flat_map(|outcome| outcome.refusals().collect::<Vec<_>>()).collect()),
            Err(unreadable) => (unreadable.text, unreadable.problems),
        };
        for problem in problems {
            prop_assert!(problem.span.start <= text.len() && problem.render("file", &text, Default::default()).starts_with("error"));
        }
    }
}

#[test]
fn an_untouched_file_is_saved_as_it_was() {
    for file in &FILES[1..] {
        let document = Document::from_bytes(file.as_bytes()).unwrap();
        assert_eq!(document.text_with(&document.project), *file);
    }
}
