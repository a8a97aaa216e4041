//! The vocabulary of a calculation: texts, quantities, expressions, fields and the sheet.

pub mod bars;
pub mod check;
pub mod choice;
pub mod clause;
pub mod comparison;
pub mod excerpt;
pub mod explain;
pub mod fact;
pub mod field;
pub mod formula;
pub mod grid;
pub mod inputs;
pub mod message;
pub mod number;
pub mod parse;
pub mod part;
pub mod place;
pub mod row;
pub mod sheet;
mod simplify;
pub mod solve;
pub mod statement;
pub mod term;
pub mod text;
pub mod unit;
pub mod value;
pub mod voice;
mod when;

/// What a clause or a method needs to write itself to a sheet.
pub mod prelude {
    pub use super::check::CheckKind;
    pub use super::choice::Choices;
    pub(crate) use super::choice::choices;
    pub use super::clause::{Clause, Source};
    pub use super::comparison::Comparison;
    pub use super::fact::Fact;
    pub use super::field::{Field, LOADS, MATERIALS, OPTIONS, REINFORCEMENT, WALL, When};
    pub use super::grid::Grid;
    pub use super::inputs::Inputs;
    pub use super::message::{Effect, Message, Missing, OpenProof, Rule, Topic};
    pub use super::number::Amount;
    pub use super::place::{FOOT, HEAD, MID, Place};
    pub use super::sheet::Sheet;
    pub(crate) use super::term::vars;
    pub use super::term::{Term, Var, max, min, num, qty};
    pub(crate) use super::text::phrase;
    pub use super::text::{Arg, Phrase, Text, text};
    pub use super::unit::*;
}
