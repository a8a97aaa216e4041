//! The standards and publications that clauses cite.

use crate::calc::prelude::*;

const fn source(short: &'static str, en: &'static str, de: &'static str) -> Source {
    Source { short: Text::same(short), full: text(en, de) }
}

pub const EN_1996: &Source = &source(
    "EN 1996-1-1",
    "EN 1996-1-1, Eurocode 6, first generation; for Austria with ÖNORM B 1996-1-1, as applied by Pusch (2020)",
    "EN 1996-1-1, Eurocode 6, erste Generation; für Österreich mit ÖNORM B 1996-1-1, wie bei Pusch (2020) angewendet",
);

pub const EN_1998: &Source = &source(
    "EN 1998-1",
    "EN 1998-1, Eurocode 8, first generation; for Austria with ÖNORM B 1998-1, as applied by Pusch (2020)",
    "EN 1998-1, Eurocode 8, erste Generation; für Österreich mit ÖNORM B 1998-1, wie bei Pusch (2020) angewendet",
);

pub const PUSCH: &Source = &source(
    "Pusch",
    "D. Pusch, Schubbemessung von Wänden aus Porotherm 25-50 SBZ.i Plan, diploma thesis, TU Wien, 2020",
    "D. Pusch, Schubbemessung von Wänden aus Porotherm 25-50 SBZ.i Plan, Diplomarbeit, TU Wien, 2020",
);

/// For steps that follow from geometry or equilibrium alone.
pub const STATICS: Clause =
    Source { short: text("statics", "Statik"), full: text("Geometry and equilibrium", "Geometrie und Gleichgewicht") }
        .whole();
