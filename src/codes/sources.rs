//! The standards and publications that clauses cite.
//!
//! A clause cites the standard, with a number only where a publication prints it. It cites a publication only for a
//! rule that is the publication's own.

use crate::calc::clause::SourceKind;
use crate::calc::prelude::*;

const fn standard(short: &'static str, en: &'static str, de: &'static str) -> Source {
    Source::new(SourceKind::Standard, Text::same(short), text(en, de))
}

const fn publication(short: Text, en: &'static str, de: &'static str) -> Source {
    Source::new(SourceKind::Publication, short, text(en, de))
}

pub const EN_1996: &Source = &standard(
    "EN 1996-1-1",
    "EN 1996-1-1:2005, Eurocode 6, general rules for masonry",
    "EN 1996-1-1:2005, Eurocode 6, Allgemeine Regeln für Mauerwerk",
)
.read_in(PUSCH);

pub const EN_1996_AT: &Source = &standard(
    "ÖNORM B 1996-1-1",
    "ÖNORM B 1996-1-1, the Austrian annex to EN 1996-1-1, as in force in 2020",
    "ÖNORM B 1996-1-1, österreichischer Nationaler Anhang zu EN 1996-1-1, Stand 2020",
)
.read_in(PUSCH);

pub const EN_1998: &Source = &standard(
    "EN 1998-1",
    "EN 1998-1, Eurocode 8, design for earthquakes, first generation",
    "EN 1998-1, Eurocode 8, Auslegung gegen Erdbeben, erste Generation",
)
.read_in(PUSCH);

pub const EN_1998_AT: &Source = &standard(
    "ÖNORM B 1998-1",
    "ÖNORM B 1998-1, the Austrian annex to EN 1998-1, as in force in 2020",
    "ÖNORM B 1998-1, österreichischer Nationaler Anhang zu EN 1998-1, Stand 2020",
)
.read_in(PUSCH);

pub const EN_1998_DE: &Source = &standard(
    "DIN EN 1998-1/NA",
    "DIN EN 1998-1/NA:2011, the German annex to EN 1998-1",
    "DIN EN 1998-1/NA:2011, deutscher Nationaler Anhang zu EN 1998-1",
);

pub const PUSCH: &Source = &publication(
    Text::same("Pusch"),
    "D. Pusch, Schubbemessung von Wänden aus Porotherm 25-50 SBZ.i Plan, diploma thesis, TU Wien, 2020",
    "D. Pusch, Schubbemessung von Wänden aus Porotherm 25-50 SBZ.i Plan, Diplomarbeit, TU Wien, 2020",
);

pub const EN_1996_3: &Source = &standard(
    "DIN EN 1996-3/NA",
    "DIN EN 1996-3:2010-12 with its German annex of 2012-01, A1:2014-03 and A2:2015-01",
    "DIN EN 1996-3:2010-12 mit Nationalem Anhang 2012-01, A1:2014-03 und A2:2015-01",
)
.read_in(LEAFLET);

pub const EN_1996_3_OF_2019: &Source = &standard(
    "DIN EN 1996-3/NA:2019",
    "DIN EN 1996-3:2010-12 with its German annex of 2019",
    "DIN EN 1996-3:2010-12 mit Nationalem Anhang von 2019",
);

pub const EN_1996_DE: &Source = &standard(
    "DIN EN 1996-1-1/NA",
    "DIN EN 1996-1-1/NA, the German annex to EN 1996-1-1, first generation",
    "DIN EN 1996-1-1/NA, deutscher Nationaler Anhang zu EN 1996-1-1, erste Generation",
)
.read_in(SHEAR_CHAPTER);

pub const LEAFLET: &Source = &publication(
    Text::same("Graubner/Förster"),
    "C.-A. Graubner and V. Förster, Bemessung von Mauerwerkswänden mit Tragfähigkeitstafeln, Bundesverband \
     Kalksandsteinindustrie; for DIN EN 1996-3/NA:2012-01 with A1 and A2",
    "C.-A. Graubner und V. Förster, Bemessung von Mauerwerkswänden mit Tragfähigkeitstafeln, Bundesverband \
     Kalksandsteinindustrie; für DIN EN 1996-3/NA:2012-01 mit A1 und A2",
);

pub const SHEAR_CHAPTER: &Source = &publication(
    Text::same("Lehrportal"),
    "MauerWerk – Das Lehrportal (mauerwerksbau-lehre.de), chapter 8, on shear to DIN EN 1996-1-1/NA",
    "MauerWerk – Das Lehrportal (mauerwerksbau-lehre.de), Kapitel 8, zur Querkraft nach DIN EN 1996-1-1/NA",
);

pub const DIN_1053: &Source = &standard(
    "DIN 1053-1",
    "DIN 1053-1:1996-11, withdrawn; it serves for existing buildings, and otherwise for single rules",
    "DIN 1053-1:1996-11, zurückgezogen; sie dient der Beurteilung des Bestands, sonst für einzelne Regeln",
)
.read_in(HANDBOOK);

pub const HANDBOOK: &Source = &publication(
    text("Jäger et al.", "Jäger u. a."),
    "Jäger, Pflücke, Waurig, Figge and Meyer, Bemessung von Ziegelmauerwerk nach DIN 1053-1, Arbeitsgemeinschaft Mauerziegel",
    "Jäger, Pflücke, Waurig, Figge und Meyer, Bemessung von Ziegelmauerwerk nach DIN 1053-1, Arbeitsgemeinschaft Mauerziegel",
);

pub const DIBT: &Source = &standard(
    "DIBt",
    "DIBt, Anwendungsregeln für nicht lasttragende verlorene Schalungsbausätze/-systeme und Schalungssteine für die \
     Erstellung von Ortbeton-Wänden; the text that refers to DIN 1045:2008-08",
    "DIBt, Anwendungsregeln für nicht lasttragende verlorene Schalungsbausätze/-systeme und Schalungssteine für die \
     Erstellung von Ortbeton-Wänden; Fassung mit Bezug auf DIN 1045:2008-08",
);

pub const FLAT_LINTELS: &Source = &standard(
    "Flachsturz-Richtlinie",
    "Richtlinien für Bemessung und Ausführung von Flachstürzen, the guideline on flat lintels",
    "Richtlinien für Bemessung und Ausführung von Flachstürzen",
)
.read_in(HANDBOOK);

pub const DIN_1053_2: &Source = &standard(
    "DIN 1053-2",
    "DIN 1053-2:1996-11, strength classes of masonry from suitability tests",
    "DIN 1053-2:1996-11, Mauerwerksfestigkeitsklassen aufgrund von Eignungsprüfungen",
)
.read_in(HANDBOOK);

pub const DIN_1055_4: &Source = &standard(
    "DIN 1055-4",
    "DIN 1055-4, wind loads, superseded",
    "DIN 1055-4, Windlasten, ersetzt",
)
.read_in(HANDBOOK);

pub const DIN_4103: &Source = &standard(
    "DIN 4103-1",
    "DIN 4103-1, non-loadbearing partitions",
    "DIN 4103-1, Nichttragende innere Trennwände",
);

pub const DIN_18218: &Source = &standard(
    "DIN 18218",
    "DIN 18218:2010-01, pressure of fresh concrete",
    "DIN 18218:2010-01, Frischbetondruck",
);

pub const DIN_1045_1: &Source = &standard(
    "DIN 1045-1",
    "DIN 1045-1, withdrawn",
    "DIN 1045-1, zurückgezogen",
)
.read_in(HANDBOOK);

pub const DIN_1045: &Source = &standard(
    "DIN 1045",
    "DIN 1045:1988, withdrawn",
    "DIN 1045:1988, zurückgezogen",
);

pub const EN_1992: &Source = &standard(
    "EN 1992-1-1",
    "EN 1992-1-1, Eurocode 2, first generation, with the German annex",
    "EN 1992-1-1, Eurocode 2, erste Generation, mit deutschem Anhang",
);

pub const EN_1990: &Source = &standard(
    "EN 1990",
    "EN 1990, basis of structural design, first generation",
    "EN 1990, Grundlagen der Tragwerksplanung, erste Generation",
);

pub const EN_1991_WIND: &Source = &standard(
    "DIN EN 1991-1-4/NA",
    "EN 1991-1-4, wind actions, first generation, with the German annex",
    "EN 1991-1-4, Windlasten, erste Generation, mit deutschem Anhang",
);

pub const EN_1991_1_1: &Source = &standard(
    "DIN EN 1991-1-1/NA",
    "DIN EN 1991-1-1 with its German annex, weights and imposed loads",
    "DIN EN 1991-1-1 mit Nationalem Anhang, Wichten und Nutzlasten",
);

pub const EN_772: &Source = &standard(
    "EN 772-1",
    "EN 772-1, compressive strength of masonry units",
    "EN 772-1, Druckfestigkeit von Mauersteinen",
);

pub const NZS_4230: &Source = &standard(
    "NZS 4230",
    "NZS 4230:2004, New Zealand",
    "NZS 4230:2004, Neuseeland",
)
.read_in(PUSCH);
pub const AS_3700: &Source = &standard(
    "AS 3700",
    "AS 3700-2018, Australia",
    "AS 3700-2018, Australien",
)
.read_in(PUSCH);
pub const TMS_402: &Source = &standard(
    "TMS 402",
    "TMS 402/602-16, United States",
    "TMS 402/602-16, Vereinigte Staaten",
)
.read_in(PUSCH);

/// For steps that follow from geometry or equilibrium alone.
pub const STATICS: Clause = Source::new(
    SourceKind::Reasoning,
    text("statics", "Statik"),
    text("Geometry and equilibrium", "Geometrie und Gleichgewicht"),
)
.whole();

/// The place of a fact that is the program's own rule.
pub const OWN_RULE: Clause = Source::new(
    SourceKind::Reasoning,
    text("own rule", "eigene Regel"),
    text("A rule of this program", "Eine Regel dieses Programms"),
)
.whole();
