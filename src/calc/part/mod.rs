//! Cases that stand for a sheet of their own, such as the walls of a building in each storey.
//!
//! A building has thousands of them, so a case keeps what governs and the proof itself. The proof runs again when its
//! derivation is shown.

mod matrix;
mod nest;

use std::any::Any;
use std::fmt::Debug;
use std::sync::Arc;

use super::message::Missing;
use super::sheet::{Entry, Sheet};
use super::text::Text;
pub use matrix::{Cell, Matrix, Overview, Standing};
pub use nest::Nest;

/// A proof with all that it needs. It outlives the recording, so its terms must be named or constant.
pub trait Nested: Any + Debug + Send + Sync {
    fn title(&self) -> Text;
    fn standard(&self) -> Text;
    fn write(&self, sheet: &mut Sheet) -> Result<(), Missing>;

    /// The steps that bring it its loads, if its case keeps only their results.
    fn lead_in(&self) -> Vec<Entry> {
        Vec::new()
    }

    /// The heading of its column, in a matrix whose columns are kinds of proof.
    fn kind(&self) -> Option<Text> {
        None
    }
}

#[derive(Clone, Debug)]
pub struct Part {
    pub proof: Arc<dyn Nested>,
    /// Its place in the sheet's [`Matrix`].
    pub row: usize,
    pub column: usize,
    /// Such as the walls of one type.
    pub group: usize,
    /// It is the worst of its group or of its kind of proof, so the report derives it.
    pub governs: bool,
}

impl PartialEq for Part {
    fn eq(&self, other: &Self) -> bool {
        (self.row, self.column, self.group) == (other.row, other.column, other.group)
    }
}

impl Part {
    pub fn proof_as<T: Nested>(&self) -> Option<&T> {
        (self.proof.as_ref() as &dyn Any).downcast_ref()
    }

    /// Its sheet with every step.
    pub fn derive(&self) -> Sheet {
        Sheet::write(true, |sheet| self.write(sheet)).0
    }

    fn write(&self, sheet: &mut Sheet) {
        if let Err(missing) = self.proof.write(sheet) {
            sheet.say(missing.message(Text::same(missing.0.key)));
        }
    }
}
