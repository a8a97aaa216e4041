//! Steps, conditions and checks as data for `steps.typ`.

use serde_json::{Value, json};

use super::lines::{self, Chain, Room, leaves_room_for};
use super::math::{self, rich};
use super::metrics::Face;
use super::plan::Setting;
use super::table;
use crate::calc::check::Check;
use crate::calc::formula::{Form, Formula, Math, Operator, Style};
use crate::calc::number::{Amount, utilisation};
use crate::calc::sheet::{Condition, Entry, Step};
use crate::calc::statement::{HERE, Statement};
use crate::calc::text::{Lang, Text};

/// What a finding takes on its line, in multiples of the font's size; and a check's, with its utilisation.
const FINDING: f64 = 4.5;
const BOLD_FINDING: f64 = 15.0;

pub fn entries(statements: &[Statement], setting: Setting) -> Vec<Value> {
    statements.iter().map(|it| entry(it, setting)).collect()
}

pub fn entry(statement: &Statement, setting: Setting) -> Value {
    let lang = setting.lang;
    match statement.entry {
        Entry::Heading { title, level } => {
            json!({ "kind": "heading", "level": level, "text": rich(title.clone(), lang) })
        }
        Entry::Remark(remark) => json!({
            "kind": "remark",
            "text": rich(remark.clone(), lang),
            "reasons": in_one_line_each(reasons(statement, lang), lang),
        }),
        Entry::Grid(grid) => table::table(grid, lang),
        Entry::Check(done) => check_in_line(done, setting),
        Entry::Step(done) => flat_or_stacked(done, statement, setting),
        Entry::Condition(compared) => condition(compared, statement, setting),
    }
}

/// What stands between a label and a clause.
struct Middle {
    chain: Chain,
    reasons: Vec<Chain>,
    /// Of what follows the chain.
    more_width: f64,
}

impl Middle {
    fn write(self, entry: &mut Value, clause: &str, setting: Setting) {
        let (lang, squeeze) = (setting.lang, setting.fit.squeeze);
        let of_reasons: f64 = self.reasons.iter().map(|it| it.width() + 3.0).sum();
        let width = self.chain.width() + of_reasons + self.more_width;
        let room = Room::beside(clause, squeeze);
        entry["room"] = room.points.into();
        let is_one_line = leaves_room_for(clause, width, squeeze);
        let (lines, scale) = if is_one_line {
            (vec![self.chain.in_one_line(lang)], 1.0)
        } else {
            let lines = self.chain.in_lines(room, lang);
            (lines.trees, lines.scale)
        };
        entry["lines"] = lines.into();
        entry["scale"] = scale.into();
        entry["is_one_line"] = is_one_line.into();
        entry["reasons"] = in_one_line_each(self.reasons, lang);
    }
}

fn label_scale(label: Text, setting: Setting) -> f64 {
    let width = Face::Regular.width_of_runs(&math::runs(label.into(), setting.lang));
    lines::scale_of_label(width * setting.fit.squeeze)
}

fn laid_out(formula: &Formula, form: Form, lang: Lang, stacked: bool) -> Math {
    formula.layout(Style {
        form,
        lang,
        stacked,
    })
}

fn trees(formulas: &[Math], lang: Lang) -> Value {
    formulas.iter().map(|it| math::node(it, lang)).collect()
}

/// Where flat fractions are preferred, they must be simple, and take no further line.
fn flat_or_stacked(done: &Step, statement: &Statement, setting: Setting) -> Value {
    let usual = step(done, statement, setting, !setting.fit.is_flat);
    let depth = done.formula.as_ref().map_or(0, depth_of_fractions);
    if !setting.prefers_flat || depth != 1 {
        return usual;
    }
    let flat = step(done, statement, setting, false);
    let lines = |value: &Value| value["lines"].as_array().map_or(0, Vec::len);
    match lines(&flat) <= lines(&usual) && flat["scale"] == 1.0 {
        true => flat,
        false => usual,
    }
}

fn depth_of_fractions(formula: &Formula) -> usize {
    match formula {
        Formula::Binary(operator, sides) => {
            let inner = sides.iter().map(depth_of_fractions).max().unwrap_or(0);
            inner + usize::from(*operator == Operator::Over)
        }
        Formula::Tagged(inner, _) | Formula::Call(_, inner) => depth_of_fractions(inner),
        Formula::Constant(_) | Formula::Named(..) | Formula::Bare(..) => 0,
    }
}

fn step(step: &Step, statement: &Statement, setting: Setting, stacked: bool) -> Value {
    let lang = setting.lang;
    let mut parts = vec![Math::Symbol(step.var.symbol)];
    if let Some(formula) = &step.formula {
        parts.push(laid_out(formula, Form::Symbols, lang, stacked));
        if formula.has_arithmetic() {
            parts.push(laid_out(formula, Form::Numbers, lang, stacked));
        }
    }
    parts.push(Math::of(step.amount(), lang));
    let rule = statement.limit.and_then(|limit| limit.rule);
    let mut clause = step.clause.cite(lang);
    if let Some((_, other)) = rule.filter(|(_, other)| *other != step.clause) {
        let (other, source) = (other.cite(lang), step.clause.source.short.get(lang));
        let number = other.strip_prefix(&format!("{source}, "));
        clause = match clause == source {
            true if other.starts_with(source) => other,
            _ => format!("{clause}; {}", number.unwrap_or(&other)),
        };
    }
    let mut value = json!({
        "kind": "step",
        "label": rich(step.var.label, lang),
        "clause": clause,
        "has_limit": rule.is_some(),
        "label_scale": label_scale(step.var.label, setting),
    });
    if !setting.is_compact {
        let is_long = |it: &Formula| it.line(Form::Numbers, lang).chars().count() > 65;
        value["parts"] = trees(&parts, lang);
        value["is_long"] = step.formula.as_ref().is_some_and(is_long).into();
    }
    // `l_c = l_c` says nothing.
    parts.dedup();
    let mut chain = Chain::default();
    chain.add_equal("", parts);
    if let Some(limit) = statement.limit {
        let right = side(&limit.sides[1], limit.amounts[1], lang);
        chain.add_equal(limit.relation.sign(), right);
    }
    let middle = Middle {
        chain,
        reasons: reasons(statement, lang),
        more_width: if rule.is_some() { FINDING } else { 0.0 },
    };
    middle.write(&mut value, &clause, setting);
    value
}

fn side(formula: &Formula, amount: Amount, lang: Lang) -> Vec<Math> {
    let symbols = (!formula.is_constant()).then(|| laid_out(formula, Form::Symbols, lang, false));
    symbols
        .into_iter()
        .chain([Math::of(amount, lang)])
        .collect()
}

fn comparison(condition: &Condition, lang: Lang) -> Chain {
    let mut chain = Chain::default();
    for (formula, amount) in condition.sides.iter().zip(condition.amounts) {
        chain.add_equal(condition.relation.sign(), side(formula, amount, lang));
    }
    chain
}

fn reasons(statement: &Statement, lang: Lang) -> Vec<Chain> {
    let each = statement.reasons.iter();
    each.map(|reason| comparison(reason, lang)).collect()
}

fn in_one_line_each(chains: Vec<Chain>, lang: Lang) -> Value {
    chains.into_iter().map(|it| it.in_one_line(lang)).collect()
}

fn condition(condition: &Condition, statement: &Statement, setting: Setting) -> Value {
    let lang = setting.lang;
    let clause = condition.rule.map(|(_, clause)| clause.cite(lang));
    let side = |index: usize| side(&condition.sides[index], condition.amounts[index], lang);
    let mut value = json!({
        "kind": "condition",
        "label": condition.rule.map(|(subject, _)| rich(subject, lang)),
        "clause": clause,
        "left": trees(&side(0), lang),
        "sign": condition.relation.sign(),
        "right": trees(&side(1), lang),
        "holds": condition.holds,
        "label_scale": condition.rule.map_or(1.0, |(subject, _)| label_scale(subject, setting)),
    });
    let more_width = match condition.rule {
        None => Face::Italic.width(HERE.get(lang)) + 1.0,
        Some(_) if condition.holds => FINDING,
        Some(_) => BOLD_FINDING,
    };
    let middle = Middle {
        chain: comparison(condition, lang),
        reasons: reasons(statement, lang),
        more_width,
    };
    middle.write(&mut value, &clause.unwrap_or_default(), setting);
    value
}

/// The demand's symbol and value, and the resistance's.
fn sides_of(check: &Check, lang: Lang) -> (Vec<Math>, Vec<Math>) {
    let side = |index: usize, amount| {
        let symbol = check.vars[index].map(|var| var.symbol);
        let named = symbol.filter(|it| !it.is_empty()).map(Math::Symbol);
        named.into_iter().chain([Math::of(amount, lang)]).collect()
    };
    (side(0, check.demand), side(1, check.resistance))
}

pub fn check(check: &Check, lang: Lang) -> Value {
    let (demand, resistance) = sides_of(check, lang);
    json!({
        "kind": "check",
        "label": rich(check.title(), lang),
        "clause": check.clause.cite(lang),
        "demand": trees(&demand, lang),
        "resistance": trees(&resistance, lang),
        "utilisation": utilisation(check.utilisation(), lang),
        "share": check.rank().min(1.0),
        "holds": check.passes(),
    })
}

fn check_in_line(done: &Check, setting: Setting) -> Value {
    let lang = setting.lang;
    let (demand, resistance) = sides_of(done, lang);
    let mut chain = Chain::default();
    chain.add_equal("", demand);
    chain.add_equal(if done.passes() { "≤" } else { ">" }, resistance);
    let middle = Middle {
        chain,
        reasons: Vec::new(),
        more_width: BOLD_FINDING,
    };
    let mut value = check(done, lang);
    middle.write(&mut value, &done.clause.cite(lang), setting);
    value
}
