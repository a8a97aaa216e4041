//! What a named masonry, the project's defaults and a wall above give to the fields that a position leaves out.

use crate::calc::field::Field;
use crate::calc::formula::Formula;
use crate::calc::message::Message;
use crate::calc::text::{Phrase, phrase};
use crate::calc::value::Value;
use crate::methods::fields::masonry::{
    DENSITY_CLASS, F_K, FAMILY, MORTAR, SIGMA_0, STRENGTH_CLASS, UNIT_TYPE, UNIT_WEIGHT,
};
use crate::methods::wall::above::OTHER_LOADS;
use crate::project::draft::{Entry, Record, Shape};
use crate::project::shared::context::Context;
use crate::project::shared::fault::Fault;
use crate::project::shared::{MASONRY, masonry};

#[derive(Clone, Debug, PartialEq)]
pub enum Source {
    Own,
    Masonry(String),
    Defaults,
    /// The position whose load stands on this wall.
    Above,
}

/// How an input came by its value, if it was not simply typed.
#[derive(Clone, Debug, PartialEq)]
pub struct Origin {
    pub field: &'static Field,
    pub row: Option<usize>,
    pub source: Source,
    pub formula: Option<Formula>,
}

/// The words for a field, and where they stand.
pub struct Offer<'a> {
    pub written: &'a str,
    pub shape: Shape,
    pub source: Source,
}

/// Serves one table of a position, or one row of a list.
pub struct Lender<'a> {
    pub context: &'a Context,
    record: Option<&'a Record>,
    masonry: Option<Result<&'a Record, Fault>>,
}

impl Source {
    /// `from masonry “KS 20”`.
    pub fn words(&self) -> Option<Phrase> {
        match self {
            Self::Own => None,
            Self::Masonry(name) => Some(phrase!(
                "from masonry “{}”",
                "aus Mauerwerk „{}“",
                name.as_str()
            )),
            Self::Defaults => Some(phrase!(
                "from the project's defaults",
                "aus den Projektvorgaben"
            )),
            Self::Above => Some(phrase!("from the wall above", "aus der Wand darüber")),
        }
    }
}

fn offer<'a>(entry: &'a Entry, source: Source) -> Offer<'a> {
    Offer {
        written: &entry.written,
        shape: entry.shape,
        source,
    }
}

fn filled<'a>(record: &'a Record, key: &str, field: &Field) -> Option<&'a Entry> {
    record
        .entry(key)
        .filter(|entry| !field.is_blank(&entry.written))
}

impl<'a> Lender<'a> {
    /// `chooser` is the table or row that may name a masonry.
    pub fn new(context: &'a Context, record: Option<&'a Record>, chooser: Option<&Record>) -> Self {
        let name = chooser.and_then(|chooser| chooser.get(MASONRY));
        Self {
            context,
            record,
            masonry: name
                .filter(|name| !name.trim().is_empty())
                .map(|name| context.masonry(name)),
        }
    }

    pub fn own(&self, field: &Field) -> Option<Offer<'a>> {
        Some(offer(
            filled(self.record?, field.key(), field)?,
            Source::Own,
        ))
    }

    pub fn lent(&self, field: &Field) -> Option<Offer<'a>> {
        let default = || filled(&self.context.defaults, field.key(), field);
        let above = || filled(&self.context.above, field.key(), field);
        self.of_masonry(field)
            .or_else(|| self.implied(field))
            .or_else(|| Some(offer(default()?, Source::Defaults)))
            .or_else(|| Some(offer(above()?, Source::Above)))
            .or_else(|| self.least_of_load(field))
    }

    /// Where the load that this field is the least of names the foot of a wall.
    fn least_of_load(&self, field: &Field) -> Option<Offer<'a>> {
        let load = OTHER_LOADS.iter().find(|load| load.least == field)?;
        let whole = self.own(load.whole)?.written;
        Some(Offer {
            written: self.context.least_loads.get(whole)?,
            shape: Shape::Quoted,
            source: Source::Above,
        })
    }

    pub fn fault(&self) -> Option<&Fault> {
        self.masonry.as_ref()?.as_ref().err()
    }

    /// Whether a masonry that cannot be used might have had the field.
    pub fn leaves_open(&self, field: &Field) -> bool {
        self.fault().is_some() && masonry::key_for(field).is_some()
    }

    /// The name of the masonry in use, if it could have had the field.
    pub fn lacking_masonry(&self, field: &Field) -> Option<&'a str> {
        masonry::key_for(field)
            .and(self.named())
            .map(masonry::name_of)
    }

    fn named(&self) -> Option<&'a Record> {
        self.masonry.as_ref()?.as_ref().ok().copied()
    }

    fn source(&self) -> Option<Source> {
        Some(Source::Masonry(masonry::name_of(self.named()?).to_owned()))
    }

    fn of_masonry(&self, field: &Field) -> Option<Offer<'a>> {
        let key = masonry::key_for(field)?;
        let entry = filled(self.named()?, key, field).filter(|_| !self.is_outdated(key))?;
        Some(offer(entry, self.source()?))
    }

    /// A masonry's strength and weight are those of its own units and mortar, and not of a position's other ones.
    fn is_outdated(&self, key: &str) -> bool {
        let is_other = |field| self.is_other(field);
        if key == UNIT_WEIGHT.key() {
            return is_other(&DENSITY_CLASS).unwrap_or(self.own(&DENSITY_CLASS).is_some());
        }
        [F_K.key(), SIGMA_0.key(), "sigma_0_tested", "K"].contains(&key)
            && (is_other(&UNIT_TYPE).unwrap_or(self.own(&UNIT_TYPE).is_some())
                || is_other(&STRENGTH_CLASS) == Some(true)
                || is_other(&MORTAR) == Some(true))
    }

    /// None unless both the position and its masonry state the field.
    fn is_other(&self, field: &'static Field) -> Option<bool> {
        let own = self.own(field)?.written;
        let theirs = &filled(self.named()?, field.key(), field)?.written;
        let value = |written: &str| Some(self.context.read(field, written).ok()?.understood.value);
        Some(value(own) != value(theirs))
    }

    /// A position that chooses a unit of its own takes nothing that follows from the masonry's.
    fn implied(&self, field: &Field) -> Option<Offer<'a>> {
        let named = self.named()?;
        let own = self
            .record
            .and_then(|record| masonry::implied(record, field));
        Some(Offer {
            written: own.or(masonry::implied(named, field))?,
            shape: Shape::Quoted,
            source: self.source()?,
        })
    }

    /// A warning if the position's own value for a field contradicts its masonry.
    pub fn deviation(&self, field: &'static Field, own: &Value) -> Option<Message> {
        let named = self.own(field).and(self.named())?;
        let stated = match self.of_masonry(field) {
            Some(offer) => Some((field, offer.written)),
            None => displaced(named, field),
        };
        let (other, written) = stated?;
        let theirs = self.context.read(other, written).ok()?.understood.value;
        if other == field && theirs == *own {
            return None;
        }
        let text = phrase!(
            "{} is {} here, but masonry “{}” has {} = {}. The value here counts.",
            "{} ist hier {}, aber Mauerwerk „{}“ hat {} = {}. Es gilt der Wert hier.",
            field.label(),
            field.shown(own),
            masonry::name_of(named),
            other.label(),
            other.shown(&theirs)
        );
        let hint = phrase!(
            "Remove it, or name a second masonry.",
            "Die Angabe entfernen oder ein zweites Mauerwerk benennen."
        );
        Some(Message::warning(super::DIFFERS_FROM_MASONRY, text).hint(hint))
    }
}

/// What a masonry says that goes unused once a position has `own`, or that implies something else for it.
fn displaced<'a>(named: &'a Record, own: &'static Field) -> Option<(&'static Field, &'a str)> {
    masonry::key_for(own)?;
    for entry in &named.entries {
        if let Some(field) = masonry::field(&entry.key)
            && masonry::gives_way(field, own)
        {
            return Some((field, &entry.written));
        }
    }
    masonry::implied(named, own)
        .filter(|_| *own == FAMILY)
        .map(|family| (own, family))
}
