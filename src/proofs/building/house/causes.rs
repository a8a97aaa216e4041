//! Derives the loads per metre of a pier, and those on its bearings, from areas and the loads entered.

use crate::calc::explain::total;
use crate::calc::prelude::*;
use crate::calc::sheet::Case;
use crate::calc::term::figure;
use crate::codes::sources::STATICS;
use crate::model::actions::{Gravity, leading};
use crate::model::house::{House, PierId};
use crate::model::plan::load::{Load, Suction};
use crate::model::plan::takedown::causes::{Cause, Extreme, Itemised, PierCauses, Share};
use crate::model::stack::Beam;

vars! {
    LENGTH = "l", "l", M, "", "";
    HEIGHT = "h", "h", M, "", "";
    MOST_LOADED = "l_most", "l_s", M, "Stretch with most permanent load", "Stück mit größter ständiger Last";
    LEAST_LOADED = "l_least", "l_s", M, "Stretch with least load", "Stück mit kleinster Last";
    MOST_IMPOSED = "l_imposed", "l_s", M, "Stretch with most imposed load", "Stück mit größter Nutzlast";
    BUILT = "G_built", "G_DW", KN, "From slabs and walls", "Aus Decken und Wänden";
    CARRIED = "Q_carried", "Q_DR", KN, "From slabs and snow", "Aus Decken und Schnee";
    LINES = "G_lines", "G_L", KN, "From beams and line loads", "Aus Trägern und Linienlasten";
    LINES_IMPOSED = "Q_lines", "Q_L", KN, "From line loads", "Aus Linienlasten";
    OTHER = "G_other", "G_A", KN, "From columns and stated areas", "Aus Stützen und angegebenen Flächen";
    OTHER_IMPOSED = "Q_stated", "Q_A", KN, "From stated areas", "Aus angegebenen Flächen";
    ROOF = "G_roof", "G_R", KN, "From the roof", "Aus dem Dach";
    SPANDRELS = "G_spandrels", "G_Br", KN, "Masonry over and under openings", "Mauerwerk über und unter Öffnungen";
    CANTILEVER = "G_cantilever", "G_Z,K", KN, "Extra from cantilevers", "Zuschlag aus Kragplatten";
    CANTILEVER_IMPOSED = "Q_cantilever", "Q_Z,K", KN, "Extra from cantilevers", "Zuschlag aus Kragplatten";
    STRIP = "G_strip", "G_Z,S", KN, "Strip beside a one-way slab", "Streifen neben einachsiger Decke";
    STRIP_IMPOSED = "Q_strip", "Q_Z,S", KN, "Strip beside a one-way slab", "Streifen neben einachsiger Decke";
    GAIN = "G_gain", "G_Z,T", KN, "Extra from continuous beams", "Zuschlag aus Durchlaufträgern";
    GAIN_IMPOSED = "Q_gain", "Q_Z,T", KN, "Extra from continuous beams", "Zuschlag aus Durchlaufträgern";
    OVERHANG = "G_overhang", "G_Z,A", KN, "Extra from overhanging beams", "Zuschlag aus auskragenden Trägern";
    OVERHANG_IMPOSED = "Q_overhang", "Q_Z,A", KN, "Extra from overhanging beams", "Zuschlag aus auskragenden Trägern";
    LIFT = "G_lift", "G_U,K", KN, "Lifted by cantilevers", "Von Kragplatten abgehoben";
    SHIFT = "G_shift", "G_U,E", KN, "Less if the slab bears both ways", "Weniger bei zweiachsigem Abtrag";
    LOSS = "G_loss", "G_U,T", KN, "Lifted by continuous beams", "Von Durchlaufträgern abgehoben";
    UNSURE = "G_unsure", "G_U,A", KN, "Other load that is not sure", "Sonstige nicht sichere Last";
    SURPLUS = "g_surplus", "Δg", KN_M, "More from point loads above", "Mehr aus Einzellasten darüber";
    SURPLUS_IMPOSED = "q_surplus", "Δq", KN_M, "More from point loads above", "Mehr aus Einzellasten darüber";
}

/// In N. What is less is a rounding error.
const NO_FORCE: f64 = 1e-3;

#[derive(Clone, Copy)]
enum Kind {
    Permanent,
    Imposed,
}

impl Kind {
    fn pick<T>(self, permanent: T, imposed: T) -> T {
        match self {
            Self::Permanent => permanent,
            Self::Imposed => imposed,
        }
    }

    fn of<T>(self, load: Gravity<T>) -> T {
        self.pick(load.permanent, load.imposed)
    }

    fn without_extras(self, load: Load) -> f64 {
        self.pick(load.permanent, load.imposed + load.snow)
    }
}

pub struct Deriver<'a> {
    pub house: &'a House,
    pub id: PierId,
    pub causes: &'a PierCauses,
}

impl Deriver<'_> {
    /// `case` states the pier's whole loads.
    pub fn line_loads(&self, case: &mut Case, suction: Suction) {
        let causes = self.causes;
        let at_head = case.stated("G_slab").zip(case.stated("G_above"));
        let whole = || at_head.map(|(of_slab, from_above)| of_slab + from_above);
        case.derive("g_head", |sheet| match &causes.most_permanent {
            Some(extreme) => Some(self.most_on(sheet, MOST_LOADED, extreme, Kind::Permanent)),
            None => Some(with_extras(sheet, whole()?, &causes.at_head, Kind::Permanent) / self.l()),
        });
        let imposed = case.stated("N_Q");
        case.derive("q_head", |sheet| match &causes.most_imposed {
            Some(extreme) => Some(self.most_on(sheet, MOST_IMPOSED, extreme, Kind::Imposed)),
            None => Some(with_extras(sheet, imposed?, &causes.at_head, Kind::Imposed) / self.l()),
        });
        // Where suction takes from the least load, that is a further step.
        let sure = case.stated("g_head_sure");
        let sure = sure.map_or("g_head_least", |_| "g_head_sure");
        case.derive(sure, |sheet| {
            let least = match &causes.least_permanent {
                Some(extreme) => self.least_on(sheet, extreme),
                None => self.least_of_all(sheet, whole()?),
            };
            Some(max(least, 0.0))
        });
        case.derive("g_taken", |_| self.sucked_up(suction));
    }

    /// What the pier's own slab brings, part by part.
    pub fn of_slab(&self) -> Gravity<Option<Term>> {
        let of = |kind| sum(&self.causes.of_slab, |share| self.plain(share, kind));
        Gravity {
            permanent: of(Kind::Permanent),
            imposed: of(Kind::Imposed),
        }
    }

    /// Adds the load on a bearing, and what the head has besides. `head` is the greatest load per metre.
    pub fn bearing(&self, case: &mut Case, head: Gravity<Term>, beam: &Beam) {
        let loads = self.house.loads_on(self.id);
        let is_it = |items: &Itemised| {
            let load = items.load.greatest();
            (load.permanent - beam.load.permanent.value()).abs() < NO_FORCE
                && (load.imposed - beam.load.imposed.value()).abs() < NO_FORCE
        };
        let axis = self.house.pier(self.id).axis.along;
        let middle = beam.bearing.edge_distance + beam.bearing.length / 2.0;
        let away = |at: f64| (at - axis.from - middle.value()).abs();
        let points = self.causes.concentrated.iter().zip(&loads.concentrated);
        let found = points
            .filter(|(items, _)| is_it(items))
            .map(|(items, point)| (items, point.along.middle()))
            .min_by(|a, b| away(a.1).total_cmp(&away(b.1)));
        for kind in [Kind::Permanent, Kind::Imposed] {
            let (own, beside) = (kind.of(beam.load), kind.of(beam.beside));
            case.add_derived(own, STATICS, |sheet| {
                Some(self.greatest(sheet, found?.0, kind))
            });
            case.add_derived(beside, STATICS, |sheet| {
                let rest = max(kind.of(head) - own / self.evened_length(), 0.0);
                if beside.value() - rest.value() < 1e-6 {
                    return Some(rest);
                }
                Some(rest + self.surplus(sheet, found?.1, kind)?)
            });
        }
    }

    fn l(&self) -> Term {
        LENGTH.of(self.house.pier(self.id).axis.length())
    }

    fn evened_length(&self) -> Term {
        let h = HEIGHT.of(self.house.plan().storeys[self.id.storey].clear_height);
        let evened = self.house.loads_on(self.id).evened_length();
        match evened < self.l().value() {
            true => (evened / h.value()) * h,
            false => self.l(),
        }
    }

    fn surplus(&self, sheet: &mut Sheet, at: f64, kind: Kind) -> Option<Term> {
        let mut parts = Vec::new();
        self.house
            .point_loads_above(self.id, at, 0.0, |load, reached| {
                let spread =
                    1.0 / figure(reached, M) - 1.0 / figure(self.evened_length().value(), M);
                parts.push(figure(kind.of(load), KN) * spread);
            });
        step(sheet, kind.pick(SURPLUS, SURPLUS_IMPOSED), total(parts))
    }

    /// Its ends count from the start of the pier.
    fn stretch(&self, sheet: &mut Sheet, var: &'static Var, extreme: &Extreme) -> Term {
        let start = self.house.pier(self.id).axis.along.from;
        let along = extreme.stretch.along;
        let length = figure(along.to - start, M) - figure(along.from - start, M);
        sheet.step(var, STATICS, length)
    }

    fn most_on(&self, sheet: &mut Sheet, var: &'static Var, extreme: &Extreme, kind: Kind) -> Term {
        let length = self.stretch(sheet, var, extreme);
        self.greatest(sheet, &extreme.items, kind) / length
    }

    fn greatest(&self, sheet: &mut Sheet, items: &Itemised, kind: Kind) -> Term {
        let mut parts = self.sure_parts(sheet, items, kind);
        if matches!(kind, Kind::Permanent) {
            parts.extend(self.doubtful_parts(sheet, items));
        }
        with_extras(sheet, total(parts).unwrap_or(num(0.0)), items, kind)
    }

    fn least_on(&self, sheet: &mut Sheet, extreme: &Extreme) -> Term {
        let length = self.stretch(sheet, LEAST_LOADED, extreme);
        let sure = total(self.sure_parts(sheet, &extreme.items, Kind::Permanent));
        without_lift(sheet, sure.unwrap_or(num(0.0)), &extreme.items) / length
    }

    fn least_of_all(&self, sheet: &mut Sheet, whole: Term) -> Term {
        let items = &self.causes.at_head;
        let doubtful = self.doubtful_parts(sheet, items).into_iter();
        let sure = doubtful.fold(whole, |rest, part| rest - part);
        without_lift(sheet, sure, items) / self.l()
    }

    fn sucked_up(&self, suction: Suction) -> Option<Term> {
        let (load, length) = match &self.causes.least_permanent {
            Some(extreme) => (extreme.items.load, extreme.stretch.along.length()),
            None => (self.causes.at_head.load, self.l().value()),
        };
        let parts = [
            figure(load.roof_area, M2) * figure(suction.on_roof, KN_M2),
            figure(load.open_area, M2) * figure(suction.on_slab, KN_M2),
        ];
        Some(total(parts)? / figure(length, M))
    }

    /// All but the roof's weight and the spandrels.
    fn sure_parts(&self, sheet: &mut Sheet, items: &Itemised, kind: Kind) -> Vec<Term> {
        let plain = sum(items, |share| self.plain(share, kind));
        let lines = sum(items, |share| match share.cause {
            Cause::Line(load) => Some(figure(share.area, M) * figure(kind.of(load), KN_M)),
            _ => None,
        });
        let mut parts = Vec::new();
        parts.extend(step(sheet, kind.pick(BUILT, CARRIED), plain));
        parts.extend(step(sheet, kind.pick(LINES, LINES_IMPOSED), lines));
        let rest = kind.without_extras(items.load) - kind.pick(self.doubtful_weight(items), 0.0);
        parts.extend(remainder(
            sheet,
            kind.pick(OTHER, OTHER_IMPOSED),
            rest - value_of(&parts),
        ));
        parts
    }

    fn plain(&self, share: &Share, kind: Kind) -> Option<Term> {
        match (share.cause, kind) {
            (Cause::Slab(load), _) => Some(on_area(share, kind.of(load))),
            (Cause::Masonry(weight), Kind::Permanent) => Some(on_area(share, weight)),
            (Cause::Roof, Kind::Imposed) => Some(on_area(share, self.house.roof?.load().snow)),
            _ => None,
        }
    }

    fn doubtful(&self, items: &Itemised) -> [(&'static Var, Option<Term>); 2] {
        let of_roof = sum(items, |share| match share.cause {
            Cause::Roof => Some(on_area(share, self.house.roof?.load().permanent)),
            _ => None,
        });
        let spandrels = sum(items, |share| match share.cause {
            Cause::Spandrels(weight) => Some(on_area(share, weight)),
            _ => None,
        });
        [(ROOF, of_roof), (SPANDRELS, spandrels)]
    }

    fn doubtful_weight(&self, items: &Itemised) -> f64 {
        let parts = self.doubtful(items).into_iter();
        parts.filter_map(|(_, part)| part).map(Term::value).sum()
    }

    fn doubtful_parts(&self, sheet: &mut Sheet, items: &Itemised) -> Vec<Term> {
        let parts = self.doubtful(items).into_iter();
        parts.filter_map(|(var, it)| step(sheet, var, it)).collect()
    }
}

fn with_extras(sheet: &mut Sheet, plain: Term, items: &Itemised, kind: Kind) -> Term {
    let cantilevers = sum(items, |share| match share.cause {
        Cause::Cantilever(overhang) => {
            let load = on_area(share, kind.of(overhang.load));
            Some(load * figure(share.lever, M) / figure(overhang.back_span, M))
        }
        _ => None,
    });
    let strips = sum(items, |share| match share.cause {
        Cause::Strip(load) => Some(on_area(share, kind.of(load))),
        _ => None,
    });
    let gains = sum(items, |share| match share.cause {
        Cause::Gain(gain) => Some(figure(gain, RATIO) * figure(kind.of(share.force), KN)),
        _ => None,
    });
    let mut extras = Vec::new();
    extras.extend(step(
        sheet,
        kind.pick(CANTILEVER, CANTILEVER_IMPOSED),
        cantilevers,
    ));
    extras.extend(step(sheet, kind.pick(STRIP, STRIP_IMPOSED), strips));
    extras.extend(step(sheet, kind.pick(GAIN, GAIN_IMPOSED), gains));
    let rest = kind.of(items.load.extra) - value_of(&extras);
    extras.extend(remainder(
        sheet,
        kind.pick(OVERHANG, OVERHANG_IMPOSED),
        rest,
    ));
    total([plain].into_iter().chain(extras)).unwrap_or(plain)
}

/// `sure` is the permanent load without the roof's weight and the spandrels.
fn without_lift(sheet: &mut Sheet, sure: Term, items: &Itemised) -> Term {
    let by_cantilevers = sum(items, |share| match share.cause {
        Cause::Lift(overhang) => {
            let imposed = leading(figure(overhang.load.imposed, KN_M2));
            let pull = figure(share.area, M2) * (figure(overhang.load.permanent, KN_M2) + imposed);
            Some(pull * figure(share.lever, M) / figure(overhang.back_span, M))
        }
        _ => None,
    });
    let by_beams = sum(items, |share| match share.cause {
        Cause::Loss(loss) => Some(figure(loss, RATIO) * figure(share.force.permanent, KN)),
        _ => None,
    });
    let by_casting = sum(items, |share| match share.cause {
        Cause::Shift(load) => Some(on_area(share, load)),
        _ => None,
    });
    let mut least = sure;
    for (var, lifted) in [
        (LIFT, by_cantilevers),
        (SHIFT, by_casting),
        (LOSS, by_beams),
    ] {
        least = step(sheet, var, lifted).map_or(least, |lifted| least - lifted);
    }
    let rest = remainder(sheet, UNSURE, least.value() - items.load.least);
    rest.map_or(least, |rest| least - rest)
}

fn value_of(parts: &[Term]) -> f64 {
    parts.iter().map(|part| part.value()).sum()
}

fn on_area(share: &Share, load: f64) -> Term {
    figure(share.area, M2) * figure(load, KN_M2)
}

fn sum(items: &Itemised, term: impl Fn(&Share) -> Option<Term>) -> Option<Term> {
    total(items.shares.iter().filter_map(term))
}

fn step(sheet: &mut Sheet, var: &'static Var, term: Option<Term>) -> Option<Term> {
    Some(sheet.step(var, STATICS, term?))
}

fn remainder(sheet: &mut Sheet, var: &'static Var, force: f64) -> Option<Term> {
    (force.abs() > NO_FORCE).then(|| sheet.found(var, STATICS, force))
}
