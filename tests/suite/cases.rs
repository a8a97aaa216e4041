//! The published examples, and the project files in `tests/cases`, whose `#=` comments say what must come out.

use std::fs;

use serde_json::Value;

use crate::support::{Office, files_in, list};

#[test]
fn every_reference_value_is_met() {
    let report = Office::new().run("verify").exits(0).stdout;
    assert!(
        report.contains("727.6 kN") && report.contains("calculation: 17-4."),
        "{report}"
    );
}

#[test]
fn every_expectation_in_the_case_files_holds() {
    let (office, mut failures) = (Office::new(), Vec::new());
    for path in files_in("tests/cases", "toml") {
        let text = fs::read_to_string(&path).unwrap();
        let results = office.check(&text);
        let blocks: Vec<&str> = text.split("\n[[position]]").skip(1).collect();
        assert_eq!(
            blocks.len(),
            list(&results["positions"]).len(),
            "{}",
            path.display()
        );
        for (block, position) in blocks.into_iter().zip(list(&results["positions"])) {
            let expectations: Vec<&str> = block
                .lines()
                .filter_map(|line| line.strip_prefix("#="))
                .collect();
            assert!(
                !expectations.is_empty(),
                "{} expects nothing",
                position["id"]
            );
            let may_be_invalid = expectations
                .iter()
                .any(|line| line.trim() == "verdict invalid");
            if position["verdict"] == "invalid" && !may_be_invalid {
                failures.push(format!(
                    "{} {} is invalid: {}",
                    path.display(),
                    position["id"],
                    position["messages"]
                ));
            }
            let failed = expectations
                .into_iter()
                .filter_map(|line| Some((line, compare(position, line).err()?)));
            failures.extend(failed.map(|(line, found)| {
                format!(
                    "{} {}:{line}, found {found}",
                    path.display(),
                    position["id"]
                )
            }));
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

/// The error is what was found instead.
fn compare(position: &Value, expectation: &str) -> Result<(), Value> {
    let words: Vec<&str> = expectation.split_whitespace().collect();
    let (key, wanted) = (words[0], words[1]);
    let ids =
        |items: Vec<&Value>| Value::from_iter(items.into_iter().map(|item| item["id"].clone()));
    let found = match key {
        "verdict" | "governing" => position[key].clone(),
        "message" | "no-message" => ids(list(&position["messages"]).iter().collect()),
        "open" | "not-open" => ids(list(&position["open"]).iter().collect()),
        "no-check" => ids(list(&position["cases"])
            .iter()
            .flat_map(|case| list(&case["checks"]))
            .collect()),
        _ => number(position, key).cloned().unwrap_or_default(),
    };
    let holds = match key {
        "verdict" if wanted == "not-pass" => found == "fail" || found == "not-applicable",
        "verdict" | "governing" => found == wanted,
        "open" if wanted == "none" => list(&found).is_empty(),
        "open" | "not-open" => list(&found).contains(&wanted.into()) == (key == "open"),
        "message" | "no-message" | "no-check" => {
            list(&found).contains(&wanted.into()) == (key == "message")
        }
        _ => {
            let per_cent: f64 = words
                .get(2)
                .map_or(0.2, |word| word.trim_end_matches('%').parse().unwrap());
            let wanted: f64 = wanted.parse().unwrap();
            found.as_f64().is_some_and(|found| {
                (found - wanted).abs() <= wanted.abs() * per_cent / 100.0 + 1e-9
            })
        }
    };
    if holds { Ok(()) } else { Err(found) }
}

/// Whether a case's name begins with these parts, which are written without spaces.
fn is_named(case: &Value, start: &str) -> bool {
    let name = case["name"].as_str().unwrap_or_default().replace(' ', "");
    format!("{name},").starts_with(&format!("{start},"))
}

fn number<'a>(position: &'a Value, key: &str) -> Option<&'a Value> {
    let cases = list(&position["cases"]);
    let (key, scopes): (_, Vec<&Value>) = match key.split_once('@') {
        Some((key, case)) => match case.parse::<usize>() {
            Ok(number) => (key, vec![cases.get(number - 1)?]),
            Err(_) => (
                key,
                cases.iter().filter(|each| is_named(each, case)).collect(),
            ),
        },
        None => (key, std::iter::once(position).chain(cases).collect()),
    };
    let Some((id, side)) = key.split_once('.') else {
        return scopes
            .into_iter()
            .find_map(|scope| scope["values"].get(key)?.get("value"));
    };
    let rank = |check: &Value| check["utilisation"].as_f64().unwrap_or(f64::INFINITY);
    let checks = scopes
        .into_iter()
        .flat_map(|scope| list(&scope["checks"]))
        .filter(|check| check["id"] == id);
    checks
        .reduce(|worst, next| {
            if rank(next) > rank(worst) {
                next
            } else {
                worst
            }
        })?
        .get(side)
}
