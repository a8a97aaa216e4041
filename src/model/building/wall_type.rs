//! What several walls of a building are made of, and the standard that checks them.

use crate::calc::prelude::*;
use crate::codes::din1053::{self, Procedure};
use crate::codes::en1990::Situation;
use crate::codes::en1996::MODULUS;
use crate::codes::masonry::{Slab, WallRole};
use crate::codes::rules::{Annex, Rules};
use crate::model::infill::InfillDesign;
use crate::model::masonry::Masonry;
use crate::model::wall::{Site, SlabAbove, Wall};

#[derive(Clone, Copy, Debug)]
pub enum Design {
    /// To EN 1996 with the Austrian values.
    Infill(InfillDesign),
    /// Unreinforced, to the German annex.
    Eurocode,
    Din1053(Procedure),
}

impl Design {
    pub fn rules(&self, situation: Situation) -> Rules {
        let annex = match self {
            Self::Infill(_) => Annex::Austria,
            Self::Eurocode | Self::Din1053(_) => Annex::Germany,
        };
        Rules {
            situation,
            ..Rules::of(annex)
        }
    }

    /// The modulus that the walls' stiffness rests on.
    pub fn modulus(
        &self,
        sheet: &mut Sheet,
        masonry: &Masonry,
        rules: &Rules,
    ) -> Result<Term, Missing> {
        let modulus = match self {
            Self::Infill(_) | Self::Eurocode => {
                let strength = masonry.strength(sheet, rules)?;
                masonry.modulus(sheet, &strength)
            }
            Self::Din1053(_) => {
                let sigma_0 = masonry.sigma_0(sheet, None)?;
                masonry
                    .stated
                    .modulus
                    .unwrap_or_else(|| din1053::modulus(sheet, sigma_0))
            }
        };
        Ok(MODULUS.of(modulus.value()))
    }
}

#[derive(Clone, Debug)]
pub struct WallType {
    pub name: String,
    pub design: Design,
    pub masonry: Masonry,
    pub t: Term,
    pub role: Option<WallRole>,
    pub modulus: Term,
    pub unit_weight: f64,
}

impl WallType {
    /// A plan says nothing of spans, so they are the longest that the simplified methods allow.
    pub fn wall(&self, length: Term, h: Term, slab: Slab, site: Site) -> Wall {
        Wall {
            length: Some(length),
            role: self.role,
            slab: SlabAbove {
                kind: slab,
                span: Some(SPAN.of(6.0 * M.size)),
                ..SlabAbove::SOLID
            },
            site,
            ..Wall::between_slabs(self.t, h, self.masonry.clone())
        }
    }
}

vars! {
    SPAN = "l_f", "l_f", M, "Slab span", "Stützweite";
}
