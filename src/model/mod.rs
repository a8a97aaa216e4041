//! What is built and what acts on it, apart from any form and any proof.

pub mod actions;
pub mod building;
pub mod forces;
pub mod infill;
#[allow(dead_code)]
pub mod masonry;
mod masonry_din1053;
#[allow(dead_code)]
pub mod wall;
