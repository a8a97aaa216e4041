//! Renders sheets: as terminal text, JSON, CSV and PDF.

mod article;
pub mod csv;
pub mod inputs;
pub mod json;
pub mod pdf;
pub mod shared;
pub mod table;
pub mod text;
