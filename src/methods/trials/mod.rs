//! What is found by calculating a position again under other loads.

pub mod load_factor;
pub mod reserve;
