//! Questions beyond a single check: looking values up, sizing, sweeping, comparing and verifying.

pub mod compare;
pub mod detached;
pub mod lookup;
pub mod size;
pub mod sweep;
pub mod verify;

use crate::calc::sheet::Sheet;
use crate::calc::text::Phrase;
use crate::plot::Figure;

/// What a study has found. The screen, the command line and the PDF all render this.
#[derive(Clone, Debug)]
pub struct Article {
    /// The subcommand that writes it.
    pub study: &'static str,
    /// The id of the position that it is about, if there is one.
    pub position: String,
    pub title: Phrase,
    pub figures: Vec<(Phrase, Figure)>,
    /// Its tables, steps and messages. Checks have no place here: a study gives no verdict.
    pub sheet: Sheet,
}
