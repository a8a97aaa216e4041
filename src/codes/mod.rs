//! Formulas and tables, one folder per standard or publication. Nothing here reads or writes files.

pub mod concrete;
pub mod dibt;
pub mod din1053;
pub mod en1996;
pub mod en1996_3;
pub mod en1996_de;
pub mod infill;
pub mod masonry;
pub mod sources;
pub mod table;
pub mod tables;
