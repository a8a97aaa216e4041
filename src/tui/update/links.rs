//! Following a formula to what it names, and a hint to the method that it names.

use crate::calc::message::{Message, Spot};
use crate::calc::text::{Arg, Lang, Phrase, phrase, text};
use crate::methods::{METHODS, Method};
use crate::project::bind::Source;
use crate::project::convert::{self, Converted};
use crate::project::shared::defaults;
use crate::project::shared::expression::Name;
use crate::project::shared::masonry::{self, is_choice_of_masonry};
use crate::project::shared::scope::Node;
use crate::project::shared::slot::Slot;
use crate::project::shared::uses::names_in;
use crate::tui::app::App;
use crate::tui::command::Command;
use crate::tui::form::{Item, Tab};
use crate::tui::mode::{Deed, Mode, Offer, Picker, Question};
use crate::tui::shared::SharedItem;

impl App {
    /// Goes to what the focused item refers to, or on the Values tab also to a user. Of several, it asks which.
    pub(super) fn follow(&mut self) {
        let mut offers = self.references();
        if self.tab() == Tab::Shared {
            offers.extend(self.users.iter().map(|user| self.user_offer(*user)));
        }
        match offers.as_slice() {
            [] => self.notify(phrase!(
                "This refers to nothing else.",
                "Dies verweist auf nichts anderes."
            )),
            [only] => self.perform(only.deed.clone()),
            _ => self.mode = Mode::Pick(Picker::new(text("Go to", "Gehe zu"), offers, 0)),
        }
    }

    /// Whether the focused field takes its value from elsewhere.
    pub fn has_references(&self) -> bool {
        !self.references().is_empty()
    }

    fn references(&self) -> Vec<Offer> {
        let (shared, row) = (&self.session.project.shared, self.place.row);
        let to_masonry = |name: &str, key: Option<&str>| {
            let index = shared.masonry_named(name)?;
            let stated = key
                .filter(|key| shared.masonry[index].get(key).is_some())
                .and_then(masonry::field);
            let item = stated.map_or(SharedItem::Masonry(index), |field| {
                SharedItem::Slot(Slot::Masonry(index, field))
            });
            Some(self.reference(name, Deed::GoToShared(item)))
        };
        let written = match self.item() {
            Some(Item::Shared(SharedItem::Slot(slot))) => slot.written(shared),
            Some(Item::Field(field)) => {
                let own = self.position().get(field, row);
                match self.origin(field, row).map(|origin| &origin.source) {
                    Some(Source::Masonry(name)) => {
                        return Vec::from_iter(to_masonry(name, masonry::key_for(field)));
                    }
                    Some(Source::Defaults) => {
                        let item = defaults::field(field.key())
                            .map(Slot::Default)
                            .map(SharedItem::Slot);
                        return Vec::from_iter(
                            item.map(|item| self.reference(field.key(), Deed::GoToShared(item))),
                        );
                    }
                    _ if is_choice_of_masonry(field) => {
                        return Vec::from_iter(own.and_then(|name| to_masonry(name, None)));
                    }
                    _ => own,
                }
            }
            _ => None,
        };
        let mut names: Vec<Name> = names_in(written.unwrap_or_default()).collect();
        names.sort();
        names.dedup();
        let mut offers = Vec::new();
        for name in names {
            let deed = match (self.watch.scope().node_of(&name), &name) {
                (Some(Node::Value(index)), _) => {
                    Deed::GoToShared(SharedItem::Slot(Slot::Value(index)))
                }
                (Some(Node::Position(index)), Name::Of { key, .. }) => {
                    Deed::GoToValueOf(index, key.clone())
                }
                _ => continue,
            };
            offers.push(self.reference(&name.to_string(), deed));
        }
        offers
    }

    fn reference(&self, name: &str, deed: Deed) -> Offer {
        Offer {
            group: self.voice.say(text("It refers to", "Verweist auf")),
            label: self.voice.say(name),
            detail: String::new(),
            deed,
        }
    }

    fn user_offer(&self, user: Node) -> Offer {
        let deed = match user {
            Node::Value(index) => Deed::GoToShared(SharedItem::Slot(Slot::Value(index))),
            Node::Position(index) => Deed::OpenPosition(index),
        };
        Offer {
            group: self.voice.say(text("Used by", "Verwendet von")),
            ..self.reference(&self.watch.scope().name_of(user), deed)
        }
    }

    /// To the field if it is an input, and else to the derivation.
    pub(super) fn go_to_value_of(&mut self, position: usize, key: &str) {
        self.go_to_position(position);
        self.show_tab(Tab::Results);
        if let Some(field) = self
            .position()
            .method()
            .and_then(|method| method.field(key))
        {
            self.go_to(&Spot::of(field, Some(0)));
        }
    }

    /// The other methods that a message's hint names.
    pub fn methods_named_in(&self, message: &Message) -> Vec<&'static Method> {
        let hint = message
            .hint
            .as_ref()
            .map(|hint| hint.say(Lang::En))
            .unwrap_or_default();
        let words: Vec<&str> = hint
            .split(|letter: char| !letter.is_alphanumeric() && letter != '-')
            .collect();
        // An id such as `wall` is also a plain word.
        let is_named = |method: &&Method| match method.id.contains('-') {
            true => words.contains(&method.id),
            false => {
                words.windows(2).any(|pair| pair == ["method", method.id])
                    || hint.contains(&format!("`{}`", method.id))
            }
        };
        let others = METHODS
            .iter()
            .copied()
            .filter(|method| self.position().method() != Some(method));
        others.filter(is_named).collect()
    }

    /// Goes to a message's field, and offers the method that its hint names.
    pub(super) fn act_on(&mut self, message: &Message) {
        if let Some(spot) = &message.spot {
            self.go_to(spot);
        }
        match self.methods_named_in(message)[..] {
            [] => {}
            [method] => {
                self.mode = Mode::Ask(Question {
                    text: phrase!(
                        "Change this position to {}? It keeps every input that this method has.",
                        "Diese Position auf {} umstellen? Sie behält jede Eingabe, die dieses Verfahren hat.",
                        crate::tui::wording::title_of(method)
                    ),
                    answers: vec![
                        (text("Change", "Umstellen"), Deed::ChangeMethod(method)),
                        (text("Keep", "Behalten"), Deed::Nothing),
                    ],
                })
            }
            ref several => self.choose_other_method(Some(several)),
        }
    }

    pub(super) fn change_method(&mut self, method: &'static Method) {
        let Converted { position, dropped } = convert::to_method(self.position(), method);
        self.session
            .edit_position(self.place, |present| *present = position);
        self.figure = 0;
        self.go_to_tab(0);
        let undo = self.keymap.way_to(Command::Undo);
        let labels = Phrase::list(dropped.iter().map(|field| Arg::from(field.label())));
        self.notify(match dropped.is_empty() {
            true => phrase!(
                "Every input is kept. {} undoes it.",
                "Alle Eingaben bleiben. {} macht es rückgängig.",
                undo
            ),
            false => phrase!(
                "This method has no field for: {}. {} brings them back.",
                "Dieses Verfahren hat kein Feld für: {}. {} holt sie zurück.",
                labels,
                undo
            ),
        });
    }
}
