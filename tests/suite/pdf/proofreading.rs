//! Reads reports letter by letter: nothing overprints or leaves the page, no number is unrounded, and no key shows.

use std::fs;
use std::path::Path;

use pdf_extract::{Document, MediaBox, Object, OutputDev, OutputError, Transform};

use crate::support::{Office, files_in, read};

/// In points, with some slack for a sign that hangs into the margin.
const LEFT_EDGE: f64 = 60.0;
const RIGHT_EDGE: f64 = 558.0;
const MOST_DIGITS: usize = 5;

#[derive(Clone, Debug)]
pub(super) struct Letter {
    pub text: String,
    pub left: f64,
    pub right: f64,
    pub baseline: f64,
    pub size: f64,
    pub is_upright: bool,
}

#[derive(Default)]
pub(super) struct Pages(pub Vec<Vec<Letter>>);

impl Pages {
    pub fn of(pdf: &Path) -> Self {
        let (mut document, mut pages) = (Document::load(pdf).unwrap(), Self::default());
        for object in document.objects.values_mut() {
            if let Ok(Object::Array(widths)) = object.as_dict_mut().and_then(|it| it.get_mut(b"W"))
            {
                *widths = as_lists(widths);
            }
        }
        pdf_extract::output_doc(&document, &mut pages).unwrap();
        pages
    }
}

/// A font gives its widths as `first last width`, which the reader takes for zero. It does read `first [width …]`.
fn as_lists(ranges: &[Object]) -> Vec<Object> {
    let mut lists = Vec::new();
    for range in ranges.chunks(3) {
        let count = range[1].as_i64().unwrap() - range[0].as_i64().unwrap() + 1;
        lists.extend([
            range[0].clone(),
            vec![range[2].clone(); count as usize].into(),
        ]);
    }
    lists
}

impl OutputDev for Pages {
    fn begin_page(
        &mut self,
        _: u32,
        _: &MediaBox,
        _: Option<(f64, f64, f64, f64)>,
    ) -> Result<(), OutputError> {
        self.0.push(Vec::new());
        Ok(())
    }

    fn output_character(
        &mut self,
        place: &Transform,
        width: f64,
        _: f64,
        font_size: f64,
        text: &str,
    ) -> Result<(), OutputError> {
        let size = font_size * place.m11.hypot(place.m12);
        self.0.last_mut().unwrap().push(Letter {
            text: text.to_owned(),
            left: place.m31,
            right: place.m31 + width * size,
            baseline: place.m32,
            size,
            is_upright: place.m12.abs() < 1e-6,
        });
        Ok(())
    }

    fn end_page(&mut self) -> Result<(), OutputError> {
        Ok(())
    }

    fn begin_word(&mut self) -> Result<(), OutputError> {
        Ok(())
    }

    fn end_word(&mut self) -> Result<(), OutputError> {
        Ok(())
    }

    fn end_line(&mut self) -> Result<(), OutputError> {
        Ok(())
    }
}

impl Letter {
    /// By the height of a small letter, and by more than kerning.
    fn overprints(&self, other: &Self) -> bool {
        let across = self.right.min(other.right) - self.left.max(other.left);
        let narrower = (self.right - self.left).min(other.right - other.left);
        let top = |letter: &Self| letter.baseline + 0.55 * letter.size;
        across > 0.45 * narrower && top(self).min(top(other)) > self.baseline.max(other.baseline)
    }

    fn continues(&self, before: &Self) -> bool {
        let gap = self.left - before.right;
        let is_in_line = (self.baseline - before.baseline).abs() < 0.1;
        !self.is_upright && !before.is_upright || is_in_line && gap.abs() < 0.15 * self.size
    }
}

fn words(letters: &[Letter]) -> Vec<String> {
    let mut words = Vec::new();
    for run in letters.chunk_by(|before, letter| letter.continues(before)) {
        let text: String = run.iter().map(|letter| letter.text.as_str()).collect();
        words.extend(text.split_whitespace().map(String::from));
    }
    words
}

fn misplaced(letters: &[Letter]) -> Vec<String> {
    let is_seen =
        |letter: &Letter| letter.is_upright && letter.text.contains(char::is_alphanumeric);
    let around = |index: usize| {
        words(&letters[index.saturating_sub(8)..letters.len().min(index + 8)]).join(" ")
    };
    let mut order: Vec<usize> = (0..letters.len()).collect();
    order.retain(|&index| is_seen(&letters[index]));
    order.sort_by(|&a, &b| letters[a].left.total_cmp(&letters[b].left));
    let mut faults = Vec::new();
    for (rank, &index) in order.iter().enumerate() {
        let letter = &letters[index];
        if letter.left < LEFT_EDGE || letter.right > RIGHT_EDGE {
            faults.push(format!("in the margin: {}", around(index)));
        }
        let later = order[rank + 1..].iter();
        for &other in later.take_while(|&&other| letters[other].left < letter.right) {
            let is_tucked_under = other == index + 1 && letters[other].size < 0.8 * letter.size;
            if letter.overprints(&letters[other]) && !is_tucked_under {
                faults.push(format!("overprints: {} | {}", around(index), around(other)));
            }
        }
    }
    faults.truncate(3);
    faults
}

/// A line that only says "Here A ≥ …" begins where the mathematics does.
fn has_bare_condition(letters: &[Letter]) -> bool {
    const MATHEMATICS: f64 = 189.9;
    letters.windows(5).any(|five| {
        let word: String = five[1..].iter().map(|it| it.text.as_str()).collect();
        let begins_line = (five[1].baseline - five[0].baseline).abs() > 6.0;
        ["Here", "Hier"].contains(&word.as_str())
            && begins_line
            && (five[1].left - MATHEMATICS).abs() < 0.5
    })
}

/// A date or a clause has more than one separator, and a large number may keep one decimal.
fn is_unrounded(word: &str) -> bool {
    let is_too_fine = |number: &str| {
        let parts: Vec<&str> = number.trim_matches([',', '.']).split([',', '.']).collect();
        let digits = parts.concat().trim_start_matches('0').len();
        parts.len() == 2 && parts[1].len() > 1 && digits > MOST_DIGITS
    };
    let mut numbers = word.split(|it: char| !it.is_ascii_digit() && it != ',' && it != '.');
    numbers.any(is_too_fine)
}

/// `slab_span` or `wall.height`. A symbol's subscript is lowered, and has no underscore.
fn is_key(word: &str) -> bool {
    let is_path = word.split_once('.').is_some_and(|(section, key)| {
        let is_domain = ["de", "at", "com", "org", "net", "eu", "ch", "io", "info"]
            .iter()
            .any(|domain| key.split(['/', '.']).any(|part| part == *domain));
        let is_section = section.len() > 3 && section.chars().all(|it| it.is_ascii_lowercase());
        is_section && key.starts_with(char::is_alphabetic) && !is_domain
    });
    is_path || word.contains('_')
}

/// The names that a project gives its own values, and its formulas.
fn own_words(project: &str) -> String {
    let values = project.split("[values]").nth(1).unwrap_or_default();
    let mut own = values.split("\n[").next().unwrap_or_default().to_owned();
    own.extend(project.split('"').filter(|part| part.starts_with('=')));
    own
}

struct Proof {
    faults: Vec<String>,
    /// Without white space.
    pub text: String,
}

fn proofread(pdf: &Path, own: &str, methods: &[String]) -> Proof {
    let pages = Pages::of(pdf);
    let (mut faults, mut text) = (Vec::new(), String::new());
    for (number, letters) in (1..).zip(&pages.0) {
        let mut of_page = misplaced(letters);
        if has_bare_condition(letters) {
            of_page.push("a condition without its conclusion".to_owned());
        }
        for word in words(letters) {
            let bare = word.trim_matches(|it: char| !it.is_alphanumeric());
            if is_unrounded(bare) {
                of_page.push(format!("unrounded: {word}"));
            } else if is_key(bare) && !own.contains(bare) {
                of_page.push(format!("key: {word}"));
            } else if bare.contains('-') && methods.iter().any(|method| method == bare) {
                of_page.push(format!("method: {word}"));
            }
            text.push_str(&word);
        }
        faults.extend(of_page.iter().map(|it| format!("page {number}, {it}")));
    }
    faults.dedup();
    Proof { faults, text }
}

/// Of every example, and of a new position of every method.
fn assert_all_reports_are_clean(flags: &str, expected: &str, foreign: &[&str]) {
    let office = Office::new();
    let (methods, mut projects) = (office.methods(), Vec::new());
    for path in files_in("examples", "toml") {
        let name = path.file_name().unwrap().display().to_string();
        projects.push((name, fs::read_to_string(path).unwrap()));
    }
    for method in &methods {
        let text = office.run(&format!("new {method}")).exits(0).stdout;
        projects.push((format!("new {method}"), text));
    }
    let mut faults = Vec::new();
    for (name, project) in projects {
        office.write("it.toml", &project);
        let stderr = office
            .run(&format!("report it.toml {flags}"))
            .exits(0)
            .stderr;
        assert_eq!(stderr.lines().count(), 1, "{name}: {stderr}");
        let mut proof = proofread(&office.path("it.pdf"), &own_words(&project), &methods);
        assert!(proof.text.contains(expected), "{name}");
        for word in foreign {
            if proof.text.contains(word) && !project.contains(word) {
                proof.faults.push(format!("other language: {word}"));
            }
        }
        faults.extend(proof.faults.iter().map(|it| format!("{name}: {it}")));
    }
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

#[test]
fn every_german_report_is_clean() {
    let english = [
        "PASS",
        "Page",
        "Inputs",
        "Check",
        "strength",
        "Thickness",
        "table",
    ];
    assert_all_reports_are_clean("--lang de --charts", "ERFÜLLT", &english);
}

#[test]
fn every_english_report_is_clean() {
    let german = ["ERFÜLLT", "Seite", "Eingabe", "Nachweis", "Lastfall"];
    assert_all_reports_are_clean("--lang en", "PASS", &german);
}

#[test]
fn long_names_neither_overprint_nor_leave_the_page() {
    let office = Office::new();
    let long = "Mehrfamilienhauserweiterungsbauvorhabengenehmigungsplanungsunterlagen";
    let project = read("examples/office.toml")
        .replace("W1.1-EG", "AUSSENWAND-NORD-WEST-EG")
        .replace("W1.1-DG", &long.to_uppercase())
        .replace("Ground floor", &format!("{long}{long}"))
        .replace("Office building", long)
        .replace(
            "[project]",
            &format!("[project]\nremarks = '{}'", long.repeat(3)),
        )
        .replacen(
            "[[position.loads]]\n",
            &format!("[[position.loads]]\nname = '{long}'\nN = 900\nV = 300\n[[position.loads]]\n"),
            1,
        );
    office.write("long.toml", project);
    for template in ["full", "brief"] {
        office
            .run(&format!("report long.toml --template {template}"))
            .exits(0);
        let proof = proofread(&office.path("long.pdf"), "", &[]);
        assert!(proof.faults.is_empty(), "{:#?}", proof.faults);
    }
}

#[test]
fn the_proofreader_finds_each_fault_and_passes_what_is_sound() {
    let office = Office::new();
    let faults = |source: &str| {
        office.write("own.typ", source);
        office.run("report office.toml --template own.typ").exits(0);
        let methods = ["ec6-simplified".to_owned()];
        proofread(&office.path("office.pdf"), "", &methods)
            .faults
            .concat()
    };
    for (source, fault) in [
        ("#place(dx: 5pt, dy: 3pt)[Mortar] Strength", "overprints"),
        ("#place(dx: 16.5cm)[Mortar]", "in the margin"),
        (
            "Area \\ #box(width: 4.2cm)Here A > 1",
            "without its conclusion",
        ),
        ("n = 36,2181167 kN/m", "unrounded"),
        ("n = 134.4375 kN/m", "unrounded"),
        ("Enter wall.height.", "key"),
        ("#\"Enter slab_span.\"", "key"),
        ("Use (ec6-simplified).", "method"),
    ] {
        assert!(faults(source).contains(fault), "{source}");
    }
    let sound = "$f_k^2 / V_\"Rd\"$ 20.12.2026, 6.1.2.2, 12255,3 kN, 0,0004512, example.org";
    assert_eq!(faults(sound), "");
}
