//! What a masonry may carry by DIN 1053-1.

use super::masonry::Masonry;
use crate::calc::prelude::*;
use crate::codes::din1053::{SIGMA_0, shear::SIGMA_0HS};
use crate::codes::masonry::{Mortar, StrengthClass};
use crate::codes::sources::DIN_1053;
use crate::codes::table::{OTHER_CHOICE, Query};
use crate::codes::{tables, topics};

impl Masonry {
    /// As stated, or from the table. `outer_thickness` is that of an outer wall, which may raise the lowest values.
    pub fn sigma_0(
        &self,
        sheet: &mut Sheet,
        outer_thickness: Option<Term>,
    ) -> Result<Term, Missing> {
        if let Some(stated) = self.stated.sigma_0 {
            return Ok(stated);
        }
        let (class, mortar) = (self.class()?, self.mortar()?);
        if mortar == Mortar::I {
            sheet.say(weakest_mortar());
        }
        let has_footnote =
            class == StrengthClass::C2 && matches!(mortar, Mortar::Iia | Mortar::Light36);
        if has_footnote && outer_thickness.is_some_and(|d| sheet.given(d.at_least(qty(300.0, MM))))
        {
            return Ok(sheet.step(SIGMA_0, tables::SIGMA_0.clause, qty(0.6, MN_M2)));
        }
        let query = Query {
            row: &[class.key()],
            column: &[mortar.key()],
            about: topics::MORTAR,
            remedy: text(
                "Enter σ_0 from the approval, or choose another pair.",
                "σ_0 aus der Zulassung eingeben oder ein anderes Paar wählen.",
            ),
        };
        Ok(tables::SIGMA_0.look_up(sheet, SIGMA_0, query))
    }

    /// Without a mortar, or with NM I, the bond does not count. NM IIIa is taken as NM III, the strongest in the table.
    pub fn sigma_0hs(&self, sheet: &mut Sheet) -> Term {
        let mortar = match self.mortar {
            None | Some(Mortar::I) => return sheet.found(SIGMA_0HS, tables::SIGMA_0HS.clause, 0.0),
            Some(Mortar::Iiia) => Mortar::Iii,
            Some(mortar) => mortar,
        };
        let query = Query {
            row: &[mortar.key()],
            column: &[self.head_joints.key()],
            about: topics::MORTAR,
            remedy: OTHER_CHOICE,
        };
        tables::SIGMA_0HS.look_up(sheet, SIGMA_0HS, query)
    }
}

fn weakest_mortar() -> Message {
    let text = phrase!(
        "NM I is recalled to be barred from basements, the exact method, walls under 240 mm and buildings over two storeys.",
        "NM I ist der Erinnerung nach unzulässig in Kellern, im genaueren Verfahren, in Wänden unter 240 mm und über zwei Vollgeschossen."
    );
    Message::warning("mortar-I", text)
        .about(topics::MORTAR)
        .cite(DIN_1053.whole().recalled())
}
