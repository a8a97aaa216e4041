//! A wall that takes another position's load at its foot takes the rest of what stands there too.

use super::Shared;
use super::expression::{self, Expression, Name, is_formula, mentions};
use crate::calc::field::Field;
use crate::calc::formula::Operator;
use crate::calc::parse::MAX_LENGTH;
use crate::methods::wall::METHOD;
use crate::methods::wall::above::{
    FOLLOWERS, Follower, Following, LEAST, OTHER_LOADS, PROPPED_ABOVE, RUNS_ON,
};
use crate::methods::wall::fields::{G_ABOVE, Q_ABOVE};
use crate::project::draft::{Position, Record};

/// The permanent loads at a foot, per metre and in all. Each has a least one, named with this ending.
const LOADS: [&str; 2] = ["g_foot", "G_foot"];
/// The variable loads that go with them.
const VARIABLE_LOADS: [&str; 2] = ["q_foot", "Q_foot"];
const LEAST_ENDING: &str = "_min";
const LEAST_LOAD: &str = "g_foot_min";

/// So many named values, one within the other, are looked through.
const DEEPEST: usize = 16;

/// A value of a position that has been calculated, in base units.
pub type Values<'a> = &'a dyn Fn(&Name) -> Option<f64>;

/// The foot of a wall, or of a pier of a building.
#[derive(Clone, PartialEq)]
struct Foot {
    position: String,
    /// Empty, or a case's name with its dot.
    case: String,
}

impl Foot {
    /// None unless the name is that of a permanent load at a foot.
    fn of(name: &Name) -> Option<Self> {
        let Name::Of { position, key } = name else {
            return None;
        };
        let case = LOADS.iter().find_map(|load| key.strip_suffix(load))?;
        (case.is_empty() || case.ends_with('.')).then(|| Self {
            position: position.clone(),
            case: case.to_owned(),
        })
    }

    fn name(&self, value: &str) -> Name {
        Name::Of {
            position: self.position.clone(),
            key: format!("{}{value}", self.case),
        }
    }
}

/// The walls that the load from above comes from.
struct Walls<'a> {
    feet: Vec<Foot>,
    /// The same, each as often as the formula names it.
    named: Vec<Foot>,
    /// The formula multiplies or divides, so their lengths are already in it.
    is_scaled: bool,
    values: Values<'a>,
}

/// What a wall takes from the positions that its loads name.
#[derive(Default)]
pub struct Lent {
    /// The words for the fields that it leaves empty. Its own words go before them.
    pub fields: Record,
    /// The ids of the positions that stand on it.
    pub uppers: Vec<String>,
    pub least_loads: Vec<LeastLoad>,
}

/// Of a load other than the wall above.
pub struct LeastLoad {
    pub field: &'static Field,
    /// The load, as it is written.
    pub whole: String,
    pub formula: String,
}

pub fn lent_to(position: &Position, shared: &Shared, values: Values) -> Lent {
    let mut lent = Lent::default();
    if position.method().is_none_or(|it| it.id != METHOD.id) {
        return lent;
    }
    let named_in = |written: &str| {
        let load = is_formula(written).then(|| without_named_formulas(written, shared))?;
        let walls = Walls::in_formula(&load, values);
        (!walls.feet.is_empty()).then_some((walls, load))
    };
    for other in OTHER_LOADS {
        for row in 0..position.rows(other.whole.section).len() {
            let written = position.get(other.whole, row).unwrap_or_default();
            if let Some((walls, load)) = named_in(written) {
                lent.least_loads.push(LeastLoad {
                    field: other.least,
                    whole: written.to_owned(),
                    formula: walls.least(&load),
                });
            }
        }
    }
    if let Some((walls, load)) = position.get(&G_ABOVE, 0).and_then(named_in) {
        lent.fields = fields_under(&walls, &load, position);
        lent.uppers = walls.feet.into_iter().map(|foot| foot.position).collect();
    }
    lent
}

fn fields_under(walls: &Walls, load: &str, position: &Position) -> Record {
    let mut lent = Record::default();
    for follower in FOLLOWERS {
        if let Some(formula) = walls.formula(follower, position) {
            lent.set(follower.field.key(), &formula);
        }
    }
    if let Some(formula) = walls.scaled_variable_load(load) {
        lent.set(Q_ABOVE.key(), &formula);
    }
    if walls.has_a_long_one() {
        lent.set(RUNS_ON.key(), "true");
    }
    if walls.has_a_propped_one() {
        lent.set(PROPPED_ABOVE.key(), "true");
    }
    lent.set(LEAST.key(), &walls.least(load));
    lent
}

impl<'a> Walls<'a> {
    fn in_formula(load: &str, values: Values<'a>) -> Self {
        let (mut feet, mut named) = (Vec::new(), Vec::new());
        for foot in mentions(load).iter().filter_map(|it| Foot::of(&it.name)) {
            if values(&foot.name(LEAST_LOAD)).is_none() {
                continue;
            }
            if !feet.contains(&foot) {
                feet.push(foot.clone());
            }
            named.push(foot);
        }
        Self {
            feet,
            named,
            is_scaled: expression::parse(load)
                .map_or(true, |it| uses(&it, &[Operator::Times, Operator::Over])),
            values,
        }
    }

    /// Where the load is the greatest of several walls', the least is no more than that of any of them.
    fn least(&self, load: &str) -> String {
        let least = with_least_loads(load, self.values);
        let is_envelope = expression::parse(load).is_ok_and(|it| uses(&it, &[Operator::Max]));
        if !is_envelope {
            return least;
        }
        let mut all = vec![least.trim_start().trim_start_matches('=').to_owned()];
        all.extend(
            self.feet
                .iter()
                .map(|foot| foot.name(LEAST_LOAD).to_string()),
        );
        format!("=min({})", all.join("; "))
    }

    /// What the formula gains when each wall has its variable load too. So a load that it merely adds drops out.
    fn scaled_variable_load(&self, load: &str) -> Option<String> {
        if !self.is_scaled {
            return None;
        }
        let permanent = load.trim_start().trim_start_matches('=');
        let full = with_variable_loads(load, self.values);
        (full != load).then(|| format!("{full} - ({permanent})"))
    }

    fn has_a_long_one(&self) -> bool {
        let has = |foot: &Foot, value| (self.values)(&foot.name(value)).is_some();
        let is_long = |foot: &Foot| has(foot, "t_foot") && !has(foot, "l_foot");
        !self.is_scaled && self.feet.iter().any(is_long)
    }

    fn has_a_propped_one(&self) -> bool {
        let is_propped = |foot: &Foot| (self.values)(&foot.name("propped_foot")).is_some();
        self.feet.iter().any(is_propped)
    }

    fn formula(&self, follower: &Follower, position: &Position) -> Option<String> {
        let (mut names, mut is_zero, mut greatest) = (Vec::new(), true, 0.0_f64);
        let feet = match follower.how {
            Following::Load | Following::Sum(_) if !self.is_scaled => &self.named,
            _ => &self.feet,
        };
        for name in feet.iter().map(|foot| foot.name(follower.value)) {
            if let Some(value) = (self.values)(&name) {
                names.push(name.to_string());
                is_zero &= value == 0.0;
                greatest = greatest.max(value);
            }
        }
        let is_wanted = match follower.how {
            Following::Greatest => !is_zero,
            Following::Beyond(usual) => greatest > usual.value(),
            Following::Load | Following::Extent => !is_zero && !self.is_scaled,
            Following::Only => self.feet.len() == 1,
            Following::Sum(own) => !is_zero || is_stated(position, own),
        };
        match (names.as_slice(), follower.how) {
            _ if !is_wanted => None,
            ([], _) => None,
            ([only], _) => Some(format!("={only}")),
            (_, Following::Greatest | Following::Beyond(_)) => {
                Some(format!("=max({})", names.join("; ")))
            }
            (_, Following::Extent) => Some(format!("=min({})", names.join("; "))),
            _ => Some(format!("={}", names.join(" + "))),
        }
    }
}

fn is_stated(position: &Position, field: &Field) -> bool {
    let mut rows = 0..position.rows(field.section).len();
    rows.any(|row| !field.is_blank(position.get(field, row).unwrap_or_default()))
}

fn uses(expression: &Expression, operators: &[Operator]) -> bool {
    match expression {
        Expression::Literal(_) | Expression::Name(_) => false,
        Expression::Negated(inner) => uses(inner, operators),
        Expression::Binary(operator, left, right) => {
            operators.contains(operator) || uses(left, operators) || uses(right, operators)
        }
    }
}

/// With the formulas of named values in their place, as they may hide a load at a foot.
fn without_named_formulas(written: &str, shared: &Shared) -> String {
    let mut formula = written.to_owned();
    for _ in 0..DEEPEST {
        let next = with_names_replaced(&formula, |name| {
            let Name::Value(name) = name else {
                return None;
            };
            let inner = shared.values.get(name)?.trim_start().strip_prefix('=')?;
            Some(format!("({inner})"))
        });
        if next == formula || next.len() > MAX_LENGTH {
            break;
        }
        formula = next;
    }
    formula
}

fn with_least_loads(load: &str, values: Values) -> String {
    with_names_replaced(load, |name| {
        let (Some(_), Name::Of { position, key }) = (Foot::of(name), name) else {
            return None;
        };
        let least = Name::Of {
            position: position.clone(),
            key: format!("{key}{LEAST_ENDING}"),
        };
        values(&least).map(|_| least.to_string())
    })
}

fn with_variable_loads(load: &str, values: Values) -> String {
    with_names_replaced(load, |name| {
        let foot = Foot::of(name)?;
        let index = LOADS.iter().position(|it| foot.name(it) == *name)?;
        let variable = foot.name(VARIABLE_LOADS[index]);
        (values(&variable)? > 0.0).then(|| format!("({name} + {variable})"))
    })
}

fn with_names_replaced(formula: &str, replacement: impl Fn(&Name) -> Option<String>) -> String {
    let mut replaced = formula.to_owned();
    for mention in mentions(formula).into_iter().rev() {
        if let Some(words) = replacement(&mention.name) {
            replaced.replace_range(mention.span, &words);
        }
    }
    replaced
}

/// Takes back what its field would refuse, as the position did not write it. A least load then is zero.
pub fn keep_readable(lent: &mut Record, is_readable: impl Fn(&Field, &str) -> bool) {
    let is_refused = |lent: &Record, field: &Field| {
        lent.get(field.key())
            .is_some_and(|it| !is_readable(field, it))
    };
    if is_refused(lent, &LEAST) {
        lent.set(LEAST.key(), "0");
    }
    for follower in FOLLOWERS {
        if is_refused(lent, follower.field) {
            lent.entries
                .retain(|entry| entry.key != follower.field.key());
        }
    }
}
