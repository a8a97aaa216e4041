//! Holds the program to what release 060c15c gives for its examples and for a file with every method.
//!
//! The pins in `tests/data/release` are that release's output, and never change. One that it had wrong is listed in
//! `corrections/`, with the reason.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use serde_json::Value;

use crate::support::{Office, files_in, list, read};

/// By `POSITION | CASE | KEY`; a check that a case makes twice has two.
type Results = BTreeMap<String, Vec<Pinned>>;

#[derive(Debug, PartialEq)]
enum Pinned {
    Word(String),
    Number { value: f64, unit: String },
}

fn project(name: &str) -> String {
    match name {
        "format-1" => read("tests/data/format-1.toml"),
        _ => read(&format!("tests/data/release/{name}.toml")),
    }
}

fn pins(text: &str) -> Vec<(String, Pinned)> {
    let (mut pins, mut scope) = (Vec::new(), String::new());
    for line in text.lines() {
        if let Some(heading) = line
            .strip_prefix('[')
            .and_then(|rest| rest.strip_suffix(']'))
        {
            scope = if heading.contains(" | ") {
                heading.to_owned()
            } else {
                format!("{heading} | ")
            };
            continue;
        }
        let (key, written) = line.split_once(" = ").unwrap();
        let (number, unit) = written.split_once(' ').unwrap_or((written, ""));
        let pinned = match number.parse() {
            Ok(value) => Pinned::Number {
                value,
                unit: unit.to_owned(),
            },
            Err(_) => Pinned::Word(number.to_owned()),
        };
        pins.push((format!("{scope} | {key}"), pinned));
    }
    pins
}

fn results(position: &Value, all: &mut Results) {
    let word = |value: &Value| value.as_str().unwrap_or_default().to_owned();
    let mut add = |case: &Value, key: &str, value: &Value, unit: &Value| {
        let found = match value.as_f64() {
            Some(value) => Pinned::Number {
                value,
                unit: word(unit),
            },
            None => Pinned::Word(value.as_str().unwrap_or("null").to_owned()),
        };
        all.entry(format!(
            "{} | {} | {key}",
            word(&position["id"]),
            word(case)
        ))
        .or_default()
        .push(found);
    };
    for key in ["governing", "utilisation"] {
        add(&Value::Null, key, &position[key], &Value::Null);
    }
    for scope in std::iter::once(position).chain(list(&position["cases"])) {
        let case = &scope["name"];
        add(case, "verdict", &scope["verdict"], &Value::Null);
        for (id, value) in scope["values"].as_object().unwrap() {
            add(case, id, &value["value"], &value["unit"]);
        }
        for check in list(&scope["checks"]) {
            for side in ["demand", "resistance"] {
                let key = format!("{}@{}.{side}", word(&check["id"]), word(&check["location"]));
                add(case, &key, &check[side], &check["unit"]);
            }
        }
    }
}

impl Pinned {
    /// The release rounded the forces in a building's walls to 0.01 kN.
    fn is_met_by(&self, found: &Self, is_building: bool) -> bool {
        let (
            Self::Number { value, unit },
            Self::Number {
                value: found,
                unit: found_unit,
            },
        ) = (self, found)
        else {
            return self == found;
        };
        let tolerance = if is_building {
            1e-3 * value.abs() + 1e-4
        } else {
            1e-8 * value.abs() + 1e-12
        };
        unit == found_unit && (value - found).abs() <= tolerance
    }
}

fn matches(pattern: &str, text: &str) -> bool {
    match pattern.split_once('*') {
        None => pattern == text,
        Some((start, rest)) => text.strip_prefix(start).is_some_and(|tail| {
            (0..=tail.len())
                .filter_map(|skip| tail.get(skip..))
                .any(|end| matches(rest, end))
        }),
    }
}

fn corrections() -> Vec<String> {
    let mut patterns = Vec::new();
    for path in files_in("tests/data/release/corrections", "txt") {
        for line in fs::read_to_string(path)
            .unwrap()
            .lines()
            .filter(|line| !line.is_empty() && !line.starts_with('#'))
        {
            let (pattern, _reason) = line
                .split_once(" # ")
                .unwrap_or_else(|| panic!("{line} gives no reason"));
            patterns.push(pattern.to_owned());
        }
    }
    patterns
}

#[test]
fn every_verdict_and_value_of_the_release_holds_unless_it_was_corrected() {
    let (office, corrections) = (Office::new(), corrections());
    let (mut needed, mut broken) = (BTreeSet::new(), Vec::new());
    for path in files_in("tests/data/release", "pins") {
        let name = path.file_stem().unwrap().to_str().unwrap();
        let (checked, mut found, mut buildings) =
            (office.check(project(name)), Results::new(), Vec::new());
        for position in list(&checked["positions"]) {
            assert_ne!(
                position["verdict"], "invalid",
                "{name}: {}",
                position["messages"]
            );
            results(position, &mut found);
            if position["method"] == "building" {
                buildings.push(format!("{} | ", position["id"].as_str().unwrap()));
            }
        }
        for (key, pinned) in pins(&fs::read_to_string(&path).unwrap()) {
            let is_building = buildings.iter().any(|id| key.starts_with(id));
            let now = found.get(&key).map_or(&[][..], Vec::as_slice);
            if now.iter().any(|value| pinned.is_met_by(value, is_building)) {
                continue;
            }
            let place = format!("{name}: {key}");
            match corrections.iter().find(|pattern| matches(pattern, &place)) {
                Some(pattern) => drop(needed.insert(pattern)),
                None => broken.push(format!("{place} was {pinned:?}, is {now:?}")),
            }
        }
    }
    assert!(
        broken.is_empty(),
        "{} pins broke:\n{}",
        broken.len(),
        broken[..broken.len().min(60)].join("\n")
    );
    let idle: Vec<_> = corrections
        .iter()
        .filter(|pattern| !needed.contains(pattern))
        .collect();
    assert!(idle.is_empty(), "these correct nothing: {idle:?}");
}

fn collect_keys(value: &Value, path: &str, keys: &mut BTreeSet<String>) {
    for item in list(value) {
        collect_keys(item, path, keys);
    }
    for (key, inner) in value.as_object().into_iter().flatten() {
        let path = format!(
            "{path}/{}",
            if path.ends_with("/values") { "*" } else { key }
        );
        collect_keys(inner, &path, keys);
        keys.insert(path);
    }
}

#[test]
fn every_json_key_of_the_release_is_still_there() {
    let mut keys = BTreeSet::new();
    collect_keys(&Office::new().check(project("format-1")), "", &mut keys);
    for key in read("tests/data/release/json-keys.txt").lines() {
        assert!(keys.contains(key), "{key}");
    }
}
