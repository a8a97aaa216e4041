//! Which proofs a storey needs, and by which method: the simplified one where it applies and passes.

use std::sync::Arc;

use super::bracing;
use super::proof::{Ends, Proof, Subject, Way, settle};
use super::together::Together;
use crate::calc::check::Verdict;
use crate::calc::part::Nested;
use crate::calc::prelude::*;
use crate::codes::din1053::Procedure;
use crate::codes::rules::Annex;
use crate::model::actions::Cause;
use crate::model::stack::{Approach, Member, Standard};
use crate::proofs::din1053::basement::Procedure as BasementProcedure;
use crate::proofs::en1996::pier_wind::WITH_WIND;
use crate::proofs::en1996::vertical::ASKS_FOR_SHEAR;

/// The greatest imposed load under the simplified methods.
const GREATEST_IMPOSED: Term = qty(5.0, KN_M2);

/// Up to this utilisation with its wind, a pier is far enough from failing the general method.
const AMPLE_RESERVE: f64 = 0.5;

/// A proof with its checks and messages.
pub struct Tried {
    pub proof: Arc<Proof>,
    pub sheet: Sheet,
}

/// Why the simplified method is not the one that proves a subject.
pub struct Reason {
    pub subject: Subject,
    pub words: Phrase,
}

pub struct Chosen {
    /// That of the vertical load comes first.
    pub proofs: Vec<Tried>,
    pub reasons: Vec<Reason>,
    /// That of the vertical load.
    procedure: Procedure,
}

/// Makes every proof that the member calls for.
pub fn choose(member: &Arc<Member>) -> Chosen {
    choose_with(member, member)
}

/// `as_a_whole` is the same member with the loads for the proofs in its plane.
pub(super) fn choose_with(member: &Arc<Member>, as_a_whole: &Arc<Member>) -> Chosen {
    let mut chooser = Chooser::new(member, as_a_whole);
    let procedure = chooser.vertical();
    chooser.chosen.procedure = procedure;
    if member.earth.is_some() {
        chooser.basement();
    }
    for index in 0..member.beams.len() {
        chooser.by_either(|procedure| Way::Bearing(index, procedure), procedure);
    }
    for cause in [Cause::Wind, Cause::Other, Cause::Earthquake] {
        if member.pushes.iter().any(|push| push.cause == cause) {
            chooser.in_plane(cause, procedure);
        }
    }
    let mut chosen = chooser.chosen;
    chosen.compare_with_general();
    chosen.try_shear_on_bearing();
    for together in [Together::WithPushes, Together::WithBeams] {
        if together.concerns(member) {
            chosen.add_together(member, together);
        }
    }
    chosen
}

impl Chosen {
    /// A storey that does not pass needs no further doubt.
    fn add_together(&mut self, member: &Arc<Member>, together: Together) {
        if !self.passes() {
            return;
        }
        let mut chooser = Chooser::new(member, member).with(Some(together));
        let subject = match together {
            Together::WithPushes | Together::DuringWorks => {
                chooser.basement();
                Subject::Basement
            }
            Together::WithBeams => {
                chooser.keep(chooser.general());
                Subject::Bearing
            }
        };
        match chooser.chosen.passes() {
            true => self.proofs.append(&mut chooser.chosen.proofs),
            false => self.leave_open(subject, together.not_passed()),
        }
    }

    /// `bare` is the storey while the roof is off, and the new storeys are not yet built.
    pub(super) fn add_during_works(&mut self, bare: &Arc<Member>) {
        let together = Together::DuringWorks;
        if !together.concerns(bare) {
            return;
        }
        let mut chooser = Chooser::new(bare, bare).with(Some(together));
        chooser.basement();
        let mut own = chooser.chosen;
        own.compare_with_general();
        if let Some(tried) = own
            .proofs
            .iter_mut()
            .find(|it| it.verdict() == Verdict::Fail)
        {
            tried.sheet.say(together.not_passed());
        }
        self.proofs.append(&mut own.proofs);
    }

    /// The proofs of a lintel's bearing, which is the only beam of `end`.
    pub(super) fn of_lintel(&self, end: &Arc<Member>) -> Self {
        let mut chooser = Chooser::new(end, end);
        chooser.by_either(Way::Lintel, self.procedure);
        chooser.chosen.compare_with_general();
        chooser.chosen
    }

    pub(super) fn passes(&self) -> bool {
        self.proofs.iter().all(Tried::passes)
    }

    /// Whether the proofs in the plane that this cause calls for pass for another member too.
    pub(super) fn braces_as(&self, member: &Arc<Member>, cause: Cause) -> bool {
        let mut chooser = Chooser::new(member, member);
        chooser.in_plane(cause, self.procedure);
        chooser.chosen.passes()
    }

    /// With the first proof of this subject.
    pub(super) fn leave_open(&mut self, subject: Subject, open: Message) {
        let mut proofs = self.proofs.iter_mut();
        if let Some(tried) = proofs.find(|it| it.proof.subject() == subject) {
            tried.sheet.say(open);
        }
    }
}

pub(super) struct Chooser<'a> {
    member: &'a Arc<Member>,
    as_a_whole: &'a Arc<Member>,
    together: Option<Together>,
    chosen: Chosen,
}

impl<'a> Chooser<'a> {
    pub(super) fn new(member: &'a Arc<Member>, as_a_whole: &'a Arc<Member>) -> Self {
        Self {
            member,
            as_a_whole,
            together: None,
            chosen: Chosen {
                proofs: Vec::new(),
                reasons: Vec::new(),
                procedure: Procedure::Simplified,
            },
        }
    }

    pub(super) fn with(self, together: Option<Together>) -> Self {
        Self { together, ..self }
    }

    pub(super) fn attempt(&self, way: Way) -> Tried {
        let member = Arc::clone(match way {
            Way::Bracing(..) | Way::BothAxes(..) | Way::BothAxesSimplified(_) => self.as_a_whole,
            _ => self.member,
        });
        let proof = Proof {
            member,
            way,
            together: self.together,
        };
        let (sheet, ()) = Sheet::trial(|sheet| {
            if let Err(missing) = proof.write(sheet) {
                sheet.say(lacking(&missing));
            }
        });
        Tried {
            proof: Arc::new(proof),
            sheet,
        }
    }

    /// The first that passes; else the first that fails; else the first.
    fn best_of(&self, first: Way, others: impl IntoIterator<Item = Way>) -> Tried {
        let mut best = self.attempt(first);
        for way in others {
            if matches!(best.verdict(), Verdict::Pass | Verdict::Invalid) {
                break;
            }
            let next = self.attempt(way);
            let has_result = next.verdict() == Verdict::Fail && best.verdict() != Verdict::Fail;
            if next.passes() || has_result {
                best = next;
            }
        }
        best
    }

    /// Slabs that restrain the wall may also take a share of what bends it.
    fn with_best_ends(&self, is_bent: bool, way: impl Fn(Ends) -> Way) -> Tried {
        if is_bent && self.member.wall.slab.restrains {
            self.best_of(way(Ends::Restrained), [way(Ends::Pinned)])
        } else {
            self.attempt(way(Ends::Pinned))
        }
    }

    fn keep(&mut self, tried: Tried) {
        self.chosen.proofs.push(tried);
    }

    fn explain(&mut self, subject: Subject, words: impl Into<Phrase>) {
        let words = words.into();
        self.chosen.reasons.push(Reason { subject, words });
    }

    /// Why the simplified method is not even tried.
    fn bar(&self) -> Option<Text> {
        let basis = &self.member.basis;
        match (basis.approach, basis.standard) {
            (Approach::General, _) => Some(text("It was chosen.", "Es ist gewählt.")),
            (Approach::Automatic, Standard::Eurocode(rules)) if rules.annex != Annex::Germany => {
                Some(text(
                    "The simplified one holds with the German values only.",
                    "Das vereinfachte gilt nur mit den deutschen Werten.",
                ))
            }
            _ => None,
        }
    }

    pub(super) fn general(&self) -> Tried {
        match self.member.basis.standard {
            Standard::Din1053 => self.attempt(Way::Exact),
            Standard::Eurocode(rules) => {
                let is_bent = self.member.wind_pressure().is_some();
                self.with_best_ends(is_bent, |ends| Way::General(rules, ends))
            }
        }
    }

    fn vertical(&mut self) -> Procedure {
        let member = self.member;
        if let Some(bar) = self.bar() {
            self.explain(Subject::Vertical, bar);
            self.keep(self.general());
            return Procedure::Exact;
        }
        let mut simplified = vec![self.attempt(Way::Simplified)];
        let is_eurocode = matches!(member.basis.standard, Standard::Eurocode(_));
        if is_eurocode && member.wind_pressure().is_some() && simplified[0].applies() {
            simplified.push(self.attempt(Way::LeastTopLoad));
        }
        let obstacle = simplified.iter().find(|tried| !tried.passes());
        if let Some(obstacle) = obstacle
            && member.basis.approach == Approach::Automatic
            && obstacle.verdict() != Verdict::Invalid
        {
            let general = self.general();
            if general.applies() || !obstacle.applies() {
                self.explain(Subject::Vertical, obstacle.reason());
                self.keep(general);
                return Procedure::Exact;
            }
        }
        let is_proven = obstacle.is_none();
        let mut doubt = doubt(member, &simplified[0]).filter(|_| is_proven);
        for tried in simplified.iter_mut().filter(|tried| tried.asks_for_shear()) {
            settle(&mut tried.sheet, ASKS_FOR_SHEAR);
            doubt = is_proven.then_some(MAY_SLIDE);
        }
        self.chosen.proofs.append(&mut simplified);
        if let Some(doubt) = doubt {
            self.explain(Subject::Vertical, doubt);
            self.keep(self.general());
        }
        Procedure::Simplified
    }

    fn basement(&mut self) {
        let member = self.member;
        // The limit loads of DIN 1053-1 know no pier that holds more soil than its own length.
        let bar = match (member.basis.standard, member.load_width) {
            (Standard::Din1053, Some(_)) => Some(text(
                "The pier holds the soil beside it too.",
                "Der Pfeiler hält auch das Erdreich daneben.",
            )),
            _ => self.bar(),
        };
        if let Some(bar) = bar {
            self.explain(Subject::Basement, bar);
            return self.keep(self.under_earth_pressure());
        }
        let by_limits = match member.basis.standard {
            Standard::Eurocode(rules) => self.attempt(Way::BasementLimits(rules)),
            Standard::Din1053 => self.best_of(
                Way::BasementDin(BasementProcedure::TopLoad),
                [BasementProcedure::MidFill, BasementProcedure::Hammes].map(Way::BasementDin),
            ),
        };
        let is_settled = matches!(by_limits.verdict(), Verdict::Pass | Verdict::Invalid);
        if is_settled || member.basis.approach == Approach::Simplified {
            return self.keep(by_limits);
        }
        // Where both fail, the limit loads say more clearly what the wall lacks.
        let general = self.under_earth_pressure();
        if general.passes() || !by_limits.applies() {
            self.explain(Subject::Basement, by_limits.reason());
            self.keep(general);
        } else {
            self.keep(by_limits);
        }
    }

    pub(super) fn under_earth_pressure(&self) -> Tried {
        match self.member.basis.standard {
            Standard::Din1053 => self.attempt(Way::BasementDin(BasementProcedure::EarthPressure)),
            Standard::Eurocode(rules) => self.attempt(Way::BasementArch(rules)),
        }
    }

    /// By the procedure of the vertical load. Under DIN 1053-1 the exact one may then do better.
    fn by_either(&mut self, way: impl Fn(Procedure) -> Way, procedure: Procedure) -> Procedure {
        let basis = &self.member.basis;
        let first = self.attempt(way(procedure));
        if matches!(basis.standard, Standard::Din1053)
            && basis.approach == Approach::Automatic
            && procedure == Procedure::Simplified
            && !first.passes()
        {
            let exact = self.attempt(way(Procedure::Exact));
            // The exact proofs leave the slabs' moments to that of the vertical load, so it must hold too.
            if exact.passes() && self.general().passes() {
                self.explain(exact.proof.subject(), first.reason());
                self.keep(exact);
                self.keep(self.general());
                return Procedure::Exact;
            }
        }
        self.keep(first);
        procedure
    }

    pub(super) fn both_axes(&self, cause: Cause) -> Tried {
        let is_eurocode = matches!(self.member.basis.standard, Standard::Eurocode(_));
        let is_bent = is_eurocode && self.member.wind_pressure().is_some();
        self.with_best_ends(is_bent, |ends| Way::BothAxes(cause, ends))
    }

    fn in_plane(&mut self, cause: Cause, procedure: Procedure) {
        let procedure = self.by_either(|procedure| Way::Bracing(cause, procedure), procedure);
        if bracing::needs_both_axes(self.member, procedure) {
            let is_eurocode = matches!(self.member.basis.standard, Standard::Eurocode(_));
            let general = || self.both_axes(cause);
            if !is_eurocode || procedure == Procedure::Exact {
                return self.keep(general());
            }
            let simplified = self.attempt(Way::BothAxesSimplified(cause));
            let may_go_on =
                !simplified.passes() && self.member.basis.approach == Approach::Automatic;
            match may_go_on.then(general).filter(Tried::passes) {
                Some(general) => {
                    self.explain(Subject::BothAxes, simplified.reason());
                    self.keep(general);
                }
                None => self.keep(simplified),
            }
        }
    }
}

/// Why a pass by the simplified method is not enough.
fn doubt(member: &Member, simplified: &Tried) -> Option<Text> {
    let leaves_wind_out = matches!(member.basis.standard, Standard::Din1053);
    if leaves_wind_out && member.wind_pressure().is_some() && member.wind_may_govern() {
        return Some(STRONG_WIND);
    }
    let with_wind = simplified.sheet.worst_of(WITH_WIND);
    if member.has_strong_wind() && with_wind.is_some_and(|check| check.rank() > AMPLE_RESERVE) {
        return Some(LITTLE_RESERVE);
    }
    may_be_heavily_loaded(member).then_some(HEAVY_LINE_LOAD)
}

const STRONG_WIND: Text = text(
    "The simplified one leaves out the wind, which may govern this wall, so both are made.",
    "Das vereinfachte lässt den Wind außer Acht, der hier maßgebend sein kann; daher sind beide geführt.",
);

const LITTLE_RESERVE: Text = text(
    "The pier takes more wind than the simplified one presumes, and has no ample reserve, so both are made.",
    "Der Pfeiler erhält mehr Wind, als das vereinfachte voraussetzt, und hat keine große Reserve; daher sind beide geführt.",
);

const MAY_SLIDE: Text = text(
    "The simplified one has no proof of shear across the wall, which this pier needs, so both are made.",
    "Das vereinfachte kennt keinen Plattenschub, den dieser Pfeiler braucht; daher sind beide geführt.",
);

/// A slab that has line loads only does not tell its imposed load, but they may show that it is high.
fn may_be_heavily_loaded(member: &Member) -> bool {
    let floor = &member.floor;
    floor.imposed.is_none()
        && floor.line.imposed.is_some()
        && floor.even_load().imposed.above(GREATEST_IMPOSED).holds()
}

const HEAVY_LINE_LOAD: Text = text(
    "The line load may stand for more imposed load than the simplified one allows, so both are made.",
    "Die Linienlast kann für mehr Nutzlast stehen, als das vereinfachte erlaubt; daher sind beide geführt.",
);

impl Tried {
    pub fn verdict(&self) -> Verdict {
        self.sheet.verdict()
    }

    pub(super) fn passes(&self) -> bool {
        self.verdict() == Verdict::Pass
    }

    fn asks_for_shear(&self) -> bool {
        self.sheet
            .messages
            .iter()
            .any(|said| said.id == ASKS_FOR_SHEAR)
    }

    fn applies(&self) -> bool {
        matches!(self.verdict(), Verdict::Pass | Verdict::Fail)
    }

    /// Why it does not pass.
    fn reason(&self) -> Phrase {
        let mut messages = self.sheet.messages.iter();
        match (
            messages.find(|message| message.effect >= Effect::Fails),
            self.sheet.governing(),
        ) {
            (Some(limit), _) => phrase!(
                "The simplified one does not hold. {}",
                "Das vereinfachte gilt nicht. {}",
                limit.text.clone()
            ),
            (None, Some((_, check))) => phrase!(
                "The simplified one fails ({}, η = {}).",
                "Das vereinfachte ist nicht erfüllt ({}, η = {}).",
                check.title(),
                Arg::Utilisation(check.utilisation())
            ),
            (None, None) => phrase!(
                "The simplified one does not hold.",
                "Das vereinfachte gilt nicht."
            ),
        }
    }
}

pub fn lacking(missing: &Missing) -> Message {
    let key = missing.0.key;
    let text = phrase!("{} is needed here.", "{} wird hier benötigt.", key);
    let hint = match missing.0.section == MATERIALS.key {
        true => phrase!(
            "Enter it for the storey, or in its named masonry.",
            "Im Geschoss oder in seinem benannten Mauerwerk eingeben."
        ),
        false => phrase!("Enter {}.", "{} eingeben.", missing.0.path()),
    };
    Message::invalid("missing", text)
        .about(missing.0)
        .hint(hint)
}
