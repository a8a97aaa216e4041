//! The standards and publications that clauses cite.

use crate::calc::prelude::*;

const fn source(short: &'static str, en: &'static str, de: &'static str) -> Source {
    Source {
        short: Text::same(short),
        full: text(en, de),
    }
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

pub const EN_1996_3: &Source = &source(
    "DIN EN 1996-3/NA",
    "DIN EN 1996-3:2010-12 with its German annex of 2012-01, A1:2014-03 and A2:2015-01",
    "DIN EN 1996-3:2010-12 mit Nationalem Anhang 2012-01, A1:2014-03 und A2:2015-01",
);

pub const EN_1996_3_OF_2019: &Source = &source(
    "DIN EN 1996-3/NA:2019",
    "DIN EN 1996-3:2010-12 with its German annex of 2019",
    "DIN EN 1996-3:2010-12 mit Nationalem Anhang von 2019",
);

pub const EN_1996_DE: &Source = &source(
    "DIN EN 1996-1-1/NA",
    "The German annex to EN 1996-1-1, first generation; the sources name no edition",
    "Deutscher Nationaler Anhang zu EN 1996-1-1, erste Generation; die Quellen nennen keine Ausgabe",
);

pub const LEAFLET: &Source = &source(
    "Graubner/Förster",
    "C.-A. Graubner and V. Förster, Bemessung von Mauerwerkswänden mit Tragfähigkeitstafeln, Bundesverband \
     Kalksandsteinindustrie; for DIN EN 1996-3/NA:2012-01 with A1 and A2",
    "C.-A. Graubner und V. Förster, Bemessung von Mauerwerkswänden mit Tragfähigkeitstafeln, Bundesverband \
     Kalksandsteinindustrie; für DIN EN 1996-3/NA:2012-01 mit A1 und A2",
);

pub const SHEAR_CHAPTER: &Source = &Source {
    short: text("Textbook", "Lehrbuch"),
    full: text(
        "MauerWerk – Das Lehrportal (mauerwerksbau-lehre.de), chapter 8, on shear to DIN EN 1996-1-1/NA",
        "MauerWerk – Das Lehrportal (mauerwerksbau-lehre.de), Kapitel 8, zur Querkraft nach DIN EN 1996-1-1/NA",
    ),
};

pub const DIN_1053: &Source = &source(
    "DIN 1053-1",
    "DIN 1053-1:1996-11, withdrawn; it serves for existing buildings",
    "DIN 1053-1:1996-11, zurückgezogen; sie dient der Beurteilung des Bestands",
);

pub const HANDBOOK: &Source = &Source {
    short: text("Handbook", "Handbuch"),
    full: text(
        "Jäger, Pflücke, Waurig, Figge and Meyer, Bemessung von Ziegelmauerwerk nach DIN 1053-1, Arbeitsgemeinschaft Mauerziegel",
        "Jäger, Pflücke, Waurig, Figge und Meyer, Bemessung von Ziegelmauerwerk nach DIN 1053-1, Arbeitsgemeinschaft Mauerziegel",
    ),
};

pub const DIBT: &Source = &source(
    "DIBt",
    "DIBt, Anwendungsregeln für nicht lasttragende verlorene Schalungsbausätze/-systeme und Schalungssteine für die \
     Erstellung von Ortbeton-Wänden; the text that refers to DIN 1045:2008-08",
    "DIBt, Anwendungsregeln für nicht lasttragende verlorene Schalungsbausätze/-systeme und Schalungssteine für die \
     Erstellung von Ortbeton-Wänden; Fassung mit Bezug auf DIN 1045:2008-08",
);

pub const DIN_18218: &Source = &source(
    "DIN 18218",
    "DIN 18218:2010-01, pressure of fresh concrete",
    "DIN 18218:2010-01, Frischbetondruck",
);

pub const DIN_1045: &Source = &source(
    "DIN 1045",
    "DIN 1045:1988, withdrawn",
    "DIN 1045:1988, zurückgezogen",
);

pub const EN_1992: &Source = &source(
    "EN 1992-1-1",
    "EN 1992-1-1, Eurocode 2, first generation, with the German annex",
    "EN 1992-1-1, Eurocode 2, erste Generation, mit deutschem Anhang",
);

pub const EN_1990: &Source = &source(
    "EN 1990",
    "EN 1990, basis of structural design, first generation",
    "EN 1990, Grundlagen der Tragwerksplanung, erste Generation",
);

pub const EN_1991_WIND: &Source = &source(
    "DIN EN 1991-1-4/NA",
    "EN 1991-1-4, wind actions, first generation, with the German annex",
    "EN 1991-1-4, Windlasten, erste Generation, mit deutschem Anhang",
);

pub const EN_1991_1_1: &Source = &source(
    "DIN EN 1991-1-1/NA",
    "DIN EN 1991-1-1 with its German annex, weights and imposed loads",
    "DIN EN 1991-1-1 mit Nationalem Anhang, Wichten und Nutzlasten",
);

pub const EN_772: &Source = &source(
    "EN 772-1",
    "EN 772-1, compressive strength of masonry units",
    "EN 772-1, Druckfestigkeit von Mauersteinen",
);

pub const NZS_4230: &Source = &source(
    "NZS 4230",
    "NZS 4230:2004, New Zealand, as reported by Pusch (2020)",
    "NZS 4230:2004, Neuseeland, wie bei Pusch (2020) wiedergegeben",
);
pub const AS_3700: &Source = &source(
    "AS 3700",
    "AS 3700-2018, Australia, as reported by Pusch (2020)",
    "AS 3700-2018, Australien, wie bei Pusch (2020) wiedergegeben",
);
pub const TMS_402: &Source = &source(
    "TMS 402",
    "TMS 402/602-16, United States, as reported by Pusch (2020)",
    "TMS 402/602-16, Vereinigte Staaten, wie bei Pusch (2020) wiedergegeben",
);

/// For steps that follow from geometry or equilibrium alone.
pub const STATICS: Clause = Source {
    short: text("statics", "Statik"),
    full: text("Geometry and equilibrium", "Geometrie und Gleichgewicht"),
}
.whole();
