//! A wall under lateral load that carries it by flexure: a panel, a strip or a cantilever.

pub mod area;
mod remarks;
mod top_load;

use crate::calc::prelude::*;
use crate::codes::en1996::BENDING;
use crate::codes::en1996::panel::{
    self, Edge, Edges, M_ED1, M_ED2, MOMENT_CLAUSE, RESISTANCE_CLAUSE, THICKEST,
};
use crate::codes::rules::{Annex, Rules};
use crate::codes::sources::STATICS;
use crate::codes::topics;
use crate::model::wall::Wall;
use top_load::TopLoad;

vars! {
    NO_BOND = "f_xd1", "f_xd1", N_MM2, "Design flexural strength, upwards", "Bemessungsbiegefestigkeit, vertikal";
    GREATEST_PRESSURE = "w_Rd", "w_Rd", KN_M2, "Greatest lateral load", "Größte aufnehmbare Querlast";
}

const F_XK1: Topic = Topic::new("materials", "f_xk1");
const F_XK2: Topic = Topic::new("materials", "f_xk2");

const THICKNESS: Rule = Rule::scope(
    "panel-thickness",
    "Thickness of a panel that spans both ways",
    "Dicke einer zweiachsig gespannten Wand",
    MOMENT_CLAUSE,
)
.on(topics::THICKNESS)
.hint(
    "Make two opposite edges free, so that it spans one way.",
    "Zwei gegenüberliegende Ränder frei wählen; die Wand spannt dann einachsig.",
);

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

pub struct Panel<'a> {
    wall: &'a Wall,
    annex: Annex,
    edges: Edges,
    l: Term,
    /// One, or two where either of two fixed edges can hold the wall alone.
    spans: Vec<Span>,
    f_xd1: Option<Term>,
    f_xd2: Option<Term>,
    top_load: TopLoad,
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
        let spans_in = |wanted: fn(&Span) -> bool| {
            spans
                .iter()
                .any(|span| *span == Span::BothWays || wanted(span))
        };
        let stated = wall.masonry.stated;

        sheet.heading("Strengths", "Festigkeiten");
        wall.masonry.product.introduce(sheet);
        let gamma_m = rules.gamma_m(sheet)?;
        let (mut f_xd1, mut f_xd2) = (None, None);
        if spans_in(|span| matches!(span, Span::Upwards { .. })) {
            f_xd1 = Some(panel::f_xd1(
                sheet,
                stated.f_xk1.ok_or(Missing(F_XK1))?,
                gamma_m,
            ));
        }
        if spans_in(|span| matches!(span, Span::Sideways { .. })) {
            f_xd2 = Some(panel::f_xd2(
                sheet,
                stated.f_xk2.ok_or(Missing(F_XK2))?,
                gamma_m,
            ));
        }
        if spans.contains(&Span::BothWays) {
            sheet.require(&THICKNESS, wall.t.at_most(THICKEST));
        }
        let top_load = TopLoad::prepare(sheet, rules, wall, edges, has_top_load)?;
        remarks::on_method(sheet, edges, rules.annex, has_top_load);
        let proof = Self {
            wall,
            annex: rules.annex,
            edges,
            l: wall.l()?,
            spans,
            f_xd1,
            f_xd2,
            top_load,
        };
        Ok((!sheet.is_refused()).then_some(proof))
    }

    pub fn check(&self, sheet: &mut Sheet, load: PanelLoad) -> Result<(), Missing> {
        let f_xd1 = self
            .f_xd1
            .map(|f_xd1| self.strength_upwards(sheet, f_xd1, load.top_load));
        let span = self.best_span(f_xd1);
        let (m_ed, m_rd) = self.bending(sheet, span, f_xd1, load.w);
        sheet.check(BENDING, RESISTANCE_CLAUSE, m_ed, m_rd);
        if m_ed.value() > 0.0 {
            sheet.step(GREATEST_PRESSURE, STATICS, load.w * (m_rd / m_ed));
        }
        self.top_load.check_compression(sheet, load)
    }

    /// The design pressure that it carries in flexure, under a top load.
    pub fn greatest_pressure(&self, top_load: Option<Term>) -> f64 {
        Sheet::silently(|sheet| {
            let f_xd1 = self
                .f_xd1
                .map(|f_xd1| self.strength_upwards(sheet, f_xd1, top_load));
            self.pressure_by(self.best_span(f_xd1), f_xd1)
        })
    }

    fn strength_upwards(&self, sheet: &mut Sheet, f_xd1: Term, top_load: Option<Term>) -> Term {
        let is_loadbearing = self.top_load.is_loadbearing();
        let bond = if self.annex == Annex::Germany && is_loadbearing {
            sheet.found(NO_BOND, remarks::GERMAN_BOND, 0.0)
        } else {
            f_xd1
        };
        self.top_load.raise(sheet, bond, top_load)
    }

    fn best_span(&self, f_xd1: Option<Term>) -> Span {
        match self.spans[..] {
            [first, second] if self.pressure_by(second, f_xd1) > self.pressure_by(first, f_xd1) => {
                second
            }
            _ => self.spans[0],
        }
    }

    fn pressure_by(&self, span: Span, f_xd1: Option<Term>) -> f64 {
        let (m_ed, m_rd) = Sheet::silently(|sheet| self.bending(sheet, span, f_xd1, num(1.0)));
        m_rd.value() / m_ed.value()
    }

    /// The moment that governs, and its resistance.
    fn bending(&self, sheet: &mut Sheet, span: Span, f_xd1: Option<Term>, w: Term) -> (Term, Term) {
        const NONE: Term = qty(0.0, N_MM2);
        let (t, h, l) = (self.wall.t, self.wall.h, self.l);
        let (f_xd1, f_xd2) = (f_xd1.unwrap_or(NONE), self.f_xd2.unwrap_or(NONE));
        match self.without_weak_direction(sheet, span, f_xd1, f_xd2) {
            Span::Upwards { divisor } => (
                sheet.step(M_ED1, STATICS, w * h.squared() / divisor),
                panel::m_rd1(sheet, f_xd1, t),
            ),
            Span::Sideways { divisor } => (
                sheet.step(M_ED2, STATICS, w * l.squared() / divisor),
                panel::m_rd2(sheet, f_xd2, t),
            ),
            Span::BothWays => {
                let mu = panel::mu(sheet, f_xd1, f_xd2);
                let alpha_2 = panel::alpha_2(sheet, self.edges, h, l, mu);
                let m_ed2 = panel::m_ed2(sheet, alpha_2, w, l);
                panel::m_ed1(sheet, mu, m_ed2);
                panel::m_rd1(sheet, f_xd1, t);
                (m_ed2, panel::m_rd2(sheet, f_xd2, t))
            }
        }
    }

    /// A panel with no strength one way is a strip the other way. If that cannot stand, the way without strength fails.
    fn without_weak_direction(
        &self,
        sheet: &mut Sheet,
        span: Span,
        f_xd1: Term,
        f_xd2: Term,
    ) -> Span {
        if span != Span::BothWays || f_xd1.value() > 0.0 && f_xd2.value() > 0.0 {
            return span;
        }
        sheet.remark(text(
            "The wall has no flexural strength one way, so it spans as a strip.",
            "Die Wand hat in einer Richtung keine Biegefestigkeit und spannt deshalb einachsig.",
        ));
        match (
            self.edges.ends.strip_divisor(),
            self.edges.sides.strip_divisor(),
        ) {
            (Some(divisor), sideways) if f_xd1.value() > 0.0 || sideways.is_none() => {
                Span::Upwards { divisor }
            }
            (_, Some(divisor)) => Span::Sideways { divisor },
            _ => span,
        }
    }
}

/// None are left where the edges do not hold the wall, and the sheet says why.
fn spans(sheet: &mut Sheet, edges: Edges) -> Vec<Span> {
    let Edges { sides, ends } = edges;
    if sides.held() + ends.held() >= 3 {
        return vec![Span::BothWays];
    }
    let mut spans = Vec::new();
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
