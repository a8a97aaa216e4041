//! Piers that fail as rectangles, and count their flanges. A cross pier is proven without the load that it lends, and
//! is tried with the compression that it gets.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::lopsided::Moments;
use super::remarks::named;
use crate::calc::check::Verdict;
use crate::calc::prelude::*;
use crate::codes::facts;
use crate::codes::flanges::End;
use crate::model::actions::{Cause, Gravity, leading};
use crate::model::flanges::{ByEnd, FlangeLoad};
use crate::model::house::flanges::Toothing;
use crate::model::house::frame::Frame;
use crate::model::house::{House, PierId};
use crate::model::stack::{Flanged, Member, Standard};
use crate::proofs::flanges::JUNCTION;
use crate::proofs::wall::choice::{Chosen, Tried, choose};
use crate::proofs::wall::proof::Subject;

vars! {
    LENT = "g_lent", "g_F,min", KN_M, "Sure load that the flange lends", "Sichere Last, die der Flansch abgibt";
    PERMANENT = "g_flange", "g_F", KN_M, "Permanent load on the flange", "Ständige Last des Flanschs";
    WEIGHT = "g_w_ballast", "g_W", KN_M, "Weight of the web, with the load of its lifted flange", "Eigenlast des Stegs, mit der Last seines abhebenden Flanschs";
    MOMENT = "M_web", "M", KNM, "Moment at the foot, less that of the lifted flange", "Moment am Fuß, abzüglich dessen des abhebenden Flanschs";
    IMPOSED = "q_flange", "q_F", KN_M, "Variable load on the flange", "Veränderliche Last des Flanschs";
}

/// The share of a web's length that is taken to be compressed with its flange.
const TOE: f64 = 0.25;

const TOOTHED: Topic = Topic::new("options", "toothed");

#[derive(Default)]
pub struct Lending {
    borrowers: BTreeMap<PierId, Borrower>,
    loans: BTreeMap<PierId, Loan>,
    /// The lenders that do not pass with the compression from a web.
    strained: Vec<PierId>,
}

struct Borrower {
    flanged: Flanged,
    /// The load that the flange at either end lends; none for a web with a free end.
    ballast: f64,
}

/// What a cross pier gives and gets.
#[derive(Clone, Copy, Default)]
struct Loan {
    /// Of the length over which it evens out its load. Above 1, the webs must share what there is.
    share: f64,
    /// Per length.
    pressed: Gravity<f64>,
}

impl Lending {
    /// `member` gives a pier as it is on its own.
    pub fn of(
        house: &House,
        frame: &Frame,
        moments: &Moments,
        member: impl Fn(PierId) -> Member,
    ) -> Self {
        let (mut lending, mut webs) = (Self::default(), Vec::new());
        for id in house.piers() {
            let Some(toothing) = house.toothing(id, |other| frame.place_of(other).is_some()) else {
                continue;
            };
            let web = Arc::new(member(id));
            if web.infill.is_none() && needs_flanges(house, id, &web, moments) {
                lending.book(house, &web, toothing);
                webs.push((id, toothing));
            }
        }
        for (id, Toothing { flanges, lenders }) in webs {
            let loads = ByEnd::each(|end| match lenders.at(end) {
                Some(lender) => lending.loans[&lender.pier].load(&member(lender.pier)),
                None => FlangeLoad::NONE,
            });
            let lent = |end| {
                lenders
                    .at(end)
                    .map_or(0.0, |it| it.length * loads.at(end).least.value())
            };
            let borrower = Borrower {
                flanged: Flanged { flanges, loads },
                ballast: lent(End::Left).min(lent(End::Right)),
            };
            lending.borrowers.insert(id, borrower);
        }
        let strained = lending
            .loans
            .iter()
            .filter(|(id, loan)| !loan.is_borne_by(member(**id)));
        lending.strained = strained.map(|(id, _)| *id).collect();
        lending
    }

    fn book(&mut self, house: &House, web: &Member, toothing: Toothing) {
        let (l, loads) = (web.length().value(), web.loads);
        let moments = web.pushes.iter().filter_map(|push| push.moment);
        let moment = moments.map(Term::value).fold(0.0, f64::max);
        let at_end = Gravity {
            permanent: (loads.head.permanent + loads.weight).value() * l / 2.0,
            imposed: loads.head.imposed.value() * l / 2.0 + moment / l,
        };
        for lender in End::BOTH
            .into_iter()
            .filter_map(|end| toothing.lenders.at(end))
        {
            let loan = self.loans.entry(lender.pier).or_default();
            loan.share += lender.length / house.loads_on(lender.pier).evened_length();
            let t = house.run(lender.pier).build.thickness;
            let pressed = lender.length + TOE * l * web.wall.t.value() / t;
            loan.pressed = Gravity {
                permanent: loan.pressed.permanent.max(at_end.permanent / pressed),
                imposed: loan.pressed.imposed.max(at_end.imposed / pressed),
            };
        }
    }

    /// Gives a pier its flanges, and takes off what it lends.
    pub fn settle(&self, id: PierId, member: &mut Member) {
        member.flanged = self.borrowers.get(&id).map(|it| Box::new(it.flanged));
        if let Some(loan) = self.loans.get(&id) {
            member.loads.least = loan.left_of(member.loads.least);
            member.least_in_calm = member.least_in_calm.map(|load| loan.left_of(load));
        }
    }

    /// The proof about both axes knows only the web. Where it fails, the web takes the load of its lifted flange.
    /// Gives the web with that load, if it passes so.
    pub fn relieve(&self, id: PierId, member: &Member, chosen: &mut Chosen) -> Option<Arc<Member>> {
        let is_both_axes = |tried: &Tried| tried.proof.subject() == Subject::BothAxes;
        let fails = |tried: &Tried| is_both_axes(tried) && tried.verdict() != Verdict::Pass;
        let borrower = self
            .borrowers
            .get(&id)
            .filter(|_| chosen.proofs.iter().any(fails))?;
        let web = Arc::new(borrower.ballasted(member, chosen)?);
        let mut proofs = choose(&web).proofs;
        proofs.retain(is_both_axes);
        if proofs.is_empty() || proofs.iter().any(fails) {
            return None;
        }
        chosen.proofs.retain(|tried| !is_both_axes(tried));
        chosen.proofs.append(&mut proofs);
        Some(web)
    }

    pub fn say(&self, sheet: &mut Sheet, house: &House) {
        if self.borrowers.is_empty() {
            return sheet.say(none_counted());
        }
        sheet.rests_on(&facts::FLANGE_LENDING);
        let webs: Vec<PierId> = self.borrowers.keys().copied().collect();
        let lenders: Vec<PierId> = self.loans.keys().copied().collect();
        sheet.say(counted(named(house, &webs), named(house, &lenders)));
        if !self.strained.is_empty() {
            sheet.say(strained(named(house, &self.strained)));
        }
    }
}

impl Borrower {
    /// With as much of a flange's load at its foot as the junction hands over in this storey.
    fn ballasted(&self, member: &Member, chosen: &Chosen) -> Option<Member> {
        let at = self.flanged.flanges.at;
        let (left, right) = (at.left?.t, at.right?.t);
        let checks = chosen.proofs.iter().flat_map(|tried| tried.sheet.checks());
        let strengths = checks
            .filter(|check| check.kind == JUNCTION)
            .map(|check| check.resistance.value);
        let junction = min(min(left, right), member.wall.t) * member.wall.h;
        let force = self
            .ballast
            .min(strengths.reduce(f64::min)? * junction.value());
        let (l, mut web) = (member.length(), member.clone());
        let lever = ((l - max(left, right)) / 2.0).value();
        web.flanged = None;
        web.loads.weight = WEIGHT.of(member.loads.weight.value() + force / l.value());
        for push in &mut web.pushes {
            // The ballast has no partial factor, and the wind has.
            let factor = match (push.cause, member.basis.standard) {
                (Cause::Earthquake, _) | (_, Standard::Din1053) => 1.0,
                (Cause::Wind | Cause::Other, Standard::Eurocode(_)) => leading(num(1.0)).value(),
            };
            let moment = push.moment?.value();
            push.moment = Some(MOMENT.of((moment - force * lever / factor).max(moment / 2.0)));
        }
        Some(web)
    }
}

impl Loan {
    fn left_of(&self, load: Term) -> Term {
        load.with_value(load.value() * (1.0 - self.share).max(0.0))
    }

    /// The pier's own weight stays with it.
    fn load(&self, lender: &Member) -> FlangeLoad {
        let loads = lender.loads;
        FlangeLoad {
            least: LENT.of(loads.least.value() / self.share.max(1.0)),
            greatest: Gravity {
                permanent: PERMANENT.of((loads.head.permanent + loads.weight).value()),
                imposed: IMPOSED.of(loads.head.imposed.value()),
            },
        }
    }

    fn is_borne_by(&self, mut lender: Member) -> bool {
        let head = &mut lender.loads.head;
        head.permanent = head
            .permanent
            .with_value(head.permanent.value() + self.pressed.permanent);
        head.imposed = head
            .imposed
            .with_value(head.imposed.value() + self.pressed.imposed);
        lender.pushes.clear();
        super::passes(&choose(&Arc::new(lender)))
    }
}

/// Whether it fails in its plane as a rectangle, or would with the moment of its lintels.
fn needs_flanges(house: &House, id: PierId, web: &Arc<Member>, moments: &Moments) -> bool {
    let mut chosen = choose(web);
    moments.try_on(house, id, web, &mut chosen);
    let is_lopsided = |tried: &Tried| {
        tried
            .sheet
            .messages
            .iter()
            .any(|said| said.id == "lopsided-pier")
    };
    let mut proofs = chosen.proofs.iter();
    let in_plane = [Subject::Shear, Subject::Earthquake, Subject::BothAxes];
    proofs.any(|tried| {
        in_plane.contains(&tried.proof.subject())
            && (tried.verdict() == Verdict::Fail || is_lopsided(tried))
    })
}

fn none_counted() -> Message {
    let text = phrase!(
        "No flange is counted: no pier both needs one and ends in a cross wall of its own masonry.",
        "Kein Flansch ist angesetzt: Kein Pfeiler braucht einen und endet zugleich in einer Querwand aus seinem Mauerwerk."
    );
    Message::note("no-flanges", text).about(TOOTHED)
}

fn counted(webs: Phrase, lenders: Phrase) -> Message {
    let text = phrase!(
        "Tooth these piers into their cross walls, which count as their flanges: {}. The cross piers are proven without the sure load on that width: {}.",
        "Diese Pfeiler mit ihren Querwänden verzahnen, die als ihre Flansche zählen: {}. Die Querpfeiler sind ohne die sichere Last dieser Breite nachgewiesen: {}.",
        webs,
        lenders
    );
    Message::note("flanges-counted", text)
        .about(TOOTHED)
        .for_drawing()
}

fn strained(lenders: Phrase) -> Message {
    let text = phrase!(
        "These piers have no reserve for the compression that they get as flanges, together with their own bending: {}.",
        "Diese Pfeiler haben keine Reserve für den Druck, den sie als Flansche erhalten, zusammen mit ihrer eigenen Biegung: {}.",
        lenders
    );
    let hint = phrase!(
        "Thicken them, or strengthen the shear wall so that it needs no flange.",
        "Sie dicker ausführen oder die Schubwand so verstärken, dass sie keinen Flansch braucht."
    );
    Message::open(OpenProof::Bending, "strained-flange", text)
        .about(TOOTHED)
        .hint(hint)
}
