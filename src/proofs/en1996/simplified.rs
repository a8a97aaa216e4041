//! Vertical load by DIN EN 1996-3/NA, with the Kalksandstein table beside the formula.

use super::buckling::{self, LEAST_AREA, SMALLEST_SECTION};
use crate::calc::prelude::*;
use crate::codes::en1990::GAMMA_G;
use crate::codes::en1996::AXIAL;
use crate::codes::en1996::buckling::{HeldSides, MAX_SLENDERNESS};
use crate::codes::en1996_3::capacity_table::{self, TABLE_VALUE};
use crate::codes::en1996_3::limits::{self, CrossWalls, Setting};
use crate::codes::en1996_3::{self, OF_2019, RESISTANCE_CLAUSE, Rotation, WEAK_MASONRY};
use crate::codes::facts;
use crate::codes::masonry::{Family, Storey};
use crate::codes::rules::{Edition, Rules};
use crate::codes::sources::{EN_1990, STATICS};
use crate::codes::tables::KS;
use crate::codes::topics;
use crate::model::actions::Gravity;
use crate::model::wall::{Head, Wall};

vars! {
    N_ED = "n_Ed", "n_Ed", KN_M, "Design load", "Bemessungslast";
    OWN_WEIGHT = "g_storey", "g_h", KN_M, "Weight of the wall over its height", "Eigenlast der Wand über ihre Höhe";
    G_FOOT = "g_foot", "g_u", KN_M, "Permanent load at the foot", "Ständige Last am Wandfuß";
}

const EDITION: Topic = Topic::new("options", "edition");

#[derive(Clone, Copy, Debug)]
pub enum LineLoad {
    Design(Term),
    Characteristic(Gravity<Term>),
}

impl LineLoad {
    /// A load at the head, carried down to the foot.
    pub fn with_own_weight(self, sheet: &mut Sheet, weight: Term) -> Self {
        match self {
            Self::Design(at_head) => {
                let n_ed = at_head + GAMMA_G * weight;
                Self::Design(sheet.step(N_ED, EN_1990.whole(), n_ed))
            }
            Self::Characteristic(at_head) => Self::Characteristic(Gravity {
                permanent: sheet.step(G_FOOT, STATICS, at_head.permanent + weight),
                ..at_head
            }),
        }
    }
}

/// Per metre, over the clear height. None if the masonry's weight is not known.
pub fn own_weight(sheet: &mut Sheet, wall: &Wall) -> Option<Term> {
    Sheet::silently(|sheet| wall.weight_per_area(sheet))?;
    sheet.heading("Own weight", "Eigenlast");
    let per_area = wall.weight_per_area(sheet)?;
    Some(sheet.step(OWN_WEIGHT, STATICS, per_area * wall.h))
}

pub struct SimplifiedMethod {
    pub storey: Storey,
    pub n_rd: Term,
    /// What the 2019 edition gives, where that of 2012 is used and gives more.
    n_rd_2019: Option<Term>,
}

impl SimplifiedMethod {
    /// None outside the method's limits.
    pub fn prepare(sheet: &mut Sheet, rules: &Rules, wall: &Wall) -> Result<Option<Self>, Missing> {
        let mut storey = wall.storey(sheet)?;
        // A strip that lets the slab turn does not restrain the wall.
        storey.has_slab_restraint &= !wall.slab.has_centring_strip;
        name_edition(sheet, rules.edition);
        sheet.heading(
            "Strength and limits of application",
            "Festigkeit und Anwendungsgrenzen",
        );
        let strength = wall.masonry.strength(sheet, rules)?;
        let (f_k, family) = (strength.f_k, wall.masonry.family(sheet));
        limits::check(sheet, &storey, &setting(wall, family, f_k));
        if wall.head == Head::Free {
            sheet.say(free_head());
        }
        if sheet.is_refused() {
            return Ok(None);
        }

        sheet.heading("Resistance", "Tragfähigkeit");
        let sides = buckling::held_sides(sheet, wall);
        let rho_2 = en1996_3::rho_2(sheet, &storey);
        let rho_n = sides.rho_n(sheet, rho_2, wall.h);
        let narrow = sides.narrow_length(sheet, wall, wall.t);
        let weaker_way = Storey {
            t: narrow.unwrap_or(wall.t),
            ..storey
        };
        let slenderness = en1996_3::slenderness(sheet, &weaker_way, rho_n);
        if !sheet.require(&limits::SLENDERNESS, slenderness.at_most(MAX_SLENDERNESS)) {
            return Ok(None);
        }
        let rotation = Rotation {
            edition: rules.edition,
            is_weak_masonry: f_k.below(WEAK_MASONRY).holds(),
            has_centring_strip: wall.slab.has_centring_strip,
        };
        let phi = en1996_3::phi(sheet, &storey, slenderness, rotation);
        let pier_factor = wall.length.and_then(|l| pier_factor(sheet, l * wall.t));
        let f_d = rules.f_d(sheet, f_k, strength.gamma_m, pier_factor);
        let n_rd = en1996_3::n_rd(sheet, phi, wall.t, f_d);

        let by_2019 = Sheet::silently(|sheet| {
            let rotation = Rotation {
                edition: Edition::Of2019,
                ..rotation
            };
            let phi = en1996_3::phi(sheet, &storey, slenderness, rotation);
            en1996_3::n_rd(sheet, phi, wall.t, f_d)
        });
        let n_rd_2019 = by_2019.below(n_rd).holds().then_some(by_2019);
        if let Some(less) = n_rd_2019 {
            sheet.say(newer_edition_gives_less(less));
        }
        // The table is of 2012, and the editions agree for a full bearing only.
        let table_holds = family == Some(Family::CalciumSilicate)
            && (rules.edition == Edition::Of2012 || storey.bears_fully())
            && !rotation.is_weak_masonry
            && pier_factor.is_none()
            && narrow.is_none()
            && sides.count() == HeldSides::None;
        if table_holds {
            show_table_value(sheet, &storey, f_k);
        }
        Ok(Some(Self {
            storey,
            n_rd,
            n_rd_2019,
        }))
    }

    /// The load is that at the foot. Gives its design value.
    pub fn check(&self, sheet: &mut Sheet, load: LineLoad) -> Term {
        let n_ed = match load {
            LineLoad::Design(n_ed) => n_ed,
            LineLoad::Characteristic(gravity) => {
                sheet.step(N_ED, EN_1990.whole(), gravity.design_value())
            }
        };
        sheet.check(AXIAL, RESISTANCE_CLAUSE, n_ed, self.n_rd);
        n_ed
    }

    /// For a wall whose edition nobody chose: it keeps 2012, but does not hide that it fails by 2019.
    pub fn compare_editions(&self, sheet: &mut Sheet, n_ed: Term) {
        if let Some(less) = self.n_rd_2019
            && n_ed.above(less).holds()
            && n_ed.at_most(self.n_rd).holds()
        {
            sheet.say(edition_decides(n_ed, less));
        }
    }
}

fn name_edition(sheet: &mut Sheet, edition: Edition) {
    sheet.qualify(phrase!("edition {}", "Ausgabe {}", edition.label()));
    if edition == Edition::Of2019 {
        sheet.unconfirmed(&facts::EDITION_2019, None);
    }
}

fn setting(wall: &Wall, family: Option<Family>, f_k: Term) -> Setting {
    let cross_walls = match (wall.held, wall.side_distance.or(wall.length)) {
        (HeldSides::None, _) | (_, None) => None,
        (held, Some(distance)) => Some(CrossWalls { held, distance }),
    };
    Setting {
        family,
        f_k: f_k.value().is_finite().then_some(f_k),
        building_height: wall.site.building_height,
        full_storeys: wall.site.full_storeys,
        is_garage: wall.site.is_garage,
        imposed_load: wall.site.imposed_load,
        wind_zone: wall.site.wind_zone,
        terrain: wall.site.terrain,
        has_centring_strip: wall.slab.has_centring_strip,
        cross_walls,
    }
}

fn pier_factor(sheet: &mut Sheet, area: Term) -> Option<Term> {
    let factor = en1996_3::pier_factor(sheet, area)?;
    sheet.require(&LEAST_AREA, area.at_least(SMALLEST_SECTION));
    Some(factor)
}

fn show_table_value(sheet: &mut Sheet, storey: &Storey, f_k: Term) {
    sheet.heading("Kalksandstein table", "Kalksandstein-Tafel");
    let Some(value) = capacity_table::cell(storey).and_then(|cell| KS.read(sheet, cell)) else {
        return sheet.remark(NO_CELL);
    };
    let value = sheet.step(TABLE_VALUE, KS.clause, value);
    let n_rd = capacity_table::n_rd(sheet, value, f_k);
    sheet.say(table_value(value, n_rd));
}

const NO_CELL: Text = text(
    "This wall has no cell of its own. The table is not interpolated, so the formula decides.",
    "Diese Wand hat kein eigenes Tafelfeld. Die Tafel wird nicht interpoliert; es gilt die Formel.",
);

fn table_value(value: Term, n_rd: Term) -> Message {
    let text = phrase!(
        "The table gives T = {} and {}; it rounds the formula down.",
        "Die Tafel ergibt T = {} und {}; sie rundet die Formel ab.",
        value,
        n_rd
    );
    Message::note("table-value", text).cite(KS.clause)
}

fn free_head() -> Message {
    let text = phrase!(
        "The simplified method needs a wall that is held at its head.",
        "Das vereinfachte Verfahren verlangt eine am Kopf gehaltene Wand."
    );
    Message::out_of_scope("free-head", text).hint(limits::INSTEAD)
}

pub fn newer_edition_gives_less(n_rd: Term) -> Message {
    let text = phrase!(
        "The 2019 edition multiplies Φ_1 by a/t, which gives only n_Rd = {}.",
        "Die Ausgabe 2019 multipliziert Φ_1 mit a/t; das ergibt nur n_Rd = {}.",
        n_rd
    );
    Message::note("edition-2019", text)
        .about(topics::BEARING_DEPTH)
        .cite(OF_2019)
}

fn edition_decides(n_ed: Term, n_rd_2019: Term) -> Message {
    let text = phrase!(
        "No edition is named, so that of 2012 is used. By that of 2019 the wall fails: {} against {}.",
        "Keine Ausgabe ist genannt; es gilt die von 2012. Nach der von 2019 versagt die Wand: {} gegen {}.",
        n_ed,
        n_rd_2019
    );
    let hint = phrase!(
        "Choose the edition that applies to the building.",
        "Die Ausgabe wählen, die für das Bauwerk gilt."
    );
    Message::open(OpenProof::Edition, "edition-decides", text)
        .about(EDITION)
        .hint(hint)
        .cite(OF_2019)
}
