//! Moving the focus.

use super::{cycled, moved};
use crate::calc::field::LOADS;
use crate::calc::message::Spot;
use crate::project::bind::bind;
use crate::tui::app::App;
use crate::tui::command::{COMMANDS, Command};
use crate::tui::form::{Item, Tab};
use crate::tui::mode::Mode;

impl App {
    /// The lines that a key for a page moves by.
    pub(super) fn page(&self) -> usize {
        self.size[1].saturating_sub(6)
    }

    pub(super) fn navigate(&mut self, command: Command) {
        let (place, page, positions) = (
            self.place,
            self.page(),
            self.session.project.positions.len(),
        );
        match (command, self.tab()) {
            (Command::NextTab | Command::PreviousTab, _) => self.go_to_tab(cycled(
                place.tab,
                self.tabs().len(),
                command == Command::NextTab,
            )),
            (Command::NextPosition | Command::PreviousPosition, _) => self.go_to_position(cycled(
                place.position,
                positions,
                command == Command::NextPosition,
            )),
            (_, Tab::Results) => {
                self.derivation.scroll = moved(
                    self.derivation.scroll,
                    self.derivation.lines.len(),
                    page,
                    command,
                )
                .unwrap_or(self.derivation.scroll)
            }
            (_, Tab::Project) if place.cursor == 0 => self.go_to_position(
                moved(place.position, positions, page, command).unwrap_or(place.position),
            ),
            (Command::PageDown | Command::PageUp, Tab::Form(_)) => {
                let list = self.list();
                let row = if list.is_some() { place.row } else { self.load };
                let next = cycled(
                    row,
                    self.position().rows(list.unwrap_or(LOADS)).len(),
                    command == Command::PageDown,
                );
                *(if list.is_some() {
                    &mut self.place.row
                } else {
                    &mut self.load
                }) = next;
            }
            _ => {
                self.place.cursor =
                    moved(place.cursor, self.items().len(), page, command).unwrap_or(place.cursor)
            }
        }
    }

    pub(super) fn go_to_tab(&mut self, tab: usize) {
        self.place.tab = tab;
        self.wanted_tab = None;
        self.grid.leave();
        self.place.row = if self.list() == Some(LOADS) {
            self.load
        } else {
            0
        };
        self.keep_plan_focus();
        // The first value is what one comes to type, not the choice of the row.
        self.place.cursor = usize::from(matches!(
            self.items().as_slice(),
            [Item::Row(_), Item::Field(_), ..]
        ));
        if let Some(list) = self.table() {
            self.return_to_column(list);
            self.grid.is_off_column = false;
        }
    }

    pub(super) fn show_tab(&mut self, tab: Tab) {
        self.go_to_tab(
            self.tabs()
                .iter()
                .position(|other| *other == tab)
                .unwrap_or(0),
        );
    }

    /// Stays on the same tab and field if the other position has them, and returns to the tab once one has.
    pub(super) fn go_to_position(&mut self, index: usize) {
        let (tab, method) = (
            self.wanted_tab.unwrap_or(self.tab()),
            self.position().method(),
        );
        let field = self.focused_field();
        self.grid.anchor = None;
        if std::mem::replace(&mut self.place.position, index) != index {
            self.derivation.scroll = 0;
        }
        self.binding = bind(&self.position_in_context());
        if self.position().method() != method {
            self.figure = 0;
            let has_it = self.tabs().contains(&tab);
            self.show_tab(if tab == Tab::Matrix && !has_it {
                Tab::Results
            } else {
                tab
            });
            self.wanted_tab = (!has_it).then_some(tab);
        }
        if let Some(field) = field {
            self.focus_on(field);
        }
    }

    pub(super) fn go_to(&mut self, spot: &Spot) {
        let before = self.place;
        self.grid.leave();
        self.place.row = spot.row.unwrap_or(before.row);
        let is_at = |item: &Item| match item {
            Item::Field(field) => spot.is(field),
            Item::Row(list) => spot.section == list.key && spot.key.is_empty(),
            Item::Stray(stray) => stray == spot,
            Item::Positions => false,
            Item::Shared(item) => item.is_at(spot, &self.session.project.shared),
        };

        let found = self
            .tabs()
            .into_iter()
            .enumerate()
            .find_map(|(index, tab)| Some((index, self.items_of(tab).iter().position(is_at)?)));
        match found {
            Some((tab, cursor)) => {
                (self.place.tab, self.place.cursor) = (tab, cursor);
                self.wanted_tab = None;
            }
            None => self.place = before,
        }
    }

    pub(super) fn press_in_messages(
        &mut self,
        selected: usize,
        command: Option<Command>,
    ) -> Option<Command> {
        let messages = self.messages();
        match (
            command,
            command.and_then(|command| moved(selected, messages.len(), 5, command)),
        ) {
            (_, Some(selected)) => self.mode = Mode::Messages { selected },
            (None, _) => self.mode = Mode::Messages { selected },
            (Some(Command::Accept), _) => {
                if let Some(listed) = messages.get(selected) {
                    self.act_on(&listed.message);
                }
            }
            (Some(Command::Messages | Command::Back), _) => {}
            (other, _) => return other.filter(|&command| !changes_a_value(command)),
        }
        None
    }

    pub(super) fn press_in_zoom(&mut self, command: Option<Command>) -> Option<Command> {
        use Command::*;
        let selects = matches!(command, Some(Left | Right | Up | Down | NextFailing));
        if selects && self.tab() == Tab::Plan
            || matches!(
                command,
                None | Some(
                    NextFigure
                        | PageDown
                        | PageUp
                        | NextPosition
                        | PreviousPosition
                        | Increase
                        | Decrease
                        | Language
                        | Pin
                )
            )
        {
            self.mode = Mode::Zoom;
        }
        command
            .filter(|command| !matches!(command, Zoom | Accept | Clear | FillDown | AcceptSamples))
    }

    pub(super) fn press_in_help(
        &mut self,
        scroll: usize,
        command: Option<Command>,
    ) -> Option<Command> {
        let last = (COMMANDS.len() + 14).saturating_sub(self.page());
        match command.and_then(|command| moved(scroll, last, self.page(), command)) {
            Some(scroll) => self.mode = Mode::Help { scroll },
            None => {
                return command
                    .filter(|&command| command != Command::Help && !changes_a_value(command));
            }
        }
        None
    }
}

/// Commands that act on the focused field, which must not happen while it is out of sight.
pub(super) fn changes_a_value(command: Command) -> bool {
    use Command::*;
    matches!(
        command,
        Accept
            | Left
            | Right
            | Increase
            | Decrease
            | Clear
            | Delete
            | MoveUp
            | MoveDown
            | FillDown
            | AcceptSamples
            | Select
            | RowForm
    )
}
