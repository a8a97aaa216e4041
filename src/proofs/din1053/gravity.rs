//! Compression and buckling of a wall of which only the normal forces are known, by either procedure.

use super::exact::forces::{Cut, Cuts, Loading, Moments};
use super::exact::{ExactWall, Setup, central_load};
use super::outline::Openings;
use super::simplified::Compression;
pub use super::simplified::NormalForces;
use crate::calc::prelude::*;
use crate::codes::din1053::Procedure;
use crate::model::wall::Wall;

pub const TITLE: Text = text("Compression and buckling", "Druck und Knicken");

pub enum GravityWall {
    Simplified(Box<Compression>),
    Exact(Box<ExactWall>),
}

impl GravityWall {
    /// None outside the limits of the procedure.
    pub fn prepare(
        sheet: &mut Sheet,
        wall: &Wall,
        procedure: Procedure,
    ) -> Result<Option<Self>, Missing> {
        match procedure {
            Procedure::Simplified => {
                let proof = Compression::prepare(sheet, wall, Openings::default())?;
                Ok(proof.map(Box::new).map(Self::Simplified))
            }
            Procedure::Exact => {
                let proof = ExactWall::prepare(sheet, wall, Setup::default())?;
                sheet.say(central_load());
                Ok(proof.map(Box::new).map(Self::Exact))
            }
        }
    }

    pub fn check(&self, sheet: &mut Sheet, forces: NormalForces) {
        match self {
            Self::Simplified(proof) => proof.check(sheet, forces),
            Self::Exact(proof) => {
                let n_mid = forces.at_mid_height(sheet);
                let cuts = Cuts {
                    head: Cut::central(forces.head),
                    mid: Cut::central(n_mid),
                    foot: Cut::central(forces.foot),
                };
                proof.check(
                    sheet,
                    Loading {
                        cuts,
                        moments: Moments::Given,
                        wind: None,
                    },
                );
            }
        }
    }
}
