//! What a pass means, over all methods: nothing that is left out, and nothing that makes a wall worse, buys one.
//!
//! The walls are those of `tests/cases` and `examples`, varied at random and then loaded until they just fail.

use std::fs;
use std::path::Path;
use std::sync::{Arc, LazyLock};

use proptest::prelude::*;

use proptest::test_runner::{RngAlgorithm, TestRng};

use super::trials::load_factor::{self, Growing};
use super::{METHODS, Method};
use crate::calc::check::Verdict;
use crate::calc::field::{Presence, Purpose};
use crate::calc::message::Nature;
use crate::calc::prelude::*;
use crate::calc::text::Lang;
use crate::calc::value::Value;
use crate::project::draft::Position;
use crate::project::outcome::Outcome;
use crate::project::read::Document;

static POSITIONS: LazyLock<Vec<Arc<Position>>> = LazyLock::new(|| {
    let mut paths = Vec::new();
    for folder in ["tests/cases", "examples"] {
        let folder = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)).unwrap();
        paths.extend(folder.map(|entry| entry.unwrap().path()));
    }
    paths.sort();
    let read = |path| {
        Document::from_bytes(&fs::read(path).unwrap())
            .ok()
            .unwrap()
            .project
            .positions
    };
    paths.into_iter().flat_map(read).collect()
});

#[derive(Clone)]
struct Subject {
    method: &'static Method,
    outcome: Outcome,
}

/// A value of a position, with the row that it stands in.
struct Input {
    field: &'static Field,
    row: usize,
    value: Value,
}

impl Subject {
    fn of(position: Position) -> Option<Self> {
        let outcome = Outcome::of(&Arc::new(position), false, false);
        Some(Self {
            method: outcome.method?,
            outcome,
        })
        .filter(|subject| subject.outcome.verdict() != Verdict::Invalid)
    }

    fn given(&self) -> Vec<Input> {
        let inputs = &self.outcome.inputs;
        let rows = inputs
            .lists
            .iter()
            .flat_map(|(_, rows)| rows.iter().enumerate());
        let mut given = Vec::new();
        for (row, scope) in std::iter::once((0, inputs)).chain(rows) {
            for bound in scope.values.iter().filter(|bound| bound.given) {
                given.push(Input {
                    field: bound.field,
                    row,
                    value: bound.value.clone(),
                });
            }
        }
        given
    }

    /// None if that makes it invalid. An empty text leaves the input out.
    fn with(&self, input: &Input, written: &str) -> Option<Self> {
        let mut position = Position::clone(&self.outcome.position);
        position.set(input.field, input.row, written);
        Self::of(position)
    }

    fn scaled(&self, is_scaled: impl Fn(&Field) -> bool, factor: f64) -> Option<Self> {
        let mut position = Position::clone(&self.outcome.position);
        for Input { field, row, value } in self.given() {
            if let (Value::Number(number), true) = (value, is_scaled(field)) {
                position.set(field, row, &field.write(&Value::Number(number * factor)));
            }
        }
        Self::of(position)
    }

    /// As it is, if it does not pass.
    fn just_failing(self, growing: Growing) -> Option<Self> {
        if !self.passes() {
            return Some(self);
        }
        let limit = load_factor::find(self.method, &self.outcome.inputs, growing)?;
        self.scaled(|field| growing.takes(field), 1.03 * limit.factor)
            .filter(|loaded| !loaded.passes())
    }

    fn passes(&self) -> bool {
        self.outcome.verdict() == Verdict::Pass
    }

    fn passes_with_nothing_open(&self) -> bool {
        self.passes() && self.outcome.sheet.open_proofs().is_empty()
    }

    /// What it prints that a verdict rests on, but for facts that are not confirmed.
    fn conditions(&self) -> Vec<&Phrase> {
        let messages = self.outcome.sheet.messages.iter();
        let conditions = messages.filter(|message| {
            matches!(
                message.nature,
                Nature::Assumption | Nature::Fact | Nature::Drawing
            )
        });
        conditions.map(|message| &message.text).collect()
    }

    fn fails_by_compression(&self) -> bool {
        let mut failing = self.outcome.sheet.checks().filter(|check| !check.passes());
        failing.any(|check| {
            check.utilisation().is_some()
                && ["axial", "bearing", "max-top-load"].contains(&check.kind.id)
        })
    }

    fn has(&self, key: &str) -> bool {
        self.given().iter().any(|input| input.field.key() == key)
    }

    /// A thinner wall has a bearing of a fixed size nearer its middle, and leaves its head more of the load at its foot.
    fn may_gain_by_thinness(&self) -> bool {
        self.method.id.ends_with("bearing")
            // It also asks less of the wall that braces it.
            || self.method.id == "din1053-bracing"
            || ["bearing_depth", "unit_weight", "density_class"]
                .iter()
                .any(|key| self.has(key))
    }

    /// Whether a step of the calculation gives it.
    fn derives(&self, field: &Field) -> bool {
        let sheet = &self.outcome.sheet;
        let mut results = sheet
            .results
            .iter()
            .chain(sheet.cases.iter().flat_map(|case| &case.results));
        results.any(|result| result.var.symbol == field.var.symbol)
    }

    fn name(&self) -> String {
        format!("{} {}", self.method.id, self.outcome.position.id())
    }
}

/// Seeded by the position, so that a new case changes no other's variation.
fn random_for(subject: &Subject) -> TestRng {
    let mut seed = [0; 32];
    for (index, byte) in subject.name().bytes().enumerate() {
        seed[index % 32] ^= byte;
    }
    TestRng::from_seed(RngAlgorithm::ChaCha, &seed)
}

/// Every position, with one quantity varied, and loaded until it just fails.
static FAILING: LazyLock<Vec<Subject>> = LazyLock::new(|| {
    let mut failing = Vec::new();
    for base in POSITIONS
        .iter()
        .filter_map(|position| Subject::of(Position::clone(position)))
    {
        let mut random = random_for(&base);
        // Whole buildings take a hundred times as long.
        if base.outcome.sheet.cases.len() > 12 && !random.random_ratio(1, 8) {
            continue;
        }
        let given = base.given();
        let varied = given[random.random_range(0..given.len())].field;
        let keeps_to_sizes = !varied.sizes.is_empty() || varied.grid.is_some();
        let factor = random.random_range(0.8..1.25);
        let subject = base
            .scaled(|field| field == varied && !keeps_to_sizes, factor)
            .unwrap_or(base);
        let growing = if random.random_bool(0.5) {
            Growing::All
        } else {
            Growing::Lateral
        };
        let by_all_loads = || subject.clone().just_failing(Growing::All);
        failing.extend(subject.clone().just_failing(growing).or_else(by_all_loads));
    }
    failing
});

/// Whether the wall is another one without it, and not only proven in another way.
fn is_optional_fact(field: &Field, subject: &Subject) -> bool {
    let is_stated_otherwise = match field.key() {
        "model" | "sigma_0_tested" => true,
        "widest_window" => subject.has("openings"),
        "unit_weight" | "density_class" => subject.has("N_G_mid"),
        _ => false,
    };
    field.presence != Presence::Required && !is_stated_otherwise
}

fn names(condition: &Phrase, field: &Field) -> bool {
    condition
        .say(Lang::En)
        .split([' ', ',', '.'])
        .any(|word| word == field.var.symbol)
}

/// The next weaker value of a strength or a thickness.
fn weaker(input: &Input) -> Option<Value> {
    let Input { field, value, .. } = input;
    match (field.key(), value) {
        (
            "f_k" | "sigma_0" | "f_b" | "f_vk0" | "f_xk1" | "f_xk2" | "f_yk" | "unit_strength",
            Value::Number(strength),
        ) => Some(Value::Number(0.9 * strength)),
        // Between the sizes that are made, the standards' own steps in ρ_2 let a thinner wall carry more.
        ("thickness", Value::Number(t)) if field.sizes.contains(t) => field
            .sizes
            .iter()
            .rfind(|size| *size < t)
            .map(|size| Value::Number(*size)),
        ("strength_class", Value::Choice(class)) => field
            .choices()
            .take_while(|choice| choice != class)
            .last()
            .map(Value::Choice),
        _ => None,
    }
}

#[track_caller]
fn assert_none(found: &[String]) {
    assert!(found.is_empty(), "{}", found.join("\n"));
}

#[test]
fn leaving_an_input_out_buys_no_pass_unless_the_report_says_so() {
    let mut found = Vec::new();
    for failing in FAILING.iter() {
        for input in failing
            .given()
            .iter()
            .filter(|input| is_optional_fact(input.field, failing))
        {
            let Some(without) = failing
                .with(input, "")
                .filter(Subject::passes_with_nothing_open)
            else {
                continue;
            };
            let is_new = |condition| !failing.conditions().contains(condition);
            let conditions = without.conditions();
            let says_so = conditions
                .iter()
                .any(|condition| is_new(condition) || names(condition, input.field));
            if !says_so && !without.derives(input.field) {
                found.push(format!(
                    "{} passes without {}",
                    failing.name(),
                    input.field.path()
                ));
            }
        }
    }
    assert_none(&found);
}

#[test]
fn more_load_buys_no_pass_unless_top_load_helps() {
    let mut found = Vec::new();
    for failing in FAILING.iter() {
        let factor = random_for(failing).random_range(1.01..2.0);
        let passes_with_more = |is_scaled: fn(&Field) -> bool| {
            failing
                .scaled(is_scaled, factor)
                .is_some_and(|loaded| loaded.passes())
        };
        if passes_with_more(|field| field.purpose == Purpose::Lateral) {
            found.push(format!("{} passes when pushed harder", failing.name()));
        }
        if failing.fails_by_compression() && passes_with_more(|field| Growing::All.takes(field)) {
            found.push(format!("{} passes under more load", failing.name()));
        }
    }
    assert_none(&found);
}

#[test]
fn less_strength_or_thickness_buys_no_pass() {
    let mut found = Vec::new();
    // Among several walls or storeys, a weaker one is softer and lighter, and hands its forces to the others.
    for failing in FAILING.iter().filter(|subject| !subject.method.has_parts()) {
        if failing.outcome.verdict() != Verdict::Fail {
            continue;
        }
        for input in failing.given() {
            if input.field.key() == "thickness" && failing.may_gain_by_thinness() {
                continue;
            }
            let weakened =
                weaker(&input).and_then(|value| failing.with(&input, &input.field.write(&value)));
            if weakened.is_some_and(|weakened| weakened.passes_with_nothing_open()) {
                found.push(format!(
                    "{} passes with less {}",
                    failing.name(),
                    input.field.path()
                ));
            }
        }
    }
    assert_none(&found);
}

#[test]
fn walls_of_every_method_are_brought_to_fail() {
    for method in METHODS {
        assert!(
            FAILING.iter().any(|subject| subject.method == *method),
            "{}",
            method.id
        );
    }
}
