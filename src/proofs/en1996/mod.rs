//! Unreinforced masonry to Eurocode 6.

pub mod basement;
pub mod bearing;
pub mod buckling;
pub mod earth_pressure;
pub mod least_top_load;
mod lengthways;
pub mod panel;
pub mod pier_wind;
pub mod plate_shear;
pub mod shear;
pub mod sides;
pub mod simplified;
mod strut;
pub mod vertical;

use crate::calc::text::{Text, text};

pub const GERMANY: Text = text("EN 1996, Germany", "EN 1996, Deutschland");
