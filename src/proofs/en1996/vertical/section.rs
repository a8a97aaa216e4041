//! The normal force and the moment in the wall's plane, at each of the three sections.

use crate::calc::prelude::*;
use crate::codes::en1996::{AXIAL_CLAUSE, N_RD, vertical};
use crate::codes::sources::STATICS;
use crate::model::forces::VerticalLoad;
use crate::proofs::en1996::strut::Strut;

vars! {
    N_BETWEEN = "N_mid", "N_m", KN, "Normal force at mid-height", "Normalkraft in Wandmitte";
    M_BETWEEN = "M_plane_mid", "M_y,m", KNM, "Moment in the plane at mid-height", "Moment in Wandebene in Wandmitte";
}

#[derive(Clone, Copy, Debug)]
pub struct Section {
    pub n: Term,
    m_in_plane: Option<Term>,
}

pub struct Sections {
    pub head: Section,
    pub mid: Section,
    pub foot: Section,
}

impl Sections {
    pub fn of(sheet: &mut Sheet, load: &VerticalLoad) -> Self {
        let foot = Section {
            n: load.n_foot,
            m_in_plane: load.in_plane.map(|moment| moment.foot),
        };
        let (mut head, mut mid) = (foot, foot);
        if let Some(n_head) = load.n_head {
            head.n = n_head;
            mid.n = sheet.step_unless(load.n_mid, N_BETWEEN, STATICS, (n_head + foot.n) / 2.0);
        } else if let Some(n_mid) = load.n_mid {
            mid.n = n_mid;
        }
        if let Some(moment) = load.in_plane
            && let Some(at_head) = moment.head
        {
            let mean = (at_head.abs() + moment.foot.abs()) / 2.0;
            head.m_in_plane = Some(at_head);
            mid.m_in_plane = Some(sheet.step(M_BETWEEN, STATICS, mean));
        }
        Self { head, mid, foot }
    }
}

impl Section {
    /// None where there is none to speak of.
    pub fn moment_in_plane(&self) -> Option<Term> {
        self.m_in_plane.filter(|moment| moment.value() != 0.0)
    }

    /// Φ_y·l under a moment in the wall's plane, else the whole length.
    pub fn compressed_length(&self, sheet: &mut Sheet, strut: &Strut) -> Term {
        match self.moment_in_plane() {
            Some(moment) => vertical::phi_y(sheet, moment, self.n, strut.l) * strut.l,
            None => strut.l,
        }
    }

    pub fn check(&self, sheet: &mut Sheet, kind: &'static CheckKind, resistance: Term) {
        let n_rd = sheet.step(N_RD, AXIAL_CLAUSE, resistance);
        sheet.check(kind, AXIAL_CLAUSE, self.n, n_rd);
    }
}
