//! Where the simplified method applies, with the greater heights for calcium silicate.

use super::SECOND_HAND;
use crate::calc::prelude::*;
use crate::codes::masonry::{Family, Slab, Storey, Support, WallRole};
use crate::codes::sources::LEAFLET;
use crate::codes::table::Probe;
use crate::codes::tables::{KS, KS_STRENGTH};
use crate::codes::topics;

pub use crate::codes::en1991::WindZone;

impl WindZone {
    fn is_inland_up_to_3(self) -> bool {
        matches!(self, Self::One | Self::Two | Self::Three)
    }
}

/// What only the limits need. Whatever is missing is stated as an assumption.
#[derive(Clone, Copy, Debug, Default)]
pub struct Setting {
    pub family: Option<Family>,
    pub f_k: Option<Term>,
    pub building_height: Option<Term>,
    pub imposed_load: Option<Term>,
    pub wind_zone: Option<WindZone>,
}

pub const INSTEAD: Text = text("Use ec6-vertical.", "ec6-vertical verwenden.");
const GREATEST_HEIGHT: Term = qty(3.6, M);

pub const fn limit(id: &'static str, en: &'static str, de: &'static str, topic: Topic) -> Rule {
    Rule::scope(id, en, de, SECOND_HAND)
        .on(topic)
        .advise(INSTEAD)
}

pub fn check(sheet: &mut Sheet, wall: &Storey, setting: &Setting) {
    let Storey { t, a, .. } = *wall;
    let is_outer = wall.role != WallRole::Inner;
    sheet.require(
        &limit(
            "least-thickness",
            "Thickness",
            "Wanddicke",
            topics::THICKNESS,
        ),
        t.at_least(qty(115.0, MM)),
    );
    sheet.require(
        &limit(
            "slab-span",
            "Span of the slab",
            "Deckenstützweite",
            topics::SLAB_SPAN,
        ),
        wall.span.at_most(qty(6.0, M)),
    );
    let rule = limit(
        "building-height",
        "Height of the building",
        "Gebäudehöhe",
        topics::BUILDING_HEIGHT,
    );
    sheet.require_or_assume(&rule, setting.building_height, |height| {
        height.at_most(qty(20.0, M))
    });
    let most_load = if is_outer && t.below(qty(175.0, MM)).holds() {
        3.0
    } else {
        5.0
    };
    let rule = limit(
        "imposed-load",
        "Imposed load",
        "Nutzlast",
        topics::IMPOSED_LOAD,
    );
    sheet.require_or_assume(&rule, setting.imposed_load, |load| {
        load.at_most(qty(most_load, KN_M2))
    });
    if !wall.bears_fully() {
        let share = if (t.value() - 365.0).abs() < 1e-6 {
            0.45
        } else {
            0.5
        };
        sheet.require(
            &limit(
                "bearing-depth",
                "Bearing depth",
                "Auflagertiefe",
                topics::BEARING_DEPTH,
            ),
            a.at_least(max(share * t, qty(100.0, MM))),
        );
    }
    if is_outer && t.below(qty(150.0, MM)).holds() {
        let has_more_storeys = wall.role == WallRole::Outer
            && setting
                .building_height
                .is_some_and(|height| height.above(2.0 * wall.h).holds());
        sheet.say(
            Message::new(
                if has_more_storeys {
                    Effect::OutOfScope
                } else {
                    Effect::Warning
                },
                "thin-outer-wall",
                KS.content().footnote("1").into(),
            )
            .about(topics::THICKNESS)
            .cite(LEAFLET.whole()),
        );
    }
    height(sheet, wall, setting);
    sheet.unconfirmed(
        "limits",
        SECOND_HAND,
        text("the limits of application", "die Anwendungsgrenzen"),
        None,
    );
}

fn height(sheet: &mut Sheet, wall: &Storey, setting: &Setting) {
    let is_thin = wall.t.below(qty(240.0, MM)).holds();
    let usual = match (is_thin, wall.role) {
        (true, _) => qty(2.75, M),
        (false, WallRole::Inner) => return,
        (false, _) => 12.0 * wall.t,
    };
    let rule = limit(
        "clear-height",
        "Clear height",
        "Lichte Höhe",
        topics::HEIGHT,
    );
    let may_be_higher = setting.family == Some(Family::CalciumSilicate)
        && wall.bears_fully()
        && wall.has_slab_restraint;
    if wall.h.at_most(usual).holds() || !may_be_higher || usual.at_least(GREATEST_HEIGHT).holds() {
        sheet.require(&rule, wall.h.at_most(usual));
        return;
    }
    let rule = Rule {
        clause: LEAFLET.whole(),
        subject: text(
            "Clear height for calcium silicate",
            "Lichte Höhe bei Kalksandstein",
        ),
        ..rule
    };
    if sheet.require(&rule, wall.h.at_most(GREATEST_HEIGHT)) {
        sheet.say(
            Message::warning("greater-height", KS.content().footnote("3").into())
                .about(topics::HEIGHT)
                .cite(LEAFLET.whole()),
        );
        if is_thin {
            least_strength(sheet, wall, setting);
        } else {
            sheet.require_or_assume(&strength_rule(), setting.f_k, |f_k| {
                f_k.at_least(super::WEAK_MASONRY).in_unit(N_MM2)
            });
        }
    }
}

fn strength_rule() -> Rule {
    Rule::scope(
        "least-strength",
        "f_k for this height",
        "f_k für diese Höhe",
        LEAFLET.whole(),
    )
    .on(topics::HEIGHT)
    .advise(INSTEAD)
}

/// The f_k that the table's footnotes ask of a high, thin wall. Between rows, the higher and thinner one binds.
fn least_strength(sheet: &mut Sheet, wall: &Storey, setting: &Setting) {
    let rule = strength_rule();
    let table = KS.content();
    let all: Vec<usize> = (0..table.rows.keys.len()).collect();
    let footnote = table
        .rows
        .around(&all, 0, wall.h.value())
        .and_then(|[_, higher]| {
            let [thinner, _] = table.rows.around(
                &table.rows.matching(&[table.rows.term(higher, 0).into()]),
                1,
                wall.t.value(),
            )?;
            table.cells[thinner]
                .iter()
                .find_map(|cell| cell.marks.first().copied())
        });
    let needed = |column| {
        KS_STRENGTH.value(KS_STRENGTH.locate(&[Probe::Word(footnote?)], &[Probe::Word(column)])?)
    };
    let is_exposed = wall.support == Support::End || wall.role != WallRole::Inner;
    let (Some(anywhere), Some(inland), true) = (needed("anywhere"), needed("inland"), is_exposed)
    else {
        sheet.require_or_assume(&rule, setting.f_k, |f_k| {
            f_k.at_least(qty(3.9, N_MM2)).in_unit(N_MM2)
        });
        return;
    };
    let relies_on_zone = setting
        .f_k
        .is_some_and(|f_k| f_k.below(anywhere).holds() && f_k.at_least(inland).holds());
    let is_inland = wall.role == WallRole::Inner
        || setting
            .wind_zone
            .map_or(setting.f_k.is_some(), WindZone::is_inland_up_to_3);
    if relies_on_zone && setting.wind_zone.is_none() && wall.role != WallRole::Inner {
        let text = phrase!(
            "Assumed, as it is not given: wind zone 1 to 3, inland. Elsewhere this height needs f_k ≥ {}.",
            "Angenommen, da nicht angegeben: Windzone 1 bis 3, Binnenland. Sonst verlangt diese Höhe f_k ≥ {}.",
            anywhere
        );
        sheet.say(
            Message::warning("wind-zone", text)
                .about(topics::WIND_ZONE)
                .cite(LEAFLET.whole()),
        );
    }
    if wall.slab == Slab::Roof {
        // The table marks the floor columns only, but a roof gives a wall even less load against the wind.
        let advice = Rule {
            breach: Effect::Warning,
            subject: text(
                "f_k for this height under a floor",
                "f_k für diese Höhe unter einer Geschossdecke",
            ),
            ..rule
        };
        sheet.require_or_assume(&advice, setting.f_k, |f_k| {
            f_k.at_least(if is_inland { inland } else { anywhere })
                .in_unit(N_MM2)
        });
        sheet.require_or_assume(&rule, setting.f_k, |f_k| {
            f_k.at_least(qty(3.9, N_MM2)).in_unit(N_MM2)
        });
        return;
    }
    sheet.require_or_assume(&rule, setting.f_k, |f_k| {
        f_k.at_least(if is_inland { inland } else { anywhere })
            .in_unit(N_MM2)
    });
}
