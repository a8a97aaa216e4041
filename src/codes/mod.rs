//! Formulas and tables, one folder per standard or publication. Nothing here reads or writes files.

pub mod concrete;
pub mod en1996;
pub mod infill;
pub mod sources;
