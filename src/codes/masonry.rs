//! What the German standards distinguish in units, mortar and walls.

pub use super::storey::Storey;
use crate::calc::prelude::*;

choices! {
    pub enum Mortar {
        I = "NM I" ["MG I", "I", "M1"];
        Ii = "NM II" ["MG II", "II", "M2.5"];
        Iia = "NM IIa" ["MG IIa", "IIa", "M5"];
        Iii = "NM III" ["MG III", "III", "M10"];
        Iiia = "NM IIIa" ["MG IIIa", "IIIa", "M20"];
        Light21 = "LM 21";
        Light36 = "LM 36";
        ThinLayer = "DM" ["thin-layer", "Dünnbettmörtel", "DBM"];
    }
}

choices! {
    /// The other names are those in kp/cm² on old drawings.
    pub enum StrengthClass {
        C2 = "2" ["25"];
        C4 = "4" ["50"];
        C6 = "6" ["75"];
        C8 = "8" ["100"];
        C10 = "10";
        C12 = "12" ["150"];
        C16 = "16";
        C20 = "20" ["250"];
        C28 = "28" ["350"];
        C36 = "36";
        C48 = "48";
        C60 = "60";
    }
}

impl StrengthClass {
    /// The nominal strength in the class's name.
    pub fn nominal(self) -> Term {
        qty(self.key().parse().unwrap_or(0.0), N_MM2)
    }
}

choices! {
    pub enum Family {
        CalciumSilicate = "calcium-silicate", "calcium silicate", "Kalksandstein" ["KS"];
        Clay = "clay", "clay", "Ziegel";
        Aerated = "aerated", "aerated concrete", "Porenbeton";
        Concrete = "concrete", "concrete", "Beton" ["normal-concrete", "Normalbeton"];
        LightweightConcrete = "lightweight-concrete", "lightweight concrete", "Leichtbeton";
    }
}

choices! {
    pub enum UnitType {
        Hlz = "HLz" ["HLzA", "HLzB", "T1", "Hochlochziegel"];
        HlzW = "HLzW";
        T2 = "T2";
        T3 = "T3";
        T4 = "T4";
        Llz = "LLz" ["Langlochziegel"];
        Mz = "Mz" ["Vollziegel"];
        Phlz = "PHLz" ["Planziegel", "HLz P", "clay plan unit"];
        Ks = "KS";
        KsL = "KS L";
        KsP = "KS P" ["KS XL-N", "KS XL-E"];
        KsLp = "KS L-P";
        KsXl = "KS XL";
        Pp = "PP" ["Porenbeton", "aerated"];
        Hbl = "Hbl";
        V = "V";
        Vbl = "Vbl";
        Hbn = "Hbn";
    }
}

impl UnitType {
    pub fn family(self) -> Family {
        use UnitType::*;
        match self {
            Hlz | HlzW | T2 | T3 | T4 | Llz | Mz | Phlz => Family::Clay,
            Ks | KsL | KsP | KsLp | KsXl => Family::CalciumSilicate,
            Pp => Family::Aerated,
            Hbl | V | Vbl => Family::LightweightConcrete,
            Hbn => Family::Concrete,
        }
    }

    /// The kinds that it can be, with the one first that it is unless the user knows better. Solid units mostly have
    /// grip holes, and then count as perforated.
    pub fn kinds(self) -> &'static [UnitKind] {
        use UnitKind::{Aerated, Hollow, Perforated, Solid};
        use UnitType::*;
        match self {
            Hlz | HlzW | T2 | T3 | T4 | Phlz | KsL | KsLp => &[Perforated, Hollow],
            Mz | Ks | KsP | KsXl | V | Vbl => &[Perforated, Solid, Hollow],
            Llz | Hbl | Hbn => &[Hollow],
            Pp => &[Aerated, Hollow],
        }
    }
}

choices! {
    pub enum UnitKind {
        Hollow = "hollow", "hollow block", "Hohlblock" ["Hohlblockstein"];
        Perforated = "perforated", "perforated", "Hochlochstein" ["Hochlochziegel", "Lochstein"];
        Solid = "solid", "solid", "Vollstein" ["Vollziegel"];
        Aerated = "aerated", "aerated concrete", "Porenbeton";
    }
}

choices! {
    pub enum HeadJoints {
        Filled = "filled", "filled", "vermörtelt";
        Unfilled = "unfilled", "unfilled", "unvermörtelt";
    }
}

choices! {
    pub enum WallRole {
        Inner = "inner", "inner wall", "Innenwand" ["innen"];
        Outer = "outer", "outer wall", "Außenwand" ["außen"];
        Cavity = "cavity", "cavity wall leaf", "Tragschale";
    }
}

choices! {
    pub enum Support {
        End = "end", "slab ends here", "Endauflager";
        Intermediate = "intermediate", "slab runs on", "Zwischenauflager";
    }
}

choices! {
    pub enum Slab {
        Floor = "floor", "floor", "Geschossdecke";
        Roof = "roof", "roof", "Dachdecke" ["Dach"];
    }
}

vars! {
    SHAPE_FACTOR = "c", "c", RATIO, "Factor for the distribution of shear", "Beiwert der Schubspannungsverteilung";
}

/// 1.0 for a squat wall and 1.5 from twice as high as long.
pub fn shear_distribution(sheet: &mut Sheet, slenderness: Term, clause: Clause) -> Term {
    sheet.step(
        SHAPE_FACTOR,
        clause,
        min(max(0.5 + 0.5 * slenderness, 1.0), 1.5),
    )
}
