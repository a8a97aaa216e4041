//! What is built and what acts on it, apart from any form and any proof.

pub mod actions;
pub mod building;
pub mod forces;
pub mod infill;
pub mod masonry;
mod masonry_din1053;
pub mod wall;
