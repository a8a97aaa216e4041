//! A wall under lateral load that carries it by flexure: a panel, a strip or a cantilever.

pub mod area;
mod remarks;
mod shear;
mod top_load;

use crate::calc::prelude::*;
use crate::calc::solve::boundary;
use crate::codes::en1996::BENDING;
use crate::codes::en1996::panel::{
    self, Edge, Edges, M_ED1, M_ED2, RESISTANCE_CLAUSE, Size, THICKEST,
};
use crate::codes::rules::{Annex, Rules};
use crate::codes::sources::STATICS;
use crate::model::wall::Wall;
use shear::{AT_ENDS, AT_SIDES, EdgeShear, Support};
use top_load::TopLoad;

vars! {
    NO_BOND = "f_xd1", "f_xd1", N_MM2, "Design flexural strength, upwards", "Bemessungsbiegefestigkeit, vertikal";
    GREATEST_PRESSURE = "w_Rd", "w_Rd", KN_M2, "Greatest lateral load in bending", "Größte Querlast auf Biegung";
}

const F_XK1: Topic = Topic::new("materials", "f_xk1");
const F_XK2: Topic = Topic::new("materials", "f_xk2");
const F_VK0: Topic = Topic::new("materials", "f_vk0");

const NONE: Term = qty(0.0, N_MM2);
const CANTILEVER: Span = Span::Upwards { divisor: 2.0 };

#[derive(Clone, Copy, Debug)]
pub struct PanelLoad {
    /// A design pressure.
    pub w: Term,
    /// Per length, on the head: the least permanent load.
    pub top_load: Option<Term>,
    /// The greatest design load there.
    pub greatest_top_load: Option<Term>,
}

/// How the load reaches the edges. A divisor turns w·l² into the greatest moment.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Span {
    BothWays,
    Upwards { divisor: f64 },
    Sideways { divisor: f64 },
}

/// The moment that governs, and its resistance.
#[derive(Clone, Copy)]
struct Bending {
    m_ed: Term,
    m_rd: Term,
    /// The moment upwards that goes with it, in a wall that spans both ways.
    m_ed1: Option<Term>,
}

pub struct Panel<'a> {
    wall: &'a Wall,
    annex: Annex,
    edges: Edges,
    l: Term,
    /// Each way in which it can stand. The strongest counts.
    spans: Vec<Span>,
    f_xd1: Option<Term>,
    f_xd2: Option<Term>,
    top_load: TopLoad,
    shear: EdgeShear<'a>,
}

impl<'a> Panel<'a> {
    /// None if the edges do not hold it, or the coefficients do not apply.
    pub fn prepare(
        sheet: &mut Sheet,
        rules: &Rules,
        wall: &'a Wall,
        edges: Edges,
        has_top_load: bool,
    ) -> Result<Option<Self>, Missing> {
        let spans = spans(sheet, edges);
        let stated = wall.masonry.stated;

        sheet.heading("Strengths", "Festigkeiten");
        wall.masonry.product.introduce(sheet);
        let gamma_m = rules.gamma_m(sheet)?;
        // An approval may give more than the German annex does.
        let is_capped = rules.annex == Annex::Germany && wall.masonry.product.approval.is_none();
        let counted = |sheet: &mut Sheet, f_xk: Option<Term>, cap: Term, topic: Topic| {
            let f_xk = f_xk.ok_or(Missing(topic))?;
            if is_capped && f_xk.above(cap).holds() {
                sheet.say(remarks::capped(f_xk, cap).about(topic));
                return Ok(min(f_xk, cap));
            }
            Ok(f_xk)
        };
        let (mut f_xd1, mut f_xd2) = (None, None);
        let has_bond = |span: &Span| has_bond(rules.annex, has_top_load, *span);
        if spans
            .iter()
            .any(|span| !matches!(span, Span::Sideways { .. }) && has_bond(span))
        {
            let f_xk1 = counted(sheet, stated.f_xk1, panel::GERMAN_F_XK1, F_XK1)?;
            f_xd1 = Some(panel::f_xd1(sheet, f_xk1, gamma_m));
        }
        if spans
            .iter()
            .any(|span| !matches!(span, Span::Upwards { .. }))
        {
            let f_xk2 = counted(sheet, stated.f_xk2, panel::GERMAN_F_XK2, F_XK2)?;
            f_xd2 = Some(panel::f_xd2(sheet, f_xk2, gamma_m));
        }
        let shear = EdgeShear::prepare(sheet, rules.annex, wall, gamma_m)?;
        if spans.contains(&Span::BothWays) && wall.t.above(THICKEST).holds() {
            sheet.say(remarks::thicker_than_tables());
        }
        if !spans.is_empty() && !panel::is_surely_stiff(edges, wall.t, wall.h, wall.l()?) {
            sheet.say(remarks::slender());
        }
        let mut with_factor = *rules;
        with_factor.entered.masonry = Some(gamma_m);
        let top_load = TopLoad::prepare(sheet, &with_factor, wall, edges, has_top_load)?;
        remarks::on_method(sheet, edges, has_top_load);
        if rules.annex == Annex::Germany {
            remarks::on_german_bond(sheet, has_top_load, spans.first() == Some(&CANTILEVER));
        }
        let proof = Self {
            wall,
            annex: rules.annex,
            edges,
            l: wall.l()?,
            spans,
            f_xd1,
            f_xd2,
            top_load,
            shear,
        };
        if proof.stands_free_by_bond() {
            sheet.say(remarks::sides_far_apart());
        }
        Ok((!sheet.is_refused()).then_some(proof))
    }

    pub fn check(&self, sheet: &mut Sheet, load: PanelLoad) -> Result<(), Missing> {
        let (span, greatest) = self.best_span(load.top_load);
        if load.w.value() > greatest && self.top_load.stands_with_open_joints(load) {
            sheet.say_once(remarks::joints_open());
            return self.top_load.check_with_open_joints(sheet, load);
        }
        let bending = self.bending(sheet, span, load.top_load, load.w);
        let Bending { m_ed, m_rd, .. } = bending;
        sheet.check(BENDING, RESISTANCE_CLAUSE, m_ed, m_rd);
        if m_ed.value() > 0.0 {
            sheet.step(GREATEST_PRESSURE, STATICS, load.w * (m_rd / m_ed));
        }
        self.top_load.check_compression(sheet, load)?;
        self.check_shear(sheet, span, bending, load);
        Ok(())
    }

    fn check_shear(&self, sheet: &mut Sheet, span: Span, bending: Bending, load: PanelLoad) {
        let stated = self.wall.masonry.stated;
        if !matches!(span, Span::Sideways { .. }) {
            let ends = Support {
                place: AT_ENDS,
                edges: self.edges.ends,
                span: self.wall.h,
                m_ed: bending.m_ed1,
                f_xk: stated.f_xk1,
                n: self.top_load.on_held_ends(load),
            };
            self.shear.check(sheet, &ends, load.w);
        }
        if !matches!(span, Span::Upwards { .. }) {
            let sides = Support {
                place: AT_SIDES,
                edges: self.edges.sides,
                span: self.l,
                m_ed: (span == Span::BothWays).then_some(bending.m_ed),
                f_xk: stated.f_xk2,
                n: None,
            };
            self.shear.check(sheet, &sides, load.w);
        }
    }

    /// The design pressure that it carries in flexure, under a top load.
    pub fn greatest_pressure(&self, top_load: Option<Term>) -> f64 {
        self.best_span(top_load).1
    }

    /// The same with open joints, where its length does not matter.
    pub fn greatest_pressure_with_open_joints(&self, load: PanelLoad) -> f64 {
        const MOST: Term = qty(100.0, KN_M2);
        let stands = |w: f64| {
            let w = load.w.with_value(w);
            self.top_load
                .stands_with_open_joints(PanelLoad { w, ..load })
        };
        if !stands(0.0) {
            return 0.0;
        }
        boundary(stands, [0.0, MOST.value()], 16)[0]
    }

    /// With the pressure that it carries. Of two that are as strong, the first counts.
    fn best_span(&self, top_load: Option<Term>) -> (Span, f64) {
        let mut best = (self.spans[0], f64::NEG_INFINITY);
        for &span in &self.spans {
            if let Some(pressure) = self.pressure_by(span, top_load)
                && pressure > best.1
            {
                best = (span, pressure);
            }
        }
        best
    }

    /// None for a panel that has strength one way only.
    fn pressure_by(&self, span: Span, top_load: Option<Term>) -> Option<f64> {
        Sheet::silently(|sheet| {
            if span == Span::BothWays {
                let upwards = self.strength_upwards(sheet, span, top_load).value();
                let sideways = self.f_xd2?.value();
                if sideways <= 0.0 || upwards <= 0.0 {
                    return None;
                }
            }
            let Bending { m_ed, m_rd, .. } = self.bending(sheet, span, top_load, num(1.0));
            Some(m_rd.value() / m_ed.value())
        })
    }

    fn strength_upwards(&self, sheet: &mut Sheet, span: Span, top_load: Option<Term>) -> Term {
        let counts = has_bond(self.annex, self.top_load.is_loadbearing(), span);
        let bond = match self.f_xd1 {
            Some(f_xd1) if counts => f_xd1,
            _ => sheet.found(NO_BOND, remarks::GERMAN_BOND, 0.0),
        };
        self.top_load.raise(sheet, bond, top_load)
    }

    /// Far from its sides a low panel is a cantilever, which in Germany must not stand by the f_xk1 that a panel has.
    fn size_counted(&self, sheet: &mut Sheet) -> Size {
        match self.stands_free_by_bond() {
            true => self.size().raised_to_tables(sheet),
            false => panel::size_counted(sheet, self.edges, self.size()),
        }
    }

    fn size(&self) -> Size {
        Size {
            h: self.wall.h,
            l: self.l,
        }
    }

    fn stands_free_by_bond(&self) -> bool {
        let has_bond = |span| has_bond(self.annex, self.top_load.is_loadbearing(), span);
        self.spans.contains(&CANTILEVER)
            && self.spans.contains(&Span::BothWays)
            && has_bond(Span::BothWays) != has_bond(CANTILEVER)
            && self.size().is_below_tables()
    }

    fn bending(&self, sheet: &mut Sheet, span: Span, top_load: Option<Term>, w: Term) -> Bending {
        let (t, h, l) = (self.wall.t, self.wall.h, self.l);
        let f_xd2 = self.f_xd2.unwrap_or(NONE);
        if span != Span::BothWays && self.spans.contains(&Span::BothWays) {
            sheet.remark(AS_STRIP);
        }
        match span {
            Span::Upwards { divisor } => {
                let f_xd1 = self.strength_upwards(sheet, span, top_load);
                Bending {
                    m_ed: sheet.step(M_ED1, STATICS, w * h.squared() / divisor),
                    m_rd: panel::m_rd1(sheet, f_xd1, t),
                    m_ed1: None,
                }
            }
            Span::Sideways { divisor } => Bending {
                m_ed: sheet.step(M_ED2, STATICS, w * l.squared() / divisor),
                m_rd: panel::m_rd2(sheet, f_xd2, t),
                m_ed1: None,
            },
            Span::BothWays => {
                let f_xd1 = self.strength_upwards(sheet, span, top_load);
                let t = panel::thickness_counted(sheet, t);
                let Size { h, l } = self.size_counted(sheet);
                let f_xd2 = panel::f_xd2_counted(sheet, f_xd1, f_xd2);
                let mu = panel::mu(sheet, f_xd1, f_xd2);
                let alpha_2 = panel::alpha_2(sheet, self.edges, h, l, mu);
                let m_ed2 = panel::m_ed2(sheet, alpha_2, w, l);
                let m_ed1 = panel::m_ed1(sheet, mu, m_ed2);
                panel::m_rd1(sheet, f_xd1, t);
                Bending {
                    m_ed: m_ed2,
                    m_rd: panel::m_rd2(sheet, f_xd2, t),
                    m_ed1: Some(m_ed1),
                }
            }
        }
    }
}

const AS_STRIP: Text = text(
    "Here the coefficients give less than a strip does, or do not apply, so the wall spans one way.",
    "Hier ergeben die Beiwerte weniger als ein Streifen oder gelten nicht; die Wand spannt einachsig.",
);

/// Germany counts f_xk1 only where a cracked bed joint brings nothing down.
fn has_bond(annex: Annex, is_loadbearing: bool, span: Span) -> bool {
    annex != Annex::Germany || !(is_loadbearing || span == CANTILEVER)
}

/// None are left where the edges do not hold the wall, and the sheet says why.
fn spans(sheet: &mut Sheet, edges: Edges) -> Vec<Span> {
    let Edges { sides, ends } = edges;
    let mut spans = Vec::new();
    if sides.held() + ends.held() >= 3 {
        spans.push(Span::BothWays);
    }
    spans.extend(
        ends.strip_divisor()
            .map(|divisor| Span::Upwards { divisor }),
    );
    spans.extend(
        sides
            .strip_divisor()
            .map(|divisor| Span::Sideways { divisor }),
    );
    let is_corner = sides.held() == 1 && ends.held() == 1;
    match (is_corner, spans.is_empty()) {
        (true, true) => sheet.say(remarks::corner_only()),
        (true, false) => sheet.say(remarks::as_cantilever()),
        (false, true) => sheet.say(remarks::not_held()),
        (false, false) => {}
    }
    spans
}

fn has_fixed_edge(edges: Edges) -> bool {
    [edges.sides.0, edges.sides.1, edges.ends.0, edges.ends.1].contains(&Edge::Fixed)
}
