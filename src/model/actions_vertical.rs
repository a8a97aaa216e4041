//! Characteristic actions on a wall that mainly carries vertical load, and their combinations.

use super::actions::Gravity;
use super::forces::{Bounds, EndMoments, InPlaneMoment, LateralLoad, SlabMoments};
use super::node::{Footing, NodeMoments, Nodes};
use crate::calc::prelude::*;
use crate::codes::en1990::{GAMMA_G, GAMMA_Q, PSI_0_WIND};

#[derive(Clone, Copy, Debug)]
pub struct VerticalActions {
    /// The normal forces at the foot.
    pub gravity: Gravity<Term>,
    /// The weight of this storey of the wall, which `gravity` includes.
    pub own_weight: Option<Term>,
    /// Across the wall. Their signs do not count.
    pub m_head: Gravity<Term>,
    pub m_foot: Gravity<Term>,
    pub end_moments: EndMoments,
    pub nodes: Option<Nodes<NodeMoments>>,
    pub wind: Option<LateralLoad>,
    pub wind_in_plane: Option<InPlaneMoment>,
    /// Of the imposed load.
    pub psi_0: Term,
}

/// The factors of one combination.
#[derive(Clone, Copy, Debug)]
pub struct Factors {
    pub place: &'static Place,
    /// A report shows it even where another governs.
    pub is_usual: bool,
    permanent: Term,
    /// None where the imposed load is absent from the normal force.
    imposed: Option<Term>,
    /// The imposed load on a single slab may bend the wall even so.
    on_slabs: Term,
    pub wind: Term,
}

const FAVOURABLE: Term = num(1.0);

const fn place(id: &'static str, short: &'static str, en: &'static str, de: &'static str) -> Place {
    Place {
        id,
        title: text(en, de),
        short: Text::same(short),
    }
}

const GREATEST: &Place = &place(
    "max_N",
    "max N",
    "Greatest normal force",
    "Größte Normalkraft",
);
const LEAST: &Place = &place(
    "min_N",
    "min N",
    "Least normal force",
    "Kleinste Normalkraft",
);
const WIND_LEADS: &Place = &place("max_W", "max W", "Wind leads", "Wind führt");
const WIND_ALONE: &Place = &place("no_Q", "Q = 0", "Without imposed load", "Ohne Nutzlast");
const LIGHT_UNDER_IMPOSED: &Place = &place(
    "min_G_max_Q",
    "min G, max Q",
    "Least permanent load, imposed load leads",
    "Kleinste ständige Last, Nutzlast führt",
);
const LIGHT_UNDER_WIND: &Place = &place(
    "min_G_max_W",
    "min G, max W",
    "Least permanent load, wind leads",
    "Kleinste ständige Last, Wind führt",
);
const BENT_BY_IMPOSED: &Place = &place(
    "max_M",
    "max M",
    "Least permanent load, imposed load only where it bends the wall",
    "Kleinste ständige Last, Nutzlast nur, wo sie die Wand biegt",
);
const HEAVY_AND_BENT: &Place = &place(
    "max_G_max_M",
    "max G, max M",
    "Greatest permanent load, imposed load only where it bends the wall",
    "Größte ständige Last, Nutzlast nur, wo sie die Wand biegt",
);
const BENT_UNDER_WIND: &Place = &place(
    "max_M_max_W",
    "max M, max W",
    "Wind leads, imposed load only where it bends the wall",
    "Wind führt, Nutzlast nur, wo sie die Wand biegt",
);
const HEAVY_AND_BENT_UNDER_WIND: &Place = &place(
    "max_G_max_M_max_W",
    "max G, M, W",
    "Greatest permanent load, wind leads, imposed load only where it bends the wall",
    "Größte ständige Last, Wind führt, Nutzlast nur, wo sie die Wand biegt",
);
const SLABS_LEAD: &Place = &place(
    "min_N_slabs",
    "min N, max M",
    "Least normal force, imposed load on the slabs leads",
    "Kleinste Normalkraft, Nutzlast auf den Decken führt",
);
const SLABS_LEAD_IF_HEAVY: &Place = &place(
    "no_Q_slabs",
    "Q = 0, max M",
    "Empty storeys above, imposed load on the slabs leads",
    "Leere Geschosse darüber, Nutzlast auf den Decken führt",
);

impl VerticalActions {
    pub fn has_imposed_moments(&self) -> bool {
        self.m_head.imposed.value() != 0.0 || self.m_foot.imposed.value() != 0.0
    }

    fn has_wind(&self) -> bool {
        self.wind.is_some() || self.wind_in_plane.is_some()
    }

    fn wind_leads(&self) -> Factors {
        let accompanying = GAMMA_Q * self.psi_0;
        Factors {
            place: WIND_LEADS,
            imposed: Some(accompanying),
            on_slabs: accompanying,
            wind: GAMMA_Q,
            ..Factors::imposed_leads()
        }
    }

    /// For actions whose imposed load is only that which causes the moments.
    pub fn combinations_with_empty_storeys(&self) -> Vec<Factors> {
        let mut all = vec![
            Factors::imposed_leads().rare(BENT_BY_IMPOSED, FAVOURABLE),
            Factors::imposed_leads().rare(HEAVY_AND_BENT, GAMMA_G),
        ];
        if self.has_wind() {
            all.push(self.wind_leads().rare(BENT_UNDER_WIND, FAVOURABLE));
            all.push(self.wind_leads().rare(HEAVY_AND_BENT_UNDER_WIND, GAMMA_G));
        }
        all
    }

    /// The whole imposed load on a frame's slabs, under empty storeys. None where [`Self::combinations`] has that.
    pub fn combinations_with_loaded_slabs(&self) -> Option<[Factors; 2]> {
        let is_left_out =
            self.nodes.is_some() && self.has_wind() && self.gravity.imposed.value() > 0.0;
        is_left_out.then(|| {
            let slabs_lead = Factors {
                imposed: None,
                ..Factors::imposed_leads()
            };
            [
                slabs_lead.rare(SLABS_LEAD, FAVOURABLE),
                slabs_lead.rare(SLABS_LEAD_IF_HEAVY, GAMMA_G),
            ]
        })
    }

    /// The permanent load high and low, with the imposed load leading, accompanying and absent. The usual ones come
    /// first.
    pub fn combinations(&self) -> Vec<Factors> {
        let has_wind = self.has_wind();
        let (imposed_leads, wind_leads) = (Factors::imposed_leads(), self.wind_leads());
        let least = Factors {
            place: LEAST,
            permanent: FAVOURABLE,
            imposed: None,
            ..if has_wind { wind_leads } else { imposed_leads }
        };
        let mut all = vec![imposed_leads];
        if has_wind {
            all.push(wind_leads);
        }
        all.push(least);
        all.push(least.rare(WIND_ALONE, GAMMA_G));
        all.push(imposed_leads.rare(LIGHT_UNDER_IMPOSED, FAVOURABLE));
        if has_wind {
            all.push(wind_leads.rare(LIGHT_UNDER_WIND, FAVOURABLE));
        }
        all
    }
}

impl Factors {
    fn imposed_leads() -> Self {
        Self {
            place: GREATEST,
            is_usual: true,
            permanent: GAMMA_G,
            imposed: Some(GAMMA_Q),
            on_slabs: GAMMA_Q,
            wind: GAMMA_Q * PSI_0_WIND,
        }
    }

    fn rare(self, place: &'static Place, permanent: Term) -> Self {
        Self {
            place,
            is_usual: false,
            permanent,
            ..self
        }
    }

    pub fn on_permanent(&self, action: Term) -> Term {
        self.permanent * action
    }

    pub fn on_gravity(&self, action: Gravity<Term>) -> Term {
        let permanent = self.on_permanent(action.permanent);
        match self.imposed {
            Some(factor) if action.imposed.value() != 0.0 => permanent + factor * action.imposed,
            _ => permanent,
        }
    }

    pub fn on_nodes(&self, nodes: &Nodes<NodeMoments>) -> SlabMoments {
        let permanent = Bounds {
            least: self.permanent,
            greatest: self.permanent,
        };
        slab_moments(nodes, permanent, self.on_slabs)
    }
}

/// To go with design forces, whose combination is not known: all that the slabs can do.
pub fn envelope(nodes: &Nodes<NodeMoments>) -> SlabMoments {
    let permanent = Bounds {
        least: FAVOURABLE,
        greatest: GAMMA_G,
    };
    slab_moments(nodes, permanent, GAMMA_Q)
}

fn slab_moments(nodes: &Nodes<NodeMoments>, permanent: Bounds, imposed: Term) -> SlabMoments {
    let none = qty(0.0, KNM);
    let foot = match &nodes.foot {
        Footing::Slab(node) => bounds(node, permanent, imposed),
        Footing::Ground => Bounds {
            least: none,
            greatest: none,
        },
        Footing::Either(node) => {
            let on_slab = bounds(node, permanent, imposed);
            Bounds {
                least: min(on_slab.least, none),
                greatest: max(on_slab.greatest, none),
            }
        }
    };
    SlabMoments {
        head: bounds(&nodes.head, permanent, imposed),
        foot,
    }
}

/// The imposed load stands on one slab or on the other. `permanent` and `imposed` are factors.
fn bounds(node: &NodeMoments, permanent: Bounds, imposed: Term) -> Bounds {
    let (for_least, for_greatest) = if node.permanent.value() >= 0.0 {
        (permanent.least, permanent.greatest)
    } else {
        (permanent.greatest, permanent.least)
    };
    let least = for_least * node.permanent;
    Bounds {
        least: match node.other_imposed {
            Some(other) => least - imposed * other,
            None => least,
        },
        greatest: for_greatest * node.permanent + imposed * node.imposed,
    }
}
