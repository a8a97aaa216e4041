//! Unreinforced masonry to Eurocode 6.

pub mod basement;
pub mod buckling;
pub mod plate_shear;
pub mod shear;
pub mod simplified;
pub mod vertical;

use crate::calc::text::{Text, text};

pub const GERMANY: Text = text("EN 1996, Germany", "EN 1996, Deutschland");
