//! What the German standards distinguish in units, mortar and walls.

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
    pub enum StrengthClass {
        C2 = "2"; C4 = "4"; C6 = "6"; C8 = "8"; C10 = "10"; C12 = "12"; C16 = "16"; C20 = "20"; C28 = "28"; C36 = "36"; C48 = "48"; C60 = "60";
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
        Concrete = "concrete", "concrete", "Beton";
    }
}

choices! {
    pub enum UnitType {
        Hlz = "HLz" ["HLzA", "HLzB"];
        Mz = "Mz";
        Ks = "KS";
        KsL = "KS L";
        KsP = "KS P";
        KsLp = "KS L-P";
        KsXl = "KS XL";
    }
}

impl UnitType {
    /// A kind that the unit cannot be would give it too much tensile strength.
    pub fn can_be(self, kind: UnitKind) -> bool {
        match kind {
            UnitKind::Hollow | UnitKind::Perforated => true,
            UnitKind::Solid => !matches!(self, Self::Hlz | Self::KsL | Self::KsLp),
            UnitKind::Aerated => false,
        }
    }

    pub fn family(self) -> Family {
        if matches!(self, Self::Hlz | Self::Mz) {
            Family::Clay
        } else {
            Family::CalciumSilicate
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

/// How a wall stands between its slabs.
#[derive(Clone, Copy, Debug)]
pub struct Storey {
    pub role: WallRole,
    pub support: Support,
    pub slab: Slab,
    pub t: Term,
    pub h: Term,
    /// The depth of the slab's bearing.
    pub a: Term,
    pub span: Term,
    pub has_slab_restraint: bool,
}

impl Storey {
    pub fn bears_fully(&self) -> bool {
        self.a.at_least(self.t).holds()
    }

    /// The factor on the buckling length for solid slabs, which both German simplified methods share.
    pub fn restraint_factor(&self, sheet: &mut Sheet, var: &'static Var, clause: Clause) -> Term {
        let (t, a) = (self.t, self.a);
        let bears_enough = |sheet: &mut Sheet| {
            self.bears_fully()
                || sheet.given(t.at_least(qty(240.0, MM)))
                    && sheet.given(a.at_least(qty(175.0, MM)))
        };
        let factor = if !self.has_slab_restraint || !bears_enough(sheet) {
            1.0
        } else if sheet.given(t.at_most(qty(175.0, MM))) {
            0.75
        } else if sheet.given(t.at_most(qty(250.0, MM))) {
            0.9
        } else {
            1.0
        };
        sheet.step(var, clause, factor)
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
