//! What `W2.n_Ed` stands for: a result or an input of a position, by its id in JSON.

use super::evaluate::Known;
use super::fault::Fault;
use crate::calc::check::Verdict;
use crate::calc::field::LOADS;
use crate::calc::inputs::{Bound, Inputs};
use crate::calc::number::Amount;
use crate::calc::sheet::Named;
use crate::calc::text::{Lang, phrase};
use crate::calc::value::{Value, excerpt};
use crate::project::bind::suggestion;
use crate::project::outcome::Outcome;

/// The values that a name has in a position.
#[derive(Default)]
struct Found {
    amounts: Vec<Amount>,
    /// Some load case or row has none.
    has_gaps: bool,
}

impl Outcome {
    /// In base units; the first, if it differs between cases.
    pub(super) fn number_named(&self, key: &str) -> Option<f64> {
        Some(self.all_named(key).amounts.first()?.value)
    }

    /// A result goes before an input of the same name.
    fn all_named(&self, key: &str) -> Found {
        let mut found = self.results_named(key);
        if found.amounts.is_empty() {
            found = inputs_named(&self.inputs, key);
        }
        if found.amounts.is_empty()
            && let Some((case, key)) = key.rsplit_once('.')
        {
            found = self.results_of_case(case, key);
        }
        found
    }

    pub fn value_named(&self, key: &str) -> Result<Known, Fault> {
        let found = self.all_named(key);
        let Some(&first) = found.amounts.first() else {
            return Err(self.lacks(key));
        };
        let differs = |amount: &&Amount| {
            amount.unit.dimension != first.unit.dimension
                || (amount.value - first.value).abs() > 1e-9 * first.value.abs()
        };
        let other = found.amounts.iter().find(differs);
        if other.is_some() || found.has_gaps {
            return Err(self.varies(key, first, other.copied()));
        }
        if !first.value.is_finite() {
            return Err(self.lacks(key));
        }
        Ok(first.into())
    }

    /// Whether the name stands for an input, and not for a result.
    pub fn has_input_only(&self, key: &str) -> bool {
        !inputs_named(&self.inputs, key).amounts.is_empty()
            && self.results_named(key).amounts.is_empty()
    }

    /// All that a formula could ask it for.
    pub fn value_names(&self) -> Vec<String> {
        let of_cases = self.sheet.cases.iter().flat_map(|case| &case.results);
        let mut names: Vec<String> = self
            .sheet
            .results
            .iter()
            .chain(of_cases)
            .map(Named::id)
            .collect();
        let rows = self.inputs.lists.iter().flat_map(|(_, rows)| rows);
        for inputs in std::iter::once(&self.inputs).chain(rows) {
            let numbers = inputs
                .values
                .iter()
                .filter(|bound| amount_of(bound).is_some());
            names.extend(numbers.map(|bound| bound.field.key().to_owned()));
        }
        names.sort();
        names.dedup();
        names
    }

    fn results_named(&self, key: &str) -> Found {
        let mut found = Found::default();
        found.amounts.extend(last_in(&self.sheet.results, key));
        let is_general = !found.amounts.is_empty();
        let mut rows_with_it = vec![false; self.inputs.rows(LOADS).len()];
        for case in &self.sheet.cases {
            let Some(amount) = last_in(&case.results, key) else {
                continue;
            };
            found.amounts.push(amount);
            if let Some(row) = case.row.and_then(|row| rows_with_it.get_mut(row)) {
                *row = true;
            }
        }
        found.has_gaps =
            !is_general && rows_with_it.contains(&true) && rows_with_it.contains(&false);
        found
    }

    /// In the cases with this name, or whose name goes on from it with a comma. The English name counts.
    fn results_of_case(&self, name: &str, key: &str) -> Found {
        let mut found = Found::default();
        for case in &self.sheet.cases {
            let own = case.name.say(Lang::En);
            if own
                .strip_prefix(name)
                .is_some_and(|rest| rest.is_empty() || rest.starts_with(','))
            {
                found.amounts.extend(last_in(&case.results, key));
            }
        }
        found
    }

    fn lacks(&self, key: &str) -> Fault {
        let cause = phrase!(
            "{} has no value “{}”.",
            "{} hat keinen Wert „{}“.",
            self.position.id(),
            excerpt(key)
        );
        let names = self.value_names();
        let others = names.iter().map(String::as_str).filter(|name| *name != key);
        let mut remedy = suggestion(key, others);
        if self.verdict() == Verdict::NotApplicable {
            remedy = phrase!(
                "It is outside its method's limits, and not calculated in full. {}",
                "Die Position liegt außerhalb ihres Verfahrens und ist nicht ganz gerechnet. {}",
                remedy
            );
        }
        Fault::new("unknown-name", cause, remedy)
    }

    fn varies(&self, key: &str, first: Amount, other: Option<Amount>) -> Fault {
        let other = match other {
            Some(amount) => phrase!("{}", "{}", amount),
            None => phrase!("no value", "kein Wert"),
        };
        let cause = phrase!(
            "“{}” differs between the load cases or rows of {}: {} and {}.",
            "„{}“ ist nicht in allen Lastfällen oder Zeilen von {} gleich: {} und {}.",
            key,
            self.position.id(),
            first,
            other
        );
        let remedy = phrase!(
            "Name the case, as in W1.wind.n_Ed, or name the value in [values] and use it in both positions.",
            "Den Lastfall nennen, etwa W1.Wind.n_Ed, oder den Wert unter [values] benennen und in beiden Positionen verwenden."
        );
        Fault::new("ambiguous-name", cause, remedy)
    }
}

fn last_in(results: &[Named], key: &str) -> Option<Amount> {
    let is_it = |result: &&Named| key.starts_with(result.var.id) && result.id() == key;
    results.iter().rfind(is_it).map(Named::amount)
}

fn amount_of(bound: &Bound) -> Option<Amount> {
    match bound.value {
        Value::Number(number) => Some(bound.field.var.of(number).amount()),
        _ => None,
    }
}

/// By its key, or by `section.key`.
fn inputs_named(inputs: &Inputs, name: &str) -> Found {
    let (section, key) = match name.split_once('.') {
        Some((section, key)) => (Some(section), key),
        None => (None, name),
    };
    let is_it = |bound: &&Bound| {
        bound.field.key() == key && section.is_none_or(|section| section == bound.field.section.key)
    };
    let mut found = Found::default();
    found
        .amounts
        .extend(inputs.values.iter().filter(is_it).filter_map(amount_of));
    for (_, rows) in &inputs.lists {
        let bounds = rows.iter().filter_map(|row| row.values.iter().find(is_it));
        let amounts: Vec<Amount> = bounds.filter_map(amount_of).collect();
        found.has_gaps |= !amounts.is_empty() && amounts.len() < rows.len();
        found.amounts.extend(amounts);
    }
    found
}
