//! `din1053-exact`: compression and buckling by the exact method, at head, mid-height and foot.

mod fields;
mod forces;

use super::{HEIGHT, LENGTH, THICKNESS, UNCUT_UNITS};
use crate::calc::prelude::*;
use crate::codes::din1053::buckling::{self, BETA, Sides};
use crate::codes::din1053::exact::{Strength, with_added_eccentricity};
use crate::codes::din1053::section::{
    self, ECCENTRICITY, EDGE_STRAIN, MAX_EDGE_STRAIN, STRAIN_CLAUSE, Section,
};
use crate::codes::din1053::{self as din};
use crate::codes::en1996::buckling::HeldSides;
use crate::codes::sources::{DIN_1053, HANDBOOK};
use crate::methods::figures::charts::Series;
use crate::methods::figures::sketches;
use crate::methods::{Draw, FigureKind, Method, Task};
use crate::proofs::guards::{is_compressed, overturns};
use fields::*;
use forces::{Cut, Moments};

pub const METHOD: &Method = &Method {
    id: "din1053-exact",
    title: text("Compression, exact method", "Druck, genaueres Verfahren"),
    summary: text(
        "Compression and buckling with the moments at the nodes, by the exact method of DIN 1053-1.",
        "Druck und Knicken mit den Knotenmomenten, nach dem genaueren Verfahren der DIN 1053-1.",
    ),
    standard: super::STANDARD,
    task: Task::Vertical,
    fields: fields::ALL,
    calculate,
    parts: None,
    figures: &[
        FigureKind {
            id: "height",
            title: text("Utilisation over height", "Ausnutzung über der Höhe"),
            draw: Draw::Inputs(|inputs, row| {
                Series::over(METHOD, inputs, row, &HEIGHT, [2.0, 5.0])?.utilisation()
            }),
        },
        sketches::SECTION,
    ],
};

vars! {
    N_EDGE = "N_edge", "N_R", KN, "Normal force at the stress of the wall's end", "Normalkraft bei der Spannung am Wandende";
    E_GREATEST = "e_node", "e_K", MM, "Greater eccentricity at head and foot", "Größere Ausmitte an Kopf und Fuß";
}

const CHECKS: [&CheckKind; 3] = [
    crate::proofs::din1053::simplified::AT_HEAD,
    &CheckKind::new("compression-mid", "Mid-height", "Wandmitte"),
    crate::proofs::din1053::simplified::AT_FOOT,
];
const IN_PLANE: &CheckKind = &CheckKind::new(
    "eccentricity-in-plane",
    "Eccentricity in the plane",
    "Ausmitte in Wandebene",
);
const LENGTH_CLAUSE: Clause = DIN_1053.clause("7.7.2");

#[derive(Clone, Copy, Debug)]
struct Wall {
    b: Term,
    d: Term,
    h: Term,
    /// The thickness that bears at head and foot.
    a: Term,
    sigma_0: Term,
    strength: Strength,
    /// None for a free-standing wall.
    sides: Option<Sides>,
    has_slab_restraint: bool,
    own_beta: Option<Term>,
}

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
    super::note_withdrawal(sheet);
    let (b, d, h) = (
        inputs.term(&LENGTH)?,
        inputs.term(&THICKNESS)?,
        inputs.term(&HEIGHT)?,
    );
    sheet.heading("Strength and support", "Festigkeit und Halterung");
    let sigma_0 = crate::methods::fields::masonry::read(inputs)?.sigma_0(sheet, None)?;
    let is_weak_pier = din::is_weak_pier(sheet, [b, d], inputs.flag(&UNCUT_UNITS), LENGTH.topic());
    let wall = Wall {
        b,
        d,
        h,
        a: crate::methods::fields::storey::slab(inputs).bearing(sheet, d),
        sigma_0,
        strength: Strength::new(sheet, sigma_0, is_weak_pier),
        sides: sides(inputs, sheet, [b, d, h])?,
        has_slab_restraint: inputs.flag(&SLAB_RESTRAINT),
        own_beta: inputs.maybe_term(&OWN_BETA),
    };
    let moments = Moments::read(inputs, sheet, &wall)?;
    if sheet.is_refused() {
        return Ok(());
    }
    for (row, load) in inputs.rows(LOADS).iter().enumerate() {
        for &pattern in moments.patterns() {
            let name = inputs.row_name(LOADS, row);
            let name = pattern.map_or(name.clone(), |pattern| {
                phrase!("{} ({})", "{} ({})", name, pattern.name)
            });
            sheet.case(name, Some(row), |sheet| {
                moments
                    .forces(load, pattern, sheet, &wall)
                    .map(|cuts| wall.check(sheet, cuts))
            })?;
        }
    }
    Ok(())
}

/// The held edges that count, after openings and distances.
fn sides(
    inputs: &Inputs,
    sheet: &mut Sheet,
    [b, d, h]: [Term; 3],
) -> Result<Option<Sides>, Missing> {
    let edges = inputs.whole(&HELD_EDGES)?;
    if edges == 1 {
        return Ok(None);
    }
    let mut sides = Sides {
        held: HeldSides::from(edges - 2),
        b,
    };
    let thresholds = [
        (&OPENING_HEIGHT, 0.25 * h),
        (&OPENING_WIDTH, 0.25 * b),
        (&OPENING_AREA, 0.1 * (b * h)),
    ];
    if thresholds.into_iter().any(|(field, threshold)| {
        inputs
            .maybe_term(field)
            .is_some_and(|size| sheet.given(size.at_least(threshold)))
    }) {
        let beside_opening = inputs
            .maybe_term(&OPENING_DISTANCE)
            .filter(|_| sides.held == HeldSides::Both);
        sides = beside_opening.map_or(
            Sides {
                held: HeldSides::None,
                b,
            },
            |b| Sides {
                held: HeldSides::One,
                b,
            },
        );
        let edges: usize = if beside_opening.is_some() { 3 } else { 2 };
        let text = phrase!(
            "The openings are so large that the wall counts as held on {} edges.",
            "Wegen der Öffnungen gilt die Wand als {}-seitig gehalten.",
            edges
        );
        let hint = phrase!(
            "The length must be that of the masonry which carries the load.",
            "Als Länge ist nur das tragende Mauerwerk einzugeben."
        );
        sheet.say(
            Message::warning("openings", text)
                .about(&HELD_EDGES)
                .hint(hint)
                .cite(HANDBOOK.clause("5.3")),
        );
    }
    let sides = sides.within_reach(sheet, d);
    if sides.held != HeldSides::None {
        super::note_bracing_walls(sheet, d, h, HELD_EDGES.topic());
    }
    Ok(Some(sides))
}

impl Wall {
    fn check(&self, sheet: &mut Sheet, cuts: [Cut; 3]) {
        if !cuts.iter().all(|cut| is_compressed(sheet, cut.n, &N_HEAD)) {
            return;
        }
        sheet.heading("Slenderness", "Schlankheit");
        let h_k = match self.sides {
            Some(sides) => {
                let beta = self.beta(sheet, &cuts);
                buckling::h_k(sheet, beta, sides, self.h)
            }
            None => buckling::h_k_free_standing(sheet, self.h, [cuts[0].n, cuts[2].n]),
        };
        let buckling = [
            buckling::slenderness(sheet, h_k, self.d, HEIGHT.topic()),
            h_k,
        ];
        for (index, place) in [HEAD, MID, FOOT].into_iter().enumerate() {
            sheet.at(place, |sheet| {
                let check = |sheet: &mut Sheet, n: Term| {
                    self.check_cut(
                        sheet,
                        CHECKS[index],
                        n,
                        cuts[index].m,
                        (place == MID).then_some(buckling),
                    )
                };
                let rank = |n: Term| {
                    Sheet::write(false, |sheet| check(sheet, n))
                        .0
                        .governing()
                        .map_or(0.0, |(_, check)| check.rank())
                };
                // More normal force is not always worse, as it closes the joint.
                let at_end = self
                    .force_at_end(sheet, &cuts[index])
                    .filter(|&n| rank(n) >= rank(cuts[index].n));
                check(sheet, at_end.unwrap_or(cuts[index].n));
            });
        }
        let with_f_at_foot = |sheet: &mut Sheet| {
            self.check_cut(sheet, CHECKS[2], cuts[2].n, cuts[2].m, Some(buckling))
        };
        if self.sides.is_none()
            && !Sheet::write(false, with_f_at_foot)
                .0
                .checks()
                .all(|check| check.passes())
        {
            let text = phrase!(
                "The standard adds f at mid-height. At the foot, where a cantilever buckles, the wall would fail with it.",
                "Die Norm setzt f in halber Höhe an. Am Fuß, wo ein Kragarm knickt, wäre der Nachweis damit nicht erfüllt."
            );
            let hint = phrase!(
                "Thicken the wall, or hold its head.",
                "Die Wand dicker ausführen oder ihren Kopf halten."
            );
            sheet.say(
                Message::warning("cantilever-foot", text)
                    .about(&HELD_EDGES)
                    .hint(hint),
            );
        }
    }

    fn beta(&self, sheet: &mut Sheet, [head, _, foot]: &[Cut; 3]) -> Term {
        let could_be_less = self.has_slab_restraint
            && (self.own_beta.is_some()
                || sheet.given(self.d.at_most(qty(175.0, MM))) && self.a.at_least(self.d).holds());
        let is_less = could_be_less && {
            let e = sheet.step(
                E_GREATEST,
                LENGTH_CLAUSE,
                max(head.m.abs() / head.n, foot.m.abs() / foot.n),
            );
            sheet.given(e.at_most(self.d / 3.0))
        };
        sheet.step(
            BETA,
            LENGTH_CLAUSE,
            if is_less {
                self.own_beta.unwrap_or(num(0.75))
            } else {
                num(1.0)
            },
        )
    }

    /// With a moment in the wall's plane: the force that would give the whole wall the stress of its end.
    fn force_at_end(&self, sheet: &mut Sheet, cut: &Cut) -> Option<Term> {
        let moment = cut.in_plane?.abs();
        let (e, clause) = (moment / cut.n, HANDBOOK.clause("6.3.4.2"));
        let holds = sheet.check(
            IN_PLANE,
            clause,
            ECCENTRICITY.of(e.value()),
            ECCENTRICITY.of(self.b.value() / 3.0),
        );
        let is_uncracked = holds && sheet.given(e.at_most(self.b / 6.0).in_unit(M));
        if holds && !is_uncracked {
            let open = Section {
                n: cut.n,
                e,
                depth: self.b,
                width: self.a,
            };
            let (stress, modulus) = (open.edge_stress(sheet), din::modulus(sheet, self.sigma_0));
            let strain = open.edge_strain(sheet, stress, modulus);
            sheet.check(EDGE_STRAIN, STRAIN_CLAUSE, strain, MAX_EDGE_STRAIN);
        }
        holds.then(|| {
            sheet.step(
                N_EDGE,
                clause,
                if is_uncracked {
                    cut.n + 6.0 * moment / self.b
                } else {
                    cut.n * (4.0 / (3.0 - 6.0 * e / self.b))
                },
            )
        })
    }

    /// `buckling` is the slenderness and buckling length, at mid-height.
    fn check_cut(
        &self,
        sheet: &mut Sheet,
        kind: &'static CheckKind,
        n: Term,
        m: Term,
        buckling: Option<[Term; 2]>,
    ) {
        let mut section = Section {
            n,
            e: section::eccentricity(sheet, m, n),
            depth: if buckling.is_some() { self.d } else { self.a },
            width: self.b,
        };
        if self.sides.is_none() {
            section.check_cracking(sheet);
        } else if buckling.is_none() && sheet.given(section.e.above(section.depth / 3.0)) {
            section.e = sheet.step(
                ECCENTRICITY,
                HANDBOOK.clause("4.7.3.3"),
                section.depth / 3.0,
            );
            let text = phrase!(
                "At head or foot the eccentricity is cut to d/3, so the joint will crack.",
                "An Kopf oder Fuß ist die Ausmitte auf d/3 begrenzt; die Fuge wird reißen."
            );
            let hint = phrase!(
                "Provide a separating layer, a centring strip or a groove.",
                "Eine Trennschicht, eine Zentrierleiste oder eine Kantennut vorsehen."
            );
            sheet.say_once(
                Message::warning("cracks", text)
                    .hint(hint)
                    .cite(HANDBOOK.clause("5.1.1")),
            );
        }
        if let Some(buckling) = buckling {
            section.e = with_added_eccentricity(sheet, section.e, self.d, buckling);
        }
        if !section.stands() {
            overturns(sheet, &THICKNESS);
        }
        self.strength.check(sheet, kind, &section);
    }
}
