//! Design situations, and the factors on actions.

use crate::calc::prelude::*;

choices! {
    pub enum Situation {
        Persistent = "persistent", "persistent", "ständig" ["Standard"];
        Seismic = "seismic", "earthquake", "Erdbeben";
    }
}

/// On a permanent action that does harm; one that helps counts as it is.
pub const GAMMA_G: Term = num(1.35);
/// On a permanent action that alone keeps a member from lifting.
pub const GAMMA_G_HOLDING: Term = num(0.9);
pub const GAMMA_Q: Term = num(1.5);
pub const PSI_0_WIND: Term = num(0.6);

/// One value for each material.
#[derive(Clone, Copy, Debug)]
pub struct PartialFactors<T> {
    pub masonry: T,
    pub concrete: T,
    pub steel: T,
}
